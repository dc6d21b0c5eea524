using System.CommandLine;
using Wayside.Bench.Captures;
using Wayside.Bench.Cli.Output;
using Wayside.Bench.Files;
using Wayside.Bench.Layouts;
using Wayside.Bench.Simulation.Replay;

namespace Wayside.Bench.Cli.Commands;

internal sealed class ReplayVerb : Verb
{
    private readonly Argument<string> _capture = new("CAPTURE") { Description = "The recording." };
    private readonly Option<string[]> _map = new("--map") { Description = "Feed an input from a column, given by name or by number from 1.", HelpName = "INPUT=COLUMN" };

    protected override Command Describe() => new("replay", "Feed a recording to the pins of one board's firmware.") { LayoutPath, _capture, BoardName, _map, CostsPath };

    protected override int Execute(Invocation invocation)
    {
        Layout layout = LayoutReader.Load(invocation.Get(LayoutPath));
        BoardPlan board = layout.Board(invocation.Get(BoardName)!, new SourceLine(layout.Path));
        (string, string)[] map = [.. (invocation.Get(_map) ?? []).Select(Split)];
        Capture capture = invocation.Errors.WithProgress("Reading", report => Capture.Open(invocation.Get(_capture), report));
        using ReplaySession session = new(layout, board, capture, map, Chip(invocation));
        invocation.Text.Line($"Replaying {capture.DurationSeconds:0.###} s: {string.Join(", ", session.Columns.Select(pair => $"{capture.Columns[pair.Value].Name} feeds {pair.Key}"))}.");
        session.World.Happened += benchEvent =>
        {
            invocation.Emit(benchEvent);
            invocation.Text.Line(Narrator.Describe(benchEvent));
        };
        session.World.Run();
        return ExitStatus.Done;
    }

    private static (string Input, string Column) Split(string pair) => pair.Split('=', 2, StringSplitOptions.TrimEntries) is [{ Length: > 0 } input, { Length: > 0 } column]
        ? (input, column)
        : throw new InputException($"--map {Words.Printable(pair)}: write it as INPUT=COLUMN, for example --map mains=1.");
}
