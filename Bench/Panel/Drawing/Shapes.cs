namespace Wayside.Bench.Panel.Drawing;

/// <summary>A place on the page, in pixels to the right and downwards.</summary>
public readonly record struct Spot(double X, double Y);

/// <summary>A place and a heading, in degrees clockwise from the right.</summary>
public readonly record struct Pose(double X, double Y, double Degrees)
{
    public Spot Spot() => new(Math.Round(X, 1), Math.Round(Y, 1));

    public Pose Turned() => this with { Degrees = Degrees + 180 };

    public Pose Moved(double ahead, double right)
    {
        (double sine, double cosine) = double.SinCosPi(Degrees / 180);
        return this with { X = X + (ahead * cosine) - (right * sine), Y = Y + (ahead * sine) + (right * cosine) };
    }
}

public readonly record struct Box(double Left, double Top, double Right, double Bottom)
{
    public static Box Around(Spot centre, double width, double height) =>
        new(centre.X - (width / 2), centre.Y - (height / 2), centre.X + (width / 2), centre.Y + (height / 2));

    public static Box Spanning(Spot one, Spot other) =>
        new(Math.Min(one.X, other.X), Math.Min(one.Y, other.Y), Math.Max(one.X, other.X), Math.Max(one.Y, other.Y));

    public Box Joined(Box other) =>
        new(Math.Min(Left, other.Left), Math.Min(Top, other.Top), Math.Max(Right, other.Right), Math.Max(Bottom, other.Bottom));

    public Box Grown(double margin) => new(Left - margin, Top - margin, Right + margin, Bottom + margin);

    public bool Overlaps(Box other) => Left < other.Right && other.Left < Right && Top < other.Bottom && other.Top < Bottom;

    /// <summary>Whether the straight line between two places runs through it.</summary>
    public bool IsCrossedBy(Spot from, Spot to)
    {
        double across = to.X - from.X;
        double down = to.Y - from.Y;
        double centreFromLine = ((((Left + Right) / 2) - from.X) * down) - ((((Top + Bottom) / 2) - from.Y) * across);
        double cornerFromCentre = (((Right - Left) * Math.Abs(down)) + ((Bottom - Top) * Math.Abs(across))) / 2;
        return Overlaps(Spanning(from, to)) && Math.Abs(centreFromLine) <= cornerFromCentre;
    }
}
