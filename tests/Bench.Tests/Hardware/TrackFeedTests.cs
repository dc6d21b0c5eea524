using Wayside.Bench.Railway.Detectors;
using Wayside.Bench.Railway.Electrics;
using Wayside.Signalling.TapPosition;
using Wayside.Signalling.TrackCircuits;

namespace Wayside.Bench.Tests.Hardware;

[TestClass]
public sealed class TrackFeedTests
{
    private const double Divider = 21;
    private const double NoAxle = 1e9;

    [TestMethod]
    [DataRow("track_feed", TrackKind.Bench, TimeDivision.LowHertz, NoAxle)]
    [DataRow("track_feed", TrackKind.Bench, TimeDivision.HighHertz, 500)]
    [DataRow("track_feed_three_rail", TrackKind.ThreeRail, TimeDivision.HighHertz, NoAxle)]
    [DataRow("track_feed_three_rail", TrackKind.ThreeRail, TimeDivision.LowHertz, 250)]
    [DataRow("track_feed_three_rail", TrackKind.ThreeRail, TimeDivision.LowHertz, 1)]
    public void The_feed_returns_what_the_model_does_at_nominal_drive(string feed, TrackKind kind, int hertz, double axleOhms)
    {
        const double drive = TrackCircuit.NominalDrive / 1000.0;
        TrackParameters track = TrackParameters.Of(kind);
        double modelled = drive * track.SourceVolts * Ladder.OfCircuits(track, [new RailLength(2) { Axles = 1, AxleOhms = axleOhms }], 0).Solve(hertz).Received[0];
        Wave returned = new Rig($"""
            V1 drive 0 {Rig.Square(hertz, Math.Asin(drive) / Math.PI)}
            Vbias bias 0 1.65
            Raxle rail 0 {axleOhms}
            X1 drive rail 0 rail 0 bias return {feed}
            """).Transient(TimeDivision.ListenMicroseconds * 1e-6, 1e-6, "v(return)")[0];

        Assert.AreEqual(modelled, returned.Tone(hertz, hertz).Magnitude * Divider / Math.Sqrt(2), 0.01 + (0.03 * modelled));
    }

    [TestMethod]
    [DataRow(5, 2)]
    [DataRow(3, 4)]
    public void The_feed_is_latched_on_the_rising_edge_and_the_receiver_on_the_falling(int fed, int heard)
    {
        string Eight(string name) => string.Join(' ', Enumerable.Range(0, 8).Select(way => $"{name}{way}"));
        double Bit(int address, int line) => ((address >> line) & 1) * Rig.LogicVolts;
        Wave[] waves = new Rig($"""
            {string.Join('\n', Enumerable.Range(0, 3).Select(line => $"Va{line} a{line} 0 PWL(0 {Bit(fed, line)} 40u {Bit(fed, line)} 41u {Bit(heard, line)} 80u {Bit(heard, line)} 81u 0)"))}
            {string.Join('\n', Enumerable.Range(0, 8).Select(way => $"Vr{way} r{way} 0 {0.3 * way}"))}
            V1 strobe 0 {Rig.Toggles([20e-6, 60e-6])}
            V2 carrier 0 {Rig.Toggles([100e-6])}
            X1 carrier strobe a0 a1 a2 {Eight("d")} {Eight("r")} bias signal track_selector
            """).Transient(120e-6, 0.2e-6, [.. Enumerable.Range(0, 8).Select(way => $"v(d{way})"), "v(signal)"]);

        Assert.AreEqual(fed, Enumerable.Range(0, 8).Single(way => waves[way].Values[^1] > 1));
        Assert.IsLessThan(0.1, waves[fed].At(90e-6));
        Assert.AreEqual(0.3 * heard, waves[8].Values[^1], 0.01);
    }

    [TestMethod]
    public void A_whole_circuit_reaches_its_target_in_a_slot_and_is_quiet_before_the_next_reading()
    {
        const double listen = TimeDivision.ListenMicroseconds * 1e-6;
        Wave level = new Rig($"""
            V1 carrier 0 {Rig.Square(TimeDivision.LowHertz, Math.Asin(TrackCircuit.NominalDrive / 1000.0) / Math.PI)}
            B1 drive 0 V = v(carrier) * (time < {listen})
            Vbias bias 0 1.65
            X1 drive rail 0 rail 0 bias return track_feed
            Rselector return signal 100
            X2 signal level pulses track_receiver
            """).Transient(2 * listen, 1e-6, "v(level)")[0];

        foreach (RealChip chip in RealChip.All)
        {
            CircuitGroup group = new(new TrackCircuitSettings(), 1);
            group.Use(chip.Line);
            Assert.AreEqual(TrackCircuit.Target, group.LevelOf(chip.Counts(level.At(listen))), 0.1 * TrackCircuit.Target);
            Assert.AreEqual(0, group.LevelOf(chip.Counts(level.Values[^1])), 0.03 * TrackCircuit.Target);
        }
    }

    [TestMethod]
    public void The_tap_ladder_gives_the_models_step_for_each_zone()
    {
        const int zones = TapSettings.MostTaps - 1;
        TrackParameters track = TrackParameters.Of(TrackKind.Bench);
        double Modelled(int axleZone) =>
            Ladder.OfTaps(track, [.. Enumerable.Range(1, zones).Select(zone => new RailLength(0.5) { Axles = zone == axleZone ? 1 : 0, AxleOhms = track.ShuntOhms })], 47).Solve(TapSettings.Hertz).Received[0];
        double Simulated(int axleZone) => new Rig($"""
            V1 carrier 0 {Rig.Square(TapSettings.Hertz)}
            V2 key 0 {Rig.Toggles([0.2e-3])}
            Vsum s0 0 0
            X1 carrier key r0 0 s{zones + 1} signal tap_driver
            {string.Join('\n', Enumerable.Range(0, zones + 1).Select(index => $"Xt{index} r{index} r{index + 1} 0 s{index + 1} s{index} tap"))}
            Raxle r{axleZone} 0 {(axleZone == 0 ? NoAxle : track.ShuntOhms)}
            X2 signal level pulses track_receiver set=0.47
            """).Transient(4.2e-3, 2e-6, "v(level)")[0].Between(3.9e-3, 4.2e-3).Average() - EnvelopeDetector.RestVolts;

        double clear = Simulated(0);
        foreach (RealChip chip in RealChip.All)
        {
            KeyedLevel keyed = new(chip.Line);
            keyed.Take(chip.Counts(EnvelopeDetector.RestVolts));
            keyed.Take(chip.Counts(EnvelopeDetector.RestVolts + clear));
            Assert.AreEqual(TapCalibration.NominalClearMillivolts, chip.Line.SwingMillivolts(keyed.Level), 100);
        }

        foreach (int zone in Enumerable.Range(1, zones))
        {
            Assert.AreEqual(Modelled(zone) / Modelled(0), Simulated(zone) / clear, 0.015, $"zone {zone}");
        }
    }
}
