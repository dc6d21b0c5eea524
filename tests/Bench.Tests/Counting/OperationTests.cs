using Wayside.Bench.Tests.Support;

namespace Wayside.Bench.Tests.Counting;

/// <summary>An ordinary evening on a format 2 block with only the required keys, through the whole firmware.</summary>
[TestClass]
public sealed class OperationTests
{
    private const string Transformers = "current-transformer";

    public static IEnumerable<string> Cases => Directory.GetFiles(Checkout.PathOf("tests/Operation"), "*.toml").Select(path => Path.GetFileName(path)).Order();

    [TestMethod]
    [DynamicData(nameof(Cases))]
    public void Each_case_passes(string name) => Tool.Run("run", Checkout.PathOf($"tests/Operation/{name}")).Succeeds();

    [TestMethod]
    [DataRow(Transformers)]
    [DataRow("contact")]
    public void One_reset_after_power_up_clears_all_but_the_sections_with_trains(string detectors)
    {
        Trial trial = Run(detectors, 24, Standing("A", 4.3, "{ to = 4.3, wait = 4 }, { to = 10 }") + Standing("B", 1, "{ to = 1, wait = 7 }, { to = -1 }"));

        Assert.AreEqual("###-", ShowsAt(trial, 3));
        Assert.IsTrue(trial.Passes().AllClear(), trial.Log());
        Assert.AreEqual("accepted", trial.Values("reset", "outcome").Single());
    }

    [TestMethod]
    [DataRow(Transformers, 0.03)]
    [DataRow(Transformers, 0.3)]
    [DataRow(Transformers, 2.3)]
    [DataRow("contact", -0.2)]
    [DataRow("loop", -0.2)]
    [DataRow("loop", 0.03)]
    [DataRow("loop", 0.3)]
    [DataRow("loop", 2.3)]
    public void A_train_may_put_its_nose_in_and_back_out(string detectors, double to)
    {
        Trial trial = Run(detectors, 14, Blocks.Train("A", 2, $"moves = [{{ to = {to}, wait = 1 }}, {{ to = -1 }}]"));

        Assert.IsTrue(trial.Passes().AllClear(), trial.Log());
    }

    [TestMethod]
    [DataRow(Transformers)]
    [DataRow("loop")]
    public void A_drop_out_of_half_a_second_is_bridged_wherever_the_train_is(string detectors)
    {
        for (double at = 2.2; at < 7.6; at += 0.23)
        {
            string dropOut = Blocks.Fault("dropout", at, $"until = {at + 0.5}\ntrain = 'A'");
            Trial trial = Run(detectors, 11, Blocks.Train("A", 2, "front = -1\nmoves = [{ to = 6 }]") + dropOut, 2);

            Assert.IsTrue(trial.Passes().AllClear(), trial.Log());
        }
    }

    [TestMethod]
    [DataRow(Transformers)]
    [DataRow("loop")]
    public void A_train_that_passes_through_occupies_each_section_once(string detectors)
    {
        Trial trial = Run(detectors, 26, Blocks.Train("A", 2, speed: 0.5)).Passes();

        Assert.AreEqual("1 1 1 1", string.Join(' ', Enumerable.Range(1, 4).Select(section => trial.Changes($"{section}T", true).Length)));
        Assert.IsTrue(trial.AllClear());
    }

    [TestMethod]
    [DataRow(7.95, 7)]
    [DataRow(8.3, 7)]
    [DataRow(8.3, 0.03)]
    public void A_booster_trip_holds_everything_and_needs_no_reset(double front, double seconds)
    {
        string train = Blocks.Train("A", 2, $"moves = [{{ to = {front}, wait = 11 }}, {{ to = 10 }}]");
        Trial trial = Run(Transformers, 28, train + Blocks.Fault("booster-off", 12, $"until = {12 + seconds}"));

        Assert.AreEqual(seconds > 1 ? "####" : "---#", ShowsAt(trial, 18.5));
        Assert.AreEqual("---#", ShowsAt(trial, 21));
        Assert.IsTrue(trial.Passes().AllClear(), trial.Log());
        Assert.IsTrue(seconds < 1 || trial.Values("held", "reason").Contains("no-supply"));
    }

    [TestMethod]
    public void A_reset_is_refused_while_the_booster_is_off()
    {
        Trial trial = Run(Transformers, 8, Standing("A", 3, "{ to = 3 }") + Blocks.Fault("booster-off", 0, "until = 4") + Reset(6));

        Assert.AreEqual("-#--", ShowsAt(trial.Passes(), 8));
        CollectionAssert.AreEqual(new[] { "refused-blind", "accepted" }, trial.Values("reset", "outcome"));
    }

    [TestMethod]
    public void An_input_that_sticks_between_the_levels_does_not_pass_for_a_train()
    {
        Trial trial = Run(Transformers, 3, Blocks.Fault("input-stuck", 2, "target = 'detect_3T'\nvolts = 1.2"));

        Assert.IsTrue(trial.Passes().AllOccupied());
        Assert.AreEqual("blind", trial.Values("block", "state")[^1]);
    }

    [TestMethod]
    public void A_dead_detector_is_named_and_its_repair_needs_no_reset()
    {
        Trial trial = Run(Transformers, 6, Blocks.Fault("dead-detector", 2, "until = 4\ntarget = 'detect_2T'"));

        Assert.AreEqual("####", ShowsAt(trial, 3));
        Assert.IsTrue(trial.Passes().AllClear(), trial.Log());
        Assert.AreEqual("2T", trial.Of("held").First(held => held["reason"] is "detector-dead")["name"]);
    }

    [TestMethod]
    [DataRow(Transformers)]
    [DataRow("loop")]
    public void A_train_that_vanishes_is_held_until_a_reset_though_another_runs_over_the_place(string detectors)
    {
        string lost = Blocks.Train("A", 2, "moves = [{ to = 3.3 }]") + Blocks.Fault("dropout", 8, "train = 'A'");
        Trial trial = Run(detectors, 30, lost + Blocks.Train("B", 13));

        Assert.AreEqual("####", ShowsAt(trial.Passes(), 30));
        Assert.AreEqual("train-lost", trial.Of("held").Last(held => held["name"] is "2T")["reason"]);
    }

    [TestMethod]
    public void A_train_that_goes_unheard_beside_another_is_held_while_that_one_stays()
    {
        string trains = Standing("A", 3.3, "{ to = 3.3 }") + Standing("B", 5.3, "{ to = 5.3 }");
        Trial trial = Run(Transformers, 20, trains + Blocks.Fault("dropout", 4, "train = 'A'")).Passes();

        Assert.AreEqual("-##-", ShowsAt(trial, 20));
        Assert.AreEqual("trains-joined", trial.Of("held").Last(held => held["name"] is "2T")["reason"]);
    }

    [TestMethod]
    public void A_parted_train_on_loops_holds_the_wagon_and_all_that_its_engine_has_passed()
    {
        string engine = Blocks.Train("Engine", 2, "front = -1\nmoves = [{ to = 10 }]") + Blocks.Fault("tail-signal-lost", 2, "train = 'Engine'");
        string wagon = Blocks.Train("Wagon", 2, "front = -1.6\nmoves = [{ to = 3.1 }]") + Blocks.Fault("head-signal-lost", 2, "train = 'Wagon'");

        Assert.EndsWith("###", ShowsAt(Run("loop", 20, engine + wagon).Passes(), 20));
    }

    [TestMethod]
    [DataRow(Transformers)]
    [DataRow("loop")]
    public void Eight_sections_fit_on_one_board(string detectors)
    {
        using ScratchFolder folder = new();

        Assert.IsNotEmpty(Tool.Run("check", folder.Write("eight.toml", Layout(detectors, 8)), "--json").Succeeds().Of("board"));
    }

    // Loops would otherwise need a sweep first.
    private static string Layout(string detectors, int sections) =>
        $"format = 2\n{Blocks.Layout(sections, $"detectors = '{detectors}'\n{(detectors == "loop" ? "reset = 'direct'" : "")}")}";

    private static Trial Run(string detectors, double seconds, string scenario, int sections = 4) => new(Layout(detectors, sections), seconds, Reset(1) + scenario);

    private static string Reset(double at) => $"[[action]]\nat = {at}\nkind = 'reset'\n";

    private static string Standing(string name, double front, string moves) => Blocks.Train(name, 0, $"front = {front}\nmoves = [{moves}]");

    private static string ShowsAt(Trial trial, double seconds)
    {
        trial.World.RunUntil(seconds);
        return string.Concat(trial.World.Scenario.Layout.Line.Sections.Select(section => trial.World.ShowsOccupied(section) == true ? '#' : '-'));
    }
}
