using Wayside.Bench.Railway.Detectors;
using Wayside.Signalling.Inputs;

namespace Wayside.Bench.Tests.Hardware;

[TestClass]
public sealed class BoardInputTests
{
    private const double Bit = 1.0 / 115_200;

    [TestMethod]
    [DataRow(9, 50)]
    [DataRow(24, 60)]
    public void The_mains_reference_has_one_edge_close_to_each_crossing(int volts, int hertz)
    {
        Wave pin = new Rig($"V1 ac 0 SIN(0 {volts * Math.Sqrt(2)} {hertz})\nX1 ac pin mains_reference").Transient(2.25 / hertz, 2e-6, "v(pin)")[0];
        double[] errors = [.. pin.Crossings(Rig.LogicVolts / 2).Where(at => at > 1e-3).Select((at, edge) => Math.Abs(at - ((edge + 1) / 2.0 / hertz)))];

        Assert.HasCount(4, errors);
        Assert.IsLessThan(20e-6, errors.Max());
        pin.IsSafeForAPin();
    }

    [TestMethod]
    public void A_closed_contact_follows_its_feed_between_the_two_levels()
    {
        Wave pin = new Rig($"V1 feed 0 {Rig.Toggles([2e-3, 4e-3])}\nX1 feed pin contact_input").Transient(6e-3, 10e-6, "v(pin)")[0];

        Assert.AreEqual(EnvelopeDetector.FullVolts, pin.At(3e-3), 0.05);
        Assert.AreEqual(EnvelopeDetector.RestVolts, pin.At(5e-3), 0.05);
        Assert.AreEqual(("high", "low"), (RealChip.Band(pin.At(3e-3)), RealChip.Band(pin.At(5e-3))));
    }

    [TestMethod]
    public void Track_voltage_on_a_contact_reads_as_failed() =>
        Assert.AreEqual("failed", RealChip.Band(new Rig("V1 track 0 24\nX1 track pin contact_input").Transient(1e-3, 10e-6, "v(pin)")[0].Values[^1]));

    [TestMethod]
    [DataRow("X1 pin references")]
    [DataRow("Vpump pump 0 0\nX1 pump pin 0 0 0 0 relay_drive")]
    public void A_board_finds_its_line_from_the_references_or_from_a_dropped_relay(string wiring)
    {
        double volts = new Rig(wiring).Transient(5e-3, 10e-6, "v(pin)")[0].Values[^1];
        int known = wiring.Contains("relay_drive") ? InputLevels.FullMillivolts : InputLevels.ReferenceMillivolts;

        Console.WriteLine($"{volts:0.000} V.");
        foreach (RealChip chip in RealChip.All)
        {
            Assert.AreEqual(chip.Reference, AdcLine.ReferenceOf(chip.Counts(volts), known), 0.01 * chip.Reference);
        }
    }

    [TestMethod]
    public void The_multiplexer_passes_the_addressed_channel_and_the_references()
    {
        Wave common = new Rig($"""
            {string.Join('\n', Enumerable.Range(1, 6).Select(channel => $"V{channel} s{channel} 0 {0.35 * channel}\nR{channel} s{channel} c{channel} 19k\nC{channel} c{channel} 0 10n"))}
            {string.Join('\n', Enumerable.Range(0, 3).Select(line => $"Va{line} a{line} 0 {Rig.Toggles(Enumerable.Range(1, 7 >> line).Select(edge => (edge << line) * 200e-6))}"))}
            X1 reference references
            X2 reference c1 c2 c3 c4 c5 c6 reference a0 a1 a2 common multiplexer
            """).Transient(1.6e-3, 1e-6, "v(common)")[0];

        // The pull-down of 470k loads a source of 19k, as its capacitor runs down.
        const double Loaded = 470.0 / (470 + 19);
        foreach (int address in Enumerable.Range(0, 8))
        {
            (double least, double most) = address is 0 or 7 ? (1.2, 1.2) : (0.35 * address * Loaded, 0.35 * address);
            Assert.IsInRange(least - 0.02, most + 0.02, common.At((address * 200e-6) + 20e-6));
        }
    }

    [TestMethod]
    public void One_serial_port_hears_another_at_115200_baud_and_idles_at_mark_when_unplugged()
    {
        Assert.IsLessThan(Bit / 10, SerialDelay());
        Assert.IsGreaterThan(3, new Rig("X1 pin 0 receive send serial_port").Transient(1e-4, 10e-6, "v(pin)")[0].Values.Min());
    }

    [TestMethod]
    public void A_slow_serial_port_is_caught() => Assert.IsGreaterThan(Bit / 10, SerialDelay(("n1 send 1k", "n1 send 4.7k")));

    [TestMethod]
    public void The_host_port_drives_only_while_enabled_and_idles_at_mark()
    {
        Wave[] waves = new Rig($"""
            V1 tx 0 {Rig.Toggles([1e-6, 12e-6, 20e-6, 30e-6, 35e-6])}
            V2 enable 0 {Rig.Toggles([10e-6, 40e-6])}
            X1 rx tx enable a b rs485
            Xfar heard 0 0 0 a b MAX3485
            Rfar a b 120
            """).Transient(50e-6, 0.1e-6, "v(a,b)", "v(heard)", "v(rx)");

        Assert.IsGreaterThan(0.2, waves[0].At(5e-6));
        Assert.IsLessThan(-1.5, waves[0].At(15e-6));
        Assert.IsGreaterThan(1.5, waves[0].At(25e-6));
        Assert.HasCount(4, waves[1].Crossings(Rig.LogicVolts / 2));
        Assert.IsGreaterThan(2.5, waves[2].Values.Min());
    }

    /// <summary>The latest edge, over 500 pF of cable.</summary>
    private static double SerialDelay((string, string)? fault = null)
    {
        double[] sent = [Bit, 2 * Bit, 3 * Bit];
        double[] heard = new Rig($"V1 tx 0 {Rig.Toggles(sent)}\nX1 unused tx idle cable serial_port\nCcable cable 0 500p\nX2 pin 0 cable spare serial_port\nCpin pin 0 10p") { Fault = fault }
            .Transient(4 * Bit, 0.1e-6, "v(pin)")[0].Crossings(Rig.LogicVolts / 2);

        Assert.HasCount(sent.Length, heard);

        // The source itself takes 1 us to change.
        return heard.Zip(sent, (late, at) => late - at - 0.5e-6).Max();
    }
}
