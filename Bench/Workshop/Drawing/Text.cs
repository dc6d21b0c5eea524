namespace Wayside.Bench.Workshop.Drawing;

/// <summary>One line of upright writing.</summary>
/// <param name="At">Halfway up the letters.</param>
/// <param name="Runs">1 if it starts there, -1 if it ends there, and 0 if that is its middle.</param>
/// <param name="Style">Its class in the picture's style sheet.</param>
internal sealed record Text(string Words, Point At, int Runs = 0, string Style = "")
{
    public int Size => Style switch { "pin" => 9, "heading" => 13, "title" => 16, _ => 11 };

    /// <summary>The reader's browser picks the font, so this allows for a wide one, DejaVu Sans.</summary>
    public Box Box
    {
        get
        {
            int width = Words.Sum(Hundredths) * Size / 100;
            int left = At.X + ((Runs - 1) * width / 2);
            return new Box(left, At.Y - (Size * 2 / 5), left + width, At.Y + (Size * 2 / 5));
        }
    }

    private static int Hundredths(char letter) => letter switch
    {
        ' ' or '.' or ',' or '-' or 'i' or 'l' or 'I' => 33,
        'f' or 'r' or 't' => 41,
        'm' or 'w' or 'M' or 'W' => 92,
        _ => char.IsUpper(letter) ? 69 : 63,
    };
}
