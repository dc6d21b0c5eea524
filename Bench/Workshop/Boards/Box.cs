namespace Wayside.Bench.Workshop.Boards;

/// <summary>An upright rectangle, in millimetres.</summary>
internal readonly record struct Box(double Left, double Top, double Right, double Bottom)
{
    public double Width => Right - Left;

    public double Height => Bottom - Top;

    public Point Centre => new((Left + Right) / 2, (Top + Bottom) / 2);

    public Point[] Corners => [new(Left, Top), new(Right, Top), new(Right, Bottom), new(Left, Bottom)];

    public static Box Around(Point centre, double width, double height) =>
        new(centre.X - (width / 2), centre.Y - (height / 2), centre.X + (width / 2), centre.Y + (height / 2));

    public static Box Around(IReadOnlyCollection<Point> points) =>
        new(points.Min(point => point.X), points.Min(point => point.Y), points.Max(point => point.X), points.Max(point => point.Y));

    public static Box Around(IEnumerable<Box> boxes) => Around([.. boxes.SelectMany(box => box.Corners)]);

    public Box Moved(Point by) => new(Left + by.X, Top + by.Y, Right + by.X, Bottom + by.Y);

    public Box Turned(int degrees) => Around([.. Corners.Select(corner => corner.Turned(degrees))]);

    public Box Grown(double by) => new(Left - by, Top - by, Right + by, Bottom + by);

    public bool Overlaps(Box other) => Left < other.Right && other.Left < Right && Top < other.Bottom && other.Top < Bottom;

    public bool Holds(Box other) => Left <= other.Left && other.Right <= Right && Top <= other.Top && other.Bottom <= Bottom;

    public double DistanceTo(Point point) => point.DistanceTo(Nearest(point));

    public Point Nearest(Point point) => new(Math.Clamp(point.X, Left, Right), Math.Clamp(point.Y, Top, Bottom));
}
