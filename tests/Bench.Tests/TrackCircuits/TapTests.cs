using Wayside.Bench.Files;
using Wayside.Bench.Simulation.Studies;
using Wayside.Bench.Tests.Counting;
using Wayside.Bench.Tests.Support;
using static Wayside.Bench.Tests.TrackCircuits.Circuits;

namespace Wayside.Bench.Tests.TrackCircuits;

/// <summary>Seven zones of half a metre.</summary>
[TestClass]
public sealed class TapTests
{
    private static readonly string InZoneFour = Blocks.Train("A", 1, "moves = [{ to = 2.3 }]");

    [TestMethod]
    public void Over_the_stated_range_99_percent_of_readings_are_right_and_none_is_a_false_clear()
    {
        Study study = TapStudy.Run(null).Single();

        Assert.HasCount(8, study.Rows);
        Assert.IsTrue(study.Rows.All(row => (double)row[3]! >= 99 && (int)row[4]! == 0), string.Join('\n', study.Rows.Select(row => string.Join(' ', row))));
    }

    [TestMethod]
    [DataRow("up", "1 2 3 4 5 6 7", 1)]
    [DataRow("down", "7 6 5 4 3 2 1", -1)]
    public void One_run_either_way_calibrates_it_and_the_next_gives_zone_direction_and_speed(string facing, string zones, int direction)
    {
        Trial trial = new Trial(Layout(), 24, "calibrated = false\n" + Blocks.Reset + Blocks.Train("L", 1, $"facing = \"{facing}\"", 0.7) + Blocks.Train("A", 11, $"facing = \"{facing}\"", 0.5)).Passes();

        Assert.AreEqual(zones, string.Join(' ', trial.Values("zone", "zone").Where(zone => zone.Length > 0)));
        Assert.IsTrue(trial.Of("zone").Where(report => report.Number("zone") is >= 3 and <= 5).All(report => report.Number("direction") == direction && Math.Abs(report.Number("speed") - 0.5) < 0.015));
        Assert.HasCount(1, trial.Changes("zone", restrictive: true));
        Assert.IsTrue(trial.AllClear());
    }

    [TestMethod]
    [DataRow("front = 2\nmoves = []", 0, "refused-shunted")]
    [DataRow("moves = [{ to = 2.3 }, { to = -0.5 }]", 1, "refused-unsteady")]
    public void A_bad_calibration_run_is_refused(string train, int start, string outcome) =>
        Assert.Contains(outcome, new Trial(Layout(), 10, "calibrated = false\n" + Blocks.Reset + Blocks.Train("L", start, train)).Passes().Values("calibration", "outcome"));

    [TestMethod]
    [DataRow("feed-cut", "target = \"1T\"")]
    [DataRow("broken-rail", "target = \"1T\"")]
    [DataRow("broken-common-rail", "target = \"1T\"")]
    [DataRow("interference", "target = \"1T\"\nvolts = 0.3\nhertz = 9400")]
    [DataRow("pin-stuck-low", "target = \"tap_carrier\"")]
    [DataRow("pin-stuck-high", "target = \"tap_key\"")]
    [DataRow("input-stuck", "target = \"tap_sum\"\nvolts = 2.0")]
    [DataRow("input-stuck", "target = \"tap_sum\"\nvolts = 0")]
    public void A_fault_is_occupied_with_the_position_unknown(string kind, string more)
    {
        Trial trial = new Trial(Layout(), 5, Blocks.Fault(kind, 2, more)).Passes();

        Assert.AreEqual("unknown", trial.Values("zone", "state")[^1]);
        Assert.IsInRange(2, 2.088, trial.Changes("1T", restrictive: true).Single());
        Assert.HasCount(1, trial.Changes("zone", restrictive: true));
    }

    [TestMethod]
    public void A_train_that_vanishes_in_the_middle_holds_the_block_until_a_reset()
    {
        Trial trial = new(Layout(), 12, InZoneFour + Blocks.Fault("dropout", 5, "train = \"A\"") + Command(4.5, "reset") + Command(10, "reset"));

        Assert.IsFalse(trial.Verdict.Passed);
        CollectionAssert.AreEquivalent("relay zone-relay section-line heartbeat".Split(' '), trial.Values("false-clear", "output"));
        CollectionAssert.AreEqual(new[] { "refused-train-detected", "accepted" }, trial.Values("reset", "outcome"));
        Assert.IsInRange(10, 10.2, trial.Changes("1T", restrictive: false)[^1]);
    }

    [TestMethod]
    public void A_second_train_nearer_the_transmitter_is_a_jump_and_is_then_followed()
    {
        Trial trial = new Trial(Layout(), 10, InZoneFour + Blocks.Train("B", 6, "moves = [{ to = 1.3 }]")).Passes();

        Assert.AreEqual("4  2", string.Join(' ', trial.Values("zone", "zone")[^3..]));
    }

    [TestMethod]
    [DataRow(1000)]
    [DataRow(200)]
    [DataRow(40)]
    public void A_poor_shunt_reads_wrong_or_unknown_but_occupied(int ohms)
    {
        Trial trial = new Trial(Layout(), 6, Blocks.Train("A", 1, $"moves = [{{ to = 2.3 }}]\nshunt = {ohms}")).Passes();

        Assert.IsTrue(trial.AllOccupied());
        Assert.AreNotEqual("4", trial.Values("zone", "zone")[^1]);
    }

    [TestMethod]
    public void Drift_is_followed_only_so_far()
    {
        Trial trial = new Trial(Layout(), 600, On("1T", "leakage", 1, "ohms = 1000\nover = 590")).Passes();

        Assert.IsInRange(1500, 2600, 1000 * 590 / trial.Changes("1T", restrictive: true)[0]);
        Assert.IsTrue(trial.AllOccupied());
    }

    [TestMethod]
    public void The_same_board_can_send_the_cab_signal()
    {
        Trial trial = new Trial("[[section]]\nname = \"0T\"\nlength = 3\n" + Layout() + "[board.cab_transmitter]\nsections = [\"0T\"]", 9, Blocks.Train("A", 3, "front = 2\nmoves = [{ to = 5 }]")).Passes();

        Assert.AreEqual("1 0", string.Join(' ', trial.Values("sending", "clear")[^2..]));
    }

    [TestMethod]
    [DataRow("series = 47", "", "too small to tell apart", "series = ")]
    [DataRow("series = 47", "series = 47\npoorest_shunt = 3", "leaves its band", "series = ")]
    [DataRow("series = 47", "series = 47\nwettest_ballast = 100", "leaves its band", "No series element")]
    [DataRow("length = 3.5", "length = 1", "each zone must be", "fewer taps")]
    public void A_ladder_that_cannot_work_is_refused_with_a_cure(string from, string to, string problem, string cure)
    {
        string message = Assert.ThrowsExactly<InputException>(() => Trial.LayoutOf(Layout().Replace(from, to))).Message;

        Assert.Contains(problem, message);
        Assert.Contains(cure, message);
    }

    private static string Layout() => $"{Trial.Sections(1, 3.5)}[[board]]\nname = \"taps\"\ncommand_port = true\n[board.tap_position]\nsection = \"1T\"\ntaps = 8\nseries = 47\nrelay_zone = 4\n";
}
