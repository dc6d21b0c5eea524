using Wayside.Bench.Files;
using Wayside.Bench.Layouts;
using Wayside.Bench.Layouts.Scenarios;
using Wayside.Bench.Tests.Support;
using Wayside.Signalling.Configuration;

namespace Wayside.Bench.Tests.Kit;

/// <summary>The firmware on the bench's model of the kit.</summary>
[TestClass]
public sealed class KitRunTests
{
    [TestMethod]
    public void The_oval_checks_and_runs_its_scenario()
    {
        using ScratchFolder folder = new();
        Tool.Run("check", folder.Write("oval.toml", Kits.Oval)).Succeeds();
        Scenario scenario = ScenarioReader.Read(TomlSection.Load(Checkout.PathOf("examples/scenarios/oval.toml")), _ => Trial.LayoutOf(Kits.Oval));

        Assert.IsNotNull(new Trial(scenario).Passes().Board.Plan.Kit);
    }

    [TestMethod]
    public void A_counted_block_is_reset_and_follows_a_train()
    {
        const string Traffic = "[[action]]\nat = 1.5\nkind = 'reset'\n[[train]]\nname = 'A'\nstart = 4\nlength = 0.5\nspeed = 0.5";
        Trial trial = new Trial(Kits.Line(3) + Kits.Board + Kits.Block(3), 24, Traffic).Passes();

        Assert.HasCount(1, trial.Changes("3T", restrictive: true));
        Assert.IsTrue(trial.AllClear(), trial.Log());
    }

    [TestMethod]
    public void Two_kits_work_one_signal_and_its_berth_between_them()
    {
        string layout = Kits.Line(2) + Kits.Signals(1, "stop = 'cut'") + Kits.Board + Kits.Occupancy(2) + "[[board]]\nname = 's'\nkit = true\n[board.signals]";
        Trial trial = new Trial(layout, 6, "[[fault]]\nat = 4\nkind = 'dead-detector'\nboard = 'k'\ntarget = 'detect_2T'").Passes();

        Assert.AreEqual("stop", trial.Values("signal", "aspect")[^1]);
        Assert.AreNotEqual("stop", trial.Values("signal", "aspect")[^2]);
    }

    [TestMethod]
    [DataRow("0 1 2 3 4 5 8 9 10 11 16 17 18 19 12", true)]
    [DataRow("0 1 2 3 4 5 8 9 10 11 16 17 18 19 20", false)]
    [DataRow("0 1 2 3 4 5 6 7 8 9 10 11 12 13 14", false)]
    public void The_bench_keeps_to_the_kits_stages_whatever_the_firmware_is_told(string stages, bool works)
    {
        Layout layout = Trial.LayoutOf(Kits.Oval);
        BoardPlan board = layout.Boards[0].WithSettings(settings => settings.Register.OutputStages = [.. stages.Split(' ').Select(int.Parse)]);
        Trial trial = new(new Scenario(layout with { Boards = [board] }, 5));
        trial.World.Run();

        Assert.AreEqual(works, trial.Values("fault", "reason")[^1] == "none", trial.Log());
    }

    [TestMethod]
    [DataRow("kind = 'shorted'\ntarget = 'address_0'\nto = 'address_1'")]
    [DataRow("kind = 'shorted'\ntarget = 'address_0'\nto = 'address_2'")]
    [DataRow("kind = 'shorted'\ntarget = 'address_1'\nto = 'address_2'")]
    [DataRow("kind = 'pin-stuck-low'\ntarget = 'address_0'")]
    [DataRow("kind = 'pin-stuck-low'\ntarget = 'address_1'")]
    [DataRow("kind = 'pin-stuck-low'\ntarget = 'address_2'")]
    [DataRow("kind = 'pin-stuck-high'\ntarget = 'address_0'")]
    [DataRow("kind = 'pin-stuck-high'\ntarget = 'address_1'")]
    [DataRow("kind = 'pin-stuck-high'\ntarget = 'address_2'")]
    public void Every_fault_of_a_select_line_is_found(string fault)
    {
        foreach (string layout in new[] { Kits.Line(1) + Kits.Board + Kits.Occupancy(1), Trial.Example("kit"), Kits.Oval })
        {
            Trial trial = new Trial(layout, 2.3, $"[[fault]]\nat = 2\n{fault}").Passes();

            Assert.Contains("none", trial.Values("fault", "reason"));
            Assert.AreNotEqual("none", trial.Values("fault", "reason")[^1]);
            Assert.IsTrue(trial.AllOccupied(), trial.Log());
        }
    }

    [TestMethod]
    public void Without_its_spare_channel_a_kit_would_miss_a_short_between_the_upper_select_lines()
    {
        Scenario scenario = Trial.ScenarioOf(Kits.Line(4) + Kits.Board + Kits.Occupancy(4), 3, "[[fault]]\nat = 2\nkind = 'shorted'\ntarget = 'address_1'\nto = 'address_2'");
        BoardPlan board = scenario.Layout.Boards[0];
        void ReadGroundInstead(BoardSettings settings) => settings.Inputs.Addresses[board.Pins.InputIndex("select_witness")] = 6;
        Trial trial = new(scenario with { Layout = scenario.Layout with { Boards = [board.WithSettings(ReadGroundInstead)] } });
        trial.World.Run();

        Assert.AreEqual("none", trial.Values("fault", "reason")[^1]);
    }
}
