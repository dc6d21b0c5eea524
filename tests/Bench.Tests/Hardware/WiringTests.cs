using System.Text.Json;
using Wayside.Bench.Cli.Wiring;
using Wayside.Bench.Layouts;
using Wayside.Bench.Layouts.Pins;
using Wayside.Bench.Tests.Support;

namespace Wayside.Bench.Tests.Hardware;

[TestClass]
public sealed class WiringTests
{
    // A kit has terminals in place of pins.
    public static IEnumerable<string> Examples => Directory.GetFiles(Checkout.PathOf("examples"), "*.toml")
        .Select(path => Path.GetFileNameWithoutExtension(path)).Where(example => FirstBoard(Trial.Example(example)).Kit is null).Order();

    [TestMethod]
    [DataRow("first-bench")]
    [DataRow("counted-block")]
    [DataRow("cab-signal")]
    [DataRow("track-circuits")]
    [DataRow("tap-position")]
    [DataRow("delay-line")]
    public void Each_board_gets_the_firmwares_pins_and_the_sum_of_its_circuits_parts(string example)
    {
        Tool run = Wiring(example, "--json");
        foreach (BoardPlan board in Trial.LayoutOf(Trial.Example(example)).Boards)
        {
            JsonElement[] Of(string kind) => [.. run.Of(kind).Where(row => row.GetProperty("board").GetString() == board.Name)];
            string[] Rows(string kind, params string[] fields) => [.. Of(kind).Select(row => string.Join(' ', fields.Select(field => row.GetProperty(field))))];
            decimal euros = Of("circuit").Sum(row => row.GetProperty("count").GetInt32() * PartsList.Of($"{row.GetProperty("name")}").Sum(part => part.Designators.Count * part.Euros));

            CollectionAssert.AreEqual(board.Pins.Pins.Select(pin => $"{pin.Gpio} {pin.Name}").ToArray(), Rows("pin", "gpio", "name"));
            CollectionAssert.AreEquivalent(
                board.Pins.Inputs.Index().Where(input => !input.Item.IsDirect).Select(input => $"{input.Index} {input.Item.Address} {input.Item.Name}").ToArray(),
                Rows("channel", "input", "channel", "name"));
            Assert.AreEqual(euros, Of("cost").Single().GetProperty("euros").GetDecimal());
            Assert.AreEqual(euros, Of("part").Sum(row => row.GetProperty("euros").GetDecimal()));
        }
    }

    [TestMethod]
    [DataRow("first-bench", "1 controller, 1 power-supply, 2 relay-drive, 4 contact-input, 1 proving-driver, 3 contact-prover, 1 contact-supply")]
    [DataRow("counted-block", "1 controller, 1 power-supply, 3 multiplexer, 1 references, 4 relay-drive, 3 contact-input, 1 serial-port, 3 loop-receiver-head, 2 loop-receiver-check-in, 5 loop-receiver-tail, 2 loop-driver, 1 contact-supply")]
    [DataRow("track-circuits", "1 controller, 1 power-supply, 2 multiplexer, 1 references, 9 relay-drive, 1 contact-input, 1 serial-port, 1 track-selector, 8 track-feed-three-rail, 1 track-receiver, 1 contact-supply, 1 ten-volt-supply")]
    public void A_board_needs_the_circuits_of_its_systems(string example, string circuits) =>
        Assert.AreEqual(circuits, string.Join(", ", new BoardCircuits(FirstBoard(Trial.Example(example))).Counts.Select(circuit => $"{circuit.Value} {circuit.Key}")));

    [TestMethod]
    [DynamicData(nameof(Examples))]
    public void Every_pin_in_use_is_wired_to_a_listed_circuit(string example)
    {
        Tool run = Wiring(example, "--json");
        string[] listed = [.. run.Of("circuit").Select(row => $"{row.GetProperty("board")} {row.GetProperty("name")}")];
        JsonElement[] used = [.. run.Of("pin").Concat(run.Of("channel")).Where(row => !$"{row.GetProperty("purpose")}".StartsWith("not used", StringComparison.Ordinal))];

        Assert.IsNotEmpty(used);
        foreach (JsonElement row in used)
        {
            CollectionAssert.IsSubsetOf($"{row.GetProperty("circuit")}".Split(" and ").Select(circuit => $"{row.GetProperty("board")} {circuit}").ToArray(), listed, $"{row}");
        }
    }

    [TestMethod]
    public void A_pin_that_no_circuit_takes_has_none()
    {
        BoardPlan board = FirstBoard(Trial.Example("first-bench"));
        PinTable pins = board.Pins with { Pins = [.. board.Pins.Pins, new AssignedPin("whistle", 4, PinUse.Output, "")] };

        Assert.IsNull(new BoardCircuits(board with { Pins = pins }).CircuitOf("whistle"));
    }

    [TestMethod]
    [DataRow(0, "guard_1T guard_end reset", 3)]
    [DataRow(1, "direction direction_opposite", 2)]
    public void Guards_and_the_direction_switch_have_a_contact_input_each(int board, string inputs, int count)
    {
        BoardCircuits circuits = new(Trial.LayoutOf(Trial.Example("counted-block")).Boards[board]);

        Assert.AreEqual("contact-input", inputs.Split(' ').Select(circuits.CircuitOf).Distinct().Single());
        Assert.AreEqual(count, circuits.Counts["contact-input"]);
    }

    [TestMethod]
    [DataRow("current-transformer", "current-transformer", 1, 0)]
    [DataRow("contact", "contact", 1, 5)]
    [DataRow("current-transformer", "contact", 2, 2)]
    [DataRow("contact", "current-transformer", 2, 3)]
    [DataRow("loop", "contact", 1, 2)]
    public void Proving_needs_a_driver_for_each_kind_of_detector_and_a_prover_for_each_contact(string detectors, string checkPoints, int drivers, int provers)
    {
        string layout = $"format = 1\n{Trial.Sections(3, 2)}[[board]]\nname = 'b'\n[board.counted_block]\nsections = {Trial.SectionList(3)}\ndetectors = '{detectors}'\ncheck_points = '{checkPoints}'\n";
        BoardCircuits proved = new(FirstBoard($"{layout}proved = true"));

        Assert.AreEqual((drivers, provers, "proving-driver"), (proved.Counts["proving-driver"], proved.Counts.GetValueOrDefault("contact-prover"), proved.CircuitOf("check_in_key")));
        CollectionAssert.AreEquivalent(new BoardCircuits(FirstBoard(layout)).Counts.ToArray(), proved.Counts.Where(circuit => circuit.Key is not ("proving-driver" or "contact-prover")).ToArray());
    }

    [TestMethod]
    [DataRow("true", "rs485")]
    [DataRow("false", "serial-port")]
    public void A_host_link_adds_its_port(string rs485, string port)
    {
        BoardCircuits circuits = new(FirstBoard($"{Trial.Example("first-bench")}\n[board.host]\nprotocol = 'cmri'\naddress = 1\nrs485 = {rs485}"));

        Assert.AreEqual((1, port, port), (circuits.Counts[port], circuits.CircuitOf("host_rx"), circuits.CircuitOf("host_tx")));
        Assert.IsEmpty(circuits.Notes);
    }

    [TestMethod]
    public void A_lumped_line_lists_its_elements_and_a_continuous_one_says_that_it_cannot()
    {
        BoardCircuits lumped = new(FirstBoard(Trial.Example("delay-line").Replace("repeater = 36", "repeater = 36\nelements = 5")));

        Assert.AreEqual((5, 6, 0), (lumped.Counts["line-element"], lumped.Counts["line-zone"], lumped.Notes.Count));
        Assert.Contains("no circuit for a continuous delay line", Wiring("delay-line").Output);
    }

    [TestMethod]
    public void A_missing_layout_is_refused() => Tool.Run("wiring", "absent.toml").IsRefused("absent.toml");

    [TestMethod]
    public void The_first_bench_is_valid_and_its_relay_follows_a_train()
    {
        Assert.Contains("is valid", Tool.Run("check", Checkout.PathOf("examples/first-bench.toml")).Succeeds().Output);
        Trial trial = new Trial(Trial.Example("first-bench"), 14, "[[action]]\nat = 1.5\nkind = \"reset\"\n[[train]]\nname = \"A\"\nstart = 4\nlength = 0.3\nspeed = 0.3").Passes();

        Assert.HasCount(1, trial.Changes("1T", restrictive: true));
        Assert.HasCount(2, trial.Changes("1T", restrictive: false));
    }

    private static BoardPlan FirstBoard(string layout) => Trial.LayoutOf(layout).Boards[0];

    private static Tool Wiring(string example, params string[] options) => Tool.Run(["wiring", Checkout.PathOf($"examples/{example}.toml"), .. options]).Succeeds();
}
