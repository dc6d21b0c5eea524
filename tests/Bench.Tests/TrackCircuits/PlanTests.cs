using Wayside.Bench.Layouts;
using Wayside.Bench.Layouts.Scenarios;
using Wayside.Bench.Tests.Support;
using Wayside.Signalling.TrackCircuits;
using static Wayside.Bench.Tests.Counting.Ovals;

namespace Wayside.Bench.Tests.TrackCircuits;

/// <summary>Track circuits and taps on a track plan.</summary>
[TestClass]
public sealed class PlanTests
{
    private static string Shuffled => WithSiding() + Circuits("Siding West East South North Junction") + Signals;

    [TestMethod]
    public void Circuits_in_any_order_follow_a_train_out_of_a_siding_and_round_the_oval()
    {
        Trial trial = new Trial(Shuffled, 12, Throw("P1") + Train("A", "Siding", "moves = [{ at = 2, run = 2 }]")).Passes();

        Assert.AreEqual("East", trial.Occupied());
        Assert.HasCount(2, trial.Changes("Junction", restrictive: false));
    }

    [TestMethod]
    [DataRow("Junction", "East Junction")]
    [DataRow("Siding", "Junction Siding")]
    [DataRow("North", "North West")]
    public void A_failed_joint_holds_the_two_sections_that_really_meet_there(string before, string held)
    {
        Trial trial = WithFailedJoints(Trial.LayoutOf(Shuffled), before);

        Assert.AreEqual(held, trial.Occupied());
        Assert.IsTrue(held.Split(' ').All(section => trial.Changes(section, restrictive: false).Length == 1), trial.Log());
    }

    [TestMethod]
    public void A_board_that_listens_only_to_neighbouring_slots_misses_that_joint()
    {
        Layout layout = Trial.LayoutOf(Shuffled);
        BoardPlan deaf = layout.Boards[0].WithSettings(settings => settings.TrackCircuits.ListenOffsets = TrackCircuitSettings.NeighbouringSlots);

        Assert.AreEqual("", WithFailedJoints(layout with { Boards = [deaf] }, "Junction").Occupied());
    }

    [TestMethod]
    public void Failed_joints_reach_both_legs_of_points_and_all_round_a_ring()
    {
        Assert.AreEqual("Points Left Right", WithFailedJoints(Trial.LayoutOf(Fork() + Circuits("Right Main Left Points")), "Points").Occupied());
        Assert.AreEqual("1T 2T 3T", WithFailedJoints(Trial.LayoutOf(Ring(3) + Circuits("1T 2T 3T")), "1T", "2T", "3T").Occupied());
    }

    [TestMethod]
    public void Taps_are_calibrated_behind_a_signal_at_stop_and_follow_a_train_that_comes_round_again()
    {
        string signals = SignalAfterEach(2, "stop = \"cut\"");
        string others = "[[board]]\nname = \"others\"\n[board.occupancy]\ncontacts = [\"2T\", \"3T\"]\n";
        string layout = Ring(3, signals) + Taps("1T") + Signals + others;
        Trial trial = new Trial(layout, 20, Train("A", "3T", "length = 0.2\nmoves = [{ at = 2, run = 7.2 }]")).Passes();

        Assert.AreEqual("1 2 3 4 1 2 3 4", string.Join(' ', trial.Values("zone", "zone").Where(zone => zone != "")), trial.Log());
        Assert.HasCount(3, trial.Changes("1T", restrictive: false));
    }

    [TestMethod]
    [DataRow("", false)]
    [DataRow("[[fault]]\nkind = \"dropout\"\nat = 9\ntrain = \"A\"", true)]
    public void Taps_in_a_siding_clear_when_the_train_backs_out_but_not_when_it_goes_dead_at_the_buffer_stop(string fault, bool held)
    {
        string moves = held ? "{ at = 2, run = 9 }" : "{ at = 2, run = 9 }, { run = -2.5 }";
        Trial trial = new Trial(Fork() + Taps("Left"), 16, Train("A", "Main", $"length = 0.2\nmoves = [{moves}]") + fault).Passes();

        Assert.AreEqual(held ? "Left" : "", trial.Occupied(), trial.Log());
        Assert.Contains("4", trial.Values("zone", "zone"));
    }

    [TestMethod]
    public void Taps_on_points_are_refused() => Assert.Contains("a tap ladder needs plain track", Refusal(Fork() + Taps("Points")));

    private static string Circuits(string names) => $"[board.track_circuits]\nsections = {List(names)}\ntrack = \"three-rail\"\n";

    private static string Taps(string section) => $"[board.tap_position]\nsection = \"{section}\"\ntaps = 5\nseries = 47\n";

    private static Trial WithFailedJoints(Layout layout, params string[] before) =>
        new Trial(new Scenario(layout, 5) { Faults = [.. before.Select(name => new Fault(2, FaultKind.FailedJoint) { Board = "board", Target = name })] }).Passes();
}
