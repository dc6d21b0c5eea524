using Wayside.Bench.Layouts.Scenarios;
using Wayside.Bench.Railway.CabSignal;
using Wayside.Bench.Simulation;
using Wayside.Bench.Simulation.Events;
using Wayside.Bench.Simulation.Studies;
using Wayside.Bench.Tests.Support;
using Wayside.Bench.Tests.TrackCircuits;
using Wayside.Bench.VirtualBoard;

namespace Wayside.Bench.Tests.Budgets;

[TestClass]
public sealed class SlowBoardTests
{
    [TestMethod]
    [DataRow("counted block", 2)]
    [DataRow("proved block", 2)]
    [DataRow("taps", 2)]
    [DataRow("end A", 2)]
    [DataRow("line position", 2)]
    [DataRow("cab transmitter", 2)]
    [DataRow("cab receiver", 1.15)]
    [DataRow("cab receiver", 1.5)]
    [DataRow("cab signal", 1.5)]
    [DataRow("cab signal at 60 Hz", 1.6)]
    [DataRow("track circuits", 1.1)]
    [DataRow("track circuits with long slots", 2)]
    public void A_slower_board_gets_the_same_trains_through_with_the_same_relay_moves(string system, double factor)
    {
        SingleSystem slow = new(system, factor);

        Assert.AreEqual(slow.UsualOutcome, slow.Outcome());
        Assert.AreEqual(slow.Trial.Verdict.Trains, slow.Trial.Passes().Verdict.TrainsArrived);
    }

    [TestMethod]
    [DataRow("cab transmitter", 2.5)]
    [DataRow("cab receiver", 2)]
    [DataRow("cab signal", 2)]
    [DataRow("cab receiver", 3)]
    [DataRow("cab signal at 60 Hz", 2)]
    [DataRow("track circuits", 1.5)]
    [DataRow("track circuits", 2)]
    [DataRow("track circuits with long slots", 3)]
    public void A_board_too_slow_for_its_system_gives_no_false_clear_or_proceed(string system, double factor) => new SingleSystem(system, factor).Trial.Passes();

    [TestMethod]
    [DataRow("counted block", "overrun")]
    [DataRow("taps", "overrun")]
    [DataRow("end A", "overrun")]
    [DataRow("line position", "too slow to sample")]
    [DataRow("cab transmitter", "overrun")]
    [DataRow("cab receiver", "overrun")]
    [DataRow("track circuits", "overrun")]
    public void At_ten_times_the_costs_a_board_ends_restrictive_and_says_why(string system, string reason)
    {
        SingleSystem slow = new(system, 10);
        World world = slow.Trial.Passes().World;

        foreach (BenchBoard board in slow.Boards)
        {
            Assert.Contains(reason, $"{(board.Latest("halted") ?? board.Latest("fault"))?["reason"]}");
            Assert.DoesNotContain(relay => board.Relay(relay).IsUp(world.Now), board.Plan.Relays);
        }

        Assert.DoesNotContain(Permits, slow.Events);
    }

    [TestMethod]
    [DataRow(50, 1.2, "adc")]
    [DataRow(50, 2, "i2s")]
    [DataRow(60, 2, "i2s")]
    public void A_slow_receiver_keeps_the_reception_targets(int hertz, double factor, string frontEnd)
    {
        (PickUpConditions, double)[] targets = [(new() { Harmonics = 20 }, 0.95), (new() { Noise = -6 }, 0.95), (new() { Tone = -6 }, 0.95), (new() { Neighbour = -6 }, 0.99)];
        foreach ((PickUpConditions conditions, double share) in targets)
        {
            Reception[] runs = [.. Enumerable.Range(1, 6).Select(seed =>
                new CabTrial(conditions, hertz, 50, seed) { Costs = CostTable.Default.Scaled(factor), MoreLayout = $"front_end = \"{frontEnd}\"\n" }.Run())];

            Assert.IsGreaterThanOrEqualTo(share, runs.Average(run => run.Share), $"{conditions}");
            Assert.AreEqual(0, runs.Sum(run => run.Wrong));
        }
    }

    [TestMethod]
    public void Check_names_the_cure_for_slow_track_circuits_and_then_accepts_them()
    {
        using ScratchFolder folder = new();
        string costs = folder.Write("log.txt", "cost instruction 2700\ncost call 45000\ncost adc 360000\ncost gpio-write 594000\ncost toggle 36000\ncost clock 72000\ncost collection 9000000\n");

        Tool.Run("check", folder.Write("quick.toml", Circuits.Layout()), "--costs", costs).IsRefused("too much work", "reaction = 0.25");
        Tool.Run("check", folder.Write("slow.toml", Circuits.Layout("reaction = 0.25")), "--costs", costs).Succeeds();
    }

    [TestMethod]
    public void Two_vehicles_that_never_report_are_not_taken_for_one()
    {
        Scenario example = ScenarioReader.Load(Checkout.PathOf("examples/scenarios/delay-line.toml"));
        string silent = Trial.Example("delay-line").ReplaceLineEndings("\n").Replace("vehicle = 1\n", "").Replace("vehicle = 2\n", "");

        Trial trial = new Trial(example with { Layout = Trial.LayoutOf(silent), Expectations = [], DurationSeconds = 35 }).Passes();

        Assert.IsGreaterThan(4, trial.World.Train("K").Front);
        Assert.IsLessThan(1.25, trial.World.Train("L").Front);
    }

    private static bool Permits(BenchEvent report) => report.Kind is "aspect" or "sending" ? report.Number("speed") > 0 : report.Kind == "position" && report["metres"] is not null;
}
