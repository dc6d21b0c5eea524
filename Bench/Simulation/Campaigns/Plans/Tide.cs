using Wayside.Bench.Layouts;
using Wayside.Bench.Layouts.Plans;

namespace Wayside.Bench.Simulation.Campaigns.Plans;

/// <summary>What a plan offers trains that all run the same way.</summary>
internal sealed class Tide
{
    private readonly Line _line;
    private readonly TrackPlan _plan;
    private readonly HashSet<Section> _deadEnds;

    public Tide(Line line, Direction direction)
    {
        _line = line;
        _plan = line.Plan;
        Direction = direction;
        Signals = [.. _plan.Signals.Where(signal => signal.Facing == direction)];
        Routes = Signals.SelectMany(signal => Route.From(signal, _plan)).ToLookup(route => route.Signal);
        _deadEnds = LeadingOnlyTo(section => _plan.EndOf(section, direction) == TrackEnd.Buffer);
        HasCircuit = LeadingOnlyTo(section => _plan.EndOf(section, direction) is not null).Count < _plan.Sections.Count;
        HashSet<Section> signalled = [.. Routes.SelectMany(routes => routes).SelectMany(route => route.Sections)];
        Approaches =
        [
            .. _plan.Sections.Where(section => _plan.EndOf(section, direction.Opposite()) == TrackEnd.Open).Select(ApproachFrom)
                .Where(approach => Signals.Count == 0
                    || !approach.Any(section => signalled.Contains(section) || _plan.PointsIn(section) is not null)),
        ];
    }

    public Direction Direction { get; }

    /// <summary>Those that face this way.</summary>
    public IReadOnlyList<Signal> Signals { get; }

    public ILookup<Signal, Route> Routes { get; }

    /// <summary>Whether a train can run round for ever.</summary>
    public bool HasCircuit { get; }

    /// <summary>The sections from each open end to the first signal, where a train can come on without crossing another's path.</summary>
    public IReadOnlyList<Section[]> Approaches { get; }

    /// <summary>Whether every way on from a section ends at a buffer stop.</summary>
    public bool IsDeadEnd(Section section) => _deadEnds.Contains(section);

    /// <summary>The most trains that cannot lock each other in: on the smallest circuit they leave one roomy block free.</summary>
    public int Capacity()
    {
        if (!HasCircuit)
        {
            return int.MaxValue;
        }

        HashSet<Signal> roomy = [.. Signals.Where(signal => signal.Berth.Stretch.Length > _line.LongestTrain + PlanTraffic.StandOffMetres)];
        return Math.Max(1, roomy.Select(signal => FewestOnCircuit(signal, roomy)).DefaultIfEmpty().Min() - 1);
    }

    /// <summary>The sections that a train could reach from this one.</summary>
    public HashSet<Section> Downstream(Section first)
    {
        HashSet<Section> reached = [];
        Stack<Section> open = new([first]);
        while (open.TryPop(out Section? section))
        {
            foreach (Section next in _plan.Beyond(section, Direction).Where(reached.Add))
            {
                open.Push(next);
            }
        }

        return reached;
    }

    private int FewestOnCircuit(Signal start, HashSet<Signal> counted)
    {
        HashSet<Signal> seen = [];
        PriorityQueue<Signal, int> open = new([(start, 0)]);
        while (open.TryDequeue(out Signal? signal, out int count))
        {
            if (signal == start && count > 0)
            {
                return count;
            }

            IEnumerable<Signal?> ahead = Routes[signal].Select(route => _plan.SignalAfter(route.Sections[^1], Direction));
            foreach (Signal next in ahead.OfType<Signal>().Where(seen.Add))
            {
                open.Enqueue(next, count + (counted.Contains(next) ? 1 : 0));
            }
        }

        return int.MaxValue;
    }

    private HashSet<Section> LeadingOnlyTo(Func<Section, bool> isEnd)
    {
        HashSet<Section> found = [.. _plan.Sections.Where(isEnd)];
        Stack<Section> open = new(found);
        while (open.TryPop(out Section? section))
        {
            foreach (Section before in _plan.Beyond(section, Direction.Opposite()))
            {
                if (_plan.Beyond(before, Direction).All(found.Contains) && found.Add(before))
                {
                    open.Push(before);
                }
            }
        }

        return found;
    }

    private Section[] ApproachFrom(Section entrance)
    {
        List<Section> sections = [entrance];
        while (_plan.SignalAfter(sections[^1], Direction) is null && _plan.PointsIn(sections[^1]) is null
            && _plan.Beyond(sections[^1], Direction) is [var next])
        {
            sections.Add(next);
        }

        return [.. sections];
    }
}
