using Wayside.Bench.Railway;
using Wayside.Bench.Railway.Trains;
using Wayside.Bench.Simulation.Events;

namespace Wayside.Bench.Simulation.Judging;

/// <summary>The totals of one run, or of several added together.</summary>
public sealed record Verdict(double Seconds, int FalseClears, int FalseProceeds, double LongestReactionSeconds, int Trains, int TrainsArrived, int Expectations, IReadOnlyList<string> Failures)
{
    /// <summary>Null on a layout with no lineside signals.</summary>
    public SignalTotals? Signals { get; init; }

    public bool Passed => FalseClears == 0 && FalseProceeds == 0 && Failures.Count == 0;

    /// <summary>Runs a world to its end and judges it.</summary>
    public static Verdict Of(World world)
    {
        Func<Verdict> verdict = Follow(world);
        world.Run();
        return verdict();
    }

    /// <summary>Starts checking a world's expectations. The function returned gives the verdict so far.</summary>
    public static Func<Verdict> Follow(World world)
    {
        ExpectationCheck[] checks = [.. world.Scenario.Expectations.Select(expectation => new ExpectationCheck(expectation))];
        world.Happened += benchEvent => Array.ForEach(checks, check => check.Observe(benchEvent));
        return () => new Verdict(
            Time.ToSeconds(world.Now),
            world.Judge.FalseClears,
            world.Judge.FalseProceeds,
            Time.ToSeconds(world.Judge.LongestReaction),
            world.TrainCount,
            world.TrainCount - world.Trains.Count(train => train.State is not (TrainState.Arrived or TrainState.Gone)),
            checks.Length,
            [.. checks.Select(check => check.Failure() is { } failure ? $"{check.Expectation.Source}: {failure}" : null).OfType<string>()])
        {
            Signals = SignalTotals.Of(world),
        };
    }

    public BenchEvent Summary() => new(
        Time.FromSeconds(Seconds),
        "summary",
        [
            ("falseClears", FalseClears),
            ("falseProceeds", FalseProceeds),
            ("longestReaction", LongestReactionSeconds),
            ("trains", Trains),
            ("trainsArrived", TrainsArrived),
            ("expectations", Expectations),
            ("expectationsFailed", Failures.Count),
            .. Signals?.Fields ?? [],
        ]);

    public Verdict Plus(Verdict other) => new(
        Seconds + other.Seconds,
        FalseClears + other.FalseClears,
        FalseProceeds + other.FalseProceeds,
        Math.Max(LongestReactionSeconds, other.LongestReactionSeconds),
        Trains + other.Trains,
        TrainsArrived + other.TrainsArrived,
        Expectations + other.Expectations,
        [.. Failures, .. other.Failures])
    {
        Signals = Signals?.Plus(other.Signals) ?? other.Signals,
    };
}
