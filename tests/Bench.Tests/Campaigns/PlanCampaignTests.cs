using System.Text.Json;
using Wayside.Bench.Layouts;
using Wayside.Bench.Layouts.Scenarios;
using Wayside.Bench.Simulation.Campaigns;
using Wayside.Bench.Simulation.Judging;
using Wayside.Bench.Tests.Support;
using Wayside.Bench.VirtualBoard;
using static Wayside.Bench.Tests.TrackPlans.PlanText;

namespace Wayside.Bench.Tests.Campaigns;

/// <summary>The fault campaign and the availability check on track plans.</summary>
[TestClass]
public sealed class PlanCampaignTests
{
    private static readonly string SmallOval = Opening + Section("A") + Section("B") + Section("C", "next = 'A'")
        + Signal("SA", "A") + Signal("SB", "B") + Signal("SC", "C") + Board("one", "A B C", "SA SB SC");

    [TestMethod]
    [DataRow("oval", 29)]
    [DataRow("passing-loop", 97)]
    public void A_sample_of_the_single_faults_gives_no_false_clear_or_proceed(string example, int stride)
    {
        Layout layout = Trial.LayoutOf(Trial.Example(example));
        FaultCampaign campaign = new(layout, 100, CostTable.Default);

        Outcome[] runs = [.. campaign.Baselines, .. campaign.Singles([.. SingleFault.AllOf(layout).Chunk(stride).Select(faults => faults[0])], 1, null)];

        Assert.IsGreaterThan(15, runs.Length);
        Assert.AreEqual("", string.Join('\n', runs.Where(run => run.Problem is not null).Select(run => $"{run.Subject}: {run.Problem}")));
    }

    [TestMethod]
    public void Points_and_switches_have_their_faults()
    {
        IEnumerable<string> FaultsOf(Layout layout) => SingleFault.AllOf(layout).Select(fault => $"{fault.Kind} {fault.Target}");
        HashSet<string> faults = [.. FaultsOf(Trial.LayoutOf(Trial.Example("oval"))), .. FaultsOf(new RandomPlan(4).Layout)];

        Assert.IsTrue(faults.IsSupersetOf(
            ["ContactStuckClosed normal_P1", "ContactStuckOpen reverse_P1", "PointsJammed P1", "Welded free_P1", "ContactStuckClosed ask_down_Near"]));
    }

    [TestMethod]
    public void A_run_replays_from_its_scenario_without_the_owner()
    {
        Outcome run = Availability.Run(new Traffic(Trial.LayoutOf(Trial.Example("oval")), 3, 2), CostTable.Default);
        Scenario scenario = run.Traffic.Scenario(run.Verdict.Seconds);
        Trial replay = new(scenario with { DurationSeconds = run.Verdict.Seconds });

        Assert.IsNotEmpty(scenario.LinesideActions);
        Assert.AreEqual(run.Verdict.Signals, replay.Verdict.Signals);
    }

    [TestMethod]
    public void One_train_too_many_is_a_deadlock()
    {
        Traffic traffic = new(Trial.LayoutOf(SmallOval), 1, 4);
        string[] taken = [.. traffic.Scenario(10).Trains.Select(train => traffic.Layout.Line.SectionAt(train.Front)!.Name)];
        Assert.HasCount(2, taken);

        Outcome run = Availability.Run(traffic, CostTable.Default, faults: Train("Extra", "A B C".Split(' ').Except(taken).Single()));

        Assert.StartsWith("deadlock: ", run.Problem);
    }

    [TestMethod]
    public void A_run_that_fails_is_saved_as_a_scenario()
    {
        using ScratchFolder folder = new();
        string layout = folder.Write("oval.toml", SmallOval);

        Tool check = Tool.Run("availability", layout, "--hours", "0.005", "--chip", "slow=8", "--output", folder.PathOf("out"), "--json");

        Assert.AreEqual(1, check.Status, check.Error);
        JsonElement failure = check.Of("failure").Single();
        Assert.Contains("overrun", failure.GetProperty("problem").GetString()!);
        Assert.IsTrue(File.Exists(failure.GetProperty("scenario").GetString()));
    }

    [TestMethod]
    [DataRow("dead-relay", "go_SB", "reason=relay-not-picked-up")]
    [DataRow("stuck-detector", "detect_C", "deadlock")]
    public void A_railway_that_needs_attention_fails(string kind, string target, string problem) => Assert.Contains(
        problem,
        Availability.Run(new Traffic(Trial.LayoutOf(SmallOval), 1, 2), CostTable.Default, faults: Fault(0, kind, $"target = '{target}'")).Problem ?? "none");

    [TestMethod]
    [DataRow("open")]
    [DataRow("buffer")]
    public void Trains_keep_coming_on_a_line_with_ends(string end)
    {
        string layout = Opening + Section("A", "start = 'open'") + Section("B") + Section("C", $"end = '{end}'")
            + Signal("SA", "A") + Signal("SB", "B") + Board("one", "A B C", "SA SB");

        (_, Verdict total, Outcome[] failures) = Availability.Run(Trial.LayoutOf(layout), 0.025, 1, CostTable.Default, null);

        Assert.IsNull(failures.FirstOrDefault()?.Problem);
        Assert.IsGreaterThanOrEqualTo(90, total.Seconds);
        Assert.IsGreaterThan(3, total.Trains);
    }

    [TestMethod]
    public void A_plan_with_no_signals_has_one_train_and_points_that_are_set_for_it()
    {
        string layout = Opening + Section("A") + Section("P", "next = ['Siding', 'B']") + Section("Siding", "end = 'buffer'") + Section("B", "next = 'A'")
            + Board("one", "A P B Siding", "");

        Outcome run = Availability.Run(new Traffic(Trial.LayoutOf(layout), 1, 2, 20), CostTable.Default);

        Assert.IsNull(run.Problem);
        Assert.AreEqual(1, run.Verdict.Trains);
        Assert.AreEqual("Reverse", $"{run.Traffic.Scenario(20).LinesideActions.OfType<ThrowAction>().Single().To}");
    }

    [TestMethod]
    public void An_evening_is_refused() =>
        Tool.Run("availability", Checkout.PathOf("examples/oval.toml"), "--traffic", "evening").IsRefused("needs a plain line with no signals");
}
