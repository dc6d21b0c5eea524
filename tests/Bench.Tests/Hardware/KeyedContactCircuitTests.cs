using Wayside.Bench.Railway.Detectors;

namespace Wayside.Bench.Tests.Hardware;

/// <summary>The contacts that a signal waits for. One counts as closed only while its input follows the feed.</summary>
[TestClass]
public sealed class KeyedContactCircuitTests
{
    private const string Closed = "high low";
    private const string Open = "low low";

    private static readonly (string, string) OneShorted = (@"XU1 n1 n2 feed n3 PC817C", "XU1 n1 n2 feed n3 PC817C\nRshort feed n3 1");

    [TestMethod]
    [DataRow(true, true, Closed)]
    [DataRow(true, false, Open)]
    [DataRow(false, true, Open)]
    public void Another_board_reads_an_output_closed_only_with_the_check_relay_up(bool check, bool output, string reading)
    {
        Assert.AreEqual(reading, ReadOutput(check, output));
        Assert.AreEqual(reading, ReadOutput(check, output, OneShorted));
    }

    [TestMethod]
    public void A_contact_with_one_optocoupler_would_not_survive_its_short() =>
        Assert.AreEqual(Closed, ReadOutput(true, false, ("XU2 n2 load n3 contact PC817C", "R9 n2 load 1\nRshort feed contact 1")));

    [TestMethod]
    [DataRow("X1 feed first second v3 0 points_contacts", Closed, Open)]
    [DataRow("X1 feed first second 0 v3 points_contacts", Open, Closed)]
    [DataRow("X1 feed first second 0 0 points_contacts", Open, Open)]
    [DataRow("X1 feed first second lever direction_switch\nVlever lever 0 1", Closed, Open)]
    [DataRow("X1 feed first second lever direction_switch\nVlever lever 0 -1", Open, Closed)]
    [DataRow("X1 feed first second 0 direction_switch", Open, Open)]
    public void Points_and_the_switch_close_one_contact_at_most(string wiring, string first, string second) =>
        CollectionAssert.AreEqual(new[] { first, second }, Read(wiring));

    [TestMethod]
    public void A_contact_on_a_steady_supply_is_caught() => Assert.AreEqual("high high", Read("X1 v3 first second v3 0 points_contacts")[0]);

    [TestMethod]
    public void One_supply_takes_eight_closed_contacts_to_both_levels()
    {
        string others = string.Concat(Enumerable.Range(3, 6).Select(input => $"\nX{input} feed pin{input} contact_input"));

        CollectionAssert.AreEqual(new[] { Closed, Closed }, Read($"R1 feed first 1\nR2 feed second 1{others}"));
        Assert.ThrowsExactly<AssertFailedException>(() => Read($"R1 feed first 1\nR2 feed second 1{others}", ("v12 n1 4.7k", "v12 n1 22k")));
    }

    [TestMethod]
    [DataRow("Ccut feed near 100p\nRwire far first 1")]
    [DataRow("Rwire feed near 1\nCcut far first 100p")]
    public void A_cut_in_either_wire_of_a_closed_contact_reads_as_an_open_contact(string wires) =>
        Assert.AreEqual(Open, Read($"Rcontact near far 0.1\n{wires}")[0]);

    private static string ReadOutput(bool check, bool output, (string, string)? fault = null) =>
        Read($"{OutputRig.Contact("v12", "fed", check)}\n{OutputRig.Switch("out", output)}\nX1 fed out feed first output_contact", fault)[0];

    /// <summary>Each input's band with the feed on, and then with it off. The levels must be near the model's.</summary>
    private static string[] Read(string wiring, (string, string)? fault = null)
    {
        static string Band(double volts)
        {
            string band = RealChip.Band(volts);
            Assert.AreEqual(band == "high" ? EnvelopeDetector.FullVolts : EnvelopeDetector.RestVolts, volts, 0.1);
            return band;
        }

        Wave[] pins = new Rig($"""
            V1 keyed 0 {Rig.Toggles([1e-3, 2e-3])}
            Xfeed keyed feed contact_supply
            Xfirst first pin1 contact_input
            Xsecond second pin2 contact_input
            {wiring}
            """)
        { Fault = fault }.Transient(3e-3, 20e-6, "v(pin1)", "v(pin2)");
        return [.. pins.Select(pin => $"{Band(pin.At(2e-3))} {Band(pin.At(3e-3))}")];
    }
}
