using Wayside.Bench.Files;
using Wayside.Bench.Layouts.Systems;

namespace Wayside.Bench.Layouts.Warnings;

internal static class CabWarnings
{
    public static IEnumerable<LayoutWarning> Of(CabReceiverPlan receiver, Layout layout)
    {
        CabRules rules = layout.Line.Cab;
        Section? shortest = CabRules.ShortestEntered(
            layout.Boards.SelectMany(board => board.Part<CabTransmitterPlan>()?.Circuits ?? []));
        if (receiver.WheelPulse is null && shortest is not null
            && rules.Speeds[^1] > rules.FastestToStopIn(shortest) + 1e-9)
        {
            yield return new(
                receiver.Source,
                "a vehicle with no wheel cannot tell that its traction limit has stuck at full, and from "
                + $"{rules.Speeds[^1]:0.###} m/s it may not stop within section \"{Words.Printable(shortest.Name)}\".",
                "Fit a wheel sensor and add wheel_pulse, or lower the top step of speeds in [cab_signal].");
        }
    }
}
