using System.CommandLine;
using Wayside.Bench.Cli.Output;
using Wayside.Bench.Files;
using Wayside.Bench.Layouts;
using Wayside.Bench.Simulation.Campaigns;
using Wayside.Bench.Simulation.Campaigns.Evenings;
using Wayside.Bench.Simulation.Judging;

namespace Wayside.Bench.Cli.Commands;

internal sealed class AvailabilityVerb : CampaignVerb
{
    private readonly Option<double> _hours = new("--hours") { Description = "Simulated hours, in runs of up to half an hour.", HelpName = "N", DefaultValueFactory = _ => 1 };

    private readonly Option<string> _traffic = new("--traffic")
    {
        Description = "An evening has shunting, drop-outs and booster trips. "
            + "It is the default on proved transformers or contacts in format 2.",
        HelpName = "evening|orderly",
    };

    protected override Command Describe() =>
        new("availability", "Run traffic with ordinary noise and no fault, and look for lock-outs.")
        {
            LayoutPath, _hours, _traffic, SeedOption, Folder, CostsPath,
        };

    protected override int Execute(Invocation invocation)
    {
        Layout layout = LayoutReader.Load(invocation.Get(LayoutPath));
        double hours = invocation.InRange(_hours, 0.001, 1000);
        bool evening = invocation.Get(_traffic)?.ToLowerInvariant() switch
        {
            null => Evening.Suits(layout),
            "evening" => true,
            "orderly" => false,
            string other => throw new InputException(
                $"--traffic: there is no traffic called \"{Words.Printable(other)}\". Use evening or orderly."),
        };
        return evening ? RunEvenings(invocation, layout, hours) : RunOrderly(invocation, layout, hours);
    }

    private int RunOrderly(Invocation invocation, Layout layout, double hours)
    {
        (int runs, Verdict total, Outcome[] failures) = invocation.Errors.WithProgress(
            "Running",
            progress => Availability.Run(layout, hours, Seed(invocation), Chip(invocation), progress));
        int failed = Report(invocation, "traffic", failures);
        invocation.Text.Line($"{runs - failed} of {runs} runs had no lock-out.");
        if (total.Signals is not null)
        {
            invocation.Text.Line("On a circuit, trains run until the time is up, and so do not finish their moves.");
        }

        int status = new Narrator(invocation, false).Conclude(total);
        return failed == 0 ? status : ExitStatus.Failed;
    }

    private int RunEvenings(Invocation invocation, Layout layout, double hours)
    {
        Evening.RefusePlan(layout);
        EveningOutcome[] evenings = invocation.Errors.WithProgress(
            "Running",
            progress => EveningCheck.Run(layout, hours, Seed(invocation), Chip(invocation), progress));
        EveningOutcome[] failures = [.. evenings.Where(evening => evening.Problem is not null)];
        foreach (EveningOutcome failure in failures)
        {
            Report(invocation, "evening", new Failure("an ordinary evening", failure.Problem!, failure.Seed, layout.Path, failure.Replay));
        }

        EveningTally done = evenings.Aggregate(new EveningTally(), (sum, evening) => sum.Plus(evening.Tally));
        invocation.Text.Line($"{evenings.Length - failures.Length} of {evenings.Length} evenings got through on one reset.");
        invocation.Text.Line($"They had {Words.Count(done.Couplings, "coupling")}, {Words.Count(done.Partings, "parting")}, "
            + $"{Words.Count(done.DropOuts, "drop-out")} and {Words.Count(done.Trips, "booster trip")}.");
        int status = new Narrator(invocation, false).Conclude(
            evenings.Select(evening => evening.Verdict).Aggregate((sum, next) => sum.Plus(next)),
            [("couplings", done.Couplings), ("partings", done.Partings), ("dropOuts", done.DropOuts), ("boosterTrips", done.Trips)]);
        return failures.Length == 0 ? status : ExitStatus.Failed;
    }
}
