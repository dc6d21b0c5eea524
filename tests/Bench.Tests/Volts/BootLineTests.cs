using Wayside.Bench.Layouts.Pins;
using Wayside.Bench.Layouts.Scenarios;
using Wayside.Bench.Simulation.Events;
using Wayside.Bench.Tests.Counting;
using Wayside.Bench.Tests.Support;
using Wayside.Bench.Tests.TrackCircuits;
using Wayside.Bench.VirtualBoard;
using static Wayside.Bench.Tests.Volts.Chips;

namespace Wayside.Bench.Tests.Volts;

[TestClass]
public sealed class BootLineTests
{
    public static IEnumerable<(string, int)> Examples =>
        from path in Directory.GetFiles(Checkout.PathOf("examples/scenarios"), "*.toml").Order()
        from reference in References
        select (Path.GetFileName(path), reference);

    [TestMethod]
    [DynamicData(nameof(Examples))]
    public void Every_example_passes_on_every_chip_and_each_board_finds_its_line(string example, int reference)
    {
        Scenario scenario = ScenarioReader.Load(Checkout.PathOf($"examples/scenarios/{example}"));
        Trial trial = new Trial(scenario, new ChipModel(CostTable.Default, reference)).Passes();

        BenchEvent[] lines = [.. trial.Of("adc").Where(line => line["outcome"] is not "assumed")];
        Assert.IsNotEmpty(lines);
        Assert.IsTrue(lines.All(line => line["outcome"] is "measured"), trial.Log());
        Assert.IsLessThan(7, lines.Max(line => Math.Abs(line.Number("millivolts") - reference)));
    }

    [TestMethod]
    [DynamicData(nameof(References), typeof(Chips))]
    public void Levels_are_true_millivolts(int reference)
    {
        Trial trial = Run(reference, Layout("block"), 3, Circuits.Command(1, "levels") + Stuck("detect_2T", 2.3));
        string answer = "";
        trial.Board.Harness.Listen(PinNames.CommandPort, (_, bytes) => answer += System.Text.Encoding.ASCII.GetString(bytes));
        trial.World.Run();

        int Level(int input) => int.Parse(answer.Split("\r\n").Single(line => line.StartsWith($"input {input} ", StringComparison.Ordinal))[8..], null);
        Assert.AreEqual(400, Level(0), 35);
        Assert.AreEqual(2300, Level(1), 35);
    }

    [TestMethod]
    [DataRow(0, 0.0, "refused-low")]
    [DataRow(1, 0.0, "refused-low")]
    [DataRow(0, 1.0, "refused-low")]
    [DataRow(1, 1.45, "refused-high")]
    [DataRow(0, 3.3, "refused-high")]
    [DataRow(1, 1.12, "refused-unequal")]
    public void A_wrong_reference_holds_every_relay_down_and_is_named_every_five_seconds(int which, double volts, string outcome)
    {
        string input = PinNames.References[which];
        Trial trial = Run(1100, Layout("circuits"), 9, Stuck(input, volts) + Blocks.Reset).Passes();

        Assert.IsEmpty(trial.Changes("check", restrictive: false));
        Assert.AreEqual("multiplexer", trial.Values("fault", "reason")[^1]);
        CollectionAssert.AreEqual(new[] { outcome, outcome }, trial.Values("adc", "outcome"));
        Assert.AreEqual(trial.Board.Plan.Pins.InputIndex(input), trial.Of("adc")[0].Number("input"));
    }

    [TestMethod]
    public void An_open_reference_that_hums_about_the_right_voltage_is_refused()
    {
        // A survey is shorter than a cycle of the hum, so the reason depends on where in the cycle it falls.
        string Outcome(int eighth)
        {
            Trial trial = Run(1100, Layout("circuits"), 3);
            trial.Board.Harness.Input(PinNames.References[0]).Source = at => 1.2 + (0.2 * Math.Sin(Math.Tau * ((47e-9 * at) + (eighth / 8.0))));
            return trial.Passes().Values("adc", "outcome")[0];
        }

        string[] outcomes = [.. Enumerable.Range(0, 8).Select(Outcome)];

        Assert.IsTrue(outcomes.All(outcome => outcome.StartsWith("refused-", StringComparison.Ordinal)), string.Join(' ', outcomes));
        Assert.Contains("refused-unsteady", outcomes);
    }

    [TestMethod]
    [DynamicData(nameof(References), typeof(Chips))]
    public void A_board_whose_reference_comes_right_starts_again_by_itself(int reference)
    {
        Trial trial = Run(reference, Layout("circuits"), 7, Stuck(PinNames.References[0], 0, "until = 2")).Passes();

        CollectionAssert.AreEqual(new[] { "refused-low", "measured" }, trial.Values("adc", "outcome"));
        Assert.AreEqual(reference, trial.Of("adc")[1].Number("millivolts"), 7);
        Assert.IsTrue(trial.AllClear());
    }

    [TestMethod]
    public void Without_references_a_relay_that_is_not_dropped_at_boot_is_still_named()
    {
        Trial trial = Run(1200, Layout("first-bench"), 2, Stuck(PinNames.ReadBack("1T"), 0.4)).Passes();

        Assert.AreEqual(1200, trial.Of("adc").Single().Number("millivolts"), 7);
        Assert.AreEqual("relay-not-dropped", trial.Values("fault", "reason")[^1]);
    }

    // Each makes the board take its chip for another that exists, and is gone before the trains come.
    [TestMethod]
    [DataRow("block", 1000, 1.02)]
    [DataRow("block", 1200, 1.42)]
    [DataRow("taps", 1000, 2.09)]
    [DataRow("taps", 1100, 2.3)]
    public void A_line_that_is_wrong_but_plausible_gives_no_false_clear(string layout, int reference, double volts)
    {
        IEnumerable<string> known = layout == "block" ? PinNames.References : [PinNames.ReadBack("check"), PinNames.ReadBack("1T")];
        string wrong = string.Concat(known.Select(input => Stuck(input, volts, "until = 0.3")));
        Trial trial = Run(reference, Layout(layout), 14, wrong + Blocks.Reset + Blocks.Train("A", 2, speed: 0.7));

        Assert.AreEqual(0, trial.Verdict.FalseClears);
        Assert.IsGreaterThan(40, Math.Abs(trial.Of("adc").Single().Number("millivolts") - reference));
        Assert.AreEqual("measured", trial.Values("adc", "outcome").Single());
    }
}
