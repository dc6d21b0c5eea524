using System.Text.Json;
using Wayside.Bench.Files;
using Wayside.Bench.Layouts;
using Wayside.Bench.Layouts.Scenarios;
using Wayside.Bench.Simulation.Campaigns.Evenings;
using Wayside.Bench.Tests.Counting;
using Wayside.Bench.Tests.Support;
using Wayside.Bench.VirtualBoard;

namespace Wayside.Bench.Tests.Campaigns;

[TestClass]
public sealed class EveningCheckTests
{
    private const string Transformers = "detectors = \"current-transformer\"\nproved = true";

    [TestMethod]
    [DataRow(Transformers, true)]
    [DataRow("detectors = \"contact\"", false)]
    public void Proved_detectors_get_through_an_evening_on_one_reset(string options, bool trips)
    {
        using ScratchFolder folder = new();
        JsonElement summary = Availability(folder, 2, options, "--hours", "0.1").Succeeds().Events[^1];

        Assert.IsGreaterThan(0, summary.GetProperty("couplings").GetInt32());
        Assert.IsGreaterThan(0, summary.GetProperty("partings").GetInt32());
        Assert.IsGreaterThan(20, summary.GetProperty("dropOuts").GetInt32());
        Assert.AreEqual(trips, summary.GetProperty("boosterTrips").GetInt32() > 0);
    }

    [TestMethod]
    public void Format_1_fails_the_same_evening_and_so_does_its_replay()
    {
        using ScratchFolder folder = new();
        Tool evening = Availability(folder, 1, Transformers, "--hours", "0.01", "--traffic", "evening");
        JsonElement failure = evening.Of("failure").Single();

        Assert.AreEqual(1, evening.Status);
        Assert.Contains("refused-train-detected", failure.GetProperty("problem").GetString()!);
        Assert.AreEqual(1, Tool.Run("run", failure.GetProperty("scenario").GetString()!).Status);
    }

    [TestMethod]
    [DataRow("[[action]]\nat = 4.5\nkind = \"lift\"\ntrain = \"Train 1\"\n", "shows occupied on an empty line")]
    [DataRow("[[fault]]\nat = 5\nkind = \"dead-detector\"\ntarget = \"detect_3T\"\n", "stays down")]
    [DataRow("[[fault]]\nat = 5\nkind = \"dead-relay\"\ntarget = \"check\"\n", "relay-not-picked-up")]
    [DataRow("[[fault]]\nat = 30\nkind = \"reboot\"\n", "disturbed")]
    [DataRow("[[train]]\nname = \"Mute\"\nstart = 4\nfront = 7\nmoves = []\n[[fault]]\nat = 4\nkind = \"dropout\"\ntrain = \"Mute\"\n", "false-clear")]
    public void A_planted_fault_fails_the_evening_and_its_replay(string planted, string problem)
    {
        Layout layout = EveningTrafficTests.LayoutOf(4, Transformers);
        EveningOutcome outcome = EveningCheck.Run(layout, 1, 60, new ChipModel(CostTable.Default), planted);
        Scenario replay = ScenarioReader.Read(TomlSection.Parse(outcome.Replay("layout.toml"), "replay.toml"), _ => layout);

        Assert.Contains(problem, outcome.Problem ?? "none");
        Assert.IsFalse(new Trial(replay).Verdict.Passed);
    }

    [TestMethod]
    public void Unknown_traffic_is_refused() =>
        Tool.Run("availability", Checkout.PathOf("examples/counted-block.toml"), "--traffic", "morning").IsRefused("evening or orderly");

    private static Tool Availability(ScratchFolder folder, int format, string options, params string[] more)
    {
        string layout = folder.Write("layout.toml", $"format = {format}\n{Blocks.Layout(4, options)}");
        return Tool.Run(["availability", layout, "--json", "--output", folder.Root, .. more]);
    }
}
