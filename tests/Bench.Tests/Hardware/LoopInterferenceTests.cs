using Wayside.Bench.Railway.Detectors;
using Wayside.Bench.Tests.Support;
using Wayside.Signalling.Counting;
using static Wayside.Bench.Tests.Counting.Blocks;
using static Wayside.Bench.Tests.Hardware.LoopRig;

namespace Wayside.Bench.Tests.Hardware;

/// <summary>What the loop receivers make of 3 A in the rails, through couplings that are worked out from the geometry.</summary>
[TestClass]
public sealed class LoopInterferenceTests
{
    private const string Recording = "decoder_45_light.sr";
    private const string On = "3.3";
    private const double Span = EnvelopeDetector.FullVolts - EnvelopeDetector.RestVolts;

    // The fundamental of the antenna's current, at either of its carriers.
    private const double AntennaAmperes = 0.68;

    /// <summary>The bench's measure of a track signal: the level that 3 A would give as a square wave in the middle of the band.</summary>
    private static double TrackSignalShare =>
        LoopReceiver.FullSignal * UprightLoop.ToRails() * Amperes * 4 / Math.PI / (UprightLoop.ToTrain() * AntennaAmperes);

    [TestMethod]
    [DataRow(Head, "decoder_2_light.sr")]
    [DataRow(CheckIn, "decoder_2_light.sr")]
    [DataRow(Tail, "decoder_2_light.sr")]
    [DataRow(Head, Recording)]
    [DataRow(CheckIn, Recording)]
    [DataRow(Tail, Recording)]
    public void Recorded_DCC_is_no_train_and_leaves_the_models_residue(string receiver, string recording)
    {
        (string dcc, double envelope) = LoudestDcc(recording, receiver);
        double peak = Peak(new LoopRig(receiver) { Track = dcc });

        Assert.AreEqual("low", RealChip.Band(peak));
        Assert.AreEqual(LoopReceiver.TractionResidue, (peak - EnvelopeDetector.RestVolts) / Span, 0.05);
        Assert.AreEqual(TrackSignalShare * envelope, (peak - EnvelopeDetector.RestVolts) / Span, 0.05);
    }

    [TestMethod]
    public void Trains_are_counted_through_that_much_DCC()
    {
        double decibels = 20 * Math.Log10(TrackSignalShare);
        string dcc = $"[track_signal]\nrecording = '{Needs.Recording($"dcc/{Recording}")}'\nlevel = {decibels}\n";
        Trial trial = new Trial(Layout(3, "reset = \"direct\""), 20, dcc + Reset + Train("A", 1) + Train("B", 10)).Passes();

        Console.WriteLine($"A track signal of {decibels:0.0} dB.");
        Assert.HasCount(2, trial.Changes("3T", restrictive: true));
        Assert.IsTrue(trial.AllClear());
    }

    [TestMethod]
    [DataRow(Head, 16_000)]
    [DataRow(Head, TrainSignalSettings.HeadHertz)]
    [DataRow(CheckIn, 16_000)]
    [DataRow(CheckIn, BlockSettings.CheckInHertz)]
    [DataRow(CheckIn, 22_000)]
    [DataRow(Tail, 32_000)]
    [DataRow(Tail, TrainSignalSettings.TailHertz)]
    public void A_throttle_is_no_train_even_on_the_carrier(string receiver, int hertz) =>
        Assert.AreEqual("low", RealChip.Band(Peak(new LoopRig(receiver) { Load = Pwm(hertz) })));

    // DCC moves a decoder's pulses 8.6 kHz up and down, so 16 and 32 kHz are the ones that land near the carriers.
    [TestMethod]
    [DataRow(Head, 16_000)]
    [DataRow(Head, 32_000)]
    [DataRow(CheckIn, 16_000)]
    [DataRow(CheckIn, 32_000)]
    [DataRow(Tail, 32_000)]
    [DataRow(Tail, 40_000)]
    public void A_decoders_pulses_are_no_train(string receiver, int hertz) =>
        Assert.AreEqual("low", RealChip.Band(Peak(new LoopRig(receiver) { Track = LoudestDcc(Recording, receiver).Source, Load = Pwm(hertz) })));

    [TestMethod]
    [DataRow("the next track", "low", "low")]
    [DataRow("a curve of 360 mm", "low", "low")]
    [DataRow("2 mm off centre", "low", "neither")]
    [DataRow("one rail alone", "high", "high")]
    [DataRow("a flat loop of 0.5 µH", "high", "high")]
    public void The_manual_gives_the_limits_of_the_geometry(string place, string withDcc, string withThrottleOnTheCarrier)
    {
        double henries = place switch
        {
            "the next track" => UprightLoop.ToRails(UprightLoop.NextTrack),
            "a curve of 360 mm" => UprightLoop.ToCurvedRails(0.36),
            "2 mm off centre" => UprightLoop.ToRails(2e-3),
            "one rail alone" => UprightLoop.ToOneRail,
            _ => 0.5e-6,
        };
        LoopRig rig = new(Head) { ToRails = henries };

        Assert.AreEqual(withDcc, RealChip.Band(Peak(rig with { Track = LoudestDcc(Recording, Head).Source })));
        Assert.AreEqual(withThrottleOnTheCarrier, RealChip.Band(Peak(rig with { Load = Pwm(TrainSignalSettings.HeadHertz) })));
    }

    [TestMethod]
    public void A_train_on_the_next_track_is_not_heard_here() =>
        Assert.AreEqual("low", RealChip.Band(Peak(new LoopRig(Head)
        {
            Antennas = [(TrainSignalSettings.HeadHertz, -UprightLoop.ToTrain(UprightLoop.NextTrack), On)],
            Track = LoudestDcc(Recording, Head).Source,
            ToRails = UprightLoop.ToRails(UprightLoop.NextTrack),
        })));

    [TestMethod]
    public void A_receiver_with_the_gain_for_a_weak_antenna_is_caught() =>
        Assert.AreNotEqual("low", RealChip.Band(Peak(new LoopRig(Head) { Track = LoudestDcc(Recording, Head).Source, Fault = ("R7 field n7 2.2k", "R7 field n7 470") })));

    // The throttle is 100 Hz off the carrier, so that it opposes the antenna at some time in the run.
    [TestMethod]
    [DataRow(Head, TrainSignalSettings.HeadHertz, "1.03")]
    [DataRow(CheckIn, TrainSignalSettings.HeadHertz, "0.97")]
    [DataRow(Tail, TrainSignalSettings.TailHertz, "1.03")]
    public void A_throttle_cannot_hide_a_train_whose_antenna_is_badly_placed_and_tuned(string receiver, int hertz, string tuning)
    {
        LoopRig rig = new(receiver)
        {
            Antennas = [(hertz, UprightLoop.ToTrain(aside: 5e-3, higher: 2e-3), On)],
            Load = Pwm(hertz + 100),
            Fault = ("C2 n2 n3 120n", $"C2 n2 n3 {{120n*{tuning}}}"),
        };
        double least = rig.Level(14e-3).Between(4e-3, 14e-3).Min();

        Console.WriteLine($"At least {least:0.00} V.");
        Assert.AreEqual("high", RealChip.Band(least));
    }

    [TestMethod]
    [DataRow(false, "low")]
    [DataRow(true, "high")]
    public void A_check_points_keying_shows_through_a_throttle_unless_a_train_fills_it(bool train, string whileOff)
    {
        (double, double, string) own = (BlockSettings.CheckInHertz, UprightLoop.ToCheckPointAntenna, Rig.Toggles([1e-6, 14e-3]));
        (double, double, string) head = (TrainSignalSettings.HeadHertz, UprightLoop.ToTrain(), On);
        Wave level = new LoopRig(CheckIn) { Antennas = train ? [own, head] : [own], Load = Pwm(BlockSettings.CheckInHertz + 100) }.Level(20e-3);
        double[] on = level.Between(4e-3, 14e-3);
        double[] off = level.Between(18e-3, 20e-3);

        Console.WriteLine($"At least {on.Min():0.00} V while keyed, and {off.Min():0.00} to {off.Max():0.00} V while not.");
        Assert.AreEqual("high", RealChip.Band(on));
        Assert.AreEqual(whileOff, RealChip.Band(off));
    }

    private static double Peak(LoopRig rig)
    {
        double peak = rig.Level().Values.Max();
        Console.WriteLine($"{peak:0.00} V through {rig.ToRails * 1e9:0.0} nH.");
        return peak;
    }
}
