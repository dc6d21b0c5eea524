using Wayside.Bench.Tests.Counting;
using Wayside.Bench.Tests.Support;
using Wayside.Bench.Tests.TrackCircuits;

namespace Wayside.Bench.Tests.Layouts;

/// <summary>Each default that format 2 changes, against the hazard that it is for. Format 1 shows that the hazard is real.</summary>
[TestClass]
public sealed class SafeDefaultTests
{
    private const int DropOuts = 40;

    [TestMethod]
    [DataRow(0.12)]
    [DataRow(0.13)]
    [DataRow(0.17)]
    [DataRow(0.2)]
    [DataRow(0.245)]
    [DataRow(0.25)]
    public void Track_circuits_bridge_half_a_second_at_every_phase(double reaction) =>
        Assert.IsEmpty(ClearsUnderDirtyWheels($"format = 2\n{Circuits.Layout($"reaction = {reaction}")}"));

    [TestMethod]
    public void In_format_1_track_circuits_keep_their_quick_release() =>
        Assert.HasCount(DropOuts, ClearsUnderDirtyWheels(Circuits.Layout()));

    [TestMethod]
    [DataRow(1, true)]
    [DataRow(2, false)]
    public void A_vehicle_with_no_wheel_stops_in_time_with_its_traction_limit_stuck(int format, bool overruns)
    {
        string layout = $"format = {format}\n[cab_signal]\nbraking = 0.25\n{Trial.Sections(5, 2)}"
            + $"[[board]]\nname = \"circuits\"\n[board.track_circuits]\nsections = {Trial.SectionList(5)}\n"
            + $"[[board]]\nname = \"sender\"\n[board.cab_transmitter]\nsections = {Trial.SectionList(5)}\n"
            + "[[board]]\nname = \"cab\"\nfirmware = \"on-board\"\n[board.cab_receiver]\n";
        Trial trial = new(layout, 30, Blocks.Train("Leader", 0, "front = 9\nmoves = []")
            + "[[train]]\nname = \"Follower\"\nboard = \"cab\"\nstart = 1\nspeed = 1\nacceleration = 0.25\n"
            + Blocks.Fault("pin-stuck-high", 5, "train = \"Follower\"\ntarget = \"traction_limit\""));

        Assert.AreEqual(overruns, trial.Verdict.FalseProceeds > 0, trial.Log());
        Assert.IsGreaterThan(6, trial.World.Train("Follower").Front);
    }

    [TestMethod]
    [DataRow(1, true)]
    [DataRow(2, false)]
    public void A_delay_line_allows_for_its_elements_errors(int format, bool clearsFalsely)
    {
        string layout = $"format = {format}\n[line]\nspeed = 0.5\nlongest_train = 0.4\n{Trial.Sections(6, 5)}"
            + $"[delay_line]\nsections = {Trial.SectionList(6)}\nelement_tolerance = 20\n"
            + "[[board]]\nname = \"end\"\n[board.delay_line]\n"
            + "[[board]]\nname = \"car\"\nfirmware = \"on-board\"\n[board.line_position]\nvehicle = 1\n";

        // About one seed in seven gives elements whose errors add up far enough.
        Trial[] trials =
        [
            .. Enumerable.Range(1, 24).Select(seed => new Trial(layout, 60, $"seed = {seed}\n[[action]]\nat = 5\nkind = \"reset\"\n"
                + "[[train]]\nname = \"A\"\nboard = \"car\"\nstart = 6\nspeed = 0.5\n")),
        ];

        Assert.AreEqual(clearsFalsely, trials.Sum(trial => trial.Verdict.FalseClears) > 0);
        Assert.Contains(trial => trial.Changes("1T", restrictive: false).Length > 0, trials);
    }

    // The period is no multiple of any cycle's length, so the drop-outs fall all round the cycle.
    private static double[] ClearsUnderDirtyWheels(string layout)
    {
        string faults = string.Concat(Enumerable.Range(0, DropOuts).Select(index => 3 + (index * 1.0137))
            .Select(at => Blocks.Fault("dropout", at, $"until = {at + 0.5}\ntrain = \"A\"")));
        Trial trial = new(layout, 4 + (DropOuts * 1.0137), Circuits.Standing(2) + faults);
        trial.World.Run();

        Assert.IsFalse(trial.World.ShowsOccupied(trial.World.Scenario.Layout.Line.Sections[0]));
        return [.. trial.Changes("3T", restrictive: false).Where(at => at > 2)];
    }
}
