using System.Numerics;
using Wayside.Bench.Railway;
using Wayside.Bench.Railway.CabSignal;
using Wayside.Bench.Railway.DelayLine;
using Wayside.Signalling.DelayLine;

namespace Wayside.Bench.Tests.Hardware;

[TestClass]
public sealed class DelayLineCircuitTests
{
    // The trimmers are drawn at the patent's 40 degrees an element, and the default 36 at end B.
    private static readonly LineDesign Design = new(new Stretch(0, 5), 160, 36) { Elements = 4, LossDecibels = 0 };

    [TestMethod]
    [DataRow(0)]
    [DataRow(DelayLineSettings.WidestTrimMillihertz / 1000)]
    public void Each_zone_gets_clean_sines_with_the_models_lag(int trim)
    {
        int hertz = Design.Hertz + trim;
        LineMedium model = new(Design, new Random(1));
        model.Modulate(0, hertz);
        Wave[] waves = new Rig($"""
            V1 pin 0 {Rig.Square(hertz)}
            Xa pin a0 phase_a b0 phase_b line_modulator
            {string.Join('\n', Enumerable.Range(0, 4).Select(zone => $"X{zone} a{zone} a{zone + 1} b{zone + 1} b{zone} line_element"))}
            Xb a4 b4 line_repeater
            """).Transient(20e-3, 5e-6, ["v(phase_a)", "v(phase_b)", .. Enumerable.Range(1, 4).SelectMany(zone => new[] { $"v(a{zone})", $"v(b{zone})" })]);

        foreach ((int zone, Wave[] pair) in waves.Chunk(2).Index())
        {
            Complex Modelled(Func<double, long, double> envelope) => new(envelope(zone + 0.5, 0), -envelope(zone + 0.5, Time.Second / hertz / 4));
            Assert.AreEqual(0, Degrees(pair[1].Tone(hertz, hertz) / pair[0].Tone(hertz, hertz) / (Modelled(model.FromB) / Modelled(model.FromA))), 1);
            Array.ForEach(pair, wave => IsTheModelsEnvelope(wave, hertz));
        }
    }

    [TestMethod]
    public void A_vehicle_recovers_both_sines_and_the_lag_between_them()
    {
        const double lag = 116;
        string Sine(double degrees) => $"SIN({PickUpConditions.BiasVolts} {LineMedium.EndVolts} {Design.Hertz} 0 0 {degrees})";

        // The loop and the antenna share 10 uH. Charging the output capacitors would take 40 ms, so the envelopes are read before them.
        Wave[] waves = new Rig($"""
            V1 outward 0 {Sine(0)}
            V2 inward 0 {Sine(-lag)}
            X1 ca cb cr line_carriers
            X2 outward inward ca cb line_zone
            X3 signal line_antenna
            K1 L.X2.L1 L.X3.L1 0.046
            Xa signal phase_a line_demodulator_a
            Xb signal phase_b line_demodulator_b
            """).Transient(4.4e-3, 0.2e-6, "v(xa.envelope)", "v(xb.envelope)", "v(phase_a)", "v(phase_b)");

        Assert.AreEqual(-lag, Degrees(waves[1].Tone(Design.Hertz, Design.Hertz) / waves[0].Tone(Design.Hertz, Design.Hertz)), 1.5);
        foreach (Wave envelope in waves[..2])
        {
            Assert.IsInRange(0.7 * LineMedium.EndVolts, LineMedium.EndVolts, envelope.Tone(Design.Hertz, Design.Hertz).Magnitude);
            Assert.IsLessThan(0.05 * LineMedium.EndVolts, envelope.Tone(2 * Design.Hertz, Design.Hertz).Magnitude);
        }

        Array.ForEach(waves[2..], pin => Assert.AreEqual(PickUpConditions.BiasVolts, pin.Values[0], 0.02));
    }

    [TestMethod]
    public void Reports_keep_their_bit_lengths_on_the_third_carrier()
    {
        const double bit = 1.0 / DelayLineSettings.Baud;
        double[] edges = [.. new[] { 1, 2, 3, 6, 8, 9 }.Select(count => count * bit)];

        // The sender's coil and the line's loop share 2 uH.
        Wave received = new Rig($"""
            V1 space 0 {Rig.Toggles(edges)}
            B1 tx 0 V = {Rig.LogicVolts} - v(space)
            X1 ca cb cr line_carriers
            X2 tx cr report_sender
            X3 rx report_demodulator
            K1 L.X2.L1 L.X3.L1 0.0166
            """).Transient(11 * bit, 50e-9, "v(rx)")[0];
        double[] heard = received.Crossings(Rig.LogicVolts / 2);

        Assert.IsGreaterThan(3, received.Values[0]);
        Assert.HasCount(edges.Length, heard);
        Assert.IsLessThan(bit / 4, heard.Zip(edges, (at, sent) => Math.Abs(at - sent)).Max());
    }

    private static double Degrees(Complex ratio) => double.RadiansToDegrees(ratio.Phase);

    private static void IsTheModelsEnvelope(Wave wave, int hertz)
    {
        const double volts = 0.03;
        Assert.AreEqual(LineMedium.EndVolts, wave.Tone(hertz, hertz).Magnitude, volts);
        Assert.AreEqual(PickUpConditions.BiasVolts, wave.Tone(0, hertz).Magnitude / 2, volts);
        Assert.IsLessThan(0.02 * LineMedium.EndVolts, wave.Tone(3 * hertz, hertz).Magnitude);
    }
}
