using System.CommandLine;
using Wayside.Bench.Captures;
using Wayside.Bench.Cli.Output;
using Wayside.Bench.Files;
using Wayside.Bench.Simulation.Events;
using Wayside.Bench.Simulation.Studies;

namespace Wayside.Bench.Cli.Commands;

internal sealed class InspectVerb : Verb
{
    private const int MostGraphs = 16;
    private const int Slices = 900;

    private readonly Argument<string> _capture = new("CAPTURE") { Description = "The recording." };
    private readonly Option<string> _png = new("--png", "--plot") { Description = "Draw its columns in a PNG file.", HelpName = "FILE" };

    protected override Command Describe() => new("inspect", "Show a recording's instrument, columns, rate, length and range.") { _capture, _png };

    protected override int Execute(Invocation invocation)
    {
        Capture capture = invocation.Errors.WithProgress("Reading", report => Capture.Open(invocation.Get(_capture), report));
        invocation.Text.Line($"{capture.Path}: {capture.Format}, {capture.Rows} rows, {capture.DurationSeconds:G6} s, {capture.SampleHertz:G6} samples a second on average.");
        invocation.Text.Line($"Instrument: {capture.Origin.Instrument ?? "none recognised"}.");
        invocation.Text.Line($"Time: {capture.Origin.Time}.");
        invocation.Text.Line($"Units: {capture.Origin.Units}.");
        invocation.Emit(new BenchEvent(
            0,
            "capture",
            ("format", capture.Format),
            ("rows", capture.Rows),
            ("seconds", capture.DurationSeconds),
            ("hertz", capture.SampleHertz),
            ("volts", capture.HasVoltScale),
            ("instrument", capture.Origin.Instrument),
            ("time_from", capture.Origin.Time),
            ("units_from", capture.Origin.Units)));
        invocation.Warn(capture, capture.Origin.Doubts);
        invocation.Show(new Study(
            capture.HasVoltScale ? "Columns, in volts" : "Columns, as a share of full scale",
            "column",
            ["number", "name", "minimum", "maximum"],
            [.. capture.Columns.Select((column, index) => new object?[] { index + 1, column.Name, Math.Round(column.Minimum, 6), Math.Round(column.Maximum, 6) })]));
        if (invocation.Get(_png) is { } path)
        {
            Plots.Save(path, [capture.Path], invocation.Errors.WithProgress("Drawing", progress => Study.Sweep([.. Enumerable.Range(0, Math.Min(MostGraphs, capture.Columns.Count))], column => Draw(capture, column), progress)));
        }

        return ExitStatus.Done;
    }

    private static Graph Draw(Capture capture, int column)
    {
        (double Seconds, double Value)[] points = [.. capture.Outline(column, Slices)];
        return new Graph(Words.Printable(capture.Columns[column].Name), "seconds", [new Curve("", [.. points.Select(point => point.Seconds)], [.. points.Select(point => point.Value)])]);
    }
}
