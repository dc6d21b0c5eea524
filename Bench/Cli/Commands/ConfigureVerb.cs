using System.CommandLine;
using Wayside.Bench.Cli.Output;
using Wayside.Bench.Files;
using Wayside.Bench.Layouts;
using Wayside.Bench.Simulation.Events;

namespace Wayside.Bench.Cli.Commands;

internal sealed class ConfigureVerb : Verb
{
    private readonly Option<string> _output = new("--output") { Description = "The file to write.", HelpName = "FILE", Required = true };

    protected override Command Describe() => new("configure", "Write the configuration that one board reads from its drive.") { LayoutPath, BoardName, _output, CostsPath };

    protected override int Execute(Invocation invocation)
    {
        Layout layout = LayoutReader.Load(invocation.Get(LayoutPath));
        BoardPlan board = layout.Board(invocation.Get(BoardName)!, new SourceLine(layout.Path));
        CheckVerb.RequireBudgets(layout, [board], Chip(invocation));
        byte[] bytes = board.Configuration();
        OutputFile.Write(invocation.Get(_output)!, Inputs(invocation, layout.Path), stream => stream.Write(bytes));
        invocation.Warn(layout, [board]);
        invocation.Emit(new BenchEvent(0, "configuration", ("board", board.Name), ("firmware", board.FirmwareName), ("bytes", bytes.Length)));
        invocation.Text.Line($"Wrote {bytes.Length} bytes for {board.FirmwareName} on board {board.Name}.");
        return ExitStatus.Done;
    }
}
