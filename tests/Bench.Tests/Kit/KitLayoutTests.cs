using Wayside.Bench.Files;
using Wayside.Bench.Layouts;
using Wayside.Bench.Layouts.Kit;
using Wayside.Bench.Layouts.Pins;
using Wayside.Bench.Tests.Support;
using Wayside.Bench.Workshop;

namespace Wayside.Bench.Tests.Kit;

[TestClass]
public sealed class KitLayoutTests
{
    private const string Signalled = "[board.signals]\n";

    public static IEnumerable<(string, string, string)> TooMuch =>
    [
        (Kits.Line(9) + Kits.Board + Kits.Occupancy(9), "[board.occupancy]", "would detect 9 sections"),
        (Kits.Line(7) + Kits.Board + Kits.Block(7), "[board.counted_block]", "needs 9 detector channels"),
        (Kits.Line(6) + Kits.Signals(5) + Kits.Board + Kits.Occupancy(6) + Signalled, Signalled, "needs 5 places for signals"),
        (Kits.Line(7) + Kits.Signals(1) + Kits.Board + Kits.Occupancy(1) + Signalled, Signalled, "needs 6 terminals IN"),
        (Kits.Line(2).Replace("format = 2", "format = 1") + Kits.Board + Kits.Block(2) + "proved = true", "proved = true", "Set format = 2"),
        (Kits.Line(3) + Kits.Board + Kits.Block(2) + "[board.occupancy]\ntransformers = ['3T']", "[board.occupancy]", "one test signal"),
        (
            Kits.Line(4) + Kits.Signals(3) + Kits.Board + Kits.Occupancy(4) + $"{Signalled}signals = ['S2', 'S3']\n[[board]]\nname = 'b'\n{Signalled}signals = ['S1']",
            Signalled,
            "a contact that follows signal \"S2\""),
        (
            Kits.Line(3) + "[[signal]]\nname = 'U'\nafter = '2T'\nstop = 'abc'\n[[signal]]\nname = 'D'\nafter = '2T'\nfacing = 'down'\nstop = 'abc'\n"
                + Kits.Board + Kits.Occupancy(3) + Signalled,
            "[[signal]]",
            "two stop sections"),
    ];

    [TestMethod]
    public void The_oval_takes_the_kits_places_in_order()
    {
        BoardPlan board = Trial.LayoutOf($"{Kits.Oval}\n[board.host]\nprotocol = 'cmri'\naddress = 1").Boards[0];
        string Net(string name)
        {
            ScannedInput input = board.Pins.Inputs[board.Pins.InputIndex(name)];
            string multiplexer = HardwareFolder.Rows("kit/pins.csv").Single(row => row[0] == $"{input.Gpio}")[1];
            return HardwareFolder.Rows("kit/channels.csv").Single(row => $"multiplexer_{row[0]}" == multiplexer && row[1] == $"{input.Address}")[2];
        }

        Assert.AreEqual(
            "detect_1 detect_6 readback_out_6 readback_go_b_1 readback_proceed_a_2 readback_free_1 reverse_1",
            string.Join(' ', "detect_East detect_Siding readback_Siding readback_go_S2 readback_proceed_S3 readback_free_P1 reverse_P1".Split(' ').Select(Net)));
        CollectionAssert.AreEquivalent(
            HardwareFolder.Rows("kit/pins.csv").Where(row => row[1] != "mains").Select(row => $"{row[0]} {row[1]}").ToArray(),
            board.Pins.Pins.Select(pin => $"{pin.Gpio} {pin.Name.Replace("occupancy_", "")}").ToArray());
        Assert.AreEqual("0 1 2 3 4 5 8 9 10 11 16 17 18 19 12", string.Join(' ', board.Settings.Register.OutputStages));
        Assert.AreEqual("22 23 17", string.Join(' ', board.Settings.Host.Pins));
    }

    [TestMethod]
    public void The_table_of_stages_is_how_the_boards_are_wired()
    {
        // An output switch has its drive, its load and its read-back, and a register has three inputs before its eight outputs.
        static IEnumerable<string> Wired(string board, int chip, string suffix)
        {
            IReadOnlyList<Element> parts = Netlist.Parse(HardwareFolder.Read($"kit/{board}/board.cir")).Elements;
            List<string> stages = [.. parts.Single(part => part.Model == "output_register").Nets.Skip(3)];
            return parts.Where(part => part.Model == "output_switch").Select(part => $"{(8 * chip) + stages.IndexOf(part.Nets[0])} {part.Nets[2]}{suffix}");
        }

        CollectionAssert.AreEquivalent(
            Wired("controller", 0, "").Concat(Wired("output", 1, "_1")).Concat(Wired("output", 2, "_2")).ToArray(),
            KitTables.Stages.Select(stage => $"{stage.Value} readback_{stage.Key}").ToArray());
    }

    [TestMethod]
    [DataRow("outputs = 'relays'", "solid-state outputs behind it")]
    [DataRow("command_port = true", "no command port")]
    [DataRow("firmware = 'on-board'", "does not go on a vehicle")]
    [DataRow("[board.pins]", "pins are fixed")]
    [DataRow("[board.track_circuits]", "no circuits for [board.track_circuits]")]
    [DataRow("[board.cab_transmitter]", "no circuits for [board.cab_transmitter]")]
    [DataRow("[board.counted_block]\nsections = ['1T']\ndetectors = 'loop'", "not by loops")]
    [DataRow("[board.counted_block]\nsections = ['1T']\ndetectors = 'current-transformer'\ncheck_points = 'contact'", "not by contacts")]
    [DataRow("[board.occupancy]\ncontacts = ['1T']", "current transformers only")]
    [DataRow("[board.host]\nprotocol = 'dcc-ex'", "only C/MRI")]
    [DataRow("[board.host]\nprotocol = 'cmri'\naddress = 1\nrs485 = false", "is RS-485")]
    [DataRow("", "nothing to do")]
    public void What_the_kit_has_no_circuit_for_is_refused_at_its_line(string keys, string cause)
    {
        string layout = (Kits.Line(2) + Kits.Board + keys).TrimEnd();
        IsRefusedAtTheLast(layout, layout.Split('\n')[^1], cause);
    }

    [TestMethod]
    [DynamicData(nameof(TooMuch))]
    public void What_the_kit_has_no_room_for_is_refused_at_its_line(string layout, string line, string cause) => IsRefusedAtTheLast(layout, line, cause);

    private static void IsRefusedAtTheLast(string layout, string line, string cause)
    {
        string message = Assert.ThrowsExactly<InputException>(() => Trial.LayoutOf(layout)).Message;

        Assert.Contains(cause, message);
        Assert.StartsWith($"layout.toml:{Array.LastIndexOf(layout.Split('\n'), line.Trim()) + 1}:", message);
    }
}
