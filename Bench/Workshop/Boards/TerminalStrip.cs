namespace Wayside.Bench.Workshop.Boards;

/// <summary>A row of terminal blocks along one edge, running anticlockwise round the board, with their wire entries outwards.</summary>
/// <param name="side">A unit vector that points out of that edge.</param>
/// <param name="start">The first terminal's x along the top or bottom, or its y along the left or right.</param>
internal sealed class TerminalStrip(Box outline, Point side, double start)
{
    private const double PinInset = 6.4;
    private const int LettersInALine = 9;

    // KiCad draws a block with its wire entries downwards and pin 1 on the left.
    private readonly int _degrees = side.Y > 0 ? 0 : side.X > 0 ? 90 : side.Y < 0 ? 180 : 270;

    private Point _next = Grid.Snap(side.X == 0
        ? new Point(start, outline.Centre.Y + (side.Y * ((outline.Height / 2) - PinInset)))
        : new Point(outline.Centre.X + (side.X * ((outline.Width / 2) - PinInset)), start));

    /// <summary>Behind each screw, its number and then its label.</summary>
    public static IEnumerable<Label> LabelsOf(PlacedPart block, IEnumerable<Terminal> terminals)
    {
        foreach ((Pad pad, Terminal terminal) in block.Pads.Zip(terminals))
        {
            if (pad.Net != terminal.Net)
            {
                throw new InvalidDataException(
                    $"Terminal {terminal.Number} is on {pad.Net} in board.cir, but on {terminal.Net} in terminals.csv.");
            }

            Label number = new Label($"{terminal.Number}", pad.Box.Centre, 1.6).Beside(block.Room.Grown(0.5), block.LabelSide);
            Box numbers = Box.Around([block.Room, (number with { Text = "00" }).Box]);
            yield return number;
            yield return new Label(Wrapped(terminal.Label), pad.Box.Centre, 1.25, block.LabelSide.X == 0 ? 90 : 0)
                .Beside(numbers.Grown(0.3), block.LabelSide);
        }
    }

    public PlacedPart Append(PlacedPart block)
    {
        PlacedPart placed = block with { At = _next, Degrees = _degrees, LabelSide = new Point(-side.X, -side.Y) };
        _next += new Point(Math.Ceiling(block.Footprint.Extent.Width / Grid.Pitch) * Grid.Pitch, 0).Turned(_degrees);
        return placed;
    }

    private static string Wrapped(string label)
    {
        int space = label.Length > LettersInALine ? label.LastIndexOf(' ', LettersInALine - 2) : -1;
        return space < 0 ? label : $"{label[..space]}\n{label[(space + 1)..]}";
    }
}
