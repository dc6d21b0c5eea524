using System.Text.RegularExpressions;
using Wayside.Bench.Layouts;
using Wayside.Bench.Layouts.Kit;
using Wayside.Bench.Layouts.Plans;

namespace Wayside.Bench.Cli.Wiring.Kit;

/// <summary>One use of a circuit on one of the kit's boards. Its R5 is printed there as R305 if its number is 3.</summary>
internal sealed record PlacedCircuit(int Number, string Circuit, IReadOnlyList<string> Nets)
{
    public IEnumerable<string> Designators =>
        from part in PartsList.Of(Circuit)
        from designator in part.Designators
        let letters = designator.TrimEnd("0123456789".ToCharArray())
        select $"{letters}{Number}{designator[letters.Length..].PadLeft(2, '0')}";
}

/// <summary>What a kit is made of, by each board's board.cir and parts.csv.</summary>
internal static partial class KitParts
{
    private const string StopSection = "stop-section-";

    /// <summary>How many of each circuit. A board has room for both kinds of stop section, and gets only the one that a signal needs.</summary>
    public static IReadOnlyDictionary<string, int> Circuits(Layout layout, BoardPlan board, KitPlan kit)
    {
        IEnumerable<string> circuits =
        [
            .. kit.Units.SelectMany(CircuitsOn).Select(placed => placed.Circuit).Where(circuit => !circuit.StartsWith(StopSection, StringComparison.Ordinal)),
            .. kit.Signals.Where(signal => signal.Stop != StopKind.None).Select(OutputCircuits.StopCircuit),
            .. kit.PlainOutputs.SelectMany(output => ReadersOf(output, board, layout)).Select(_ => "output-contact"),
        ];
        return new OrderedDictionary<string, int>(circuits.CountBy(circuit => circuit));
    }

    /// <summary>The stop-section circuits that an output board has room for, for one of its signals.</summary>
    public static IEnumerable<PlacedCircuit> StopSectionsOn(KitTerminal feeder) => CircuitsOn(feeder.Unit)
        .Where(placed => placed.Circuit.StartsWith(StopSection, StringComparison.Ordinal) && placed.Nets.Contains(feeder.Net));

    /// <summary>Each of them needs an isolated contact, which is not on the kit's boards.</summary>
    public static IEnumerable<BoardPlan> ReadersOf(string output, BoardPlan board, Layout layout) =>
        layout.Boards.Where(other => other.Name != board.Name && OutputCircuits.ContactsOf(other).Contains(OutputCircuits.InputFor(output)));

    private static IEnumerable<PlacedCircuit> CircuitsOn(KitUnit unit) =>
        from line in PartsList.Lines($"{unit.Folder}/board.cir")
        let instance = Instance().Match(line)
        where instance.Success
        let words = line.Split(';')[0].Split(' ', StringSplitOptions.RemoveEmptyEntries).Where(word => !word.Contains('=')).ToArray()
        select new PlacedCircuit(int.Parse(instance.Groups[1].ValueSpan, provider: null), words[^1].Replace('_', '-'), words[1..^1]);

    [GeneratedRegex(@"^XN(\d+) ")]
    private static partial Regex Instance();
}
