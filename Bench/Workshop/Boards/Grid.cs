namespace Wayside.Bench.Workshop.Boards;

/// <summary>The cells that tracks run through, on the front and then on the back, numbered row by row.</summary>
internal sealed class Grid(Box outline)
{
    /// <summary>A quarter of the pitch of an IC's pins.</summary>
    public const double Pitch = 0.635;

    public int Columns { get; } = (int)Math.Ceiling(outline.Width / Pitch) + 1;

    public int Rows { get; } = (int)Math.Ceiling(outline.Height / Pitch) + 1;

    public int CellsPerSide => Columns * Rows;

    public int Cells => 2 * CellsPerSide;

    public static Point Snap(Point point) => new(Math.Round(point.X / Pitch) * Pitch, Math.Round(point.Y / Pitch) * Pitch);

    public static IEnumerable<Point> PointsIn(Box box)
    {
        for (double row = Math.Ceiling(box.Top / Pitch); row * Pitch <= box.Bottom; row++)
        {
            for (double column = Math.Ceiling(box.Left / Pitch); column * Pitch <= box.Right; column++)
            {
                yield return new Point(column * Pitch, row * Pitch);
            }
        }
    }

    /// <summary>The nearest cell on the front.</summary>
    public int CellAt(Point point) => ((int)Math.Round(point.Y / Pitch) * Columns) + (int)Math.Round(point.X / Pitch);

    public Point PointOf(int cell) => new(cell % Columns * Pitch, cell % CellsPerSide / Columns * Pitch);

    public bool IsOnBack(int cell) => cell >= CellsPerSide;

    public int Opposite(int cell) => IsOnBack(cell) ? cell - CellsPerSide : cell + CellsPerSide;

    public int Steps(int from, int to) =>
        Math.Abs((from % Columns) - (to % Columns)) + Math.Abs((from % CellsPerSide / Columns) - (to % CellsPerSide / Columns));

    public IEnumerable<int> Square(int cell, int reach) =>
        from row in Enumerable.Range(-reach, (2 * reach) + 1)
        from column in Enumerable.Range(-reach, (2 * reach) + 1)
        select cell + (row * Columns) + column;
}
