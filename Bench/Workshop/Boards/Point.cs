namespace Wayside.Bench.Workshop.Boards;

/// <summary>A place on a board seen from above, in millimetres right of and below its top left corner.</summary>
internal readonly record struct Point(double X, double Y)
{
    public static Point operator +(Point a, Point b) => new(a.X + b.X, a.Y + b.Y);

    public static Point operator -(Point a, Point b) => new(a.X - b.X, a.Y - b.Y);

    /// <summary>Turned anticlockwise about the origin, by a multiple of 90 degrees.</summary>
    public Point Turned(int degrees) => ((degrees + 360) % 360) switch
    {
        0 => this,
        90 => new(Y, -X),
        180 => new(-X, -Y),
        270 => new(-Y, X),
        _ => throw new InvalidDataException($"A part cannot be turned by {degrees} degrees. Use 0, 90, 180 or 270."),
    };

    public double DistanceTo(Point other) => Math.Sqrt(((X - other.X) * (X - other.X)) + ((Y - other.Y) * (Y - other.Y)));
}
