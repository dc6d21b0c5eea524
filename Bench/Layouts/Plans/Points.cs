using Wayside.Signalling.Lineside;

namespace Wayside.Bench.Layouts.Plans;

/// <summary>A set of points. It has a section to itself, which reaches far enough for trains on the two legs to clear each other.</summary>
/// <param name="Facing">The direction in which a train has the choice.</param>
public sealed record Points(string Name, Section Section, Direction Facing, Section Normal, Section Reverse)
{
    public PointsLie LieFor(Section leg) => leg == Normal ? PointsLie.Normal : PointsLie.Reverse;
}
