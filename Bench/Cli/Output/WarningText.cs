using Wayside.Bench.Layouts;
using Wayside.Bench.Layouts.Warnings;
using Wayside.Bench.Simulation.Events;

namespace Wayside.Bench.Cli.Output;

internal static class WarningText
{
    /// <summary>Tells of the unsafe choices that concern these boards: as events, or else on standard error.</summary>
    public static void Warn(this Invocation invocation, Layout layout, IEnumerable<BoardPlan> boards)
    {
        foreach (LayoutWarning warning in layout.Warnings.Where(warning => boards.Any(board => board.Name == warning.Board)))
        {
            invocation.Emit(new BenchEvent(
                0,
                "warning",
                ("board", warning.Board),
                ("file", warning.Source.Path),
                ("line", warning.Source.Line),
                ("text", warning.Text)));
            if (!invocation.WantsJson)
            {
                invocation.Errors.Line($"warning: {warning.Text}", Spectre.Console.Color.Yellow);
            }
        }
    }
}
