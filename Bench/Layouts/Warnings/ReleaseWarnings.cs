using Wayside.Bench.Files;
using Wayside.Bench.Layouts.Systems;

namespace Wayside.Bench.Layouts.Warnings;

internal static class ReleaseWarnings
{
    public static IEnumerable<LayoutWarning> Of(DetectionPlan plan, TomlSection table)
    {
        if (plan.ReleaseSeconds < DetectionPlan.SafeReleaseSeconds)
        {
            string delay = plan.ReleaseSeconds == 0 ? "no release delay" : $"a release delay of {plan.ReleaseSeconds} s";
            yield return new(
                table.SourceOf("release"),
                $"with {delay}, a section can clear under a train whose dirty wheels lose contact for half a second.",
                $"Set release = {DetectionPlan.SafeReleaseSeconds} or more.");
        }
    }
}
