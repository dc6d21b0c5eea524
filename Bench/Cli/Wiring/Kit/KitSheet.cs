using Wayside.Bench.Layouts;
using Wayside.Bench.Layouts.Kit;
using Wayside.Bench.Layouts.Plans;
using Wayside.Bench.Layouts.Systems;

namespace Wayside.Bench.Cli.Wiring.Kit;

/// <summary>All that the builder of one kit is told, on the terminal and on the printed page alike.</summary>
internal sealed class KitSheet
{
    public const string Unbuilt = "Nobody has built these boards.";

    private readonly IReadOnlyDictionary<string, int> _partsLists;

    public KitSheet(Layout layout, BoardPlan board, KitPlan kit)
    {
        Board = board;
        Kit = kit;
        Wires = new KitWires(layout, board, kit);
        Circuits = KitParts.Circuits(layout, board, kit);
        _partsLists = Circuits.Concat(kit.Units.CountBy(unit => unit.Folder)).ToDictionary();
    }

    public BoardPlan Board { get; }

    public KitPlan Kit { get; }

    public KitWires Wires { get; }

    public IReadOnlyDictionary<string, int> Circuits { get; }

    public decimal Euros => PartsList.Euros(_partsLists);

    /// <summary>Null for a kit that only works signals.</summary>
    public decimal? EurosPerSection => Board.Sections.Count == 0 ? null : Math.Round(Euros / Board.Sections.Count, 2);

    public string CostInWords => $"The parts of {Board.Name} cost roughly {Euros:0} euros"
        + (EurosPerSection is { } each ? $", or {each:0.00} a section." : ".");

    public IEnumerable<WiringTable> Tables => [Terminals, Fittings, StopSections, Boards, WiringTable.OfParts(_partsLists)];

    public IEnumerable<string> Notes
    {
        get
        {
            if (Stops.Any())
            {
                yield return $"Stop sections: {WiringTable.WhereToGap}";
            }

            if (Board.Part<BlockPlan>() is { CheckPoints.Count: > 0 } block)
            {
                yield return $"A check point is the {block.CheckPointLength:0.###} m of rail next to the block, gapped at both ends. "
                    + "If it is also part of another section or of a stop section, its current must pass through their circuits too.";
            }

            if (Circuits.ContainsKey("output-contact"))
            {
                yield return "An output-contact is not on the kit's boards. Build each by hand, with its fed on FED and its load on the OUT.";
            }

            yield return $"{Unbuilt} The parts leave out the bare boards, the 12 V supply, wire, signal heads and the points' contacts.";
        }
    }

    private IEnumerable<Signal> Stops => Kit.Signals.Where(signal => signal.Stop != StopKind.None);

    private WiringTable Terminals => new(
        "Terminals",
        "terminal",
        ["label", "text", "unit", "terminal", "to"],
        [
            .. from row in Wires.ByTerminal
               let terminal = row.Terminal
               select new object?[] { terminal.Label, $"{terminal.Place}: {row.To}", terminal.Unit.Name, terminal.Number, row.To },
        ])
    {
        Labels = ["label", "wire"],
    };

    private WiringTable Fittings => new(
        "Ribbons, jumper and choices",
        "fitting",
        ["unit", "text"],
        [.. KitFittings.Of(Kit).OrderBy(each => (each.Unit.Kind, each.Unit.Number)).Select(each => new object?[] { each.Unit.Name, each.Text })])
    {
        Labels = ["on", "what"],
    };

    // The kit's diodes are never reversed, so people are not shown that column.
    private WiringTable StopSections => WiringTable.OfStopSections(Stops) with { Labels = ["signal", "facing", "section", "length", "from", "to"] };

    private WiringTable Boards => new(
        "Circuit boards",
        "circuit-board",
        ["count", "folder"],
        [.. Kit.Units.CountBy(unit => unit.Folder).Select(same => new object?[] { same.Value, $"hardware/{same.Key}" })]);
}
