using Wayside.Bench.Layouts;
using Wayside.Bench.Layouts.CabPlans;
using Wayside.Bench.Layouts.Plans;
using Wayside.Bench.Railway.Trains;
using Wayside.Signalling.CabSignal;
using Wayside.Signalling.Lineside;

namespace Wayside.Bench.Simulation.Judging;

/// <summary>How far a train may run from a cab circuit on a track plan. It walks the track itself, and uses no board's table of ways.</summary>
internal sealed class WayAhead(Line line, Func<Section, bool> isBlocked, Func<Signal, bool> showsStop, Func<Points, PointsLie, bool> lies)
{
    private readonly CabSteps _steps = new(line);

    /// <summary>As the railway is at each call, for a train that is not in its own way. Null on a plain line with no signals.</summary>
    public static WayAhead? Of(World world, Train? train) => !CabSteps.ApplyTo(world.Scenario.Layout.Line) ? null : new(
        world.Scenario.Layout.Line,
        section => world.HasTrainIn(section.Stretch, train),
        signal => world.Trackside.Signals.GetValueOrDefault(signal)?.Aspect is null or Aspect.Stop,
        (points, lie) => world.Pointwork[points.Name].Lie == lie);

    /// <summary>For each clear count up to the highest that would be true, the highest step. It is 0 where no train may be stopped.</summary>
    public List<int> Steps(Section circuit)
    {
        List<int> steps = [_steps.StepFor(circuit, [])];
        Walk(circuit, [], line.Cab.LookAhead, steps);
        return steps;
    }

    /// <summary>The first section that a train may not run into, or the last before the end of the track or of the look-ahead.</summary>
    public Section Obstacle(Section circuit)
    {
        Section last = circuit;
        for (int count = 0; count < CabFormat.FieldMask && line.Plan.Next(last, Direction.Up, LieOf) is { } next && next != circuit; count++)
        {
            if (!MayMove(last, next))
            {
                return next;
            }

            last = next;
        }

        return last;
    }

    /// <summary>Whether a train must not leave this circuit.</summary>
    public bool IsBarred(Section circuit) => !IsOpenEnd(circuit) && !line.Plan.Beyond(circuit, Direction.Up).Any(next => MayMove(circuit, next));

    /// <summary>Whether a train that is barred from leaving this circuit as it enters has been slowed enough to stop in it.</summary>
    public bool IsForewarned(Section circuit) => line.Plan.SignalAfter(circuit, Direction.Up) is not null
        || (_steps.IsStoppingPlace(circuit) && line.Plan.Beyond(circuit, Direction.Up).All(isBlocked));

    private PointsLie LieOf(Points points) => lies(points, PointsLie.Reverse) ? PointsLie.Reverse : PointsLie.Normal;

    private bool IsOpenEnd(Section? last) => line.Cab.End == LineEnd.Open && (last is null || line.Plan.EndOf(last, Direction.Up) == TrackEnd.Open);

    private bool MayMove(Section from, Section into) => !isBlocked(into)
        && !(line.Plan.SignalAfter(from, Direction.Up) is { } signal && showsStop(signal))
        && (line.Plan.PointsIn(from) is not { Facing: Direction.Up } facing || lies(facing, facing.LieFor(into)))
        && (line.Plan.PointsIn(into) is not { Facing: Direction.Down } trailing || lies(trailing, trailing.LieFor(from)));

    // Points that have lately moved may be allowed to lead both ways.
    private void Walk(Section circuit, List<Section?> clear, int stopsLeft, List<int> steps)
    {
        if (stopsLeft == 0 || clear.Count == CabFormat.FieldMask)
        {
            return;
        }

        Section? last = clear.Count == 0 ? circuit : clear[^1];
        Section?[] onward = IsOpenEnd(last) ? [null] : [.. line.Plan.Beyond(last!, Direction.Up).Where(next => next != circuit && MayMove(last!, next))];
        foreach (Section? next in onward)
        {
            clear.Add(next);
            if (steps.Count == clear.Count)
            {
                steps.Add(0);
            }

            bool stops = next is null || _steps.IsStoppingPlace(next);
            steps[clear.Count] = Math.Max(steps[clear.Count], stops ? _steps.StepFor(circuit, clear) : 0);
            Walk(circuit, clear, stops ? stopsLeft - 1 : stopsLeft, steps);
            clear.RemoveAt(clear.Count - 1);
        }
    }
}
