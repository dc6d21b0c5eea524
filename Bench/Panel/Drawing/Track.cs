using Wayside.Bench.Layouts;
using Wayside.Bench.Layouts.Plans;

namespace Wayside.Bench.Panel.Drawing;

/// <summary>Sections that are drawn end to end, in the order in which an up train meets them: a running line, a loop or a siding.</summary>
/// <param name="IsRing">Its last section leads to its first.</param>
public sealed record Track(IReadOnlyList<Section> Sections, bool IsRing)
{
    /// <summary>Cuts a plan into tracks, and groups those that join. A group starts with its ovals, or else with its longest track.</summary>
    public static IReadOnlyList<IReadOnlyList<Track>> GroupsOf(TrackPlan plan) => new TrackFinder(plan).Groups();
}
