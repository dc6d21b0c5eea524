using Wayside.Bench.Captures;
using Wayside.Bench.Files;
using Wayside.Bench.Simulation.Events;

namespace Wayside.Bench.Cli.Output;

internal static class CaptureWarnings
{
    /// <summary>Tells of what the user should check in a recording: as events, or else on standard error.</summary>
    public static void Warn(this Invocation invocation, Capture capture, IEnumerable<CaptureDoubt> doubts)
    {
        foreach (CaptureDoubt doubt in doubts)
        {
            string text = $"{new SourceLine(capture.Path, doubt.Line)}: {doubt.Text}";
            invocation.Emit(new BenchEvent(0, "warning", ("file", capture.Path), ("line", doubt.Line), ("text", text)));
            if (!invocation.WantsJson)
            {
                invocation.Errors.Line($"warning: {text}", Spectre.Console.Color.Yellow);
            }
        }
    }
}
