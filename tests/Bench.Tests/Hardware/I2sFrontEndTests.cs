using Wayside.Signalling.CabSignal;

namespace Wayside.Bench.Tests.Hardware;

[TestClass]
public sealed class I2sFrontEndTests
{
    private const string Circuit = "X1 ac mclk bck ws data i2s_front_end";
    private const string Left = "x1.xu3.left";
    private const string Right = "x1.xu3.right";
    private const double FullScaleVolts = 1.5;

    [TestMethod]
    [DataRow(9, 50)]
    [DataRow(24, 60)]
    public void The_supply_arrives_as_a_sine_within_full_scale(int volts, int hertz)
    {
        Wave right = new Rig($"V1 ac 0 SIN(0 {volts * Math.Sqrt(2)} {hertz})\n{Circuit}").Transient(3.0 / hertz, 20e-6, $"v({Right})")[0];
        double peak = right.Tone(hertz, hertz).Magnitude;

        Console.WriteLine($"{peak:0.00} V peak.");
        Assert.IsInRange(0.5, 0.95 * FullScaleVolts, peak);
        Assert.IsLessThan(0.002 * peak, right.Tone(3 * hertz, hertz).Magnitude);
    }

    [TestMethod]
    [DataRow(47)]
    [DataRow(50)]
    [DataRow(60)]
    [DataRow(63)]
    public void Its_crossings_are_within_25_microseconds(int hertz) => Assert.AreEqual(0, SupplyLag(hertz), 25e-6);

    [TestMethod]
    public void A_filter_that_is_too_slow_is_caught() => Assert.IsGreaterThan(50e-6, SupplyLag(50, ("C5 rin 0 10n", "C5 rin 0 47n")));

    [TestMethod]
    public void The_pick_up_is_delayed_by_a_small_part_of_a_chip_and_filtered_above_the_chips()
    {
        // A current in the loop, whose slope the coil gives and the circuit integrates again.
        Wave[] waves = new Rig($"I1 0 loop AC 1\nLloop loop 0 200u\nK1 Lloop L.X1.L1 0.02\nVac ac 0 0\n{Circuit}")
            .Sweep(10, 20_000, $"vm({Left})", $"vp({Left})");
        double Lag(double hertz) => -Math.IEEERemainder(waves[1].At(hertz), Math.PI) / Math.Tau / hertz;

        Console.WriteLine($"Lags of {Lag(100) * 1e6:0}, {Lag(350) * 1e6:0} and {Lag(700) * 1e6:0} µs at 100, 350 and 700 Hz.");
        Assert.IsInRange(60e-6, 100e-6, Lag(350));
        Assert.IsGreaterThan(0.95, waves[0].At(420) / waves[0].At(100));
        Assert.IsLessThan(0.15, waves[0].At(AudioRing.Hertz) / waves[0].At(100));
        Assert.IsLessThan(0.3, waves[0].At(AudioRing.Hertz / 2) / waves[0].At(100));
    }

    [TestMethod]
    public void A_module_that_earths_its_clock_input_does_not_hold_GPIO_0_low() => Assert.IsGreaterThan(3.2, BootVolts());

    [TestMethod]
    public void Without_the_buffer_it_would() => Assert.IsLessThan(0.8, BootVolts(("XU2A i2s_mclk n7 74HC14", "Rwire i2s_mclk n7 1")));

    [TestMethod]
    public void The_master_clock_reaches_the_module_at_its_logic_levels()
    {
        const double Hertz = 256 * AudioRing.Hertz;
        Wave clock = new Rig($"V1 mclk 0 PULSE(0 3.3 0 5n 5n {(0.5 / Hertz) - 5e-9} {1 / Hertz})\nVac ac 0 0\n{Circuit}")
            .Transient(10.25 / Hertz, 1e-9, "v(x1.sck)")[0];

        Assert.HasCount(21, clock.Crossings(0.8));
        Assert.HasCount(21, clock.Crossings(2));
    }

    private static double SupplyLag(int hertz, (string, string)? fault = null)
    {
        double lag = -new Rig($"V1 ac 0 AC 1\n{Circuit}") { Fault = fault }.Sweep(40, 70, $"vp({Right})")[0].At(hertz) / Math.Tau / hertz;
        Console.WriteLine($"A lag of {lag * 1e6:0} µs at {hertz} Hz.");
        return lag;
    }

    private static double BootVolts((string, string)? fault = null) =>
        new Rig($"Vac ac 0 0\n{Circuit}\nRshort x1.sck 0 1") { Fault = fault }.Transient(1e-3, 10e-6, "v(mclk)")[0].Values[^1];
}
