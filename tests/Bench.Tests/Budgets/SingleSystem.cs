using System.Collections.Concurrent;
using Wayside.Bench.Layouts.Scenarios;
using Wayside.Bench.Simulation;
using Wayside.Bench.Simulation.Events;
using Wayside.Bench.Tests.Support;
using Wayside.Bench.VirtualBoard;

namespace Wayside.Bench.Tests.Budgets;

/// <summary>An example scenario in which the boards of one system are slower than the cost table, and the others are not.</summary>
internal sealed class SingleSystem
{
    private static readonly ConcurrentDictionary<string, Lazy<string>> Usual = [];

    private readonly string _system;
    private readonly string[] _boards;

    public SingleSystem(string system, double factor)
    {
        _system = system;
        (Scenario scenario, string boards) = system switch
        {
            "counted block" => (Example("counted-block"), "block"),
            "proved block" => (Example("cab-signal"), "detector"),
            "cab transmitter" => (Example("cab-signal"), "sender"),
            "cab receiver" => (Example("cab-signal"), "cab"),
            "track circuits" => (Example("track-circuits"), "circuits"),
            "cab signal" => (Example("cab-signal"), "sender cab"),
            "cab signal at 60 Hz" => (Example("cab-signal", "[line]", "mains = 60"), "sender cab"),
            "track circuits with long slots" => (Example("track-circuits", "[board.track_circuits]", "reaction = 0.25"), "circuits"),
            // The slowest board starts too late to calibrate, and would then never try a relay.
            "taps" => (Example("tap-position") with { Calibrated = true }, "taps"),
            "end A" => (Example("delay-line"), "end-a"),
            "line position" => (WithoutCabSignal(Example("delay-line")), "car-1"),
            _ => throw new ArgumentOutOfRangeException(nameof(system)),
        };
        _boards = boards.Split(' ');
        Trial = new Trial(scenario with { Expectations = [] });
        foreach (BenchBoard board in Boards)
        {
            board.Chip.Costs = CostTable.Default.Scaled(factor);
        }
    }

    public Trial Trial { get; }

    public IEnumerable<BenchBoard> Boards => Trial.World.Boards.Where(board => _boards.Contains(board.Plan.Name));

    /// <summary>What the slow board has reported, and what its relays have done.</summary>
    public IEnumerable<BenchEvent> Events => Trial.Events.Where(benchEvent => _boards.Contains(benchEvent["board"]));

    /// <summary>The <see cref="Outcome"/> at the table's own costs.</summary>
    public string UsualOutcome => Usual.GetOrAdd(_system, system => new(() => new SingleSystem(system, 1).Outcome())).Value;

    /// <summary>Runs to the end. The trains that got through, the slow board's faults, and how often every relay of the railway moved.</summary>
    public string Outcome()
    {
        string verdict = $"{Trial.Verdict.TrainsArrived} of {Trial.Verdict.Trains} trains, {Trial.Verdict.FalseClears} false clears, {Trial.Verdict.FalseProceeds} false proceeds";
        IEnumerable<string> faults = Events.Where(benchEvent => benchEvent.Kind is "fault" or "halted").Select(fault => $"fault {fault["reason"]}").Distinct();
        IEnumerable<string> moves = Trial.Events.Where(benchEvent => benchEvent.Kind is "section" or "relay").CountBy(change => $"{change["board"]} {change["name"]}").Select(count => $"{count.Key} {count.Value}");
        return string.Join(", ", [verdict, .. faults, .. moves.Order(StringComparer.Ordinal)]);
    }

    private static Scenario Example(string name) => ScenarioReader.Load(Checkout.PathOf($"examples/scenarios/{name}.toml"));

    private static Scenario Example(string name, string table, string key) => Example(name) with { Layout = Trial.LayoutOf(Trial.Example(name).Replace(table, $"{table}\n{key}")) };

    // Nothing would hold a second vehicle off the first.
    private static Scenario WithoutCabSignal(Scenario scenario)
    {
        string layout = Trial.Example("delay-line").ReplaceLineEndings("\n").Replace("[board.cab_receiver]\n", "");
        return scenario with { Layout = Trial.LayoutOf(layout), Trains = [scenario.Trains[0]] };
    }
}
