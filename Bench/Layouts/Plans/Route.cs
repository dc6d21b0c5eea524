using Wayside.Bench.Files;
using Wayside.Signalling.Lineside;

namespace Wayside.Bench.Layouts.Plans;

/// <summary>One way from a signal to the next, or to an end of the track.</summary>
/// <param name="Points">How each set of points on the way must lie, in the order in which a train meets them.</param>
public sealed record Route(Signal Signal, IReadOnlyList<Section> Sections, IReadOnlyList<(Points Points, PointsLie Lie)> Points)
{
    /// <summary>Every route from a signal, the one with all points normal first.</summary>
    public static IReadOnlyList<Route> From(Signal signal, TrackPlan plan)
    {
        List<Route> routes = [];
        Stack<List<Section>> unfinished = new([[plan.Beyond(signal.Berth, signal.Facing)[0]]]);
        while (unfinished.TryPop(out List<Section>? sections))
        {
            FollowToChoice(signal, sections, plan);
            if (Onward(signal, sections, plan) is [var normal, var reverse])
            {
                unfinished.Push([.. sections, reverse]);
                unfinished.Push([.. sections, normal]);
            }
            else
            {
                routes.Add(new Route(signal, sections, [.. SettingsFor([signal.Berth, .. sections], signal.Facing, plan)]));
            }

            if (routes.Count + unfinished.Count > SignalSettings.MostRoutes)
            {
                throw new InputException(signal.Source, $"signal \"{signal.Name}\" leads to more than {SignalSettings.MostRoutes} tracks. Add a signal part of the way.");
            }
        }

        return routes;
    }

    private static IReadOnlyList<Section> Onward(Signal signal, List<Section> sections, TrackPlan plan) =>
        plan.SignalAfter(sections[^1], signal.Facing) is null ? plan.Beyond(sections[^1], signal.Facing) : [];

    private static void FollowToChoice(Signal signal, List<Section> sections, TrackPlan plan)
    {
        HashSet<Section> passed = [signal.Berth, .. sections.SkipLast(1)];
        while (passed.Add(sections[^1]))
        {
            if (Onward(signal, sections, plan) is not [var next])
            {
                return;
            }

            sections.Add(next);
        }

        throw new InputException(signal.Source, $"a train that passes signal \"{signal.Name}\" could come round to section \"{sections[^1].Name}\" again "
            + $"without meeting another signal that faces {Words.Kebab(signal.Facing)}. An oval needs two signals or more in each direction that it is signalled for.");
    }

    private static IEnumerable<(Points, PointsLie)> SettingsFor(Section[] way, Direction facing, TrackPlan plan)
    {
        for (int index = 1; index < way.Length; index++)
        {
            if (plan.PointsIn(way[index]) is { } points)
            {
                yield return (points, points.LieFor(points.Facing == facing ? way[index + 1] : way[index - 1]));
            }
        }
    }
}
