using Wayside.Bench.Files;
using Wayside.Bench.Layouts;
using Wayside.Bench.Layouts.Plans;
using Wayside.Bench.Railway;
using Wayside.Bench.Railway.Trains;
using Wayside.Bench.Simulation.Lineside;
using Wayside.Signalling.Lineside;

namespace Wayside.Bench.Simulation.Campaigns.Plans;

/// <summary>
/// Sets routes for the trains, and now and then orders points or a stretch the other way, wherever the trains are. It leaves
/// safety to the locks. What it does is written down as actions, so that the run can be replayed without it.
/// </summary>
internal sealed class Owner(World world, PlanTraffic traffic, Random random, Action<double, string> note)
{
    // How far a train may jump the queue for a junction.
    private const double FavourSeconds = 15;

    // Until so near the end, no train is sent to a buffer stop that could have kept running.
    private const double StablingSeconds = 60;

    private readonly TrackPlan _plan = world.Scenario.Layout.Line.Plan;
    private readonly Tide _tide = traffic.Tide;
    private readonly Dictionary<Train, Wish> _wishes = [];
    private readonly Dictionary<object, double> _whimUntil = [];
    private readonly ILookup<TwoWay, Section> _opposingBerths = OpposingBerths(world.Scenario.Layout.Line.Plan, traffic.Tide.Direction);
    private bool _roadSet;

    private bool MayStable => world.Seconds > traffic.Seconds - StablingSeconds || traffic.IsShort;

    private Way WithTheTide => _tide.Direction == Direction.Up ? Way.Up : Way.Down;

    private Way AgainstTheTide => _tide.Direction == Direction.Up ? Way.Down : Way.Up;

    /// <param name="elapsed">The seconds since the last call.</param>
    public void Work(double elapsed)
    {
        if (_tide.Signals.Count == 0)
        {
            SetRoadOnce();
            return;
        }

        ThrowOnWhim(elapsed);
        foreach (TwoWay stretch in _plan.TwoWays)
        {
            bool whim = BeginsWhim(stretch, elapsed) || HasWhim(stretch);
            Turn(stretch, whim && !WouldStayTurned(stretch) ? AgainstTheTide : WithTheTide);
        }

        HashSet<Points> claimed = [];
        foreach (Route route in Wishes().OrderBy(wish => !IsEmpty(wish.Route)).ThenBy(wish => wish.Turn).Select(wish => wish.Route))
        {
            if (!route.Points.Any(setting => claimed.Contains(setting.Points)))
            {
                claimed.UnionWith(route.Points.Select(setting => setting.Points));
                route.Points.Where(setting => !HasWhim(setting.Points)).ToList().ForEach(setting => Throw(setting.Points, setting.Lie));
            }
        }
    }

    private static ILookup<TwoWay, Section> OpposingBerths(TrackPlan plan, Direction tide) => plan.Signals
        .Where(signal => signal.Facing != tide).SelectMany(signal => Route.From(signal, plan))
        .SelectMany(route => plan.TwoWays.Where(stretch => stretch.Sections.Intersect(route.Sections).Any()), (route, stretch) => (stretch, route.Signal.Berth))
        .ToLookup(pair => pair.stretch, pair => pair.Berth);

    private bool HasWhim(object subject) => world.Seconds < _whimUntil.GetValueOrDefault(subject);

    private bool IsEmpty(Route route) => !route.Sections.Any(section => world.HasTrainIn(section.Stretch));

    // A signal that clears for a train which is going the other way keeps the stretch for it until it has left the berth.
    private bool WouldStayTurned(TwoWay stretch) => !stretch.Sections.Any(section => world.HasTrainIn(section.Stretch))
        && _opposingBerths[stretch].Any(berth => world.HasTrainIn(berth.Stretch));

    private bool BeginsWhim(object subject, double elapsed)
    {
        double secondsBetween = traffic.IsShort ? 10 : 40;
        if (world.Seconds <= traffic.OpensAtSeconds || HasWhim(subject) || random.NextDouble() >= elapsed / secondsBetween)
        {
            return false;
        }

        _whimUntil[subject] = world.Seconds + random.RoundedBetween(1, 4);
        return true;
    }

    private void ThrowOnWhim(double elapsed)
    {
        foreach (Points points in _plan.Points.Where(points => BeginsWhim(points, elapsed)))
        {
            Section other = world.Pointwork[points.Name].Wanted == PointsLie.Normal ? points.Reverse : points.Normal;
            if (MayStable || points.Facing != _tide.Direction || !_tide.IsDeadEnd(other))
            {
                Throw(points, points.LieFor(other));
            }
        }
    }

    private List<Wish> Wishes()
    {
        List<Wish> wishes = [];
        foreach (Train train in world.TrainsOnTrack)
        {
            if (world.ToNextSignal(world.LeadSection(train), _tide.Direction).LastOrDefault() is not { } berth
                || _plan.SignalAfter(berth, _tide.Direction) is not { } signal)
            {
                _wishes.Remove(train);
                continue;
            }

            Wish wish = _wishes.GetValueOrDefault(train) is { } old && old.Route.Signal == signal ? old
                : new Wish(Choose(signal), world.Seconds + (FavourSeconds * random.NextDouble()));
            _wishes[train] = !IsEmpty(wish.Route) && Choose(signal) is var other && IsEmpty(other) ? wish with { Route = other } : wish;
            wishes.Add(_wishes[train]);
        }

        return wishes;
    }

    private Route Choose(Signal signal) => _tide.Routes[signal]
        .OrderBy(route => !MayStable && _tide.IsDeadEnd(route.Sections[^1])).ThenBy(route => !IsEmpty(route)).ThenBy(_ => random.Next()).First();

    // With no signals nothing locks the points, so they are set before the first train starts and then left alone.
    private void SetRoadOnce()
    {
        if (_roadSet || world.TrainsOnTrack is not [var train, ..])
        {
            return;
        }

        _roadSet = true;
        HashSet<Section> passed = [];
        Section section = world.LeadSection(train) ?? _tide.Approaches[0][0];
        while (passed.Add(section) && _plan.Beyond(section, _tide.Direction).OrderBy(_tide.IsDeadEnd).ThenBy(_ => random.Next()).FirstOrDefault() is { } next)
        {
            if (_plan.PointsIn(section) is { } facing && facing.Facing == _tide.Direction)
            {
                Throw(facing, facing.LieFor(next), byHand: true);
            }

            if (_plan.PointsIn(next) is { } trailing && trailing.Facing != _tide.Direction)
            {
                Throw(trailing, trailing.LieFor(section), byHand: true);
            }

            section = next;
        }
    }

    private void Throw(Points points, PointsLie to, bool byHand = false)
    {
        if (world.Pointwork[points.Name].Wanted != to)
        {
            world.Pointwork[points.Name].Throw(to, byHand);
            Note(("kind", "throw"), ("points", points.Name), ("to", Words.Kebab(to)), ("by_hand", byHand ? true : null));
        }
    }

    private void Turn(TwoWay stretch, Way to)
    {
        if (world.Pointwork.SwitchOf(stretch) != to)
        {
            world.Pointwork.SetSwitch(stretch, to);
            Note(("kind", "direction"), ("two_way", stretch.Name), ("to", Words.Kebab(to)));
        }
    }

    private void Note(params (string, object?)[] keys) => note(world.Seconds, TomlText.Entry("action", [("at", world.Seconds), .. keys]));

    /// <param name="Turn">Of two trains that want the same points, that with the lower gets them.</param>
    private sealed record Wish(Route Route, double Turn);
}
