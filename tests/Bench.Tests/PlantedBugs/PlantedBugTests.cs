using System.Reflection;
using Wayside.Bench.Layouts;
using Wayside.Bench.Simulation.Campaigns;
using Wayside.Bench.Tests.Instruments;
using Wayside.Bench.Tests.Support;
using Wayside.Bench.VirtualBoard;

namespace Wayside.Bench.Tests.PlantedBugs;

/// <summary>
/// A fault meets the same moments whichever others are tried, so these runs are some of the default campaign's own.
/// With WAYSIDE_WHOLE_CAMPAIGN=1 the command itself runs, whole, for every bug.
/// </summary>
[TestClass]
public sealed class PlantedBugTests
{
    private const int DefaultSeed = 1;
    private const int DefaultMoments = 3;

    private static readonly string[] Assemblies = ["Shared.Signalling", "Shared.Esp32", "Wayside.Firmware", "OnBoard.Firmware"];
    private static readonly FaultyFirmware Firmware = new(Planter.PlantAll);

    [TestMethod]
    public void The_default_campaign_finds_every_planted_bug()
    {
        Assert.IsEmpty(ProblemsWith(0, Trial.Example("tap-position"), "reset-over-train"), "No bug is switched on.");
        List<string> missed = [];
        foreach ((int index, Bug bug) in Bugs.All.Index())
        {
            string[] problems = ProblemsWith(index + 1, LayoutOf(bug), bug.Faults);
            string? found = problems.FirstOrDefault(problem => bug.Output is null || problem.Contains($"output={bug.Output} "));
            Console.WriteLine($"{bug.Name}: {found ?? $"MISSED {problems.FirstOrDefault()}"}");
            missed.AddRange(found is null ? [bug.Name] : []);
        }

        Console.WriteLine($"Found {Bugs.All.Count - missed.Count} of {Bugs.All.Count}.");
        Assert.AreEqual("", string.Join("; ", missed));
    }

    private static string LayoutOf(Bug bug) => bug.Layout.Split('+') switch
    {
        [var example, var protocol] => Trial.Example(example).Replace(
            "command_port = true", $"[board.host]\nprotocol = \"{protocol}\"\n{(protocol == "cmri" ? "address = 0" : "")}"),
        _ => Trial.Example(bug.Layout),
    };

    private static string[] ProblemsWith(int number, string layout, string? faults)
    {
        foreach (Assembly assembly in Assemblies.Select(name => Firmware.LoadFromAssemblyName(new AssemblyName(name))))
        {
            assembly.GetType(Planter.SwitchType)!.GetField(Planter.SwitchField)!.SetValue(null, number);
        }

        // This class's own copy, which is bound to the rewritten firmware.
        Type copy = Firmware.LoadFromAssemblyName(typeof(PlantedBugTests).Assembly.GetName()).GetType(typeof(PlantedBugTests).FullName!)!;
        return Environment.GetEnvironmentVariable("WAYSIDE_WHOLE_CAMPAIGN") == "1"
            ? WholeCampaign(layout)
            : (string[])copy.GetMethod(nameof(FirstProblems), BindingFlags.NonPublic | BindingFlags.Static)!.Invoke(null, [layout, faults])!;
    }

    private static string[] WholeCampaign(string layout)
    {
        using ScratchFolder folder = new();
        Tool campaign = Firmware.Run("faults", folder.Write("layout.toml", layout), "--output", folder.PathOf("out"), "--json");
        return [.. campaign.Of("failure").Where(failure => failure.GetProperty("kind").GetString() != "pair").Select(failure => $"{failure}")];
    }

    private static string[] FirstProblems(string layoutText, string? faults)
    {
        static string[] Problems(IEnumerable<Outcome> runs) =>
            [.. runs.Where(run => run.Problem is not null).Select(run => $"{run.Subject}: {run.Problem}")];
        Layout layout = Trial.LayoutOf(layoutText);
        FaultCampaign campaign = new(layout, DefaultSeed, CostTable.Default);
        return SingleFault.AllOf(layout).Where(fault => faults is not null && $"{fault}".Contains(faults))
            .Select(fault => Problems(campaign.Singles([fault], DefaultMoments, null)))
            .Prepend(Problems(campaign.Baselines))
            .FirstOrDefault(problems => problems.Length > 0) ?? [];
    }
}
