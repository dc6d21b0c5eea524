using Wayside.Bench.Workshop;

namespace Wayside.Bench.Tests.Hardware;

/// <summary>The boards' netlists against the kit's tables, and against each other.</summary>
[TestClass]
public sealed class KitNetlistTests
{
    // Headers J2 and J3 in Espressif's user guide to the ESP32-DevKitC V4. A number is a GPIO.
    private static readonly string[] DevKitPins =
        "3V3 EN 36 39 34 35 32 33 25 26 27 14 12 GND 13 9 10 11 5V GND 23 22 1 3 21 GND 19 18 5 17 16 4 0 2 15 8 7 6".Split(' ');

    [TestMethod]
    [DataRow("controller")]
    [DataRow("output")]
    public void The_screw_terminals_are_those_of_the_table(string board) => CollectionAssert.AreEqual(
        HardwareFolder.Rows($"kit/{board}/terminals.csv").Select(cells => cells[2]).ToArray(),
        Parts(board, "TERMINAL-").SelectMany(terminal => terminal.Nets).ToArray());

    [TestMethod]
    [DataRow("controller")]
    [DataRow("output")]
    public void The_parts_list_has_the_boards_own_parts_and_every_part_has_its_pins(string board)
    {
        ILookup<bool, Element> isCircuit = Parts(board, "").ToLookup(part => part.Name.StartsWith('N'));

        CollectionAssert.AreEquivalent(
            isCircuit[false].Select(part => $"{part.Name} {part.Value}").ToArray(),
            HardwareFolder.Rows($"kit/{board}/parts.csv").SelectMany(cells => cells[0].Split(' ').Select(name => $"{name} {cells[1]}")).ToArray());
        foreach (Element part in isCircuit[true].SelectMany(circuit => Netlist.OfCircuit(circuit.Model).Elements).Concat(isCircuit[false]))
        {
            Assert.HasCount(part.Nets.Count, PinOut.Of(part).Units[part.Unit], part.Line);
        }
    }

    [TestMethod]
    public void The_DevKit_is_wired_as_the_table_says_and_its_other_pins_are_free()
    {
        Dictionary<string, string> wanted = HardwareFolder.Rows("kit/pins.csv").ToDictionary(cells => cells[0], cells => cells[1]);
        wanted["3V3"] = "v3";
        wanted["5V"] = "devkit";
        wanted["GND"] = "0";
        ILookup<string, string> uses = Parts("controller", "").SelectMany(part => part.Nets).ToLookup(net => net);

        CollectionAssert.AreEqual(
            DevKitPins.Select(pin => wanted.GetValueOrDefault(pin, "free")).ToArray(),
            Parts("controller", "ESP32").Single().Nets.Select(net => uses[net].Count() == 1 ? "free" : net).ToArray());
    }

    [TestMethod]
    public void The_multiplexers_are_wired_as_the_table_says()
    {
        static string Nets(IGrouping<string, string[]> rows) =>
            $"{string.Join(' ', rows.Select(cells => cells[2]))} address_0 address_1 address_2 multiplexer_{rows.Key}";

        CollectionAssert.AreEqual(
            HardwareFolder.Rows("kit/channels.csv").GroupBy(cells => cells[0]).Select(Nets).ToArray(),
            Parts("controller", "multiplexer").Select(multiplexer => string.Join(' ', multiplexer.Nets)).ToArray());
    }

    [TestMethod]
    [DataRow(1)]
    [DataRow(2)]
    public void A_detectors_ribbon_agrees_at_both_ends(int number)
    {
        string OnController(string net) => net.StartsWith("level_", StringComparison.Ordinal) ? $"detect_{(4 * (number - 1)) + net[^1] - '0'}" : net;

        CollectionAssert.AreEqual(Parts("detector", "IDC").Single().Nets.Select(OnController).ToArray(), Parts("controller", "IDC-10")[number - 1].Nets.ToArray());
    }

    [TestMethod]
    [DataRow(1)]
    [DataRow(2)]
    public void An_output_boards_ribbon_agrees_at_both_ends(int number)
    {
        string OnController(string net) => net.Split('_') switch
        {
            ["data"] => $"onward_{number - 1}",
            ["onward"] or ["readback", ..] => $"{net}_{number}",
            [string lie, "level"] => $"{lie}_{number}",
            _ => net,
        };

        CollectionAssert.AreEqual(Parts("output", "IDC").Single().Nets.Select(OnController).ToArray(), Parts("controller", "IDC-16")[number - 1].Nets.ToArray());
    }

    /// <summary>The parts of a board whose model starts so, in the order of its file.</summary>
    internal static Element[] Parts(string board, string model) =>
    [
        .. Netlist.Parse(HardwareFolder.Read($"kit/{board}/board.cir")).Elements.Where(part => part.Model.StartsWith(model, StringComparison.Ordinal)),
    ];
}
