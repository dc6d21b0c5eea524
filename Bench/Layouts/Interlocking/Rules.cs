using Wayside.Bench.Layouts.Plans;

namespace Wayside.Bench.Layouts.Interlocking;

/// <summary>The way from another signal into a route.</summary>
/// <param name="DivertedBy">Any one of these turns its trains aside.</param>
/// <param name="NoTrainOnIt">Otherwise all of these are needed.</param>
internal sealed record Threat(IReadOnlyList<Fact> DivertedBy, IReadOnlyList<Fact> NoTrainOnIt);

/// <param name="ClearAhead">What makes it proceed and not caution, or null if nothing can, as before a buffer stop.</param>
internal sealed record RouteRule(IReadOnlyList<Fact> Needs, IReadOnlyList<Fact>? ClearAhead, IReadOnlyList<Threat> Threats)
{
    public IEnumerable<Fact> Facts =>
        [.. Needs, .. ClearAhead ?? [], .. Threats.SelectMany(threat => threat.DivertedBy.Concat(threat.NoTrainOnIt))];
}

/// <param name="Warden">The signal whose board frees them, or null if no signal leads over them.</param>
internal sealed record PointsRule(Points Points, Signal? Warden, IReadOnlyList<Fact> FreeWhen);

/// <param name="Warden">The signal whose board keeps its direction.</param>
internal sealed record TwoWayRule(TwoWay Stretch, Signal Warden, IReadOnlyList<Fact> Empty, IReadOnlyList<Fact> NoTrainComing);
