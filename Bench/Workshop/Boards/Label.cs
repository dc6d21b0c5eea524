namespace Wayside.Bench.Workshop.Boards;

/// <summary>Words on the silk screen, centred on a point.</summary>
/// <param name="Height">Of a capital letter, in millimetres. Board houses print 1 mm legibly.</param>
/// <param name="Degrees">0 to read across, or 90 to read upwards.</param>
internal sealed record Label(string Text, Point At, double Height = 1, int Degrees = 0)
{
    private const double LineSpacing = 1.62;

    public double LetterWidth => 0.8 * Height;

    public double Stroke => 0.15 * Height;

    /// <summary>An estimate for KiCad's font, in which a few signs are wider than a digit.</summary>
    public Box Box
    {
        get
        {
            string[] lines = Text.Split('\n');
            double letters = lines.Max(line => line.Sum(letter => "MWm+-=".Contains(letter) ? 1.3 : " .,:Iil".Contains(letter) ? 0.7 : 1));
            double height = Height * (1.3 + (LineSpacing * (lines.Length - 1)));
            return Box.Around(default, (letters * LetterWidth) + Stroke, height).Turned(Degrees).Moved(At);
        }
    }

    public Label Moved(Point by) => this with { At = At + by };

    /// <summary>Moved to stand against one side of a box, which a unit vector points to. Its place along that side stays.</summary>
    public Label Beside(Box box, Point side) => this with
    {
        At = new Point(
            side.X == 0 ? At.X : box.Centre.X + (side.X * (box.Width + Box.Width) / 2),
            side.Y == 0 ? At.Y : box.Centre.Y + (side.Y * (box.Height + Box.Height) / 2)),
    };
}
