namespace Wayside.Bench.Workshop.Boards;

/// <summary>A pad, or a bare hole.</summary>
/// <param name="IsRound">Whether it is a circle or an oval. Any other shape counts as its whole box.</param>
/// <param name="IsThrough">Whether it is on both sides, and not on the front alone.</param>
/// <param name="Net">Empty if nothing is connected to it.</param>
internal sealed record Pad(string Number, Box Box, bool IsRound, bool IsThrough, string Net = "")
{
    public double DistanceTo(Point point)
    {
        // A hair less than the true radius, so that rounding cannot turn the shrunken box inside out.
        double radius = IsRound ? (Math.Min(Box.Width, Box.Height) / 2) - 1e-6 : 0;
        return Box.Grown(-radius).DistanceTo(point) - radius;
    }
}
