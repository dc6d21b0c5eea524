using System.Globalization;
using System.Text.RegularExpressions;
using Wayside.Bench.Tests.Support;
using Wayside.Bench.Workshop;
using Wayside.Signalling.DelayLine;

namespace Wayside.Bench.Tests.Hardware;

/// <summary>Works out each winding of hardware/coils.md from its geometry, and compares it with that page and with the circuits.</summary>
[TestClass]
public sealed class CoilTests
{
    private const double FlatLoopWidth = 40e-3;
    private const double FlatLoopDepth = 4e-3;
    private const double RibbonPitch = 1.27e-3;

    // The geometric mean distance of a flat strip from itself, as a share of its width.
    private const double StripRadius = 0.2235;

    [TestMethod]
    public void Distant_rings_couple_as_dipoles_do() =>
        Agree(Magnetics.Permeability * Math.PI / 2 / Math.Pow(100, 3), Magnetics.BetweenRings(1, 1, 100), 0.001);

    [TestMethod]
    public void A_wide_curve_couples_as_straight_track_does() => Agree(UprightLoop.ToRails(), UprightLoop.ToCurvedRails(100), 0.01);

    [TestMethod]
    [DataRow("Antenna", "loop-driver")]
    [DataRow("Cab pick-up", "cab-pick-up")]
    [DataRow("Cab pick-up", "i2s-front-end")]
    [DataRow("Line antenna", "line-antenna")]
    [DataRow("Report coil", "report-sender")]
    public void A_rod_has_its_circuits_inductance(string coil, string circuit)
    {
        RodCoil rod = CoilTable.Rod(coil);

        IsAsListed(coil, rod.Henries, rod.Ohms);
        Agree(HenriesIn(circuit), rod.Henries, 0.03);
    }

    [TestMethod]
    public void Five_turns_too_few_are_caught()
    {
        RodCoil rod = new(CoilTable.Row("Antenna").Turns - 5, CoilTable.Row("Antenna").Wire);

        Assert.ThrowsExactly<AssertFailedException>(() => IsAsListed("Antenna", rod.Henries, rod.Ohms));
    }

    [TestMethod]
    public void The_upright_loop_is_as_listed() =>
        IsAsListed("Upright loop", UprightLoop.Henries, Magnetics.Ohms(2 * UprightLoop.Length, UprightLoop.Wire));

    // A loop's inductance goes with its length, which the layout sets. The circuits drive it through a resistor, so it need not be close.
    [TestMethod]
    [DataRow("Cab loop", 2, "cab-driver")]
    [DataRow("Pilot loop", 2, "pilot-driver")]
    [DataRow("Zone loop", 1, "line-zone")]
    [DataRow("Report loop", 5, null)]
    public void A_flat_loop_has_about_its_circuits_inductance(string coil, double length, string? circuit)
    {
        CoilTable row = CoilTable.Row(coil);
        double henries = Magnetics.OfLongLoop(row.Turns, length, FlatLoopWidth, StripRadius * RibbonPitch * row.Turns);

        IsAsListed(coil, henries, Magnetics.Ohms(row.Turns * 2 * (length + FlatLoopWidth), row.Wire));
        if (circuit is not null)
        {
            Agree(HenriesIn(circuit), henries, 0.25);
        }
    }

    // The microhenries are those of CabLoopTests, PilotRig and DelayLineCircuitTests.
    [TestMethod]
    [DataRow("Cab loop", "Cab pick-up", 10e-3, 90)]
    [DataRow("Pilot loop", "Cab pick-up", 10e-3, 180)]
    [DataRow("Zone loop", "Line antenna", 2e-3, 10)]
    [DataRow("Report loop", "Report coil", 2e-3, 2)]
    public void A_rod_over_its_loop_has_the_coupling_that_the_tests_assume(string loop, string coil, double clearance, double microhenries) =>
        Agree(microhenries * 1e-6, Coupling(loop, coil, clearance), 0.1);

    [TestMethod]
    public void Reports_get_through_the_report_loop_as_it_is_wound()
    {
        const double Bit = 1.0 / DelayLineSettings.Baud;
        double henries = CoilTable.Row("Report loop").Henries;
        double coupling = Coupling("Report loop", "Report coil", 2e-3) / Math.Sqrt(henries * HenriesIn("report-sender"));
        Rig rig = new($"""
            V1 space 0 {Rig.Toggles([Bit, 2 * Bit])}
            B1 tx 0 V = {Rig.LogicVolts} - v(space)
            X1 ca cb cr line_carriers
            X2 tx cr report_sender
            X3 rx report_demodulator
            K1 L.X2.L1 L.X3.L1 {coupling}
            """)
        { Fault = (@"L1 n1 0 \S+", $"L1 n1 0 {henries}") };
        double[] heard = rig.Transient(3 * Bit, 50e-9, "v(rx)")[0].Crossings(Rig.LogicVolts / 2);

        Assert.HasCount(2, heard);
        Assert.AreEqual(Bit, heard[0], Bit / 4);
        Assert.AreEqual(2 * Bit, heard[1], Bit / 4);
    }

    [TestMethod]
    [DataRow("T1TO1, each of two", "T1TO1", 1)]
    [DataRow("T8TO1, primary", "T8TO1", 1)]
    [DataRow("T8TO1, secondary", "T8TO1", 1.0 / 64)]
    public void A_transformers_winding_is_its_models(string coil, string model, double shareOfPrimary)
    {
        const double TurnLength = 50e-3;
        CoilTable row = CoilTable.Row(coil);
        double henries = Magnetics.OfRingCore(row.Turns, 36e-3, 23e-3, 15e-3, 10_000);
        double ohms = Magnetics.Ohms(row.Turns * TurnLength, row.Wire);
        string models = File.ReadAllText(Checkout.PathOf("hardware/models.lib"));
        GroupCollection modelled = Regex.Match(models, $@"\.subckt {model} .*\n.* henries=(\S+) ohms=(\S+)").Groups;

        IsAsListed(coil, henries, ohms);
        Agree(shareOfPrimary * Number(modelled[1].Value), henries, 0.03);
        Agree(shareOfPrimary * Number(modelled[2].Value), ohms, 0.1);
    }

    private static double Coupling(string loop, string coil, double clearance) =>
        CoilTable.Row(loop).Turns * CoilTable.Rod(coil).StandingOver(FlatLoopDepth + clearance + (RodCoil.Length / 2), FlatLoopWidth);

    private static double HenriesIn(string circuit)
    {
        string value = Netlist.OfCircuit(circuit).Elements.Single(element => element.Name == "L1").Value;
        return Number(value.Replace("u", "e-6").Replace("m", "e-3"));
    }

    private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);

    private static void IsAsListed(string coil, double henries, double ohms)
    {
        Console.WriteLine($"{coil}: {henries * 1e6:0.0} µH and {ohms:0.00} ohms.");
        Agree(CoilTable.Row(coil).Henries, henries, 0.03);
        Agree(CoilTable.Row(coil).Ohms, ohms, 0.05);
    }

    private static void Agree(double expected, double calculated, double share)
    {
        Console.WriteLine($"{calculated:G3} against {expected:G3}.");
        Assert.AreEqual(expected, calculated, share * expected);
    }
}
