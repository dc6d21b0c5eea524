using Wayside.Bench.Files;
using Wayside.Bench.Layouts.Plans;
using Wayside.Bench.Layouts.Systems;

namespace Wayside.Bench.Layouts.Warnings;

internal static class CabWarnings
{
    public static IEnumerable<LayoutWarning> Of(CabReceiverPlan receiver, Layout layout)
    {
        Section[] circuits = [.. layout.Boards.SelectMany(board => board.Part<CabTransmitterPlan>()?.Circuits ?? [])];

        // What is wrong with the track is said once, however many vehicles there are.
        bool first = ReferenceEquals(receiver, layout.Boards.Select(board => board.Part<CabReceiverPlan>()).First(plan => plan is not null));
        return [.. OfWheel(receiver, circuits), .. first ? OfTrack(layout.Line.Plan, circuits) : []];
    }

    private static IEnumerable<LayoutWarning> OfWheel(CabReceiverPlan receiver, Section[] circuits)
    {
        CabRules rules = receiver.Line.Cab;
        if (receiver.WheelPulse is null && rules.ShortestEntered(circuits) is { } shortest
            && rules.Speeds[^1] > rules.FastestToStopIn(shortest) + 1e-9)
        {
            yield return new(
                receiver.Source,
                "a vehicle with no wheel cannot tell that its traction limit has stuck at full, and from "
                + $"{rules.Speeds[^1]:0.###} m/s it may not stop within section \"{Words.Printable(shortest.Name)}\".",
                "Fit a wheel sensor and add wheel_pulse, or lower the top step of speeds in [cab_signal].");
        }
    }

    // The cab signal locks nothing. Only a signal's route keeps points still, and other trains away, while a train is coming.
    private static IEnumerable<LayoutWarning> OfTrack(TrackPlan plan, Section[] circuits)
    {
        HashSet<(Section, Section)> signalled =
        [
            .. plan.Signals.Where(signal => signal.Facing == Direction.Up).SelectMany(signal => Route.From(signal, plan))
                .SelectMany(route => route.Sections.Prepend(route.Signal.Berth).Zip(route.Sections)),
        ];
        HashSet<Section> twoWay = [.. plan.TwoWays.SelectMany(stretch => stretch.Sections)];
        foreach (Section circuit in circuits)
        {
            foreach (Section next in plan.Beyond(circuit, Direction.Up).Where(next => !signalled.Contains((circuit, next))))
            {
                if (HazardOf(plan.PointsIn(next), twoWay.Contains(next) && !twoWay.Contains(circuit)) is { } hazard)
                {
                    string from = Words.Printable(circuit.Name);
                    yield return new(
                        circuit.Source,
                        $"the cab signal leads from section \"{from}\" into \"{Words.Printable(next.Name)}\" with no lineside signal to guard the way, so {hazard}.",
                        $"Add a [[signal]] {(plan.PointsIn(circuit) is null ? $"with after = \"{from}\"" : "before the first set of points")}.");
                }
            }
        }
    }

    private static string? HazardOf(Points? points, bool entersTwoWay) => points?.Facing switch
    {
        Direction.Down => "if the points are thrown in front of one train, another may be sent on to them from the other leg",
        Direction.Up => "the points may be thrown in front of a train, and turn it towards another",
        _ => entersTwoWay ? "a train may be sent against the direction of that two-way stretch" : null,
    };
}
