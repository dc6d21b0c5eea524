using System.CommandLine;
using Wayside.Bench.Files;
using Wayside.Bench.Layouts;
using Wayside.Bench.Simulation.Campaigns;
using Wayside.Bench.Simulation.Events;
using Wayside.Bench.Simulation.Judging;
using Color = Spectre.Console.Color;

namespace Wayside.Bench.Cli.Commands;

internal sealed class FaultsVerb : CampaignVerb
{
    private readonly Option<int> _moments = new("--moments") { Description = "How many times to inject each single fault at random. It is aimed as often again.", HelpName = "N", DefaultValueFactory = _ => 3 };
    private readonly Option<int> _pairs = new("--pairs") { Description = "How many pairs of faults to try.", HelpName = "N", DefaultValueFactory = _ => 100 };
    private readonly Option<string> _only = new("--only") { Description = "Try only the faults with this in their description.", HelpName = "TEXT" };

    protected override Command Describe() =>
        new("faults", "Inject every single fault of a layout, and then pairs, and judge every output.") { LayoutPath, _moments, _pairs, _only, SeedOption, Folder, CostsPath };

    protected override int Execute(Invocation invocation)
    {
        Layout layout = LayoutReader.Load(invocation.Get(LayoutPath));
        (int moments, int pairCount, string only) = (invocation.InRange(_moments, 1, 1000), invocation.InRange(_pairs, 0, 100_000), invocation.Get(_only) ?? "");
        SingleFault[] faults = [.. SingleFault.AllOf(layout).Where(fault => fault.ToString().Contains(only, StringComparison.OrdinalIgnoreCase))];
        if (faults.Length == 0)
        {
            throw new InputException($"--only: no fault has \"{Words.Printable(only)}\" in its description. Give a board, a kind of fault or a target.");
        }

        FaultCampaign campaign = new(layout, Seed(invocation), Chip(invocation));
        invocation.Text.Line($"{faults.Length} single faults, each at {moments} random moments and at the worst ones.");
        int blocked = Report(invocation, "traffic", campaign.Baselines);
        Outcome[] singles = invocation.Errors.WithProgress("Single faults", progress => campaign.Singles(faults, moments, progress));
        int through = Report(invocation, "single", singles);

        HashSet<string> harmful = [.. singles.Where(run => run.Problem is not null).Select(run => run.Subject)];
        SingleFault[] harmless = [.. faults.Where(fault => !harmful.Contains($"{fault}"))];
        invocation.Text.Line($"{pairCount} pairs of the faults that are safe alone.");
        Outcome[] pairs = invocation.Errors.WithProgress("Pairs", progress => campaign.Pairs(harmless, pairCount, progress));
        int pairsThrough = Report(invocation, "pair", pairs);

        Verdict total = singles.Concat(campaign.Baselines).Select(outcome => outcome.Verdict).Aggregate((sum, next) => sum.Plus(next));
        BenchEvent summary = total.Summary();
        invocation.Emit(new BenchEvent(summary.At, summary.Kind, [.. summary.Fields, ("faults", faults.Length), ("runs", singles.Length), ("faultsThrough", through), ("pairs", pairs.Length), ("pairsThrough", pairsThrough), ("lockOuts", blocked)]));
        invocation.Text.Line($"With no fault, {campaign.Baselines.Count - blocked} of {campaign.Baselines.Count} runs got every train through. {pairsThrough} of {pairs.Length} pairs got through the defences.");
        invocation.Text.Line($"Single faults, in {total.Seconds / 3600:0.0} simulated hours: {total.FalseClears} false clears and {total.FalseProceeds} false proceeds.", through == 0 ? Color.Green : Color.Red);
        return through + blocked == 0 ? ExitStatus.Done : ExitStatus.Failed;
    }
}
