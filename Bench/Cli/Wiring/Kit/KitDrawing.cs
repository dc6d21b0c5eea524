using System.Xml.Linq;
using Wayside.Bench.Layouts.Kit;

namespace Wayside.Bench.Cli.Wiring.Kit;

/// <summary>
/// Draws a kit as SVG: the boards one below the other, with their ribbons on the left and a row for each terminal. What a wire
/// goes to is drawn at the end of its first terminal's row, and a wire with more terminals has an upright lane to itself.
/// </summary>
internal sealed class KitDrawing
{
    private const int Row = 14;
    private const int BoardLeft = 70;
    private const int BoardRight = 290;
    private const int BoardGap = 10;
    private const int Lane = 11;
    private const int RibbonLane = 14;
    private const int TextWidth = 440;

    private static readonly string[] LaneColours = ["#b3261e", "#1558b0", "#1b7a3d", "#8a4b00", "#7b2fa3", "#00707a"];

    private readonly XElement _svg = new("svg", new XAttribute("role", "img"), new XAttribute("aria-label", "Wiring diagram"));
    private readonly Dictionary<KitUnit, int> _tops = [];
    private readonly int _symbolLeft;

    private KitDrawing(KitPlan kit, IReadOnlyList<KitWire> wires)
    {
        int bottom = 2;
        foreach (KitUnit unit in kit.Units)
        {
            _tops[unit] = bottom;
            bottom += Height(unit) + BoardGap;
        }

        KitWire[] joining = [.. wires.Where(wire => wire.Terminals.Count > 1)];
        _symbolLeft = BoardRight + (Lane * (joining.Length + 4));
        _svg.SetAttributeValue("viewBox", $"0 0 {_symbolLeft + KitSymbols.Width + TextWidth} {bottom}");
        foreach (KitWire wire in wires)
        {
            DrawWire(wire, Array.IndexOf(joining, wire));
        }

        HashSet<KitTerminal> used = [.. wires.SelectMany(wire => wire.Terminals)];
        foreach ((int index, KitUnit unit) in kit.Units.Index())
        {
            DrawBoard(unit, used);
            if (unit != KitUnit.Controller)
            {
                DrawRibbon(unit, index);
            }
        }

        _svg.Add(Svg.Text(BoardLeft + 8, _tops[KitUnit.Controller] + Height(KitUnit.Controller) - Row, $"{KitFittings.Jumper} jumper: {kit.OutputBoards}"));
    }

    public static XElement Of(KitPlan kit, IReadOnlyList<KitWire> wires) => new KitDrawing(kit, wires)._svg;

    private static int Height(KitUnit unit) => Row * (unit.Terminals.Count() + 1);

    private int RowOf(KitTerminal terminal) => _tops[terminal.Unit] + (Row * terminal.Number);

    private void DrawBoard(KitUnit unit, HashSet<KitTerminal> used)
    {
        _svg.Add(Svg.Box(BoardLeft, _tops[unit], BoardRight - BoardLeft, Height(unit), "board"));
        _svg.Add(Svg.Text(BoardLeft + 8, _tops[unit] + Row, unit.Name, "name"));
        foreach (KitTerminal terminal in unit.Terminals)
        {
            int y = RowOf(terminal);
            string state = used.Contains(terminal) ? "used" : "spare";
            _svg.Add(Svg.Box(BoardRight - 20, y - (Row / 2), 20, Row, $"terminal {state}"));
            _svg.Add(Svg.Text(BoardRight - 10, y, $"{terminal.Number}", $"number {state}"));
            _svg.Add(Svg.Text(BoardRight - 26, y, terminal.Label, $"label {state}"));
        }
    }

    // The nearest board has the lowest socket and the innermost lane, so no two ribbons cross.
    private void DrawRibbon(KitUnit unit, int place)
    {
        int socket = _tops[KitUnit.Controller] + (Row * (16 - (3 * place)));
        int plug = _tops[unit] + (3 * Row);
        _svg.Add(Svg.Path($"M{BoardLeft} {socket}H{BoardLeft - (RibbonLane * place)}V{plug}H{BoardLeft}", "ribbon"));
        _svg.Add(Svg.Box(BoardLeft - 3, socket - 10, 8, 20, "socket"), Svg.Text(BoardLeft + 10, socket, KitFittings.Socket(unit)));
        _svg.Add(Svg.Box(BoardLeft - 3, plug - 10, 8, 20, "socket"), Svg.Text(BoardLeft + 10, plug, $"{KitFittings.Ways(unit)}-way ribbon"));
    }

    /// <param name="lane">Less than zero for a wire with one terminal.</param>
    private void DrawWire(KitWire wire, int lane)
    {
        int[] rows = [.. wire.Terminals.Select(RowOf)];
        XElement group = new("g", new XAttribute("color", lane < 0 ? "#222" : LaneColours[lane % LaneColours.Length]));
        string weight = wire.Terminals.Any(terminal => terminal.CarriesTraction) ? "wire heavy" : "wire";
        if (lane >= 0)
        {
            int x = BoardRight + (Lane * (lane + 2));
            group.Add(Svg.Path(string.Concat(rows.Select(y => $"M{BoardRight} {y}H{x}")) + $"M{x} {rows.Min()}V{rows.Max()}", weight));
            group.Add(rows.Select(y => Svg.Disc(x, y, 3, "joint")));
        }

        if (wire.Outside is { } outside)
        {
            group.Add(Svg.Path($"M{BoardRight} {rows[0]}H{_symbolLeft}", weight));
            group.Add(KitSymbols.Of(wire.Destination, _symbolLeft, rows[0], weight));
            group.Add(Svg.Text(_symbolLeft + KitSymbols.Width + 6, rows[0], outside));
        }

        _svg.Add(group);
    }
}
