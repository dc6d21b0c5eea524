using Wayside.Bench.Railway;

namespace Wayside.Bench.Simulation.Judging;

/// <summary>What the lineside signals have done in one run, or in several.</summary>
/// <param name="Passed">How often a train has passed one that allowed it to.</param>
/// <param name="LongestReactionSeconds">From a train's entry until its signal showed stop, while nothing was at fault.</param>
public sealed record SignalTotals(int Passed, double LongestReactionSeconds, double LongestFaultReactionSeconds)
{
    internal (string, object?)[] Fields =>
    [
        ("signalsPassed", Passed),
        ("longestSignalReaction", LongestReactionSeconds),
        ("longestSignalFaultReaction", LongestFaultReactionSeconds),
    ];

    /// <summary>Null on a layout with no signals.</summary>
    internal static SignalTotals? Of(World world) => world.Scenario.Layout.Line.Plan.Signals.Count == 0 ? null : new(
        world.Judge.SignalsPassed, Time.ToSeconds(world.Judge.LongestSignalReaction), Time.ToSeconds(world.Judge.LongestSignalFaultReaction));

    internal SignalTotals Plus(SignalTotals? other) => other is null ? this : new(
        Passed + other.Passed,
        Math.Max(LongestReactionSeconds, other.LongestReactionSeconds),
        Math.Max(LongestFaultReactionSeconds, other.LongestFaultReactionSeconds));
}
