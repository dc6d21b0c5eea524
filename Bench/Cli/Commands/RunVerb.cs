using System.CommandLine;
using Wayside.Bench.Cli.Output;
using Wayside.Bench.Cli.Serving;
using Wayside.Bench.Files;
using Wayside.Bench.Layouts.Scenarios;
using Wayside.Bench.Live;
using Wayside.Bench.Panel;
using Wayside.Bench.Simulation;
using Wayside.Bench.Simulation.Judging;
using Wayside.Bench.Simulation.Tracing;

namespace Wayside.Bench.Cli.Commands;

internal sealed class RunVerb : Verb
{
    private readonly ServeOptions _serving = new();
    private readonly Argument<string> _scenario = new("SCENARIO") { Description = "The scenario file." };
    private readonly Option<string> _vcd = new("--vcd") { Description = "Write a trace for a waveform viewer.", HelpName = "FILE" };
    private readonly Option<string> _report = new("--report") { Description = "Write the panel's charts and the verdict as one HTML file.", HelpName = "FILE" };
    private readonly Option<int?> _seed = new("--seed") { Description = "Use this seed instead of the scenario's.", HelpName = "N" };
    private readonly Option<bool> _events = new("--events") { Description = "List every event as it happens." };

    protected override Command Describe() => _serving.AddTo(new("run", "Simulate a scenario and check its expectations.") { _scenario, _vcd, _report, _seed, _events, CostsPath });

    protected override int Execute(Invocation invocation)
    {
        string path = invocation.Get(_scenario);
        Scenario scenario = ScenarioReader.Load(path);
        scenario = scenario with { Seed = invocation.Get(_seed) ?? scenario.Seed };
        if (_serving.IsWanted(invocation))
        {
            return invocation.Has(_vcd) ? throw new InputException("--vcd cannot go with --serve. Run the scenario again without --serve for its trace.")
                : invocation.Has(_report) ? throw new InputException("--report cannot go with --serve. Run the scenario again without --serve for its report.")
                : _serving.Serve(invocation, new ServedRailway([scenario], Chip(invocation)), invocation.Get(_events));
        }

        World world = new(scenario, Chip(invocation));
        Narrator narrator = new(invocation, invocation.Get(_events));
        string[] inputs = Inputs(invocation, path, scenario.Layout.Path, scenario.MainsRecording, scenario.TrackSignal?.Recording);
        string? tracePath = invocation.Get(_vcd);
        if (invocation.Get(_report) is not { } reportPath)
        {
            Play(narrator, world, tracePath, inputs);
        }
        else if (!string.IsNullOrWhiteSpace(tracePath) && !string.IsNullOrWhiteSpace(reportPath)
            && string.Equals(Path.GetFullPath(tracePath), Path.GetFullPath(reportPath), StringComparison.OrdinalIgnoreCase))
        {
            throw new InputException("--vcd and --report name the same file. Give each its own.");
        }
        else
        {
            RunReport report = new(world);
            OutputFile.WriteText(reportPath, inputs, writer => report.Write(writer, Play(narrator, world, tracePath, inputs)));
        }

        return narrator.Conclude();
    }

    private static Verdict Play(Narrator narrator, World world, string? tracePath, string[] inputs)
    {
        if (tracePath is null)
        {
            return narrator.Play(world);
        }

        Verdict? verdict = null;
        OutputFile.WriteText(tracePath, inputs, writer =>
        {
            VcdWriter.Attach(world, writer);
            verdict = narrator.Play(world);
        });
        return verdict!;
    }
}
