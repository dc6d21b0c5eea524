using Wayside.Bench.Layouts.Plans;

namespace Wayside.Bench.Layouts.CabPlans;

/// <summary>Where a train under the cab signal may be stopped on a track plan, and how fast it may run towards that place.</summary>
public sealed class CabSteps(Line line)
{
    private readonly CabRules _rules = line.Cab;

    /// <summary>Whether the cab signal follows the plan. On a plain line with no signals it only counts along the sections.</summary>
    public static bool ApplyTo(Line line) => !line.Plan.IsPlainLine || line.Plan.Signals.Count > 0;

    /// <summary>No train is sent into points, or into a section too short to stop in, unless it can run on beyond.</summary>
    public bool IsStoppingPlace(Section section) => line.Plan.PointsIn(section) is null && _rules.Speeds[0] <= _rules.FastestToStopIn(section) + 1e-9;

    /// <summary>The step for a circuit with these sections clear beyond it. Null lies beyond an open end.</summary>
    public int StepFor(Section circuit, IReadOnlyList<Section?> clear)
    {
        Section[] way = [circuit, .. clear.OfType<Section>()];
        bool endsInStop = way.Length > clear.Count;
        bool mayRunUp = _rules.Stop == StopRule.Curve && IsStoppingPlace(way[^1]);
        int step = endsInStop && !mayRunUp ? 0 : _rules.StepsUpTo(way[^1].SpeedLimit);
        for (int index = way.Length - 2; index >= 0; index--)
        {
            // A signal may go to stop just as a train comes up to it, because until then the points beyond it are free to move.
            Section next = way[index + 1];
            double after = line.Plan.SignalAfter(next, Direction.Up) is null ? _rules.SpeedOf(step) : 0;
            step = _rules.StepInto(way[index], next, after);
        }

        return step;
    }
}
