using Wayside.Bench.Layouts;
using Wayside.Bench.Simulation.Judging;
using Wayside.Bench.Simulation.Studies;
using Wayside.Bench.VirtualBoard;

namespace Wayside.Bench.Simulation.Campaigns.Evenings;

/// <summary>Runs evenings against the firmware. None may show a false clear, or need more than its one reset.</summary>
public static class EveningCheck
{
    public static EveningOutcome[] Run(Layout layout, double hours, int seed, ChipModel chip, IProgress<double>? progress)
    {
        (int runs, double seconds) = Availability.Divide(hours);
        return Study.Sweep([.. Enumerable.Range(seed, runs)], each => Run(layout, each, seconds, chip), progress);
    }

    /// <param name="planted">More entries for the scenario, for showing that this check can fail.</param>
    public static EveningOutcome Run(Layout layout, int seed, double seconds, ChipModel chip, string planted = "")
    {
        World world = new(new Evening(layout, seed, seconds).Scenario(planted), chip);
        (Verdict verdict, EveningTally tally, string? problem, string expectation) = Watch(world);
        return new EveningOutcome(seed, verdict, tally, problem, Replay);

        string Replay(string layoutPath) =>
            new Evening(layout, seed, seconds).Text(layoutPath, verdict.Seconds) + planted + expectation;
    }

    private static (Verdict, EveningTally, string? Problem, string Expectation) Watch(World world)
    {
        Func<Verdict> verdict = Verdict.Follow(world);
        EveningWatch watch = new(world);
        EveningTally tally = new();
        world.Happened += happening => tally = tally.After(happening);
        double end = world.Scenario.DurationSeconds;
        while (watch.Problem is null && world.Seconds < end)
        {
            world.RunUntil(Math.Min(end, world.Seconds + 1));
        }

        return (verdict(), tally, watch.Problem, watch.Expectation);
    }
}
