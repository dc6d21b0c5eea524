using Wayside.Bench.Layouts;
using Wayside.Bench.Railway;
using Wayside.Bench.Simulation;
using Wayside.Bench.Simulation.Budgets;
using Wayside.Bench.Tests.Support;
using Wayside.Bench.VirtualBoard;
using Wayside.Signalling.Lineside;
using static Wayside.Bench.Tests.Counting.Ovals;

namespace Wayside.Bench.Tests.Budgets;

/// <summary>The example oval, with a block or track circuits on its plain track and proved occupancy on its points and siding.</summary>
[TestClass]
public sealed class MixedBoardTests
{
    private const string Counted = "[board.counted_block]\nsections = [\"East\", \"North\", \"West\", \"South\"]\n" + Transformers;
    private const string Circuits = "[board.track_circuits]\nsections = [\"West\", \"East\", \"South\", \"North\"]\ntrack = \"three-rail\"\n";
    private const string Rest = "[board.occupancy]\ncontacts = [\"Junction\", \"Siding\"]\n";
    private const string SecondBoard = "[[board]]\nname = \"second\"\n";
    private const double LapMetres = 8;

    [TestMethod]
    [DataRow(Counted + Rest + Signals)]
    [DataRow(Circuits + Rest + Signals)]
    [DataRow(Circuits + "reaction = 0.18\n" + Rest + Signals)]
    [DataRow(Circuits + Rest + SecondBoard + Signals)]
    [DataRow(Counted + Rest + SecondBoard + Signals)]
    public void Two_trains_run_and_every_signal_is_at_stop_within_a_quarter_of_a_second(string systems)
    {
        const string Orders = "moves = [{ at = 2, run = 1000 }]";
        Trial trial = new(WithSiding() + systems, 40, ResetAt(1) + Train("A", "East", Orders) + Train("B", "West", Orders, speed: 0.35));
        Func<long> slowest = WatchSignals(trial.World);

        trial.Passes();

        Assert.IsTrue(trial.World.Trains.All(train => train.Distance > LapMetres), trial.Log());
        Assert.IsInRange(20, 250, slowest());
        Assert.DoesNotContain(fault => fault.Seconds > 2, trial.Of("fault"));
    }

    [TestMethod]
    [DataRow(Counted + Rest + Signals)]
    [DataRow(Circuits + Rest + Signals)]
    [DataRow(Counted + SecondBoard + Rest + Signals)]
    public void The_signals_board_is_within_its_budget(string systems)
    {
        BoardBudget budget = Measure(WithSiding() + systems);

        Assert.IsNull(budget.Problem);
        Assert.AreEqual(0, budget.Statistics.FirmwareBytes);
        Assert.IsTrue(budget.Reactions.All(reaction => reaction.Taken > 0), string.Join('\n', budget.Reactions));
        Assert.IsInRange(20, 250, SignalStops(budget).Taken!.Value / Time.Millisecond);
    }

    [TestMethod]
    public void A_signal_that_is_late_to_go_to_stop_is_a_problem()
    {
        Layout layout = Trial.LayoutOf(WithSiding() + Counted + Rest + SecondBoard + Signals);

        // The planted fault: the signals do not look at the sections beyond them.
        BoardPlan heedless = layout.Boards[1].WithSettings(settings =>
            Array.ForEach(settings.Interlocking.Signals, signal => signal.Routes[0].Needs = 1L << layout.Boards[1].Pins.InputIndex("normal_P1")));
        BoardBudget budget = BoardBudget.Measure(layout with { Boards = [layout.Boards[0], heedless] }, heedless, CostTable.Default);

        Assert.Contains("\"signal-stops\"", budget.Problem ?? $"{SignalStops(budget)}");
    }

    [TestMethod]
    [DataRow("reaction = 0.2\n" + Rest + Signals, "Lower reaction to 0.18.")]
    [DataRow("reaction = 0.16\n" + Rest + SecondBoard + Signals, "Lower reaction to 0.15, or work that signal from this board.")]
    public void Track_circuits_that_are_too_slow_for_their_signals_are_refused(string rest, string cure) =>
        Assert.Contains(cure, Refusal(WithSiding() + Circuits + rest));

    [TestMethod]
    [DataRow("North", "input-stuck", "target = \"output_echo\"\nvolts = 3.3")]
    [DataRow("South", "input-stuck", "target = \"output_echo\"\nvolts = 0.4")]
    [DataRow("North", "pin-stuck-low", "target = \"output_latch\"")]
    public void A_register_that_cannot_be_written_between_the_slots_drops_the_check_relay_in_time(string start, string kind, string target)
    {
        string train = Train("A", start, "front = 1.7\nmoves = [{ at = 7, run = 0.8 }]");
        string fault = Counting.Blocks.Fault(kind, 6.9, target);
        Trial trial = new(WithSiding() + Circuits + Rest + Signals, 10, train + fault);
        trial.World.Run();

        // The firmware has 215 ms, and the slowest relay takes 43.
        Assert.IsInRange(20, 258, trial.World.Judge.LongestFaultReaction / Time.Millisecond);
        Assert.IsTrue(trial.AllOccupied());
    }

    [TestMethod]
    public void Proved_sections_beside_track_circuits_pick_their_own_relays_up()
    {
        Trial trial = new Trial(Fork() + "[board.track_circuits]\nsections = [\"Left\", \"Right\"]\n[board.occupancy]\ncontacts = [\"Main\", \"Points\"]", 3).Passes();

        Assert.IsTrue(trial.AllClear(), trial.Log());
    }

    private static BoardBudget Measure(string text)
    {
        Layout layout = Trial.LayoutOf(text);
        return BoardBudget.Measure(layout, layout.Boards[^1], CostTable.Default);
    }

    private static Reaction SignalStops(BoardBudget budget) => budget.Reactions.Single(reaction => reaction.Cause == Reaction.SignalStops);

    // The most milliseconds for which any signal has not shown stop with a train beyond it.
    private static Func<long> WatchSignals(World world)
    {
        long longest = 0;
        foreach (Simulation.Lineside.SignalHead head in world.Trackside.Signals.Values)
        {
            long ticks = 0;
            world.Ticked += _ =>
            {
                ticks = head.Aspect != Aspect.Stop && world.HasTrainIn(head.Protected[0].Stretch) ? ticks + 1 : 0;
                longest = Math.Max(longest, ticks);
            };
        }

        return () => longest;
    }
}
