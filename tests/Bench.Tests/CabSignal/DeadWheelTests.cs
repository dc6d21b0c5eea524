using Wayside.Bench.Railway.Trains;
using Wayside.Bench.Tests.Counting;
using Wayside.Bench.Tests.Support;

namespace Wayside.Bench.Tests.CabSignal;

/// <summary>With stop = "curve". The block holds the section behind the leader, so the follower must stop before 6 m.</summary>
[TestClass]
public sealed class DeadWheelTests
{
    private const double StopPoint = 6;
    private const double Never = double.PositiveInfinity;

    [TestMethod]
    [DataRow(-1, "speed = 0.6")]
    [DataRow(1.9, "speed = 0.6")]
    [DataRow(3.7, "speed = 0.6")]
    [DataRow(4.3, "speed = 0.6")]
    [DataRow(5.0, "speed = 0.6")]
    [DataRow(5.7, "speed = 0.6")]
    [DataRow(3.9, "speed = 0.6\nacceleration = 0.15")]
    [DataRow(4.6, "speed = 0.6\nacceleration = 0.15")]
    [DataRow(5.3, "speed = 0.6\nacceleration = 0.15")]
    [DataRow(4.6, "moves = [{ to = 4.5, speed = 0.6 }, { to = 4.7, speed = 0.03 }, { to = 11, speed = 0.6 }]")]
    [DataRow(4.5, "moves = [{ to = 4.5, speed = 0.6, wait = 1 }, { to = 11, speed = 0.6 }]")]
    [DataRow(3.5, "moves = [{ to = 3.5, speed = 0.6, wait = 8 }, { to = 11, speed = 0.6 }]")]
    public void It_stops_short_wherever_the_sensor_dies(double metres, string driving)
    {
        Trial trial = Following(driving, metres, Never, 0);

        AssertStoppedShort(trial);
        Assert.AreEqual("silent", trial.Values("wheel", "state")[^1]);
    }

    [TestMethod]
    [DataRow(4.2, 1.5, Never)]
    [DataRow(4.2, 0.15, Never)]
    [DataRow(4.2, 0.5, 0.5)]
    [DataRow(4.2, 0.1, 0.3)]
    [DataRow(4.2, 0.02, 0.02)]
    [DataRow(3.6, 0.02, 0.02)]
    [DataRow(3.6, 0.1, 0.1)]
    [DataRow(0.5, 0.1, 0.9)]
    [DataRow(-1, 0.01, 0.025)]
    [DataRow(1.5, 0.01, 0.025)]
    public void It_stops_short_with_a_sensor_that_comes_and_goes(double metres, double deadSeconds, double liveSeconds) =>
        AssertStoppedShort(Following("speed = 0.6\nacceleration = 0.15", metres, deadSeconds, liveSeconds));

    [TestMethod]
    [DataRow(0.6, 0.002)]
    [DataRow(0.15, 0.002)]
    [DataRow(0.15, 0.02)]
    public void A_sound_wheel_takes_even_a_slow_train_up_to_the_stop_point(double speed, double pulse)
    {
        Trial trial = Line($"speed = {speed}", 25 + (6 / speed), pulse).Passes();

        Assert.IsInRange(5.3, StopPoint, trial.World.Train("Follower").Front);
    }

    [TestMethod]
    public void A_train_that_has_stood_for_minutes_starts_again_and_its_wheel_is_proved_by_the_next_circuit()
    {
        Trial trial = Line("moves = [{ to = 1.2, speed = 0.6, wait = 120 }, { to = 11, speed = 0.3 }]", 168).Passes();

        Assert.IsInRange(5.2, StopPoint, trial.World.Train("Follower").Front);
        Assert.IsEmpty(trial.Changes("brake", true).Where(seconds => seconds is > 27 and < 155));
        CollectionAssert.AreEqual(
            new[] { "unproved", "proved" },
            trial.Of("wheel").Where(report => report.Seconds > 100).Take(2).Select(report => report["state"]).ToArray());
    }

    [TestMethod]
    public void It_stops_short_with_a_sensor_that_came_loose_while_it_stood() =>
        AssertStoppedShort(Following("moves = [{ to = 3.6, speed = 0.6, wait = 2 }, { to = 11, speed = 0.6 }]", 3.6, 0.02, 0.02));

    [TestMethod]
    public void A_train_that_has_stood_in_its_last_clear_circuit_goes_on_when_the_line_clears()
    {
        Trial trial = Line("speed = 0.6", 85, leader: "{ to = 9, wait = 40 }, { to = 13 }");
        trial.World.RunUntil(50);
        Assert.IsInRange(5.3, StopPoint, trial.World.Train("Follower").Front);

        Assert.IsGreaterThan(8, trial.Passes().World.Train("Follower").Front);
    }

    private static Trial Line(string driving, double seconds, double pulse = 0.002, string leader = "{ to = 9 }") => new(
        CabLines.Layout(5, "stop = \"curve\"", $"wheel_pulse = {pulse}"),
        seconds,
        CabLines.Reset + Blocks.Train("Leader", 1, $"moves = [{leader}]", 0.6) + $"[[train]]\nname = \"Follower\"\nboard = \"cab\"\nstart = 18\n{driving}\n");

    private static Trial Following(string driving, double failsAtMetres, double deadSeconds, double liveSeconds)
    {
        Trial trial = Line(driving, 52);
        trial.World.RunUntil(18.01);
        Train follower = trial.World.Train("Follower");
        double failedAt = Never;
        trial.World.Ticked += _ =>
        {
            double now = trial.World.Seconds;
            failedAt = follower.Front >= failsAtMetres ? Math.Min(failedAt, now) : failedAt;
            trial.World.Board("cab").Harness.Counted("wheel").Cut = now >= failedAt && (now - failedAt) % (deadSeconds + liveSeconds) < deadSeconds;
        };
        return trial;
    }

    private static void AssertStoppedShort(Trial trial)
    {
        Train follower = trial.Passes().World.Train("Follower");

        Assert.IsTrue(trial.World.Board("cab").Latest("wheel") is not null);
        Assert.AreEqual(0, follower.Speed);
        Assert.IsLessThan(StopPoint, follower.Front);
    }
}
