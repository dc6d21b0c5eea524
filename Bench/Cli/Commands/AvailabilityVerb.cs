using System.CommandLine;
using Wayside.Bench.Cli.Output;
using Wayside.Bench.Layouts;
using Wayside.Bench.Simulation.Campaigns;
using Wayside.Bench.Simulation.Judging;

namespace Wayside.Bench.Cli.Commands;

internal sealed class AvailabilityVerb : CampaignVerb
{
    private readonly Option<double> _hours = new("--hours") { Description = "Simulated hours, in runs of up to half an hour.", HelpName = "N", DefaultValueFactory = _ => 1 };

    protected override Command Describe() => new("availability", "Run traffic with ordinary noise and no fault, and look for lock-outs.") { LayoutPath, _hours, SeedOption, Folder, CostsPath };

    protected override int Execute(Invocation invocation)
    {
        Layout layout = LayoutReader.Load(invocation.Get(LayoutPath));
        (int runs, Verdict total, Outcome[] failures) = invocation.Errors.WithProgress("Running", progress => Availability.Run(layout, invocation.InRange(_hours, 0.001, 1000), Seed(invocation), Chip(invocation), progress));
        int failed = Report(invocation, "traffic", failures);
        invocation.Text.Line($"{runs - failed} of {runs} runs had no lock-out.");
        int status = new Narrator(invocation, false).Conclude(total);
        return failed == 0 ? status : ExitStatus.Failed;
    }
}
