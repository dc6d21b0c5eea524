using Wayside.Bench.Files;
using Wayside.Bench.Instruments.Serial;
using Wayside.Bench.Live;
using Wayside.Bench.Simulation.Events;
using Wayside.Bench.Tests.Counting;
using Wayside.Bench.Tests.Support;
using Wayside.Signalling.Lineside;

namespace Wayside.Bench.Tests.Hosts;

[TestClass]
public sealed class LinesideWatchTests
{
    private const string AllAtProceed = "alive 63 0 0 0\nlineside 255 0 1 6";

    [TestMethod]
    public void The_monitor_gives_each_signal_the_aspects_of_its_lamps_in_the_same_order()
    {
        Trial trial = new(SignalLayouts.Oval, 20, SignalLayouts.TwoTrains);
        RecordedLine console = new(trial.Board, () => trial.World.Seconds);
        using MonitoredRailway monitor = new(trial.World.Scenario.Layout, [(trial.Board.Plan, (Func<IByteLine>)(() => console))], () => trial.World.Seconds);
        List<BenchEvent> heard = [];
        monitor.Happened += heard.Add;
        for (int turn = 1; turn <= 1000; turn++)
        {
            trial.World.RunUntil(turn * 0.02);
            monitor.Poll();
        }

        Assert.HasCount(3, trial.Passes().Values("signal", "aspect").Distinct());
        foreach (IGrouping<object?, BenchEvent> lamps in trial.Of("signal").GroupBy(change => change["name"]))
        {
            BenchEvent[] said = [.. heard.Where(change => Equals(change["name"], lamps.Key) && Equals(change["known"], true))];
            Assert.IsGreaterThanOrEqualTo(lamps.Count(change => change.Seconds < 19.8), said.Length);
            Assert.IsLessThanOrEqualTo(lamps.Count(), said.Length);
            foreach ((BenchEvent lamp, BenchEvent report) in lamps.Zip(said).Skip(1))
            {
                Assert.AreEqual(lamp["aspect"], report["aspect"]);
                CollectionAssert.AreEqual((string[])lamp["protects"]!, (string[])report["protects"]!);
                Assert.IsInRange(Equals(lamp["aspect"], "stop") ? -0.02 : 0, 0.2, report.Seconds - lamp.Seconds);
            }
        }
    }

    [TestMethod]
    public void A_terminal_that_is_plugged_in_late_reads_everything_in_words()
    {
        Trial trial = new(SignalLayouts.Oval, 10, SignalLayouts.Standing("West"));
        trial.World.RunUntil(6.5);
        List<string> lines = [];
        trial.Board.Harness.ConsoleWritten += (_, line) => lines.Add(line);
        trial.Passes();

        string[] expected = ["signal caution S1", "signal stop S2", "signal proceed S3", "signal proceed S4", "points normal free P1"];
        CollectionAssert.IsSubsetOf(expected, lines, string.Join('\n', lines));
    }

    [TestMethod]
    [DataRow("hang", "", null)]
    [DataRow("dead-relay", "target = \"check\"", Aspect.Stop)]
    [DataRow("dead-relay", "target = \"go_S2\"", Aspect.Stop)]
    public void A_board_that_fails_has_no_signal_clear(string kind, string more, Aspect? aspect)
    {
        Trial trial = new(SignalLayouts.Oval, 8.2, Blocks.Fault(kind, 7, more));
        WorldWatch watch = new(trial.World);
        trial.World.RunUntil(7);
        Assert.IsTrue(watch.View().Signals.All(view => view.Aspect == Aspect.Proceed));
        Assert.AreEqual((PointsLie.Normal, true), (watch.View().Points[0].Lie, watch.View().Points[0].Free));

        // The read-back shows it before the board has decided that it is a fault.
        trial.World.RunUntil(7.12);
        Assert.AreEqual(aspect ?? Aspect.Proceed, watch.View().Signals[1].Aspect);

        trial.Passes();
        Assert.IsTrue(watch.View().Signals.All(view => view.Aspect == aspect));
        Assert.AreEqual((PointsLie.Unknown, false), (watch.View().Points[0].Lie, watch.View().Points[0].Free));
    }

    [TestMethod]
    [DataRow(AllAtProceed, "proceed normal")]
    [DataRow("alive 63 0 0 0\nlineside 253 2 2 5", "caution reverse")]
    [DataRow(AllAtProceed + "\nsignal stop S1\npoints unknown locked P1", "stop unknown")]
    [DataRow(AllAtProceed + "\nsignal caution S1\nsignal proceed S1", "caution normal")]
    [DataRow(AllAtProceed + "\nsignal stop S9\nsignal\npoints x", "proceed normal")]
    [DataRow(AllAtProceed + "\nboard signals\nalive 63 0 0 0", "silent unknown")]
    [DataRow("alive 63 0 0 0\nlineside 25 0 1 6", "silent unknown")]
    [DataRow("alive 63 0 0 0\nlineside 255 0 1", "silent unknown")]
    [DataRow("alive 63 0 0 0\nsignal proceed S1\npoints normal free P1", "silent unknown")]
    [DataRow("board another\n" + AllAtProceed, "silent unknown")]
    public void Only_whole_numbers_from_the_right_board_permit_anything(string lines, string expected)
    {
        LineWatch watch = new(Trial.LayoutOf(SignalLayouts.Oval));
        Array.ForEach(lines.Split('\n'), line => watch.Boards["signals"].Take(0, line));
        LineView view = watch.View(0);

        Assert.AreEqual(expected, $"{(view.Signals[0].Aspect is { } aspect ? Words.Kebab(aspect) : "silent")} {Words.Kebab(view.Points[0].Lie)}");
    }

    [TestMethod]
    public void Sections_in_any_order_and_a_direction_are_shown()
    {
        Trial trial = new(SignalLayouts.SingleLine, 7, SignalLayouts.Standing("A") + SignalLayouts.Switch(0.1, "up"));
        WorldWatch watch = new(trial.World);
        trial.Passes();

        Assert.AreEqual("Occupied Clear Clear", string.Join(' ', watch.View().Sections.Select(view => view.Occupancy)));
        Assert.AreEqual("Caution Stop", string.Join(' ', watch.View().Signals.Select(view => view.Aspect)));
        Assert.AreEqual(Way.Up, watch.View().TwoWays.Single().Way);
    }

    [TestMethod]
    [DataRow("counted_block", "", "train-near", true)]
    [DataRow("track_circuits", "release = 0", null, false)]
    public void Proved_sections_beside_another_system_have_their_own_bits_and_reasons(string system, string options, string? hold, bool mayBeHeld)
    {
        // With three aspects the board would have too many inputs for a block.
        string layout = SignalLayouts.OvalWith(system, options).Replace("[[signal]]", "[[signal]]\naspects = 2", StringComparison.Ordinal);
        LineWatch watch = new(Trial.LayoutOf(layout));
        Array.ForEach(["alive 58 5 0 0", "held train-near North", "held train-near East"], line => watch.Boards["signals"].Take(0, line));
        IReadOnlyList<SectionView> sections = watch.View(0).Sections;

        Assert.AreEqual("East North", string.Join(' ', sections.Where(view => view.Occupancy != Occupancy.Clear).Select(view => view.Section.Name)));
        Assert.AreEqual(("train", null, true), (sections[0].Reason, sections[0].Hold, sections[0].MayBeHeld));
        Assert.AreEqual(("train", hold, mayBeHeld), (sections[1].Reason, sections[1].Hold, sections[1].MayBeHeld));
    }

    [TestMethod]
    public void A_board_may_have_signals_and_no_sections()
    {
        Trial trial = new(SignalLayouts.OvalOnTwoBoards, 7, SignalLayouts.Standing("West"));
        WorldWatch watch = new(trial.World);
        trial.Passes();

        Assert.AreEqual("lamps Caution, lamps Stop, lamps Proceed, lamps Proceed", string.Join(", ", watch.View().Signals.Select(view => $"{view.Board} {view.Aspect}")));
    }
}
