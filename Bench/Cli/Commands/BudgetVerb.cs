using System.CommandLine;
using Wayside.Bench.Cli.Output;
using Wayside.Bench.Layouts;
using Wayside.Bench.Railway;
using Wayside.Bench.Simulation.Budgets;
using Wayside.Bench.Simulation.Studies;

namespace Wayside.Bench.Cli.Commands;

internal sealed class BudgetVerb : Verb
{
    private readonly Option<int> _hottest = new("--hottest") { Description = "How many methods to list for each board.", HelpName = "N", DefaultValueFactory = _ => 8 };

    protected override Command Describe() => new("budget", "Show where each board's time and memory go, and how soon it reacts.") { LayoutPath, _hottest, CostsPath };

    protected override int Execute(Invocation invocation)
    {
        Layout layout = LayoutReader.Load(invocation.Get(LayoutPath));
        int hottest = invocation.InRange(_hottest, 0, 1000);
        BoardBudget[] budgets = invocation.Errors.WithProgress("Measuring", progress => Study.Sweep(layout.Boards, board => BoardBudget.Measure(layout, board, Chip(invocation), profile: true), progress));
        invocation.Show(new Study(
            "Modelled budget",
            "budget",
            ["board", "loadPercent", "longestJobMicroseconds", "slackMilliseconds", "allocatedBytes", "heapBytes", "imageBytes", "problem"],
            [.. budgets.Select(Row)])
        {
            Labels = ["board", "load %", "longest job µs", "slack ms", "allocated B", "heap B", "image B"],
        });
        invocation.Text.Line("The image is an estimate, without mscorlib and the nanoFramework packages.");
        foreach (BoardBudget budget in budgets.Where(budget => budget.Problem is not null))
        {
            invocation.Text.Line($"Board \"{budget.Plan.Name}\" has too much work: {budget.Problem}.");
        }

        invocation.Show(new Study(
            "Modelled reaction times",
            "reaction",
            ["board", "cause", "milliseconds", "boundMilliseconds"],
            [.. budgets.SelectMany(budget => budget.Reactions.Select(reaction => new object?[] { budget.Plan.Name, reaction.Cause, reaction.Taken / Time.Millisecond, reaction.Bound / Time.Millisecond }))]));
        foreach (BoardBudget budget in budgets.Where(_ => hottest > 0))
        {
            double total = budget.Statistics.Busy + budget.Statistics.Waiting;
            invocation.Show(new Study(
                $"Hottest on {budget.Plan.Name}",
                "hot",
                ["method", "percent", "calls", "microsecondsEach"],
                [.. budget.Profile!.Hottest.Take(hottest).Select(row => new object?[] { row.Name, Study.Percent(row.Nanoseconds / total), row.Calls, row.Nanoseconds / Math.Max(1, row.Calls) / Time.Microsecond })]));
        }

        return budgets.All(budget => budget.Problem is null) ? ExitStatus.Done : ExitStatus.Failed;
    }

    private static object?[] Row(BoardBudget budget) =>
    [
        budget.Plan.Name,
        Study.Percent(budget.Statistics.Load),
        budget.Statistics.LongestStep / Time.Microsecond,
        budget.LongestPumpGap == 0 ? null : Math.Round((PumpedRelay.Hold - budget.LongestPumpGap) / (double)Time.Millisecond, 1),
        budget.Statistics.FirmwareBytes,
        budget.HeapBytes,
        budget.ImageBytes,
        budget.Problem,
    ];
}
