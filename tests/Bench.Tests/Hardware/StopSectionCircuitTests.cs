namespace Wayside.Bench.Tests.Hardware;

/// <summary>What a decoder and a current transformer make of a stop section, on 15 V DCC.</summary>
[TestClass]
public sealed class StopSectionCircuitTests
{
    private const string Abc = "stop_section_abc";
    private const string Cut = "stop_section_cut";
    private const string Empty = "Crails rail 0 50p";
    private const string Wheelset = "Rwheels rail 0 10k";
    private const string IdleDecoder = "decoder";

    private const double Hertz = 8_620;
    private const double IdleAmps = 0.005;

    // ZIMO's MX manual, CV 134: the factory's threshold, and the highest that can be set.
    private const double UsualThreshold = 0.6;
    private const double HighestThreshold = 1.4;

    private static readonly string Booster = $"Vtrack bus 0 {Rig.Square(Hertz, low: -15, high: 15)}";

    [TestMethod]
    [DataRow(IdleAmps, 1e-6)]
    [DataRow(IdleAmps, 470e-6)]
    [DataRow(0.5, 10e-6)]
    [DataRow(3, 10e-6)]
    public void The_right_rail_is_the_more_positive_by_twice_a_decoders_threshold(double amps, double farads)
    {
        double volts = Asymmetry(amps, farads);

        Console.WriteLine($"{volts:0.00} V.");
        Assert.IsInRange(2 * UsualThreshold, 2.5 * HighestThreshold, volts);
    }

    [TestMethod]
    [DataRow("D1 UF5404")]
    [DataRow("D5 SB540")]
    public void One_shorted_diode_still_stops_the_train(string diode)
    {
        double volts = Asymmetry(IdleAmps, 470e-6, OutputRig.Shorted(diode));

        Console.WriteLine($"{volts:0.00} V.");
        Assert.IsGreaterThan(UsualThreshold, volts);
    }

    [TestMethod]
    public void At_3_amperes_each_diode_carries_half_of_its_rating_on_average()
    {
        const double RatedAmps = 3;
        double[] amps = new Rig($"{Booster}\nX1 bus rail {Abc}\nRtrain rail 0 3.8").Transient(2 / Hertz, 2e-6, "i(Vtrack)")[0].Between(0, 2 / Hertz);

        // The booster's current is positive through D1 to D4, which have the lower rating.
        Assert.IsGreaterThan(2.95, amps.Max());
        Assert.AreEqual(RatedAmps / 2, amps.Average(each => Math.Max(each, 0)), 0.1);
    }

    [TestMethod]
    public void Too_few_diodes_are_caught() => Assert.IsLessThan(UsualThreshold, Asymmetry(IdleAmps, 470e-6, ("D1 rail n1", "D1 rail n3")));

    [TestMethod]
    public void The_closed_relay_takes_the_asymmetry_away() =>
        Assert.AreEqual(0, Asymmetry(3, 10e-6, ("D6 n4 rail SB540", "D6 n4 rail SB540\nRrelay feeder rail 0.2")), 0.3);

    [TestMethod]
    [DataRow(Abc, Empty, "", "low")]
    [DataRow(Abc, Wheelset, "", "high")]
    [DataRow(Abc, IdleDecoder, "", "high")]
    [DataRow(Cut, Empty, "", "low")]
    [DataRow(Cut, Wheelset, "", "high")]
    [DataRow(Cut, Wheelset, "R3 feeder n2", "high")]
    [DataRow(Cut, IdleDecoder, "R3 feeder n2", "high")]
    public void The_transformer_sees_a_train_at_a_red_signal(string circuit, string load, string open, string band) =>
        Assert.AreEqual(band, Detected(circuit, load, "", open.Length == 0 ? null : OutputRig.Opened(open)));

    [TestMethod]
    public void A_cut_feed_with_no_resistors_would_hide_the_train() =>
        Assert.AreEqual("low", Detected(Cut, Wheelset, "", OutputRig.Opened("R[13] feeder")));

    [TestMethod]
    [DataRow(Empty, "low")]
    [DataRow(Wheelset, "high")]
    public void The_transformer_sees_a_train_at_a_green_signal_if_the_live_wire_passes_through_it(string load, string band)
    {
        const string Threaded = "Rrelay bus live 0.2";

        Assert.AreEqual(band, Detected(Abc, load, Threaded));
        Assert.AreEqual(band, Detected(Cut, load, Threaded));
    }

    [TestMethod]
    public void A_live_wire_that_misses_the_core_would_hide_the_train() => Assert.AreEqual("low", Detected(Cut, Wheelset, "Rrelay bus rail 0.2"));

    [TestMethod]
    [DataRow("15", 0.0101)]
    [DataRow("SIN(0 34 50)", 0.0161)]
    public void A_short_on_a_cut_rail_takes_little_current_and_heats_no_resistor(string supply, double mostAmps)
    {
        Wave[] waves = new Rig($"V1 bus 0 {supply}\nX1 bus 0 {Cut}").Transient(20e-3, 100e-6, "i(V1)", "v(x1.n1)");
        double[] amps = waves[0].Between(0, 20e-3);

        // Each resistor has half the current and half the voltage.
        Assert.IsLessThan(mostAmps, Math.Sqrt(amps.Average(each => each * each)));
        Assert.IsLessThan(0.125, amps.Zip(waves[1].Between(0, 20e-3), (current, volts) => Math.Abs(current / 2 * volts)).Average());
    }

    /// <summary>A bridge, a capacitor and a load, with a divider from each rail by which the decoder measures it.</summary>
    private static string Decoder(double amps, double farads) => $"""
        Da rail plus 1N5819
        Db 0 plus 1N5819
        Dc minus rail 1N5819
        Dd minus 0 1N5819
        Cstore plus minus {farads}
        Rmotor plus minus {13 / amps}
        Rright rail minus 47k
        Rleft 0 minus 47k
        """;

    // The track starts positive, so that the capacitor is as full as it will get and takes nothing from the lower half-wave.
    private static double Asymmetry(double amps, double farads, (string, string)? fault = null)
    {
        Wave rail = new Rig($"Vtrack bus 0 {Rig.Square(Hertz, low: 15, high: -15)}\nX1 bus rail {Abc}\n{Decoder(amps, farads)}") { Fault = fault }
            .Transient(10 / Hertz, 2e-6, "v(rail)")[0];
        return rail.Between(9.1 / Hertz, 9.4 / Hertz).Average() + rail.Between(9.6 / Hertz, 9.9 / Hertz).Average();
    }

    private static string Detected(string circuit, string load, string live, (string, string)? fault = null)
    {
        double[] level = new Rig($"""
            {Booster}
            Xdetector bus feeder level live rail 0 back 0 current_transformer
            Xstop feeder rail {circuit}
            {live}
            {(load == IdleDecoder ? Decoder(IdleAmps, 10e-6) : load)}
            """)
        { Fault = fault }.Transient(4e-3, 2e-6, "v(level)")[0].Between(3.5e-3, 4e-3);

        Console.WriteLine($"{level.Average():0.00} V.");
        return RealChip.Band(level.Min(), level.Max());
    }
}
