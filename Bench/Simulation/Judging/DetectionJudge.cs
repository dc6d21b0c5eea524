using Wayside.Bench.Layouts.Systems;
using Wayside.Bench.Railway;
using Wayside.Bench.Railway.Trains;

namespace Wayside.Bench.Simulation.Judging;

/// <summary>Compares the relays of a board that detects trains with where the trains really are.</summary>
internal sealed class DetectionJudge
{
    // A delay line holds what a vehicle could reach in this time, because it may set back before it is next heard.
    private const double SetBackSeconds = 0.85;

    private readonly BenchBoard _board;
    private readonly FaultRecord _faults;
    private readonly (int Relay, ClearClaim Claim)[] _sectionRelays;
    private readonly (int Relay, ClearClaim Claim)[] _zoneRelays;
    private readonly (int Relay, ClearClaim Claim)[] _margins;
    private readonly Occupation[] _ownPlaces;
    private readonly long _reactionTime;
    private readonly long _faultReactionTime;

    public DetectionJudge(World world, BenchBoard board, SafetyJudge judge)
    {
        _board = board;
        _faults = judge.Faults;
        DetectionPlan plan = board.Plan.Detection!;
        _reactionTime = board.Plan.ReactionTime;
        _faultReactionTime = SafetyJudge.FaultReactionTime + plan.AddedReactionTime;
        (int, ClearClaim) Claim(string relay, string output, Occupation place) =>
            (board.IndexOfRelay(relay), new ClearClaim(output, place, judge.FalseClearOn(board)));

        Sections = [.. board.Plan.Sections.Select(section => judge.Sections[section.Index])];
        _sectionRelays = [.. Sections.Select(place => Claim(place.Name, Outputs.Relay, place))];
        Zones = plan is TapPlan taps ? [.. Enumerable.Range(0, taps.Zones).Select(zone => NearestAxle(world, taps, zone))] : [];
        _zoneRelays = plan is TapPlan { RelayZone: { } relayZone }
            ? [Claim(TapPlan.ZoneRelay, Outputs.ZoneRelay, Zones[relayZone - 1])]
            : [];
        _margins = plan is LineEndPlan end
            ? [.. end.Sections.Select(zone => Claim(zone.Name, Outputs.Margin, new(zone.Name, SetBack(world, end, zone.Stretch))))]
            : [];
        _ownPlaces = [.. Zones, .. _margins.Select(margin => margin.Claim.Place)];
    }

    public BenchBoard Board => _board;

    public IReadOnlyList<Occupation> Sections { get; }

    /// <summary>The zones of a block with taps, each of which is held by the axle nearest the transmitter only.</summary>
    public IReadOnlyList<Occupation> Zones { get; }

    /// <summary>How long after a train's entry a relay may still show clear.</summary>
    public long Allowed(bool faulty) => faulty ? _faultReactionTime : _reactionTime;

    /// <summary>Returns the longest that a train has been in a section which shows clear now.</summary>
    public long Tick(long now, bool faulty)
    {
        foreach (Occupation place in _ownPlaces)
        {
            place.Tick(now);
        }

        Judge(_zoneRelays, now, Allowed(faulty));

        // A fault may use the margin up: that is what it is for.
        if (!_faults.AnySoFar)
        {
            Judge(_margins, now, SafetyJudge.FaultReactionTime);
        }

        return Judge(_sectionRelays, now, Allowed(faulty));
    }

    private static Occupation NearestAxle(World world, TapPlan taps, int zone)
    {
        double from = taps.Extent.From + (zone * taps.ZoneLength);
        Stretch own = new(from, from + taps.ZoneLength);
        Stretch nearer = new(taps.Extent.From, from);
        return new Occupation(
            $"{taps.Sections[0].Name} zone {zone + 1}",
            () => world.HasTrainIn(own) && (zone == 0 || !world.HasTrainIn(nearer)));
    }

    private static Func<bool> SetBack(World world, LineEndPlan end, Stretch zone)
    {
        Stretch beyond = new(zone.To, zone.To + (end.Line.Speed * SetBackSeconds));
        IReadOnlyList<Train> trains = world.TrainsNear(beyond);
        double lineEnd = end.Extent.To;
        return () =>
        {
            for (int index = 0; index < trains.Count; index++)
            {
                if (beyond.Contains(trains[index].Body.From) && trains[index].Front < lineEnd)
                {
                    return true;
                }
            }

            return false;
        };
    }

    private long Judge((int Relay, ClearClaim Claim)[] relays, long now, long allowed)
    {
        long longest = 0;
        foreach ((int relay, ClearClaim claim) in relays)
        {
            bool exposed = claim.Place.Held && _board.OutputClosed(relay, now);
            claim.Judge(now, exposed, allowed);
            longest = Math.Max(longest, exposed ? claim.Exposure(now) : 0);
        }

        return longest;
    }
}
