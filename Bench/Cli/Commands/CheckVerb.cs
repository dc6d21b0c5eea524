using System.CommandLine;
using Wayside.Bench.Cli.Output;
using Wayside.Bench.Files;
using Wayside.Bench.Layouts;
using Wayside.Bench.Layouts.Systems;
using Wayside.Bench.Simulation.Budgets;
using Wayside.Bench.Simulation.Events;
using Wayside.Bench.VirtualBoard;

namespace Wayside.Bench.Cli.Commands;

internal sealed class CheckVerb : Verb
{
    private readonly Option<string> _only = new("--board")
    {
        Description = "Prove this board's time budget alone, as when the costs are from its log.",
        HelpName = "NAME",
    };

    /// <summary>Measures every board, and refuses the layout if one cannot keep up.</summary>
    public static BoardBudget[] RequireBudgets(Layout layout, IEnumerable<BoardPlan> boards, ChipModel chip)
    {
        BoardBudget[] budgets = [.. boards.AsParallel().AsOrdered().Select(board => BoardBudget.Measure(layout, board, chip))];
        return Array.Find(budgets, budget => budget.Problem is not null) is { } over
            ? throw new InputException(over.Plan.Source, $"board \"{over.Plan.Name}\" has too much work: {over.Problem}. {over.Cure ?? Cure(over)}")
            : budgets;
    }

    private static string Cure(BoardBudget budget)
    {
        if (budget.Reactions.Any(reaction => reaction.Cause == Reaction.SignalStops && reaction.Problem == budget.Problem))
        {
            return "Work each signal from the board that detects the section beyond it.";
        }

        double slowest = budget.Plan.Part<SignalsPlan>() is null ? TrackCircuitPlan.SlowestSeconds : TrackCircuitPlan.SlowestWithSignalsSeconds;
        return budget.Plan.Detection is TrackCircuitPlan circuits && circuits.ReactionSeconds < slowest
            ? $"Allow its track circuits longer slots, with reaction = {slowest}."
            : "Move some of its sections or systems to another board.";
    }

    protected override Command Describe() =>
        new("check", "Validate a layout's keys, pins and time budgets, and warn of its unsafe choices.")
        {
            LayoutPath, _only, CostsPath,
        };

    protected override int Execute(Invocation invocation)
    {
        Layout layout = LayoutReader.Load(invocation.Get(LayoutPath));
        string? only = invocation.Get(_only);
        IEnumerable<BoardPlan> boards = only is null ? layout.Boards : [layout.Board(only, new SourceLine(layout.Path))];
        BoardBudget[] budgets = RequireBudgets(layout, boards, Chip(invocation));
        foreach (BoardBudget budget in budgets)
        {
            invocation.Emit(new BenchEvent(0, "board", ("board", budget.Plan.Name), ("firmware", budget.Plan.FirmwareName), ("load", Math.Round(budget.Statistics.Load, 3))));
        }

        invocation.Text.Table(
            ["Board", "Firmware", "Does", "Pins", "Modelled load"],
            budgets.Select(budget => new[]
            {
                budget.Plan.Name,
                budget.Plan.FirmwareName,
                string.Join(", ", budget.Plan.Systems.Select(system => system.Summary)),
                $"{budget.Plan.Pins.Pins.Count}",
                $"{budget.Statistics.Load * 100:0} %",
            }));
        invocation.Text.Line(only is null ? $"{layout.Path} is valid." : $"{layout.Path} is valid for board {only}.");
        invocation.Warn(layout, boards);
        return ExitStatus.Done;
    }
}
