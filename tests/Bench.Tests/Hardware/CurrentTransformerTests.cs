namespace Wayside.Bench.Tests.Hardware;

/// <summary>One transformer and its test signal, at the limits of the track's voltage, current and wiring.</summary>
[TestClass]
public sealed class CurrentTransformerTests
{
    private const double Ones = 8_620;
    private const double Zeros = 5_000;

    private const string Wheelset = "Rwheels rail 0 10k";

    [TestMethod]
    [DataRow(12, Zeros)]
    [DataRow(18, Ones)]
    public void One_wheelset_and_the_test_signal_each_give_the_full_level(double volts, double hertz)
    {
        Assert.AreEqual(2.2, Level(Dcc(volts, hertz), Wheelset).Min(), 0.05);
        Assert.AreEqual(2.2, Level(Dcc(volts, hertz), "", keyed: true).Min(), 0.05);
    }

    // The NMRA's slowest edge is 2.5 V a microsecond.
    [TestMethod]
    [DataRow("2n", 1e-6, "low")]
    [DataRow("2n", 14e-6, "low")]
    [DataRow("100n", 1e-6, "high")]
    public void A_long_feeder_is_no_train_but_a_suppression_capacitor_is(string farads, double edge, string band)
    {
        string dcc = $"PULSE(-18 18 0 {edge} {edge} {(0.5 / Ones) - edge} {1 / Ones})";
        string feeder = $"Lfeeder rail far 3u\nRloss rail far 300\nRfeeder far end 1\nCfeeder end 0 {farads}";

        Assert.AreEqual(band, RealChip.Band(Level(dcc, feeder)));
        Assert.AreEqual("high", RealChip.Band(Level(dcc, $"{feeder}\n{Wheelset}")));
    }

    [TestMethod]
    [DataRow("Dload rail load SB540")]
    [DataRow("Dload load rail SB540")]
    public void A_train_that_draws_3_amperes_from_one_half_wave_is_seen(string diode) =>
        Assert.AreEqual("high", RealChip.Band(Level(Dcc(15, Zeros), $"{diode}\nRload load 0 5")));

    [TestMethod]
    [DataRow(0.5, true)]
    [DataRow(1, true)]
    [DataRow(3, false)]
    public void A_core_that_direct_current_saturates_fails_its_test_before_it_misses_a_wheelset(double amps, bool seen)
    {
        string steady = $"Isteady rail 0 {amps}";

        bool passes = RealChip.Band(Level(Dcc(15, Ones), steady, keyed: true)) == "high";

        Assert.AreEqual(seen, RealChip.Band(Level(Dcc(15, Ones), $"{steady}\n{Wheelset}")) != "low");
        Assert.IsTrue(seen || !passes);
    }

    [TestMethod]
    public void A_wheelset_is_seen_through_a_railcom_cutout()
    {
        string cutOut = "Bwheels rail 0 I = v(rail) / 10k * (time < 3.1m || time > 3.59m)";

        Assert.AreEqual("high", RealChip.Band(Level(Dcc(12, Ones), cutOut)));
    }

    [TestMethod]
    public void A_short_circuit_of_10_amperes_overheats_no_clamp()
    {
        Wave[] waves = new Rig($"{Wiring(Dcc(15, Ones), keyed: false)}\nRshort rail 0 1.5").Transient(4e-3, 2e-6, "v(level)", "v(x1.n1)", "i(e.x1.xt1.e1)");
        double watts = waves[1].Between(3e-3, 4e-3).Zip(waves[2].Between(3e-3, 4e-3), (volts, amps) => -volts * amps).Average();

        // The two clamps share it, and each is rated for 0.5 W.
        Console.WriteLine($"{watts:0.000} W.");
        Assert.IsInRange(0.05, 0.125, watts);
        Assert.AreEqual(2.2, waves[0].Values[^1], 0.05);
    }

    [TestMethod]
    public void The_test_signal_on_24_volts_heats_its_resistor_by_about_half_its_rating()
    {
        // The model's optocoupler is a weak one, and would limit the current.
        Rig rig = new(Wiring(Dcc(24, Ones), keyed: true)) { Fault = ("XU1 n3 n2 plus minus PC817C", "Rclosed plus minus 1") };
        Wave across = rig.Transient(1e-3, 2e-6, "v(back,xprover.n4)")[0];
        double watts = across.Between(0.5e-3, 1e-3).Average(volts => volts * volts / 3.9e3);

        Console.WriteLine($"{watts:0.000} W.");
        Assert.IsInRange(0.1, 0.15, watts);
    }

    private static string Dcc(double volts, double hertz) => Rig.Square(hertz, low: -volts, high: volts);

    private static string Wiring(string track, bool keyed) => $"""
        Vtrack bus 0 {track}
        Vkey key 0 {(keyed ? Rig.LogicVolts : 0)}
        Xprover key bus 0 out back track_prover
        X1 bus rail level 0 stop out back key current_transformer
        """;

    private static double[] Level(string track, string load, bool keyed = false)
    {
        double[] level = new Rig($"{Wiring(track, keyed)}\n{load}").Transient(4.2e-3, 2e-6, "v(level)")[0].Between(3e-3, 4.2e-3);
        Console.WriteLine($"{level.Min():0.00} to {level.Max():0.00} V.");
        return level;
    }
}
