using Wayside.Bench.Files;
using Wayside.Bench.Layouts.Plans;
using Wayside.Signalling.Lineside;

namespace Wayside.Bench.Layouts.Interlocking;

/// <summary>What each signal, set of points and two-way stretch must wait for. It follows from the plan, whichever boards do the work.</summary>
internal sealed class ControlTable
{
    private readonly TrackPlan _plan;
    private readonly ILookup<Section, Route> _routesOver;
    private readonly Dictionary<Section, TwoWay> _twoWayOf;

    // For each fact, the signals on whose boards it is read.
    private readonly ILookup<Fact, Signal> _readers;

    public ControlTable(TrackPlan plan)
    {
        _plan = plan;
        Route[] routes = [.. plan.Signals.SelectMany(signal => Route.From(signal, plan))];
        _routesOver = routes.SelectMany(route => route.Sections, (route, section) => (route, section)).ToLookup(pair => pair.section, pair => pair.route);
        _twoWayOf = plan.TwoWays.SelectMany(stretch => stretch.Sections, (stretch, section) => (section, stretch)).ToDictionary();
        Routes = routes.ToLookup(route => route.Signal, RuleOf);
        Points = [.. plan.Points.Select(RuleOf)];
        TwoWays = [.. plan.TwoWays.Select(RuleOf)];
        (Fact Fact, Signal Reader)[] reads =
        [
            .. from signal in Routes from rule in signal from fact in rule.Facts select (fact, signal.Key),
            .. from rule in Points where rule.Warden is not null from fact in rule.FreeWhen select (fact, rule.Warden!),
            .. from rule in TwoWays from fact in rule.Empty.Concat(rule.NoTrainComing) select (fact, rule.Warden),
        ];
        _readers = reads.ToLookup(read => read.Fact, read => read.Reader);
    }

    public ILookup<Signal, RouteRule> Routes { get; }

    public IReadOnlyList<PointsRule> Points { get; }

    public IReadOnlyList<TwoWayRule> TwoWays { get; }

    /// <summary>The signals whose boards need to know a fact.</summary>
    public IEnumerable<Signal> ReadersOf(Fact fact) => _readers[fact];

    /// <summary>Whether anything waits for the trains that it admits, so that it must watch its berth.</summary>
    public bool Locks(Signal signal) => _readers.Contains(Fact.Quiet(signal));

    public bool LeadsOverPoints(Signal signal) => Routes[signal].Any(route => route.Needs.Any(fact => fact.IsOfPoints));

    /// <summary>A signal that lets trains through this one's berth the other way, if there is one.</summary>
    public Signal? Opposing(Signal signal) => _routesOver[signal.Berth].FirstOrDefault(route => route.Signal.Facing != signal.Facing)?.Signal;

    // The signal quiet, and the route clear up to the first of these sections.
    private static IEnumerable<Fact> NoTrainBefore(Route route, IReadOnlyList<Section> sections) =>
        route.Sections.TakeWhile(section => !sections.Contains(section)).Select(Fact.Clear).Prepend(Fact.Quiet(route.Signal));

    private static PointsLie Other(PointsLie lie) => lie == PointsLie.Normal ? PointsLie.Reverse : PointsLie.Normal;

    // Trailing points turn nothing aside: a train forces its way through them.
    private static Threat ThreatTo(Route route, Route rival)
    {
        Section[] approach = [.. rival.Sections.TakeWhile(section => !route.Sections.Contains(section))];
        Fact[] diversions =
        [
            .. rival.Points
                .Where(setting => setting.Points.Facing == rival.Signal.Facing && approach.Contains(setting.Points.Section))
                .Select(setting => Fact.Lies(setting.Points, Other(setting.Lie))),
        ];
        return new Threat(diversions, [.. NoTrainBefore(rival, route.Sections)]);
    }

    private RouteRule RuleOf(Route route)
    {
        Direction facing = route.Signal.Facing;
        Route[] rivals = [.. route.Sections.SelectMany(section => _routesOver[section]).Where(other => other.Signal != route.Signal).Distinct()];
        Array.ForEach(rivals, rival => RequireExclusion(route, rival));
        Fact[] needs =
        [
            .. route.Sections.Select(Fact.Clear),
            .. route.Points.Select(setting => Fact.Lies(setting.Points, setting.Lie)),
            .. TwoWaysOn(route).Select(stretch => Fact.SetFor(stretch, facing)),
        ];
        IEnumerable<Threat> threats = rivals.Select(rival => ThreatTo(route, rival))
            .DistinctBy(threat => string.Join('\n', threat.DivertedBy.Concat(threat.NoTrainOnIt)));
        return new RouteRule(needs, ClearAhead(route), [.. threats]);
    }

    // A signal with no yellow lamp shows proceed whatever comes next.
    private Fact[]? ClearAhead(Route route)
    {
        (Section last, Direction facing) = (route.Sections[^1], route.Signal.Facing);
        return route.Signal.Aspects == 2 ? []
            : _plan.SignalAfter(last, facing) is { } next ? [Fact.Go(next)]
            : _plan.EndOf(last, facing) == TrackEnd.Open ? []
            : null;
    }

    private IEnumerable<TwoWay> TwoWaysOn(Route route) => route.Sections.Where(_twoWayOf.ContainsKey).Select(section => _twoWayOf[section]).Distinct();

    private void RequireExclusion(Route route, Route rival)
    {
        bool byPoints = route.Points.Any(setting => rival.Points.Contains((setting.Points, Other(setting.Lie))));
        bool byDirection = route.Signal.Facing != rival.Signal.Facing && TwoWaysOn(route).Intersect(TwoWaysOn(rival)).Any();
        if (!byPoints && !byDirection)
        {
            string shared = string.Join(", ", route.Sections.Intersect(rival.Sections).Select(section => $"\"{section.Name}\""));
            throw new InputException(route.Signal.Source, $"signals \"{route.Signal.Name}\" and \"{rival.Signal.Name}\" would let trains meet head on. "
                + $"Give that track a direction: add a [[two_way]] with a name and sections = [{shared}].");
        }
    }

    private PointsRule RuleOf(Points points)
    {
        Route[] routes = [.. _routesOver[points.Section]];
        IEnumerable<Fact> noTrainComing = routes.SelectMany(route => NoTrainBefore(route, [points.Section]));
        return new PointsRule(points, routes.FirstOrDefault()?.Signal, [.. noTrainComing.Prepend(Fact.Clear(points.Section)).Distinct()]);
    }

    private TwoWayRule RuleOf(TwoWay stretch)
    {
        Route[] routes = [.. stretch.Sections.SelectMany(section => _routesOver[section]).Distinct()];
        return routes.Length == 0
            ? throw new InputException(stretch.Source, $"no signal leads into \"{stretch.Name}\", so its direction would mean nothing. Add a signal before each end.")
            : new TwoWayRule(
                stretch,
                routes[0].Signal,
                [.. stretch.Sections.Select(Fact.Clear)],
                [.. routes.SelectMany(route => NoTrainBefore(route, stretch.Sections)).Distinct()]);
    }
}
