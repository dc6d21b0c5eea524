using System.Globalization;
using Wayside.Bench.Layouts;
using Wayside.Bench.Layouts.Systems;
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

    /// <summary>The longest step that the firmware reported, in nanoseconds.</summary>
    public long WorstStep { get; private init; }

    /// <summary>What to change, where the measurement has found something that works. Otherwise null.</summary>
    public string? Cure { get; private init; }

    public int ImageBytes => FirmwareImage.Bytes(Plan.Firmware);

    /// <summary>Why the board cannot be relied on to keep up, or null.</summary>
    public string? Problem => Failure is not null ? $"it stops with \"{Failure}\""
        : Statistics.Load > HighestLoad ? $"it needs {Statistics.Load * 100:0} % of the processor, and the limit is {HighestLoad * 100:0} %"
        : Lateness ?? BusProblem;

    private string? BusProblem { get; init; }

    private string? Lateness =>
        LongestPumpGap > LongestSafePumpGap ? $"its relays wait up to {LongestPumpGap / Time.Millisecond} ms for their pumps, and the limit is {LongestSafePumpGap / Time.Millisecond} ms"
        : Reactions.Select(reaction => reaction.Problem).FirstOrDefault(problem => problem is not null);

    public static BoardBudget Measure(Layout layout, BoardPlan plan, CostTable costs, bool profile = false) =>
        Measure(layout, plan, new ChipModel(costs), profile);

    /// <summary>
    /// A real loop may not fit the cache that the boot probe ran in. If the board's log has a step that its costs cannot
    /// explain, even with an interruption, every cost is raised in proportion.
    /// </summary>
    public static BoardBudget Measure(Layout layout, BoardPlan plan, ChipModel chip, bool profile = false)
    {
        BoardBudget budget = Run(layout, plan, chip, profile);
        long logged = chip.Costs.WorstStep is (string board, long step) && board == plan.Name ? step - chip.Costs.Interruption : 0;
        if (budget.WorstStep > 0 && logged > budget.WorstStep)
        {
            chip = chip with { Costs = chip.Costs.Scaled(logged / (double)budget.WorstStep) };
            budget = Run(layout, plan, chip, profile);
        }

        return budget.Problem is null && plan.Settings.Host?.Cmri == true ? budget.WithFullBus(layout, chip) : budget;
    }

    // A full bus may take all the time that is spare, so there the load has no limit. Everything must still be on time.
    private static string? ProblemOnFullBus(Layout layout, BoardPlan plan, ChipModel chip, int baud)
    {
        BoardPlan changed = plan.WithSettings(settings => settings.Host.Baud = baud);
        layout = layout with { Boards = [.. layout.Boards.Select(board => board.Name == plan.Name ? changed : board)] };
        BoardBudget budget = Run(layout, changed, chip, profile: false, fullBus: true);
        return budget.BusProblem ?? (budget.Failure is null ? budget.Lateness : budget.Problem);
    }

    private BoardBudget WithFullBus(Layout layout, ChipModel chip)
    {
        int baud = Plan.Settings.Host.Baud;
        if (ProblemOnFullBus(layout, Plan, chip, baud) is not { } problem)
        {
            return this;
        }

        int slower = HostPlan.Bauds.Reverse().FirstOrDefault(rate => rate < baud && ProblemOnFullBus(layout, Plan, chip, rate) is null);
        return this with
        {
            BusProblem = $"on a full C/MRI bus at {baud} baud {problem}",
            Cure = slower == 0 ? null : $"Set baud = {slower} in [board.host], and the same on the host and the other nodes.",
        };
    }

    private static BoardBudget Run(Layout layout, BoardPlan plan, ChipModel chip, bool profile, bool fullBus = false)
    {
        const string StepLine = "worst step ";
        World world = Workload.For(layout, plan, chip);
        BenchBoard board = world.Board(plan.Name);
        ReactionProbe probe = new(world, board);
        FullBus? bus = fullBus ? new(world, board) : null;
        string? failure = null;
        world.Happened += benchEvent => failure ??= Equals(benchEvent["board"], plan.Name) ? FailureIn(benchEvent) : null;
        long worstStep = 0;
        board.Harness.ConsoleWritten += (_, line) => worstStep = line.StartsWith(StepLine, StringComparison.Ordinal)
            ? long.Parse(line[StepLine.Length..], CultureInfo.InvariantCulture) * Time.Microsecond
            : worstStep;
        world.RunUntil(Workload.SettledSeconds);

        PumpedRelay? checkRelay = plan.Relays.Count == 0 ? null : board.Relay(BoardPlan.CheckRelay);
        checkRelay?.LongestGap = 0;
        board.Chip.ResetStatistics();
        Profile? methods = profile ? board.Chip.StartProfile() : null;
        world.Run();
        BoardBudget budget = new(plan, board.Chip.Statistics, checkRelay?.LongestGap ?? 0, board.Chip.LiveBytes, failure, methods)
        {
            BusProblem = bus?.Problem,
        };

        // What the probe does to the board is no part of its workload.
        board.Chip.ResetStatistics();
        board.Chip.StopProfile();
        return budget with { Reactions = probe.Finish(), WorstStep = worstStep };
    }

    private static string? FailureIn(BenchEvent benchEvent) => (benchEvent.Kind, benchEvent["reason"]) switch
    {
        ("halted", string reason) => reason,
        ("too-slow", _) => $"too-slow {benchEvent["cause"]}: {benchEvent["cure"]}",
        ("fault", "overrun" or "too-slow") => $"fault {benchEvent["reason"]}",
        _ => null,
    };
}
