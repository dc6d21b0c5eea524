using Wayside.Bench.Layouts;
using Wayside.Bench.Layouts.Plans;
using Wayside.Bench.Railway.Trains;
using Wayside.Bench.Simulation;
using Wayside.Signalling.Lineside;

namespace Wayside.Bench.Live;

/// <summary>The part of one section that a train covers, from 0 at the section's start to 1 at its end.</summary>
/// <param name="Leg">If the section has points, the leg that the train is on.</param>
public sealed record TrainPlace(Section Section, double From, double To, PointsLie? Leg = null)
{
    public static TrainPlace Of(Section section, double fromMetres, double toMetres)
    {
        double Share(double metres) => Math.Clamp((metres - section.Stretch.From) / section.Stretch.Length, 0, 1);
        return new TrainPlace(section, Share(fromMetres), Share(toMetres));
    }

    /// <summary>From the train's down end to its up end.</summary>
    public static TrainPlace[] AllOf(Train train, World world)
    {
        Line line = world.Scenario.Layout.Line;
        TrainPlace[] places =
        [
            .. from part in train.Parts
               from section in line.Sections
               where section.Stretch.Overlaps(part)
               select Of(section, part.From, part.To),
        ];

        // A train that trails through points is on the leg that it came by, however they lie.
        PointsLie LegOf(Points points, int index) => places.ElementAtOrDefault(index + (int)points.Facing) is { } beyond
            ? points.LieFor(beyond.Section)
            : world.Pointwork.Leads(points);
        return [.. places.Select((place, index) =>
            line.Plan.PointsIn(place.Section) is { } points ? place with { Leg = LegOf(points, index) } : place)];
    }
}
