using Wayside.Bench.Layouts;
using Wayside.Bench.Layouts.Plans;
using Wayside.Bench.Railway;
using Wayside.Bench.Railway.Trains;
using Wayside.Signalling.Lineside;

namespace Wayside.Bench.Simulation.Lineside;

/// <summary>A track plan as trains find it. Its pieces are the sections, and half the gap in the positions beyond each open end.</summary>
internal sealed class PlanRails(Line line, Func<Points, PointsLie> lieOf) : IRails
{
    private readonly TrackPlan _plan = line.Plan;

    public Stretch PieceAt(double position)
    {
        if (line.SectionAt(position) is { } section)
        {
            return section.Stretch;
        }

        Section nearest = line.Sections.MaxBy(each => each.Stretch.Depth(position))!;
        return Outside(nearest, position < nearest.Stretch.From ? Direction.Down : Direction.Up);
    }

    public Stretch? Beyond(Stretch piece, int heading)
    {
        Direction direction = (Direction)heading;
        if (line.SectionAt(piece.From + (piece.Length / 2)) is not { } section)
        {
            // Outside the layout a train can only come back on.
            return line.SectionAt(direction == Direction.Up ? piece.To : Math.BitDecrement(piece.From))?.Stretch;
        }

        return _plan.EndOf(section, direction) == TrackEnd.Open ? Outside(section, direction) : _plan.Next(section, direction, lieOf)?.Stretch;
    }

    private Stretch Outside(Section section, Direction direction) => direction == Direction.Up
        ? new(section.Stretch.To, section.Stretch.To + (_plan.Gap / 2))
        : new(section.Stretch.From - (_plan.Gap / 2), section.Stretch.From);
}
