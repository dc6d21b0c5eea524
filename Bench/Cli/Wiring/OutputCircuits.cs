using Wayside.Bench.Files;
using Wayside.Bench.Layouts;
using Wayside.Bench.Layouts.Interlocking;
using Wayside.Bench.Layouts.Plans;
using Wayside.Bench.Layouts.Systems;
using Wayside.Signalling.Configuration;

namespace Wayside.Bench.Cli.Wiring;

/// <summary>One thing that an output works, and the circuits that it takes to do so.</summary>
internal sealed record OutputLoad(string Output, string Purpose, params IReadOnlyList<string> Circuits)
{
    /// <summary>Whether its circuits are those of another load, and so are counted already.</summary>
    public bool SharesCircuits { get; init; }
}

/// <summary>What a board's outputs work: lamps, stop sections, point motors and the inputs of other boards.</summary>
internal sealed class OutputCircuits
{
    private const string ProvedRelay = "output-relay";

    // A relay has two front contacts, and each board that reads it needs one to itself.
    private const int FrontContacts = 2;

    private static readonly string[] ThreeLamps = ["lamp-driver-three", "signal-head-three"];

    private readonly BoardPlan _board;
    private readonly SignalsPlan? _signals;
    private readonly ILookup<string, BoardPlan> _readers;

    public OutputCircuits(BoardPlan board, IReadOnlyList<BoardPlan> boards)
    {
        _board = board;
        _signals = board.Part<SignalsPlan>();
        SolidState = [.. board.Relays.Except(board.PumpedRelays)];
        Dictionary<string, string> outputOfInput = Outputs.ToDictionary(InputFor);
        _readers = boards.Where(other => other.Name != board.Name)
            .SelectMany(ContactsOf, (other, input) => (Board: other, Output: outputOfInput.GetValueOrDefault(input)))
            .Where(read => read.Output is not null)
            .ToLookup(read => read.Output!, read => read.Board);
        BoardPlan[] readers = [.. _readers.SelectMany(output => output).DistinctBy(reader => reader.Name)];
        bool readBySignals = readers.Any(reader => reader.Part<SignalsPlan>() is not null);
        FeedsLoads = SolidState.Count > 0 || _signals is not null || (readBySignals && readers.Length > FrontContacts);
        Loads = FeedsLoads || readBySignals ? [.. Outputs.SelectMany(LoadsOf)] : [];
    }

    /// <summary>In the order of the registers' outputs.</summary>
    public IReadOnlyList<string> SolidState { get; }

    public int Registers => (SolidState.Count + RegisterSettings.OutputsPerChip - 1) / RegisterSettings.OutputsPerChip;

    /// <summary>Whether the check relay feeds 12 V to the loads. Otherwise the outputs are bare contacts.</summary>
    public bool FeedsLoads { get; }

    /// <summary>Empty for a board of relays that has nothing to do with signals.</summary>
    public IReadOnlyList<OutputLoad> Loads { get; }

    public IEnumerable<Signal> Stops => _signals?.Signals.Where(signal => signal.Stop != StopKind.None) ?? [];

    /// <summary>The stop sections' relays share one common wire, and those of the point motors another.</summary>
    public int SensingSupplies => SolidState.Count == 0 ? 0 : (Stops.Any() ? 1 : 0) + Repeaters;

    /// <summary>The check relay has no contact left for the point motors' common wire, so a relay of its own cuts that.</summary>
    public int Repeaters => SolidState.Count > 0 && _signals is { Points.Count: > 0 } ? 1 : 0;

    private IEnumerable<string> Outputs => _board.Relays.Skip(1);

    // A relay output has a second contact of its own for the heavy current.
    private string[] PowerContact => SolidState.Count > 0 ? [ProvedRelay] : [];

    /// <summary>The name of the input by which another board reads an output.</summary>
    public static string InputFor(string output) => $"contact_{output}";

    public static IEnumerable<string> ContactsOf(BoardPlan board) =>
        board.Systems.SelectMany(system => system.Contacts).Select(contact => contact.Name).Distinct();

    public static string StopCircuit(Signal signal) => $"stop-section-{Words.Kebab(signal.Stop)}";

    /// <summary>The register, counted from 1, and its output. Nothing for a relay.</summary>
    public (int Register, string Terminal)? PlaceOf(string output)
    {
        int index = SolidState.ToList().IndexOf(output);
        return index < 0 ? null : ((index / RegisterSettings.OutputsPerChip) + 1, $"q{index % RegisterSettings.OutputsPerChip}");
    }

    private IEnumerable<OutputLoad> LoadsOf(string output)
    {
        OutputLoad[] loads = [.. OwnLoads().Where(load => load.Output == output), .. _readers[output].Select(reader => ContactFor(output, reader))];
        return loads.DefaultIfEmpty(new OutputLoad(output, "nothing, but it may light an indicator"));
    }

    private OutputLoad ContactFor(string output, BoardPlan reader) =>
        new(output, $"input {InputFor(output)} of board {reader.Name}", FeedsLoads ? ["output-contact"] : []);

    private IEnumerable<OutputLoad> OwnLoads() =>
    [
        .. (_signals?.Signals ?? []).SelectMany(Lamps),
        .. Stops.Select(signal =>
            new OutputLoad(Fact.Go(signal).Output, $"stop section of signal {signal.Name}", [.. PowerContact, StopCircuit(signal)])),
        .. (_signals?.Points ?? []).Select(points =>
            new OutputLoad(SignalsPlan.FreeOutput(points), $"orders to the motor of points {points.Name}", PowerContact)),
    ];

    private static OutputLoad[] Lamps(Signal signal) => signal.Aspects == 2
        ? [new(Fact.Go(signal).Output, $"signal {signal.Name}: green in place of red", "lamp-driver-two", "signal-head-two")]
        : [
            new(Fact.Go(signal).Output, $"signal {signal.Name}: yellow in place of red", ThreeLamps),
            new(SignalsPlan.ProceedOutput(signal), $"signal {signal.Name}: green in place of yellow", ThreeLamps) { SharesCircuits = true },
        ];
}
