using System.Text.RegularExpressions;
using Wayside.Bench.Layouts.Pins;
using Wayside.Bench.Railway;
using Wayside.Bench.Simulation.Wiring;
using Wayside.Bench.Tests.Support;
using Wayside.Bench.Workshop;

namespace Wayside.Bench.Tests.Hardware;

/// <summary>The kit's controller as a whole, with a test in the place of the DevKit's GPIOs.</summary>
[TestClass]
public sealed class KitBoardTests
{
    private const double Period = 100e-6;
    private const double PumpFrom = 0.03;
    private const double PumpTo = 0.26;
    private const double End = 0.33;

    /// <summary>How long after a change of address an unplugged input has sunk into the failed band.</summary>
    private const double Sinking = 60e-6;

    // The last stage first: the output board's free, go_b, proceed_a and go_a, and the controller's OUT 1.
    private const string Word = "10010111" + "00000001";

    private static readonly string[] Lamps = ["red_a", "yellow_a", "green_a", "red_b", "yellow_b", "green_b"];
    private static readonly string[] Loads = ["rail_a", "rail_b", "order_out"];
    private static readonly string[] ReadBacks = ["check", "out_1", "out_2", "go_a_1", "proceed_a_1", "go_b_1", "proceed_b_1", "free_1"];

    [TestMethod]
    public void An_output_board_shows_red_with_the_check_relay_down_and_follows_its_register_with_it_up()
    {
        string[] probes =
        [
            .. Lamps.Select(lamp => $"v(lamps_{lamp[^1]},{lamp})"), .. Loads.Select(load => $"v({load})"),
            .. ReadBacks.Select(name => $"v(xc.readback_{name})"), "v(xc.output_echo)", "v(xc.normal_1)", "v(xc.reverse_1)", "i(Vsupply)",
        ];
        Wave[] waves = new Rig($"{Controller()}\n{Pins()}\n{OutputBoard()}") { Supply = "Vsupply supply 0 12" }.Transient(End, 250e-6, probes);
        string State(double at)
        {
            double[] values = [.. waves.Select(wave => wave.At(at))];
            Console.WriteLine(string.Join(", ", probes.Zip(values, (probe, value) => $"{probe} {value:0.000}")));
            IEnumerable<string> lit = Lamps.Where((_, lamp) => values[lamp] > 1.8);
            IEnumerable<string> live = Loads.Where((_, load) => values[Lamps.Length + load] > 1);
            IEnumerable<string> bands = values[(Lamps.Length + Loads.Length)..^1].Select(volts => RealChip.Band(volts));
            return string.Join(' ', [.. lit, .. live, .. bands]);
        }

        const string Outputs = "low high low low low high low high high low";
        Assert.AreEqual($"red_a red_b high {Outputs}", State(PumpFrom));
        Assert.AreEqual($"green_a yellow_b rail_a rail_b order_out low {Outputs}", State(PumpTo));
        Assert.AreEqual($"red_a red_b high {Outputs}", State(End));
    }

    [TestMethod]
    public void An_unplugged_ribbon_reads_as_failed_unless_its_resistor_is_missing()
    {
        // From OUT 1's read-back, at address 1, to the second detector's first section, at address 3.
        const double Change = 1e-3;
        static string Band((string, string)? fault = null) => RealChip.Band(new Rig($"""
            {Controller()}
            Va0 xc.address_0 0 {Rig.LogicVolts}
            Va1 xc.address_1 0 {Rig.Toggles([Change])}
            Va2 xc.address_2 0 0
            Cpin xc.multiplexer_2 0 10p
            Cchannel xc.detect_5 0 5p
            .ic v(xc.detect_5)=2.2 v(xc.xn18.xu1.x0.x2.slave)=0
            """)
        { Supply = "Vsupply supply 0 12", Fault = fault }.Transient(Change + Sinking, 10e-6, "v(xc.multiplexer_2)")[0].Values[^1]);

        Assert.AreEqual("failed", Band());
        Assert.AreEqual("high", Band(("R1 common 0 470k", "")));
    }

    [TestMethod]
    public void The_firmware_reads_no_input_before_an_unplugged_one_has_sunk()
    {
        Trial trial = new(Trial.Example("oval"), 3);
        long changedAt = 0;
        List<double> waits = [];
        foreach (int line in Enumerable.Range(0, 3))
        {
            trial.Board.Harness.Output(PinNames.Address(line)).Changed += at => changedAt = at;
        }

        foreach (AnalogueInput input in Trial.LayoutOf(Trial.Example("oval")).Boards[0].Pins.Inputs.Select(input => trial.Board.Harness.Input(input.Name)))
        {
            Func<long, double> source = input.Source;
            input.Source = at =>
            {
                waits.Add(Time.ToSeconds(at - changedAt));
                return source(at);
            };
        }

        trial.Passes();

        Console.WriteLine($"The soonest read is {waits.Min() * 1e6:0} us after the address.");
        Assert.IsGreaterThan(Sinking, waits.Min());
    }

    private static string Controller() => Board("controller", "xc");

    /// <summary>A board's netlist, and one of it whose terminals are nets of their own names.</summary>
    private static string Board(string board, string instance)
    {
        string text = HardwareFolder.Read($"kit/{board}/board.cir");
        Netlist netlist = Netlist.Parse(text);
        return $"{text}{instance} {string.Join(' ', netlist.Ports)} {netlist.Name}";
    }

    private static string Pins()
    {
        double ClockAt(int bit) => (bit + 1) * Period;
        int[] bits = [.. Enumerable.Range(0, Word.Length)];
        IEnumerable<int> changes = bits.Where(bit => Word[bit] != (bit == 0 ? '0' : Word[bit - 1]));
        return $"""
            Vdata xc.output_data 0 {Rig.Toggles(changes.Select(bit => ClockAt(bit) - (Period / 4)))}
            Vclock xc.output_clock 0 {Rig.Toggles(bits.SelectMany(bit => new[] { ClockAt(bit), ClockAt(bit) + (Period / 2) }))}
            Vlatch xc.output_latch 0 {Rig.Toggles([ClockAt(Word.Length), ClockAt(Word.Length + 1)])}
            Vpump xc.relay_check 0 {Rig.Toggles(Enumerable.Range(0, 24).Select(edge => double.Lerp(PumpFrom, PumpTo, edge / 23.0)))}
            Vfeed xc.contact_feed 0 {Rig.LogicVolts}
            """;
    }

    /// <summary>The first output board, built for cut feeds, with two heads, two trains, and points that lie normal.</summary>
    private static string OutputBoard()
    {
        static string Node(string instance, string net) => net is "0" or "v3" or "v12" or "feed" || $"{instance}.{net}" == "xc.fed" ? net : $"{instance}.{net}";

        IEnumerable<string> ribbon = KitNetlistTests.Parts("controller", "IDC-16")[0].Nets.Zip(KitNetlistTests.Parts("output", "IDC-16")[0].Nets)
            .Select((wire, pin) => $"Rribbon{pin} {Node("xc", wire.First)} {Node("xo", wire.Second)} 0.1");
        IEnumerable<string> signals = "ab".Select(signal => $"""
            Xhead_{signal} lamps_{signal} red_{signal} yellow_{signal} green_{signal} signal_head_three
            Rfeeder_{signal} bus feeder_{signal} 0.05
            Rrelay_{signal} relay_{signal} rail_{signal} 0.05
            Rtrain_{signal} rail_{signal} 0 30
            """);
        return $"""
            {Regex.Replace(Board("output", "xo"), "(?m)^X.* stop_section_abc", "")}
            {string.Join('\n', ribbon.Concat(signals))}
            Rjumper xc.onward_1 xc.far_end 0.02
            Vtrack bus 0 15
            Vorder order_in 0 12
            Rmotor order_out 0 100
            Rpoints feed normal 0.1
            """;
    }
}
