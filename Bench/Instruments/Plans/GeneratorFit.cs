using Wayside.Bench.Files;
using Wayside.Bench.Instruments.Generators;
using Wayside.Bench.Instruments.Sound;
using Wayside.Bench.Instruments.Stimuli;

namespace Wayside.Bench.Instruments.Plans;

/// <summary>Finds what a generator cannot play, before anything is connected.</summary>
public static class GeneratorFit
{
    public static bool HasTables(TestPlan plan) => plan.Steps.Any(step => step.Channels.Any(wave => wave is Arbitrary));

    public static void Require(TestPlan plan, GeneratorKind kind)
    {
        foreach (PlanStep step in plan.Steps.Where(step => step.Channels.Count > 0))
        {
            string? reason = kind switch
            {
                GeneratorKind.Fy6900 => Fy6900Generator.WhyNot(step.Channels),
                GeneratorKind.Jds6600 => Jds6600Generator.WhyNot(step.Channels),
                GeneratorKind.SoundCard => SoundCardGenerator.WhyNot(plan, step.Channels),
                _ => null,
            };
            if (reason is not null)
            {
                throw new InputException($"{Words.Printable(plan.Path)}: the step \"{Words.Printable(step.Name)}\" cannot be played, because {reason}");
            }
        }
    }
}
