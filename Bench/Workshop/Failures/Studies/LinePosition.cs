using System.Runtime.CompilerServices;
using Wayside.Bench.Railway.CabSignal;
using Wayside.Bench.Railway.DelayLine;
using Wayside.Signalling.DelayLine;
using static Wayside.Bench.Workshop.Failures.Rule;
using static Wayside.Bench.Workshop.Failures.Scene;

namespace Wayside.Bench.Workshop.Failures.Studies;

/// <summary>
/// From a zone's two sines to the vehicle's pins. Whole cycles of modulation on the carriers would be too slow to simulate, so the path is cut
/// after the rectifiers. What comes before settles in tens of microseconds, and is measured at steady levels. What follows is fed from that table.
/// </summary>
internal static class LinePosition
{
    // The gain after a rectifier is two, so a swing this small is weak without simulating the rest.
    private const double FlatVolts = 0.01;

    private const int PointsPerCycle = 24;
    private const int PointsPerCarrier = 200;
    private const int CyclesPerZone = 2;
    private const double SlowestCarrierSeconds = 16e-6;

    private static readonly double Period = 1.0 / new DelayLineSettings().Hertz;

    // The patent's line, and the default one with as many zones as end A has pins for.
    private static readonly LineZone[] DefaultLine = [.. LineZone.Of(1440, 360, 6)];
    private static readonly LineZone[] Zones = [.. LineZone.Of(1600, 400, 4), .. DefaultLine];

    // Each sine's trough, middle and crest against each of the other's, in an order that keeps the steps small.
    private static readonly (int Outward, int Inward)[] Grid = [(-1, -1), (-1, 0), (-1, 1), (0, 1), (0, 0), (0, -1), (1, -1), (1, 0), (1, 1)];

    // The divider's edges cost the solver most of its steps. Where it is sound, sines work the switches at the same moments.
    private static readonly string SoundCarriers = $"""
        Va carrier_a 0 SIN(1.65 1.65 {1 / SlowestCarrierSeconds})
        Vb carrier_b 0 SIN(1.65 1.65 {2 / SlowestCarrierSeconds})
        """;

    public static Study[] Studies { get; } =
    [
        Of(["line-carriers"], Steady("place line-carriers")),
        Of(["line-zone", "line-antenna", "line-demodulator-a", "line-demodulator-b"], Steady(SoundCarriers)),
    ];

    private static Study Of(string[] circuits, Scene steady)
    {
        ConditionalWeakTable<Trial, ZoneReading[]> readings = [];
        Func<Trial, bool> InAnyZone(Func<ZoneReading, bool> holds) => trial => readings.GetValue(trial, _ => Read(trial, steady)).Any(holds);

        return new(
            circuits,
            steady,
            Detected("with no clock there is no carrier, so the position is lost (reasoned: the divider's model does not count)", HoldsClockHigh),
            Hole("the vehicle takes one zone for another", InAnyZone(reading => reading.IsWrong && DefaultLine.Contains(reading.Zone))),
            Hole("the vehicle takes one zone for another, on the patent's line only", InAnyZone(reading => reading.IsWrong)),
            Detected("an envelope is weak or clipped, so the position is lost", InAnyZone(reading => !reading.IsValid)),
            Detected("the lag is off the line, so the position is lost", InAnyZone(reading => !reading.IsFound)));
    }

    // The loop and the antenna share 10 uH.
    private static Scene Steady(string carriers) => new($"""
        {Levels("outward", Grid.Select(point => PickUpConditions.BiasVolts + (point.Outward * LineMedium.EndVolts)))}
        {Levels("inward", Grid.Select(point => PickUpConditions.BiasVolts + (point.Inward * LineMedium.EndVolts)))}
        {carriers}
        place line-zone
        place line-antenna
        Kloop L.Xline_zone_0.L1 L.Xline_antenna_0.L1 0.046
        place line-demodulator-a phase=phase_a
        place line-demodulator-b phase=phase_b
        """, $"{Rectified('a')} {Rectified('b')}", Grid.Length, 4 * SlowestCarrierSeconds, 0.4e-6);

    private static string Rectified(char side) => $"xline_demodulator_{side}_0.n11";

    private static bool HoldsClockHigh(Trial trial) =>
        trial.Faults.Any(fault => fault is { Circuit: "line-carriers", Name: "out stuck high" or "clock stuck high" });

    private static ZoneReading[] Read(Trial trial, Scene steady)
    {
        double[][] tables = [Table(trial, steady, 'a'), Table(trial, steady, 'b')];
        if (tables.Any(table => table.Max() - table.Min() < FlatVolts))
        {
            return [.. Zones.Select(zone => new ZoneReading(zone, IsValid: false, IsFound: false, IsWrong: false))];
        }

        Scene envelopes = new($"""
            place line-demodulator-a signal=0 phase=phase_a
            place line-demodulator-b signal=0 phase=phase_b
            {Envelope(tables[0], 'a')}
            {Envelope(tables[1], 'b')}
            """, "phase_a phase_b", Zones.Length, CyclesPerZone * Period, Period / PointsPerCycle);
        Func<double, double> LastCycle(string net, int phase)
        {
            Wave pin = trial.Wave(envelopes, net);
            return seconds => pin.At(((phase + 1) * envelopes.Dwell) - Period + (seconds % Period));
        }

        return [.. Zones.Select((zone, phase) => zone.Read(LastCycle("phase_a", phase), LastCycle("phase_b", phase)))];
    }

    private static double[] Table(Trial trial, Scene steady, char side)
    {
        Wave rectified = trial.Wave(steady, Rectified(side));
        return [.. Enumerable.Range(1, Grid.Length).Select(end => Enumerable.Range(0, PointsPerCarrier)
            .Average(point => rectified.At((end * steady.Dwell) - (point * SlowestCarrierSeconds / PointsPerCarrier))))];
    }

    /// <summary>A source of what one rectifier gives in each zone in turn. It starts at its mean, so that the output capacitor starts charged.</summary>
    private static string Envelope(double[] table, char side)
    {
        double[] volts = [.. Zones.SelectMany(zone => Enumerable.Range(1, CyclesPerZone * PointsPerCycle)
            .Select(point => Math.Tau * point / PointsPerCycle)
            .Select(angle => Interpolate(table, Math.Sin(angle), Math.Sin(angle - double.DegreesToRadians(zone.Lag)))))];
        string points = string.Concat(volts.Select((level, point) => $",\n+ {(point + 1) * Period / PointsPerCycle}, {level}"));
        return $"Benvelope_{side} {Rectified(side)} 0 V = pwl(time, 0, {volts.Average()}{points})";
    }

    private static double Interpolate(double[] table, double outward, double inward) => Grid
        .Zip(table, (point, volts) => volts * Math.Max(0, 1 - Math.Abs(outward - point.Outward)) * Math.Max(0, 1 - Math.Abs(inward - point.Inward)))
        .Sum();
}
