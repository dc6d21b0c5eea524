using System.Text.Json;
using Wayside.Bench.Layouts;
using Wayside.Bench.Simulation.Campaigns;
using Wayside.Bench.Tests.Support;
using Wayside.Bench.VirtualBoard;

namespace Wayside.Bench.Tests.Campaigns;

[TestClass]
public sealed class FaultCampaignTests
{
    // The whole campaign takes minutes. This share meets every kind of fault and every level.
    private const int Stride = 7;

    [TestMethod]
    [DataRow("counted-block")]
    [DataRow("cab-signal")]
    [DataRow("track-circuits")]
    [DataRow("tap-position")]
    [DataRow("delay-line")]
    public void A_sample_of_the_single_faults_gives_no_false_clear_or_proceed(string example)
    {
        Layout layout = Trial.LayoutOf(Trial.Example(example));
        FaultCampaign campaign = new(layout, 100, CostTable.Default);

        Outcome[] runs = [.. campaign.Baselines, .. campaign.Singles([.. SingleFault.AllOf(layout).Chunk(Stride).Select(faults => faults[0])], 1, null)];

        Assert.IsGreaterThan(15, runs.Length);
        Assert.AreEqual("", string.Join('\n', runs.Where(run => run.Problem is not null).Select(run => $"{run.Subject}: {run.Problem}")));
    }

    [TestMethod]
    public void Every_input_output_and_relay_has_its_faults()
    {
        Layout layout = Trial.LayoutOf(Trial.Example("track-circuits"));
        HashSet<string> faults = [.. SingleFault.AllOf(layout).Select(fault => fault.ToString())];

        foreach (BoardPlan board in layout.Boards)
        {
            string[] wanted =
            [
                .. board.Pins.AnalogueInputs.SelectMany(input => new[] { $"input-stuck {input}", $"input-stuck {input} at 0 V" }),
                .. board.Pins.Outputs.SelectMany(pin => new[] { $"pin-stuck-low {pin.Name}", $"pin-stuck-high {pin.Name}" }),
                .. board.Relays.Select(relay => $"welded {relay}"), "hang", "reboot", "overrun", "configuration-corrupt",
            ];
            Assert.IsEmpty(wanted.Where(fault => !faults.Contains($"{board.Name} {fault}")));
        }

        Assert.IsTrue(faults.IsSupersetOf(["circuits oscillator-stuck", "circuits feed-selector-stuck 3A", "cab mains-lost"]));
    }

    [TestMethod]
    [DataRow("counted-block", 1, "guards = true", "", "head-signal-lost")]
    [DataRow("counted-block", 2, "", "guards = false", "head-signal-lost")]
    [DataRow("cab-signal", 1, "proved = true", "", "dead-detector detect_4C")]
    [DataRow("track-circuits", 1, "release = 0.6", "", "dropout")]
    public void It_finds_the_hole_that_a_defence_closes_and_writes_a_scenario_that_replays_it(
        string example, int format, string defence, string lack, string only)
    {
        string With(string key) => Trial.Example(example).Replace("format = 2", $"format = {format}")
            .Replace("[board.counted_block]", $"[board.counted_block]\n{key}").Replace("[board.track_circuits]", $"[board.track_circuits]\n{key}");
        using ScratchFolder folder = new();
        Tool Campaign(string layout) => Tool.Run("faults", folder.Write("a \"line\".toml".Replace("\"", OperatingSystem.IsWindows() ? "'" : "\""), layout), "--only", only, "--pairs", "0", "--output", folder.PathOf("out"), "--json");
        Assert.IsEmpty(Campaign(With(defence)).Succeeds().Of("failure"));

        Tool open = Campaign(With(lack));

        Assert.AreEqual(1, open.Status, open.Error);
        Assert.IsGreaterThan(0, open.Events[^1].GetProperty("falseClears").GetInt32());
        JsonElement failure = open.Of("failure").Single();
        Tool replay = Tool.Run("run", failure.GetProperty("scenario").GetString()!, "--json");
        Assert.AreEqual(1, replay.Status, replay.Error);
        Assert.EndsWith($"at {replay.Of("false-clear")[0].GetProperty("t").GetDouble():0.000} s", failure.GetProperty("problem").GetString());
    }

    [TestMethod]
    public void Two_welds_in_series_get_through_as_a_pair()
    {
        using ScratchFolder folder = new();

        Tool campaign = Tool.Run("faults", Checkout.PathOf("examples/first-bench.toml"), "--only", "welded", "--pairs", "1", "--output", folder.PathOf("out"), "--json").Succeeds();

        Assert.AreEqual("bench welded check + bench welded 1T", campaign.Of("failure").Single().GetProperty("faults").GetString());
    }

    [TestMethod]
    public void A_stuck_direction_contact_does_not_swap_head_and_tail()
    {
        string[] inputs = ["direction", "direction_opposite"];
        Trial With(int stuck) => new(Trial.Example("counted-block").Replace("format = 2", "format = 1").Replace("[board.counted_block]", "[board.counted_block]\nreset = \"direct\""), 9, Counting.Blocks.Reset + Counting.Blocks.Train("A", 1, "board = \"loco\"")
            + string.Concat(inputs.Take(stuck).Select(input => Counting.Blocks.Fault("input-stuck", 2.5, $"board = \"loco\"\ntarget = \"{input}\"\nvolts = {(input == "direction" ? 2.2 : 0.4)}"))));

        Assert.AreEqual(0, With(1).Verdict.FalseClears);
        Assert.IsGreaterThan(0, With(2).Verdict.FalseClears);
    }

    [TestMethod]
    [DataRow("--only", "nothing such", "no fault has")]
    [DataRow("--moments", "0", "--moments must be")]
    public void Bad_options_are_refused(string option, string value, string cause) => Tool.Run("faults", Checkout.PathOf("examples/first-bench.toml"), option, value).IsRefused(cause);
}
