using Wayside.Bench.Files;

namespace Wayside.Bench.Layouts.Warnings;

internal static class DelayLineWarnings
{
    public static IEnumerable<LayoutWarning> Of(DelayLineRules rules, TomlSection table)
    {
        double error = DelayLineRules.WorstError(rules.Design);
        if (rules.Uncertainty < error - 1e-9)
        {
            yield return new(
                table.SourceOf("uncertainty"),
                $"the elements' tolerance can put a vehicle {error:0.###} m from where it reports, but only "
                + $"{rules.Uncertainty:0.###} m is allowed for, so a zone can show clear with the vehicle in it.",
                $"Set uncertainty = {Math.Ceiling((error * 1000) - 1e-6) / 1000}, or use closer elements.");
        }
    }
}
