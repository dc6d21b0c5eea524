using Wayside.Bench.Layouts;
using Wayside.Bench.Railway;
using Wayside.Bench.Simulation.Events;
using Wayside.Bench.VirtualBoard;
using Wayside.Bench.VirtualBoard.Metering;

namespace Wayside.Bench.Simulation.Budgets;

/// <summary>What one board's work costs, measured by running its firmware while a train comes in at line speed.</summary>
public sealed record BoardBudget(BoardPlan Plan, BoardStatistics Statistics, long LongestPumpGap, int HeapBytes, string? Failure, Profile? Profile)
{
    public const double HighestLoad = 0.9;

    /// <summary>Nine tenths of what a charge pump holds for.</summary>
    public const long LongestSafePumpGap = PumpedRelay.Hold * 9 / 10;

    public IReadOnlyList<Reaction> Reactions { get; private init; } = [];

    public int ImageBytes => FirmwareImage.Bytes(Plan.Firmware);

    /// <summary>Why the board cannot be relied on to keep up, or null.</summary>
    public string? Problem => Failure is not null ? $"it stops with \"{Failure}\""
        : Statistics.Load > HighestLoad ? $"it needs {Statistics.Load * 100:0} % of the processor, and the limit is {HighestLoad * 100:0} %"
        : LongestPumpGap > LongestSafePumpGap ? $"its relays wait up to {LongestPumpGap / Time.Millisecond} ms for their pumps, and the limit is {LongestSafePumpGap / Time.Millisecond} ms"
        : Reactions.Select(reaction => reaction.Problem).FirstOrDefault(problem => problem is not null);

    public static BoardBudget Measure(Layout layout, BoardPlan plan, CostTable costs, bool profile = false) =>
        Measure(layout, plan, new ChipModel(costs), profile);

    public static BoardBudget Measure(Layout layout, BoardPlan plan, ChipModel chip, bool profile = false)
    {
        World world = new(Workload.For(layout, plan), chip);
        BenchBoard board = world.Board(plan.Name);
        ReactionProbe probe = new(world, board);
        string? failure = null;
        world.Happened += benchEvent => failure ??= Equals(benchEvent["board"], plan.Name) ? FailureIn(benchEvent) : null;
        world.RunUntil(Workload.SettledSeconds);

        PumpedRelay? checkRelay = plan.Relays.Count == 0 ? null : board.Relay(BoardPlan.CheckRelay);
        checkRelay?.LongestGap = 0;
        board.Chip.ResetStatistics();
        Profile? methods = profile ? board.Chip.StartProfile() : null;
        world.Run();
        BoardBudget budget = new(plan, board.Chip.Statistics, checkRelay?.LongestGap ?? 0, board.Chip.LiveBytes, failure, methods);

        // What the probe does to the board is no part of its workload.
        board.Chip.ResetStatistics();
        board.Chip.StopProfile();
        return budget with { Reactions = probe.Finish() };
    }

    private static string? FailureIn(BenchEvent benchEvent) => (benchEvent.Kind, benchEvent["reason"]) switch
    {
        ("halted", string reason) => reason,
        ("too-slow", _) => $"too-slow {benchEvent["cause"]}: {benchEvent["cure"]}",
        ("fault", "overrun" or "too-slow") => $"fault {benchEvent["reason"]}",
        _ => null,
    };
}
