using Wayside.Bench.Cli.Wiring;
using Wayside.Bench.Tests.Support;
using Wayside.Bench.Workshop;

namespace Wayside.Bench.Tests.Hardware;

/// <summary>The supply against wrong connections, and the rails against track voltage on the wires that leave a board.</summary>
[TestClass]
public sealed class PowerSupplyTests
{
    private const string Board = "Xsupply supply loads power_supply\nXcontroller controller";
    private const string Powered = $"Vsupply supply 0 12\n{Board}";
    private const double FuseTripAmps = 1.8;

    // A chip that is held in reset takes nothing from the rail.
    private static readonly (string, string) Unloaded = ("ESP32-DEVKIT", "devkit_regulator");

    [TestMethod]
    [DataRow(10.8)]
    [DataRow(13.2)]
    public void The_rails_hold_and_the_regulator_stays_cool_with_half_an_ampere_on_5_volts(double volts)
    {
        double[] at = new Rig("Rload v5 0 11") { Supply = $"Vsupply supply 0 {volts}\n{Board}" }.Steady("v(v12)", "v(v5)", "v(v3)", "i(Vsupply)");

        Assert.AreEqual(volts, at[0], 0.5);
        Assert.AreEqual(5, at[1], 0.01);
        Assert.AreEqual(Rig.LogicVolts, at[2], 0.01);
        Assert.IsLessThan(0.5, (at[0] * -at[3]) - (5 * 0.5));
    }

    [TestMethod]
    public void A_reversed_supply_reaches_no_rail_unless_its_diode_is_shorted()
    {
        static double Lowest((string, string)? fault) =>
            new Rig("Rlamp v12 0 4.7k\nRload loads 0 1k") { Supply = $"Vsupply supply 0 -12\n{Board}", Fault = fault }.Steady("v(v12)", "v(loads)").Min();

        Assert.IsGreaterThan(-0.1, Lowest(null));
        Assert.IsLessThan(-11, Lowest(("D2 fused v12 1N5822", "Rshort fused v12 0.01")));
    }

    [TestMethod]
    public void A_booster_on_the_supplys_terminals_is_clamped_and_trips_the_fuse()
    {
        static double[] Run((string, string)? fault) =>
            new Rig("Vbooster track 0 24\nRwire track supply 1") { Supply = Board, Fault = fault }.Steady("v(v12)", "i(Vbooster)");

        double[] clamped = Run(null);

        // The relay drive's TC4428A stands 18 V.
        Assert.IsLessThan(18, clamped[0]);
        Assert.IsGreaterThan(2 * FuseTripAmps, -clamped[1]);
        Assert.IsGreaterThan(18, Run(("XD1 fused 0 1.5KE16CA", ""))[0]);
    }

    [TestMethod]
    public void The_usb_alone_runs_the_chip_and_feeds_nothing_back()
    {
        static double[] Run((string, string)? fault) =>
            new Rig("Vusb usb 0 5.25\nDusb usb xc.devkit 1N5819\nRload v5 0 1k") { Supply = "Xc controller", Fault = fault }.Steady("v(v3)", "v(v5)");

        double[] rails = Run(null);

        Assert.AreEqual(Rig.LogicVolts, rails[0], 0.01);
        Assert.IsLessThan(0.1, rails[1]);
        Assert.IsGreaterThan(4, Run(("D1 v5 devkit 1N5819", "Rshort v5 devkit 0.01"))[1]);
    }

    [TestMethod]
    [DataRow("X1 pin track contact_supply")]
    [DataRow("X1 pin track contact_supply\nRpin pin 0 30")]
    [DataRow("X1 pin track contact_supply\nRpin pin v3 30")]
    [DataRow("X1 v3 track contact_supply\nRpin pin v3 30")]
    [DataRow("X1 rx pin receive track serial_port")]
    [DataRow("X1 rx pin receive track serial_port\nRpin pin 0 30")]
    [DataRow("X1 pin 0 0 track b rs485")]
    [DataRow("X1 pin 0 0 a track rs485")]
    [DataRow("X1 0 track pin output_switch")]
    [DataRow("X1 v3 track pin output_switch")]
    [DataRow("X1 v3 go pin output_switch\nX2 v12 loads go go track red yellow green lamp_driver_three")]
    [DataRow("X1 v3 go pin output_switch\nX2 v12 loads go go lamps track track track lamp_driver_three")]
    [DataRow("X1 0 go pin output_switch\nRcheck loads track 0.1\nRcoil track go 360")]
    public void Track_voltage_on_a_wire_that_leaves_the_board_reaches_neither_its_pin_nor_the_rail(string wiring)
    {
        foreach ((string source, double seconds, double step) in Rig.Traction)
        {
            Wave[] waves = new Rig($"V1 booster 0 {source}\nRwire booster track 1\n{wiring}") { Supply = Powered }
                .Transient(seconds, step, "v(pin)", "v(v3)", "v(v12)");

            waves[0].IsSafeForAPin();
            Assert.IsLessThan(3.35, waves[1].Values.Max());
            Assert.IsLessThan(12.5, waves[2].Values.Max());
        }
    }

    [TestMethod]
    [DataRow("X1 pin track contact_supply\nRpin pin v3 30", "D2 n1 feed 1N4148", "Rshort n1 feed 1")]
    [DataRow("X1 rx pin receive track serial_port", "D3 n1 v3 1N5819", "")]
    public void A_wire_with_no_protection_is_caught(string wiring, string part, string wrong) =>
        Assert.IsGreaterThan(10, new Rig($"V1 track 0 24\n{wiring}") { Fault = (part, wrong) }.Steady("v(pin)")[0]);

    [TestMethod]
    public void Many_inputs_on_track_voltage_do_not_lift_an_unloaded_rail_unless_its_clamp_is_missing()
    {
        string inputs = string.Concat(Enumerable.Range(0, 16).Select(input => $"\nX{input} track pin{input} contact_input"));
        double Rail((string, string) fault) =>
            new Rig($"V1 track 0 34\nXport rx tx track track serial_port{inputs}") { Fault = fault }.Steady("v(v3)")[0];

        double clamped = Rail(Unloaded);

        Console.WriteLine($"{clamped:0.00} V.");
        Assert.IsInRange(3.4, 3.6, clamped);
        Assert.IsGreaterThan(4.5, Rail(("XU2 v3 0 limit TL431ACLP", "")));
    }

    [TestMethod]
    [DynamicData(nameof(WiringTests.Examples), typeof(WiringTests))]
    public void The_10_volt_supply_is_billed_only_where_a_circuit_uses_it(string example)
    {
        const string Supply = "ten-volt-supply";
        static bool UsesIt(string circuit) => Netlist.OfCircuit(circuit).Elements.Any(part => part.Nets.Contains("v10") || part.Model == "TC4427");

        foreach (IEnumerable<string> circuits in Trial.LayoutOf(Trial.Example(example)).Boards.Select(board => new BoardCircuits(board).Counts.Keys))
        {
            Assert.AreEqual(circuits.Except([Supply]).Any(UsesIt), circuits.Contains(Supply));
        }
    }
}
