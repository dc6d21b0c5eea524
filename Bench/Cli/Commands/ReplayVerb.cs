using System.CommandLine;
using System.Globalization;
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
    private readonly Option<string[]> _scale = new("--scale") { Description = "Multiply a column, as for a probe or a divider.", HelpName = "COLUMN=FACTOR" };
    private readonly Option<string[]> _shift = new("--shift") { Description = "Add volts to a column, after any --scale.", HelpName = "COLUMN=VOLTS" };

    protected override Command Describe() =>
        new("replay", "Feed a recording to the pins of one board's firmware.") { LayoutPath, _capture, BoardName, _map, _scale, _shift, CostsPath };

    protected override int Execute(Invocation invocation)
    {
        Layout layout = LayoutReader.Load(invocation.Get(LayoutPath));
        BoardPlan board = layout.Board(invocation.Get(BoardName)!, new SourceLine(layout.Path));
        (string, string)[] map = [.. (invocation.Get(_map) ?? []).Select(Split)];
        ProbeSettings probes = new(Numbers(invocation, _scale), Numbers(invocation, _shift));
        Capture capture = invocation.Errors.WithProgress("Reading", report => Capture.Open(invocation.Get(_capture), report));
        using ReplaySession session = new(layout, board, capture, map, Chip(invocation), probes);
        invocation.Warn(capture, [.. capture.Origin.Doubts, .. session.Warnings.Select(text => new CaptureDoubt(0, text))]);
        invocation.Text.Line($"Replaying {capture.DurationSeconds:0.###} s: {string.Join(", ", session.Columns.Keys.Select(input => Feed(capture, session, input)))}.");
        session.World.Happened += benchEvent =>
        {
            invocation.Emit(benchEvent);
            invocation.Text.Line(Narrator.Describe(benchEvent));
        };
        session.World.Run();
        return ExitStatus.Done;
    }

    private static string Feed(Capture capture, ReplaySession session, string input)
    {
        Probe probe = session.Probes[input];
        string scale = probe.Scale == 1 ? "" : $" times {probe.Scale:G6}";
        string shift = probe.ShiftVolts == 0 ? "" : $" {(probe.ShiftVolts < 0 ? "minus" : "plus")} {Math.Abs(probe.ShiftVolts):G6} V";
        return $"{capture.Columns[session.Columns[input]].Name}{scale}{shift} feeds {input}";
    }

    private static (string Column, double Number)[] Numbers(Invocation invocation, Option<string[]> option) =>
        [.. (invocation.Get(option) ?? []).Select(pair => SplitNumber(option, pair))];

    private static (string Column, double Number) SplitNumber(Option<string[]> option, string pair)
    {
        const double Largest = 1e9;
        return pair.Split('=', 2, StringSplitOptions.TrimEntries) is [{ Length: > 0 } column, string text]
            && double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double number) && Math.Abs(number) <= Largest
            ? (column, number)
            : throw new InputException(
                $"{option.Name} {Words.Printable(pair)}: write it as {option.HelpName}, with a plain number, for example {option.Name} ch1=0.5.");
    }

    private static (string Input, string Column) Split(string pair) => pair.Split('=', 2, StringSplitOptions.TrimEntries) is [{ Length: > 0 } input, { Length: > 0 } column]
        ? (input, column)
        : throw new InputException($"--map {Words.Printable(pair)}: write it as INPUT=COLUMN, for example --map mains=1.");
}
