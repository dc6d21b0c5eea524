using Wayside.Bench.Layouts;
using Wayside.Bench.Layouts.Plans;
using Wayside.Bench.Layouts.Systems;

namespace Wayside.Bench.Simulation.Budgets;

/// <summary>Chooses trains that work one board's signals and detectors, and keep out of each other's way.</summary>
internal static class Journeys
{
    /// <summary>The first is past the signal that is likely to be slowest, if the board has any.</summary>
    public static List<Journey> For(Layout layout, BoardPlan plan)
    {
        TrackPlan track = layout.Line.Plan;
        IEnumerable<Journey> pastSignals = (plan.Part<SignalsPlan>()?.Signals ?? [])
            .Where(signal => TakesTrainByHand(layout.DetectorOf(signal.Berth), signal.Berth))
            .Select(signal => Journey.Past(signal, track))
            .OrderByDescending(journey => Slowness(layout, plan, journey.Ahead[0]));
        List<Journey> chosen = [];
        bool IsTaken(Section section) => chosen.Exists(journey => journey.Sections.Contains(section));
        foreach (Journey journey in pastSignals.Concat(plan.Detections.Select(detection => Journey.Into(detection.Sections, track))))
        {
            if (!journey.Sections.Any(IsTaken))
            {
                chosen.Add(journey);
            }
        }

        // Where the other trains bar the way into a system's sections, one is put down in them and stands.
        foreach (Section section in plan.Detections.Where(detection => !detection.Sections.Any(IsTaken)).Select(detection => detection.Sections[0]))
        {
            chosen.AddRange(TakesTrainByHand(plan, section) ? [new Journey(section, [], Direction.Up)] : []);
        }

        return chosen;
    }

    // A block that counts, and a delay line, must see each train come in at an end.
    private static bool TakesTrainByHand(BoardPlan? detector, Section section) =>
        SystemOf(detector, section) is not (BlockPlan { Follows: false } or LineEndPlan);

    // Word from another board comes by a contact, which takes longer than any two detectors differ by.
    private static (bool Elsewhere, long Time) Slowness(Layout layout, BoardPlan plan, Section section)
    {
        BoardPlan? detector = layout.DetectorOf(section);
        long time = SystemOf(detector, section)?.ReactionTime(detector!.Settings.CycleMicroseconds * Railway.Time.Microsecond) ?? 0;
        return (detector?.Name != plan.Name, time);
    }

    private static DetectionPlan? SystemOf(BoardPlan? board, Section section) =>
        board?.Detections.FirstOrDefault(detection => detection.Sections.Contains(section));
}
