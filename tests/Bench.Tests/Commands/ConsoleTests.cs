using System.Text;
using Wayside.Bench.Layouts.Pins;
using Wayside.Bench.Tests.Counting;
using Wayside.Bench.Tests.Support;
using Wayside.Bench.Tests.TrackCircuits;
using Wayside.Bench.VirtualBoard;
using static Wayside.Bench.Tests.TrackCircuits.Circuits;

namespace Wayside.Bench.Tests.Commands;

[TestClass]
public sealed class ConsoleTests
{
    [TestMethod]
    public void Status_gives_the_board_and_each_relay()
    {
        string[] lines = Answers(Blocks.Run(4, Blocks.Train("A", 1) + Command(2.2, "Status")));

        CollectionAssert.AreEqual(new[] { "board block", "uptime 2", "fault none", "relay up 0", "section occupied 1T", "section clear 2T", "section clear 3T", "ok" }, lines);
    }

    [TestMethod]
    public void Levels_gives_every_input_in_millivolts()
    {
        Trial trial = Blocks.Run(3, Command(1, "levels") + Blocks.Fault("input-stuck", 0, "target = \"detect_2T\"\nvolts = 1.7"));
        string[] lines = Answers(trial);

        Assert.HasCount(trial.Board.Plan.Pins.Inputs.Count + 1, lines);
        Assert.AreEqual(1700, int.Parse(lines.Single(line => line.StartsWith("input 1 ", StringComparison.Ordinal))[8..], null), 25);
    }

    [TestMethod]
    public void Levels_numbers_the_sections_tail_receivers_as_the_wiring_does()
    {
        Trial trial = new($"format = 2\n{Blocks.Layout()}", 3, Command(1, "levels") + Blocks.Fault("input-stuck", 0, "target = 'detect_tail_2T'\nvolts = 1.7"));
        string[] lines = Answers(trial);

        string start = $"input {trial.Board.Plan.Pins.InputIndex("detect_tail_2T")} ";
        Assert.HasCount(trial.Board.Plan.Pins.Inputs.Count + 1, lines);
        Assert.AreEqual(1700, int.Parse(lines.Single(line => line.StartsWith(start, StringComparison.Ordinal))[start.Length..], null), 25);
    }

    [TestMethod]
    [DataRow("", "", "self-test all passed")]
    [DataRow("input-stuck", "target = \"tail_end\"\nvolts = 0", "self-test inputs failed 16")]
    [DataRow("welded", "target = \"2T\"", "self-test all passed")]
    [DataRow("dead-relay", "target = \"2T\"", "self-test board failed 1")]
    [DataRow("pin-stuck-low", "target = \"address_1\"", "self-test references failed")]
    public void The_self_test_names_what_is_wrong(string kind, string more, string expected) =>
        Assert.Contains(expected, string.Join('\n', Answers(Blocks.Run(4, Command(2, "self-test") + (kind.Length == 0 ? "" : Blocks.Fault(kind, 1, more))))));

    [TestMethod]
    public void The_costs_can_be_loaded_by_the_bench()
    {
        CostTable real = CostTable.Default.Scaled(0.5) with { Variation = 0 };
        CostTable printed = CostTable.Parse(string.Join('\n', Answers(new Trial(Blocks.Layout(), 2, Command(0.5, "costs"), real))), "console");

        Assert.AreEqual(real.Adc, printed.Adc, real.Adc / 20);
        Assert.AreEqual(real.Instruction, printed.Instruction, 20);
    }

    [TestMethod]
    public void Reset_and_calibrate_are_answered_and_anything_else_gets_the_list() => CollectionAssert.AreEqual(
        new[] { "reset accepted", "ok", "nothing to calibrate", "ok", "commands: status, levels, reset, calibrate, self-test, costs", "ok" },
        Answers(new Trial(Blocks.Layout(), 2, Command(0.5, "reset") + Command(0.5, "calibrate") + Command(0.5, "clear 1T"))));

    [TestMethod]
    public void A_vehicle_answers_without_losing_a_telegram()
    {
        string layout = Trial.Example("cab-signal").Replace("firmware = \"on-board\"", "firmware = \"on-board\"\ncommand_port = true");
        Trial trial = new(layout, 10, "[[train]]\nname = \"A\"\nboard = \"cab\"\nfront = 1\nmoves = []\n" + Command(4, "levels") + "board = \"cab\"\n");

        Assert.Contains("gpio", Answers(trial, "cab")[^2]);
        Assert.IsTrue(trial.Of("telegram").Zip(trial.Of("telegram").Skip(1)).All(pair => pair.Second.Seconds - pair.First.Seconds < 0.6));
    }

    [TestMethod]
    public void A_sender_that_outruns_the_line_by_over_a_minute_loses_the_rest()
    {
        Trial trial = new(Blocks.Layout(), 63, Command(61, "") + Command(62, "reset"));
        trial.World.At(0.5, () => trial.Board.Receive(PinNames.CommandPort, trial.World.Now, new byte[2_000_000]));

        Assert.Contains("reset accepted", Answers(trial));
    }

    [TestMethod]
    public void A_flood_of_commands_and_noise_neither_delays_detection_nor_clears_a_train()
    {
        Trial trial = new(Circuits.Layout(), 20, Standing(2) + Blocks.Train("B", 3, "front = 7\nmoves = [{ to = 15 }]"));
        string[] words = ["status\n", "levels\n", "reset\n", "self-test\n", "costs\r\n", "\0\u00ff", "resetreset"];
        Random random = new(1);
        for (double at = 0.5; at < 20; at += 0.01)
        {
            trial.World.At(at, () => trial.Board.Receive("command", trial.World.Now, Encoding.Latin1.GetBytes(string.Concat(random.GetItems(words, 14)))));
        }

        Assert.IsGreaterThan(50, Answers(trial).Length);
        Assert.AreEqual("2T 3T 8T", trial.Occupied());
        Assert.AreEqual("none", trial.Values("fault", "reason").Single());
        Assert.AreEqual(0, trial.Board.Chip.Statistics.FirmwareBytes);
    }

    private static string[] Answers(Trial trial, string? board = null)
    {
        StringBuilder text = new();
        (board is null ? trial.Board : trial.World.Board(board)).Harness.Listen("command", (_, bytes) => text.Append(Encoding.ASCII.GetString(bytes)));
        trial.Passes();
        return text.ToString().Split("\r\n", StringSplitOptions.RemoveEmptyEntries);
    }
}
