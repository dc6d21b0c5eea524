using Wayside.Bench.Layouts;
using Wayside.Bench.Layouts.Scenarios;
using Wayside.Bench.Tests.Support;
using Wayside.Signalling.Lineside;
using static Wayside.Bench.Tests.TrackPlans.PlanText;

namespace Wayside.Bench.Tests.Judging;

/// <summary>Each rule of the lineside judge, against a board whose settings have been doctored, and against the same board undoctored.</summary>
[TestClass]
public sealed class LinesideJudgeTests
{
    private const string Stands = "moves = []";
    private const long Contacts = (1L << Facts.FirstClear) - 1;
    private const long Sections = ((1L << Facts.FirstGo) - 1) & ~Contacts;
    private const long Directions = 3L << Facts.FirstDirection;

    private static readonly string OneBoard = Junction + Board("one", "Main Approach Points Out Last Branch", "A B C");

    private static readonly string TwoWay = SingleLine + "[[two_way]]\nname = 'Single'\nsections = ['1T', '2T']\n"
        + Board("one", "West 1T 2T East", "UpIn UpOut DownIn DownOut");

    private static readonly string Runner = Train("T", "Main", "start = 4.5");

    [TestMethod]
    public void A_signal_that_ignores_a_train_ahead_is_caught_and_so_is_the_collision() => Catches(
        OneBoard, 12, Runner + Train("Ahead", "Out", Stands), "collision signal-train", board => board.Signals[0].Routes[0].Needs &= ~Sections);

    [TestMethod]
    public void A_signal_that_ignores_the_points_is_caught_and_so_is_the_train_that_runs_through_them() => Catches(
        OneBoard, 12, Runner + Throw(0.1, "P", "reverse", byHand: true), "run-through signal-conflict signal-points", board =>
        {
            Array.ForEach(board.Signals, signal => signal.Routes[0].Threats = []);
            board.Signals[0].Routes[0].Needs &= ~Contacts;
        });

    [TestMethod]
    public void Blades_that_are_not_home_count_as_points_that_are_wrong() => Catches(
        OneBoard, 6, Fault(0, "points-jammed", "target = 'P'") + Throw(0, "P", "unknown", byHand: true) + Throw(4, "P", "normal"),
        "signal-points", board => board.Signals[0].Routes[0].Needs &= ~Contacts);

    [TestMethod]
    [DataRow(0, "Last")]
    [DataRow(2, "Branch")]
    public void Proceed_before_a_stop_or_a_buffer_stop_is_caught(int signal, string standsIn) => Catches(
        OneBoard, 6, Train("T", standsIn, Stands), "signal-proceed", board => board.Signals[signal].Routes[0].ClearAhead = 0);

    [TestMethod]
    public void A_signal_that_ignores_the_direction_is_caught() =>
        Catches(TwoWay, 6, "", "signal-conflict signal-direction", board =>
        {
            Array.ForEach(board.Signals, signal => signal.Routes[0].Threats = []);
            board.Signals[2].Routes[0].Needs &= ~Directions;
            board.Signals[2].Routes[0].ClearAhead = 0;
        });

    [TestMethod]
    public void A_stretch_that_turns_under_a_train_is_caught() => Catches(
        TwoWay, 14, Train("T", "West", "start = 5\nmoves = [{ run = 1.5 }]") + "[[action]]\nat = 9\nkind = 'direction'\ntwo_way = 'Single'\nto = 'down'\n",
        "direction", board => board.TwoWays[0].Empty = 1L << Facts.FirstClear);

    [TestMethod]
    [DataRow(8.0, "points-free points-moved run-through")]
    [DataRow(10.4, "points-free points-moved")]
    public void Points_that_are_free_for_a_committed_train_or_under_one_are_caught(double at, string outputs) => Catches(
        OneBoard, 12, Runner + Throw(at, "P", "reverse"), outputs, board => board.Points[0].FreeWhen = 1L << (Facts.FirstQuiet + 2));

    [TestMethod]
    public void A_decoder_that_ignores_its_stop_section_passes_the_signal_at_stop_and_fails_the_run()
    {
        using ScratchFolder folder = new();
        folder.Write("layout.toml", OneBoard);
        Tool RunWith(string keys) => Tool.Run("run", folder.Write("run.toml", $"layout = 'layout.toml'\nduration = 8\n{Train("T", "Branch", $"start = 4\n{keys}")}"), "--json");
        RunWith("").Succeeds();

        Tool run = RunWith("abc = false");

        Assert.AreEqual(1, run.Status);
        Assert.AreEqual("passed-at-stop", run.Of("false-proceed")[0].GetProperty("output").GetString());
    }

    [TestMethod]
    [DataRow(4.6, null)]
    [DataRow(5.5, "dropped-in-face")]
    public void A_signal_that_a_fault_drops_too_late_for_the_train_is_an_incident(double at, string? cause)
    {
        Trial trial = new Trial(OneBoard, 8, Runner + Fault(at, "hang")).Passes();

        Assert.AreEqual(cause, trial.Values("incident", "cause").SingleOrDefault());
    }

    [TestMethod]
    [DataRow(8.0, "thrown-before-train run-through")]
    [DataRow(10.4, "thrown-under-train")]
    public void Points_that_a_hand_throws_at_a_bad_moment_are_an_incident(double at, string causes)
    {
        Trial trial = new Trial(OneBoard, 12, Runner + Throw(at, "P", "reverse", byHand: true)).Passes();

        Assert.AreEqual(causes, string.Join(' ', trial.Values("incident", "cause")));
    }

    [TestMethod]
    public void The_summary_has_the_longest_time_from_entry_to_stop()
    {
        Trial trial = new(OneBoard, 7, Runner);
        double entered = double.NaN;
        trial.World.Ticked += _ => entered = double.IsNaN(entered) && trial.World.Train("T").Front > 1.5 ? trial.World.Seconds : entered;

        double longest = trial.Passes().Verdict.Summary().Number("longestSignalReaction");

        Assert.AreEqual(trial.Changes("go_A", restrictive: true).Single() - entered, longest, 0.0015);
        Assert.IsNull(new Trial(Trial.Example("counted-block"), 0.01).Verdict.Summary()["longestSignalReaction"]);
    }

    [TestMethod]
    [DataRow("careful = true", "")]
    [DataRow("", "passed-at-stop")]
    public void Only_a_careful_driver_obeys_a_signal_with_no_stop_section(string keys, string outputs)
    {
        Trial trial = new(OneBoard.Replace("'abc'", "'none'"), 14, Train("T", "Branch", keys) + Throw(8, "P", "reverse"));

        Assert.AreEqual(outputs, OutputsOf(trial));
        Assert.IsGreaterThan(1.5, trial.World.Train("T").Distance);
    }

    [TestMethod]
    public void A_contact_that_is_stuck_closed_is_found_by_the_first_whole_throw()
    {
        string scenario = Fault(1, "contact-stuck-closed", "target = 'normal_P'") + Throw(5, "P", "reverse") + Throw(7, "P", "unknown") + Shows("A", "stop", 6.2, 10);

        new Trial(OneBoard, 10, scenario).Passes();
    }

    /// <summary>A known hole: see docs/limits.md.</summary>
    [TestMethod]
    public void A_stroke_that_a_stuck_contact_hides_is_finished_and_then_puts_the_signal_to_stop()
    {
        string scenario = Fault(1, "contact-stuck-closed", "target = 'normal_P'") + Throw(5, "P", "reverse") + Train("T", "Main", $"start = 5.3\n{Stands}");
        Trial trial = new Trial(OneBoard, 7, scenario + Shows("A", "proceed", 5, 5.7) + Shows("A", "stop", 6.1, 7)).Passes();

        Assert.AreEqual("reverse", trial.Values("points", "lie")[^1]);
    }

    private static void Catches(string layout, double seconds, string entries, string outputs, Action<InterlockingSettings> doctor)
    {
        Scenario scenario = Trial.ScenarioOf(layout, seconds, entries);
        BoardPlan doctored = scenario.Layout.Boards[0].WithSettings(settings => doctor(settings.Interlocking));
        new Trial(scenario).Passes();

        Assert.AreEqual(outputs, OutputsOf(new Trial(scenario with { Layout = scenario.Layout with { Boards = [doctored] } })));
    }

    private static string OutputsOf(Trial trial)
    {
        int counted = trial.Verdict.FalseClears + trial.Verdict.FalseProceeds;
        string[] outputs = [.. trial.Values("false-clear", "output"), .. trial.Values("false-proceed", "output")];
        Assert.HasCount(counted, outputs);
        return string.Join(' ', outputs.Distinct().Order());
    }
}
