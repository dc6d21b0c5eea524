using Wayside.Bench.Simulation.Events;
using Wayside.Bench.Tests.Support;
using static Wayside.Bench.Tests.Counting.Ovals;

namespace Wayside.Bench.Tests.DelayLine;

/// <summary>A delay line on a plain stretch of a plan.</summary>
[TestClass]
public sealed class PlanTests
{
    private const string Boards = "[board.delay_line]\n[[board]]\nname = \"car\"\nfirmware = \"on-board\"\n[board.line_position]\nvehicle = 1\n";

    [TestMethod]
    [DataRow("1T 2T 3T", "5T")]
    [DataRow("3T 4T 5T", "2T")]
    [DataRow("4T 5T 1T", "3T")]
    public void A_vehicle_comes_round_again_and_finds_its_position_wherever_the_jump_is(string zones, string start)
    {
        string train = Train("A", start, "board = \"car\"\nfront = 0.8\nmoves = [{ at = 3, run = 11.6 }]");
        Trial trial = new(Ring(5) + Boards + Line(zones), 29, ResetAt(2.2) + train);
        List<double> errors = [];
        trial.World.Happened += report => errors.AddRange(report is { Kind: "position" } && report["metres"] is double metres
            ? [Math.Abs(metres - ((trial.World.Train("A").Distance - 0.4) % 6))]
            : []);

        trial.Passes();

        Assert.IsGreaterThan(100, errors.Count);
        Assert.IsLessThan(0.1, errors.Max());
        Assert.IsTrue(zones.Split(' ').All(zone => trial.Changes(zone, restrictive: false).Length == 3), trial.Log());
        Assert.DoesNotContain((BenchEvent report) => report.Seconds > 3 && Equals(report["state"], "awaiting-reset"), trial.Of("line"));
    }

    [TestMethod]
    public void What_cannot_work_is_refused()
    {
        string shortWayRound = Limits + Section("Gap", 0.9) + Trial.Sections(2, 2) + "next = \"Gap\"\n" + Board;

        Assert.Contains("cannot go round a whole oval", Refusal(Ring(3) + Boards + Line("1T 2T 3T")));
        Assert.Contains("which takes 1.05 m of track, and there is 0.9 m", Refusal(shortWayRound + Boards + Line("1T 2T")));
        Assert.Contains("a delay line needs plain track", Refusal(Fork() + Boards + Line("Main Points")));
        Assert.Contains("the entry contact would lie on points Points", Refusal(Fork() + Boards + Line("Left")));
    }

    private static string Line(string zones) => $"[delay_line]\nsections = {List(zones)}\n";
}
