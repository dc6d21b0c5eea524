using Wayside.Bench.Files;
using Wayside.Bench.Layouts.Plans;

namespace Wayside.Bench.Cli.Wiring;

/// <summary>One of the tables that describe a board. Each heading is also the name of its field in JSON.</summary>
internal sealed record WiringTable(string Title, string Event, IReadOnlyList<string> Headings, IReadOnlyList<object?[]> Rows)
{
    public const string WhereToGap = "Gap the rail at from and at to, in metres from the end of the section at which up trains enter. "
        + "It is the rail on the right of an up train, or the centre rail of three.";

    /// <summary>Headings for people. Columns beyond the last of them are for scripts only.</summary>
    public IReadOnlyList<string>? Labels { get; init; }

    public static WiringTable OfStopSections(IEnumerable<Signal> stops)
    {
        static double Along(Signal signal, double position) => Math.Round(Math.Abs(position - signal.Berth.Stretch.From), 3);

        // Every stop section is cut in the same rail, which is on the left of a train that goes down.
        static string? Diodes(Signal signal) => signal.Stop != StopKind.Abc ? null : signal.Facing == Direction.Up ? "as drawn" : "reversed";

        IEnumerable<object?[]> rows = stops.Select(signal => new object?[]
        {
            signal.Name, Words.Kebab(signal.Facing), signal.Berth.Name, signal.StopLength, Along(signal, signal.StopSection.From),
            Along(signal, signal.StopSection.To), OutputCircuits.StopCircuit(signal), Diodes(signal),
        });
        return new("Stop sections", "stop-section", ["signal", "facing", "section", "length", "from", "to", "circuit", "diodes"], [.. rows]);
    }

    public static WiringTable OfCircuits(IReadOnlyDictionary<string, int> counts) => new(
        "Circuits",
        "circuit",
        ["count", "name", "schematic"],
        [.. counts.Select(circuit => new object?[] { circuit.Value, circuit.Key, $"hardware/{circuit.Key}/schematic.svg" })]);

    /// <param name="counts">How many of each folder of hardware/ that has a parts list.</param>
    public static WiringTable OfParts(IReadOnlyDictionary<string, int> counts)
    {
        IEnumerable<object?[]> rows =
            from folder in counts
            from part in PartsList.Of(folder.Key)
            group folder.Value * part.Designators.Count by (part.Description, part.Value, part.Euros) into same
            orderby same.Key
            select new object?[] { same.Sum(), same.Key.Value, same.Key.Description, (double)(same.Sum() * same.Key.Euros) };
        return new("Parts", "part", ["count", "value", "description", "euros"], [.. rows]);
    }
}
