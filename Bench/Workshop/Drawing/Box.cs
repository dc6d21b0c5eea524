namespace Wayside.Bench.Workshop.Drawing;

/// <summary>The room that something takes on the sheet.</summary>
internal readonly record struct Box(int Left, int Top, int Right, int Bottom)
{
    public int Width => Right - Left;

    public int Height => Bottom - Top;

    public Point Middle => new((Left + Right) / 2, (Top + Bottom) / 2);

    public static Box Between(Point a, Point b) => new(Math.Min(a.X, b.X), Math.Min(a.Y, b.Y), Math.Max(a.X, b.X), Math.Max(a.Y, b.Y));

    public static Box Around(IEnumerable<Box> boxes) => boxes.Aggregate((a, b) =>
        new Box(Math.Min(a.Left, b.Left), Math.Min(a.Top, b.Top), Math.Max(a.Right, b.Right), Math.Max(a.Bottom, b.Bottom)));

    public Box Grown(int by) => new(Left - by, Top - by, Right + by, Bottom + by);

    public bool Touches(Box other) => Left <= other.Right && other.Left <= Right && Top <= other.Bottom && other.Top <= Bottom;

    public Point SideOf(Point outside) =>
        outside.X < Left ? Point.Left : outside.X > Right ? Point.Right : outside.Y < Top ? Point.Up : Point.Down;

    public IEnumerable<Point> GridPoints()
    {
        for (int x = Point.UpToGrid(Left); x <= Right; x += Point.Grid)
        {
            for (int y = Point.UpToGrid(Top); y <= Bottom; y += Point.Grid)
            {
                yield return new Point(x, y);
            }
        }
    }
}
