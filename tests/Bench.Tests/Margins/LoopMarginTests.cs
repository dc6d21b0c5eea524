using Wayside.Bench.Cli;
using Wayside.Bench.Layouts;
using Wayside.Bench.Layouts.Scenarios;
using Wayside.Bench.Simulation;
using Wayside.Bench.Simulation.Budgets;
using Wayside.Bench.Simulation.Events;
using Wayside.Bench.Simulation.Studies;
using Wayside.Bench.Tests.Support;
using Wayside.Bench.VirtualBoard;

namespace Wayside.Bench.Tests.Margins;

[TestClass]
public sealed class LoopMarginTests
{
    [TestMethod]
    [DataRow("", 8)]
    [DataRow("", 16)]
    [DataRow(CabStudy.I2sKey, 8)]
    [DataRow(CabStudy.I2sKey, 16)]
    public void A_collection_moves_no_relay(string frontEnd, int milliseconds)
    {
        (int collections, int moves) = Collect(frontEnd, milliseconds);

        Assert.IsGreaterThan(1, collections);
        Assert.AreEqual(0, moves);
    }

    [TestMethod]
    public void A_collection_that_outlasts_the_pumps_does_move_one() => Assert.IsGreaterThan(0, Collect("", 80).Moves);

    /// <summary>A transmitter watches every third crossing, and a receiver only those between frames.</summary>
    [TestMethod]
    [DataRow("loops", 50, 0.34)]
    [DataRow("loops", 60, 0.34)]
    [DataRow("cab", 50, 0.1)]
    [DataRow("cab", 60, 0.1)]
    public void A_locked_board_takes_few_pin_events(string name, int hertz, double mostInAHalfCycle)
    {
        const int Seconds = 8;
        World world = new MarginStudy("track-circuits", hertz, BuiltInExamples.Edited).Build(MarginCondition.Undisturbed, 1);
        BenchBoard board = world.Board(name);
        world.RunUntil(7);
        board.Chip.ResetStatistics();

        world.RunUntil(7 + Seconds);

        Assert.IsTrue(board.Latest("mains")?["locked"] is true);
        Assert.IsInRange(0.001, mostInAHalfCycle, board.Chip.Statistics.Events / (2.0 * hertz * Seconds));
    }

    [TestMethod]
    [DataRow("counted-block", "block", 10, "cycle", "sections")]
    [DataRow("tap-position", "taps", 10, "cycle", "command_port")]
    [DataRow("track-circuits", "circuits", 3, "slots", "reaction")]
    [DataRow("cab-signal", "sender", 5, "mains", "a pin event outlasts")]
    [DataRow("cab-signal", "cab", 3, "chips", "front_end")]
    [DataRow("cab-signal-i2s", "cab", 10, "audio", "command_port")]
    [DataRow("delay-line", "end-a", 10, "cycle", "sections")]
    [DataRow("delay-line", "car-1", 4, "phase", "remove another system")]
    public void Beyond_its_margin_a_board_is_restrictive_and_names_the_cause_and_the_cure(
        string example, string name, double factor, string cause, string cure)
    {
        Scenario scenario = new MarginStudy(example, 50, BuiltInExamples.Edited).Build(MarginCondition.Undisturbed, 1).Scenario;

        // So slow a board starts too late to be calibrated by the scenario, and would then never try a relay.
        Trial trial = new(scenario with { Expectations = [], Faults = [], Calibrated = true, DurationSeconds = 16 });
        BenchBoard board = trial.World.Board(name);
        board.Chip.Costs = CostTable.Default.Scaled(factor);

        BenchEvent[] lines = [.. trial.Passes().Of("too-slow").Where(line => Equals(line["board"], name))];

        Assert.Contains(line => Equals(line["cause"], cause) && $"{line["cure"]}".Contains(cure), lines, trial.Log());
        Assert.DoesNotContain(
            relay => relay != BoardPlan.CheckRelay && board.OutputClosed(board.IndexOfRelay(relay), trial.World.Now), board.Plan.Relays, trial.Log());
        Assert.IsTrue(board.Plan.Relays.Count > 0 || trial.World.Trains[0].Front < 1, "A board without relays must hold the train.");
    }

    [TestMethod]
    public void A_logged_step_that_the_model_cannot_explain_raises_the_costs_of_that_board_alone()
    {
        Layout layout = BuiltInExamples.Layout("tap-position");
        BoardBudget Measure((string, long)? step) => BoardBudget.Measure(layout, layout.Boards[0], CostTable.Default with { WorstStep = step });
        BoardBudget usual = Measure(null);
        long explained = usual.WorstStep + CostTable.Default.Interruption;
        long doubled = explained + usual.WorstStep;

        Assert.AreEqual(2, Measure(("taps", doubled)).WorstStep / (double)usual.WorstStep, 0.4);
        Assert.AreEqual(usual.Statistics.Busy, Measure(("taps", explained)).Statistics.Busy);
        Assert.AreEqual(usual.Statistics.Busy, Measure(("approach", doubled)).Statistics.Busy);
    }

    /// <summary>Runs a vehicle that has been told to proceed until it has collected three times.</summary>
    private static (int Collections, int Moves) Collect(string frontEnd, int milliseconds)
    {
        CabTrial trial = new(new(), 60, 1000)
        {
            MoreLayout = frontEnd,
            Costs = CostTable.Default with { Collection = milliseconds * 1_000_000L },
            Script = frame => new(CabTrial.Circuit, 3, 2, frame & 15),
        };
        World world = trial.Build();
        BenchBoard board = world.Boards[0];
        world.RunUntil(5);
        Assert.IsTrue(board.Relay("brake").IsUp(world.Now));
        board.Chip.ResetStatistics();
        int moves = 0;
        world.Happened += report => moves += report.Kind == "relay" ? 1 : 0;
        while (board.Chip.Statistics.Collections < 3 && world.Seconds < trial.SecondsOf(trial.Frames - 10))
        {
            world.RunUntil(world.Seconds + 1);
        }

        world.RunUntil(world.Seconds + 1);
        return (board.Chip.Statistics.Collections, moves);
    }
}
