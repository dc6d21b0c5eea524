namespace Wayside.Bench.Workshop.Drawing;

/// <summary>A place or a step on the sheet, in pixels, with y downwards.</summary>
internal readonly record struct Point(int X, int Y)
{
    /// <summary>Pins and wires lie on a grid of this pitch.</summary>
    public const int Grid = 10;

    public static readonly Point Right = new(1, 0);
    public static readonly Point Down = new(0, 1);
    public static readonly Point Left = new(-1, 0);
    public static readonly Point Up = new(0, -1);
    public static readonly Point[] Directions = [Right, Down, Left, Up];

    public static Point operator +(Point a, Point b) => new(a.X + b.X, a.Y + b.Y);

    public static Point operator -(Point a, Point b) => new(a.X - b.X, a.Y - b.Y);

    public static Point operator *(Point a, int times) => new(a.X * times, a.Y * times);

    public static int UpToGrid(int pixels) => (int)Math.Ceiling((double)pixels / Grid) * Grid;

    public int DistanceTo(Point other) => Math.Abs(X - other.X) + Math.Abs(Y - other.Y);

    /// <summary>Where it comes to lie when what pointed right is turned to point in the given direction.</summary>
    public Point Turned(Point direction) => new((X * direction.X) - (Y * direction.Y), (X * direction.Y) + (Y * direction.X));

    public override string ToString() => $"{X} {Y}";
}
