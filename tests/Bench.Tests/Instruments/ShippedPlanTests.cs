using System.Text.Json;
using Wayside.Bench.Tests.Support;
using Wayside.Signalling.TrackCircuits;

namespace Wayside.Bench.Tests.Instruments;

/// <summary>The plans that users run, over SCPI on loopback and real serial devices.</summary>
[TestClass]
public sealed class ShippedPlanTests
{
    [TestMethod]
    public async Task Every_plan_passes_and_every_family_plays_every_waveform()
    {
        Needs.PseudoTerminals();
        (string Plan, string Maker)[] cases =
        [
            ("counted-block", "rigol"), ("track-circuits", "siglent"), ("tap-position", "keysight"), ("kit", "rigol"),
            .. new[] { "rigol", "siglent", "keysight" }.SelectMany(maker => new[] { ("cab-signal", maker), ("delay-line", maker) }),
        ];
        Tool[] runs = await Task.WhenAll(cases.Select(run => Plans.Start(() => Tool.Run("hil", Plans.Shipped(run.Plan), "--virtual", "--generator", run.Maker, "--json"))));

        Assert.AreEqual("", string.Concat(cases.Zip(runs).Where(run => run.Second.Status != 0).Select(run => $"{run.First}: {run.Second.Error}\n")));
        Array.ForEach(runs, run => Assert.IsGreaterThan(5, run.Of("summary").Single().GetProperty("passed").GetInt32()));
        Assert.HasCount(cases.DistinctBy(run => run.Plan).Count(), Directory.GetFiles(Path.GetDirectoryName(Plans.Shipped("any"))!, "*.toml"));
    }

    [TestMethod]
    public async Task The_hobby_generators_and_the_sound_card_pass_plans()
    {
        (string Plan, string Kind)[] cases =
        [
            ("cab-signal", "fy6900"), ("delay-line", "fy6900"), ("delay-line", "jds6600"), ("counted-block", "jds6600"), ("cab-signal", "sound-card"),
        ];
        Tool[] runs = await Task.WhenAll(cases.Select(run => Plans.Start(() => Tool.Run("hil", Plans.Shipped(run.Plan), "--virtual", "--generator", run.Kind))));

        Assert.AreEqual("", string.Concat(cases.Zip(runs).Where(run => run.Second.Status != 0).Select(run => $"{run.First}: {run.Second.Error}\n")));
    }

    [TestMethod]
    public async Task Every_plan_fails_on_a_fault_planted_in_its_firmware()
    {
        Needs.PseudoTerminals();
        (string Plan, FaultyFirmware Firmware, string Step)[] cases =
        [
            ("counted-block", new("CountedScheme", "get_SeesTrain", FaultyFirmware.Returns(false)), "A reset is refused under a train"),
            ("cab-signal", new("AspectRules", "Take", FaultyFirmware.Changes(1_500_000, 1_500_000_000)), "Telegrams with a wrong CRC give stop"),
            ("track-circuits", new("TrackCircuit", "Hear", FaultyFirmware.Changes(TrackCircuit.DropLevel, -1000) + FaultyFirmware.Changes(TrackCircuit.PickUpLevel, -1000)), "A train occupies 1T alone"),
            ("tap-position", new("ZoneTracker", "get_Vanished", FaultyFirmware.Returns(false)), "A lost shunt does not clear the block"),
            ("delay-line", new("Locator", "Take", FaultyFirmware.Changes(-10.0, -50.0)), "A lag outside the line is no position"),
        ];
        Tool[] runs = await Task.WhenAll(cases.Select(run => Plans.Start(() => run.Firmware.Run("hil", Plans.Shipped(run.Plan), "--virtual", "--json"))));

        Assert.AreEqual(string.Join('\n', cases.Select(run => run.Step)), string.Join('\n', runs.Select(FailedStep)), string.Concat(runs.Select(run => run.Error)));
        foreach ((string plan, Tool run) in cases.Select(run => run.Plan).Zip(runs))
        {
            Assert.AreEqual(1, run.Status, run.Error);
            Assert.Contains($"{plan}.toml:", run.Error);
            Assert.AreEqual("passed", Outcome(run.Of("step")[^1]), "The outputs were not switched off.");
        }
    }

    private static string? Outcome(JsonElement step) => step.GetProperty("outcome").GetString();

    private static string FailedStep(Tool run) => string.Concat(run.Of("step").Where(step => Outcome(step) == "failed").Select(step => step.GetProperty("name").GetString()));
}
