using Wayside.Bench.Layouts;
using Wayside.Bench.Layouts.Plans;
using Wayside.Bench.Simulation.Lineside;
using Wayside.Signalling.Lineside;

namespace Wayside.Bench.Simulation.Judging.Lineside;

/// <summary>
/// The track from a signal to the next, as the blades really lie. It comes from walking the plan, and owes nothing to the
/// control table, whose mistakes the judge has to find.
/// </summary>
internal sealed class SignalWay
{
    private readonly World _world;
    private readonly TrackPlan _plan;
    private readonly Signal _signal;
    private readonly PointsMachine[] _machines;

    public SignalWay(World world, Signal signal)
    {
        _world = world;
        _plan = world.Scenario.Layout.Line.Plan;
        _signal = signal;
        Explore(signal.Berth);
        _machines = [.. Reach.Select(_plan.PointsIn).OfType<Points>().Select(points => world.Pointwork[points.Name])];
        Walk();
    }

    /// <summary>Every section that it can have, however the points lie.</summary>
    public HashSet<Section> Reach { get; } = [];

    public Section[] Sections { get; private set; } = [];

    /// <summary>Whether all points on it are home, and lie for the move.</summary>
    public bool PointsAreSet { get; private set; }

    public Signal? NextSignal { get; private set; }

    public bool EndsAtBuffer { get; private set; }

    /// <summary>The points on it whose motors are running.</summary>
    public Points[] Motoring { get; private set; } = [];

    /// <summary>Whether a train that comes from one section finds the points in the next home, and lying for it.</summary>
    public static bool LiesFor(PointsMachine machine, Points points, Section from, Direction direction) =>
        points.Facing == direction ? machine.Lie != PointsLie.Unknown : machine.Lie == points.LieFor(from);

    /// <summary>Returns whether anything may have changed.</summary>
    public bool Tick()
    {
        bool changed = Motoring.Length > 0 || Array.Exists(_machines, static machine => machine.Moving);
        if (changed)
        {
            Walk();
        }

        return changed;
    }

    private void Explore(Section from)
    {
        Stack<Section> open = new([from]);
        while (open.TryPop(out Section? section))
        {
            foreach (Section next in _plan.Beyond(section, _signal.Facing))
            {
                if (Reach.Add(next) && _plan.SignalAfter(next, _signal.Facing) is null)
                {
                    open.Push(next);
                }
            }
        }
    }

    private void Walk()
    {
        Direction facing = _signal.Facing;
        Sections = [.. _world.ToNextSignal(_plan.Beyond(_signal.Berth, facing)[0], facing)];
        PointsAreSet = Sections.Zip(Sections.Prepend(_signal.Berth)).All(step =>
            _plan.PointsIn(step.First) is not { } points || LiesFor(_world.Pointwork[points.Name], points, step.Second, facing));
        Motoring = [.. Sections.Select(_plan.PointsIn).OfType<Points>().Where(points => _world.Pointwork[points.Name] is { Moving: true, ByHand: false })];
        NextSignal = _plan.SignalAfter(Sections[^1], facing);
        EndsAtBuffer = _plan.EndOf(Sections[^1], facing) == TrackEnd.Buffer;
    }
}
