using Wayside.Bench.Tests.Support;
using static Wayside.Bench.Tests.Counting.Ovals;

namespace Wayside.Bench.Tests.Counting;

/// <summary>A counted block round a whole oval.</summary>
[TestClass]
public sealed class RingTests
{
    private const string All = "1T 2T 3T 4T";
    private const double LapMetres = 4.8;

    private static readonly string[] OnlyNormal = ["normal"];

    [TestMethod]
    [DataRow("stop = \"abc\"", "3T", "up")]
    [DataRow("stop = \"cut\"", "2T", "up")]
    [DataRow("stop = \"abc\"\nfacing = \"down\"", "3T", "down")]
    public void Two_trains_chase_each_other_under_signals_with_one_reset(string signals, string second, string facing)
    {
        string trains = Train("A", "1T", Waiting(facing)) + Train("B", second, Waiting(facing), speed: 0.3);
        Trial trial = new Trial(Ring(4, SignalAfterEach(4, signals)) + Block(All) + Signals, 50, ResetAt(0.8) + trains).Passes();

        CollectionAssert.AreEqual(OnlyNormal, trial.BlockStates(from: 2));
        Assert.IsTrue(trial.World.Trains.All(train => train.Distance > 2 * LapMetres), trial.Log());
    }

    [TestMethod]
    public void Dirty_wheels_need_no_reset_and_give_no_false_clear()
    {
        Random random = new(1);
        string DropOut(int turn)
        {
            double at = Math.Round(4 + (2 * turn) + random.NextDouble(), 2);
            return Blocks.Fault("dropout", at, $"until = {at + Math.Round(0.05 + (0.4 * random.NextDouble()), 2)}\ntrain = \"{"AB"[turn % 2]}\"");
        }

        string trains = Train("A", "1T", Waiting("up")) + Train("B", "3T", Waiting("up"), speed: 0.3);
        string dropOuts = string.Concat(Enumerable.Range(0, 45).Select(DropOut));
        Trial trial = new(Ring(4, SignalAfterEach(4, "stop = \"abc\"")) + Block(All) + Signals, 100, ResetAt(0.8) + trains + dropOuts);
        trial.World.Run();

        Assert.AreEqual(0, trial.World.Judge.FalseClears);
        CollectionAssert.AreEqual(OnlyNormal, trial.BlockStates(from: 2));
        Assert.IsTrue(trial.World.Trains.All(train => train.Distance > 3 * LapMetres), trial.Log());
    }

    [TestMethod]
    public void Trains_that_stood_across_boundaries_at_the_reset_wait_for_each_other_until_a_second_one()
    {
        string trains = Train("A", "2T", $"front = 0.2\n{Waiting("up")}") + Train("B", "4T", $"front = 0.2\n{Waiting("up")}");
        Trial trial = new(Ring(4, SignalAfterEach(4, "stop = \"abc\"")) + Block(All) + Signals, 28, ResetAt(0.8) + ResetAt(12) + trains);

        trial.World.RunUntil(12);
        Assert.IsTrue(trial.AllOccupied(), trial.Log());

        trial.Passes();
        Assert.IsTrue(trial.World.Trains.All(train => train.Distance > LapMetres), trial.Log());
    }

    [TestMethod]
    public void Without_a_usual_way_a_section_is_held_for_the_train_that_waits_for_it()
    {
        string layout = Ring(4, SignalAfterEach(4, "stop = \"abc\"")) + Block(All, Transformers + "usual_way = \"neither\"\n") + Signals;
        Trial trial = new Trial(layout, 20, ResetAt(0.8) + Train("A", "1T", Waiting("up")) + Train("B", "3T", Waiting("up"))).Passes();

        Assert.IsTrue(trial.World.Trains.All(train => train is { Speed: 0, Distance: < LapMetres }), trial.Log());
        Assert.Contains("trains-joined", trial.Values("held", "reason"));
    }

    [TestMethod]
    public void A_drop_out_in_front_of_a_signal_stops_the_train_only_for_a_moment()
    {
        string layout = Ring(4, SignalAfterEach(4, "stop = \"abc\"")) + Block(All) + Signals;
        string train = Train("A", "4T", "front = 1.1\nmoves = [{ at = 3.3, run = 3 }]") + Blocks.Fault("dropout", 3, "until = 3.4\ntrain = \"A\"");
        Trial trial = new Trial(layout, 12, ResetAt(0.8) + train);
        trial.World.Run();

        Assert.IsInRange(3, 3.4, trial.Changes("1T", restrictive: true)[0]);
        Assert.AreEqual(3, trial.World.Train("A").Distance, 0.01);
        Assert.AreEqual(0, trial.World.Judge.FalseClears);
    }

    [TestMethod]
    public void A_train_that_goes_dead_across_the_join_holds_the_ring_until_it_is_heard_again()
    {
        string train = Train("A", "4T", "moves = [{ at = 2, run = 0.6, wait = 8 }, { run = 0.6 }]") + Blocks.Fault("dropout", 5, "until = 10\ntrain = \"A\"");
        Trial trial = new(Ring(4) + Block(All), 16, ResetAt(0.8) + train);

        trial.World.RunUntil(4.9);
        Assert.AreEqual(1, trial.Board.Latest("block")!.Number("trains"), trial.Log());
        trial.World.RunUntil(9.9);
        Assert.IsTrue(trial.AllOccupied());

        trial.Passes();
        Assert.IsFalse(trial.World.ShowsOccupied(trial.World.Scenario.Layout.Line.Sections[3]), trial.Log());
    }

    [TestMethod]
    public void Nothing_is_clear_before_the_reset_or_while_the_booster_is_off()
    {
        Trial trial = new(Ring(3) + Block("1T 2T 3T"), 7, ResetAt(2) + Train("A", "2T", "moves = []") + Blocks.Fault("booster-off", 3, "until = 5"));
        trial.Passes();

        double[] cleared = trial.Changes("1T", restrictive: false);
        Assert.HasCount(2, cleared);
        Assert.IsInRange(2, 3, cleared[0]);
        Assert.IsInRange(5, 6.5, cleared[1]);
        Assert.Contains("no-supply", trial.Values("held", "reason"));
    }

    [TestMethod]
    [DataRow("up")]
    [DataRow("down")]
    public void Loops_are_swept_and_then_follow_a_train_over_the_join(string facing)
    {
        string layout = Ring(4) + Block(All, "");
        Trial trial = new Trial(layout, 32, ResetAt(0.8) + Train("A", "2T", $"start = 2\nfacing = \"{facing}\"")).Passes();

        CollectionAssert.AreEqual(OnlyNormal, trial.BlockStates(from: 13), trial.Log());
        Assert.IsGreaterThanOrEqualTo(2, trial.Changes("4T", restrictive: false).Length);
        Assert.Contains("pass no guard", Trial.LayoutOf(layout).Warnings.Single().Problem);
    }

    [TestMethod]
    [DataRow(2, "1T 2T", Transformers, "needs 3 sections or more")]
    [DataRow(3, "1T 2T 3T", Transformers + "proved = false", "is a whole oval")]
    [DataRow(3, "1T 2T 3T 1T", Transformers, "is listed twice")]
    [DataRow(4, "1T 3T", Transformers, "does not come straight after")]
    [DataRow(4, "1T 2T 3T", Transformers + "check_point_length = 1.3", "after 1.2 m that track comes round to the block's own section")]
    public void What_cannot_work_is_refused(int sections, string block, string options, string cause) =>
        Assert.Contains(cause, Refusal(Ring(sections) + Block(block, options)));

    private static string Waiting(string facing) => $"facing = \"{facing}\"\nmoves = [{{ at = 2, run = 1000 }}]";
}
