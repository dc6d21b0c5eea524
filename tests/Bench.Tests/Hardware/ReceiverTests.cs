using Wayside.Bench.Railway;
using Wayside.Bench.Railway.Detectors;
using Wayside.Bench.Simulation.Equipment;
using Wayside.Signalling.Counting;

namespace Wayside.Bench.Tests.Hardware;

[TestClass]
public sealed class ReceiverTests
{
    private const double Span = EnvelopeDetector.FullVolts - EnvelopeDetector.RestVolts;

    private static readonly Dictionary<string, BandPass> Filters = new(LoopRig.Filters) { ["pulses track_receiver"] = BandPass.TrackReceiver };

    public static IEnumerable<string> Receivers => Filters.Keys;

    [TestMethod]
    [DynamicData(nameof(Receivers))]
    public void The_pass_band_is_the_models(string receiver) => Assert.IsLessThan(0.04, Disagreement(receiver));

    [TestMethod]
    public void A_wrong_tuning_capacitor_is_caught() => Assert.IsGreaterThan(0.2, Disagreement("loop_receiver_head", (@"(C2 \w+ \w+) 1n", "$1 1.5n")));

    [TestMethod]
    [DataRow("loop_receiver_head", TrainSignalSettings.HeadHertz)]
    [DataRow("loop_receiver_check_in", BlockSettings.CheckInHertz)]
    [DataRow("loop_receiver_tail", TrainSignalSettings.TailHertz)]
    public void A_loop_receiver_follows_a_keyed_driver_as_the_model_does(string receiver, int hertz)
    {
        double toLoop = hertz == BlockSettings.CheckInHertz ? UprightLoop.ToCheckPointAntenna : UprightLoop.ToTrain();
        Wave level = new LoopRig(receiver) { Antennas = [(hertz, toLoop, Rig.Toggles([1e-3, 6e-3]))] }.Level(10e-3);

        FollowsTheModel(level, new EnvelopeDetector(), 1);
    }

    // At half the coupling no receiver limits, so this fixes the gain at which LoopInterferenceTests runs.
    [TestMethod]
    [DataRow("loop_receiver_head", TrainSignalSettings.HeadHertz)]
    [DataRow("loop_receiver_head", TrainSignalSettings.TailHertz)]
    [DataRow("loop_receiver_check_in", TrainSignalSettings.HeadHertz)]
    [DataRow("loop_receiver_check_in", TrainSignalSettings.TailHertz)]
    [DataRow("loop_receiver_tail", TrainSignalSettings.HeadHertz)]
    [DataRow("loop_receiver_tail", TrainSignalSettings.TailHertz)]
    public void A_loop_receiver_has_the_models_gain_for_each_end_of_a_train(string receiver, int hertz)
    {
        Wave level = new LoopRig(receiver) { Antennas = [(hertz, UprightLoop.ToTrain() / 2, "3.3")] }.Level(6e-3);

        Assert.AreEqual(LoopReceiver.FullSignal / 2 * Filters[receiver].Gain(hertz), (level.At(6e-3) - EnvelopeDetector.RestVolts) / Span, 0.02);
    }

    [TestMethod]
    public void The_current_transformer_sees_one_resistor_wheelset_on_dcc()
    {
        Wave level = new Rig($"""
            V1 feed 0 {Rig.Square(8_620, low: -15, high: 15)}
            V2 on 0 {Rig.Toggles([1e-3, 6e-3])}
            Bwheelset track 0 I = v(track) * v(on) / {Rig.LogicVolts} / 10k
            X1 feed track level 0 stop 0 back 0 current_transformer
            """).Transient(10e-3, 1e-6, "v(level)")[0];

        FollowsTheModel(level, new EnvelopeDetector(), 1);
    }

    [TestMethod]
    public void The_track_receiver_is_linear_and_settles_as_the_model_does()
    {
        Wave strong = Burst(0.17)[0];
        double volts = strong.Between(5e-3, 6e-3).Average() - EnvelopeDetector.RestVolts;

        Assert.IsInRange(1.5, 1.75, volts);
        Assert.AreEqual(volts / 2, Burst(0.085)[0].Between(5e-3, 6e-3).Average() - EnvelopeDetector.RestVolts, 0.02);
        Assert.IsLessThan(0.02 * volts, strong.Between(5e-3, 6e-3).Max() - strong.Between(5e-3, 6e-3).Min());
        Assert.AreEqual(1, (strong.Crossings(EnvelopeDetector.RestVolts + (volts / Math.E))[^1] - 6e-3) / Time.ToSeconds(EnvelopeDetector.TrackTimeConstant), 0.15);
        Assert.AreEqual(EnvelopeDetector.RestVolts, strong.At(6e-3 + (5 * Time.ToSeconds(EnvelopeDetector.TrackTimeConstant))), 0.02);
        FollowsTheModel(strong, new EnvelopeDetector(EnvelopeDetector.TrackTimeConstant), volts / Span);
    }

    [TestMethod]
    [DataRow(0.028, false)]
    [DataRow(0.035, true)]
    public void The_comparator_counts_only_above_the_models_threshold(double peakVolts, bool counts)
    {
        Wave[] waves = Burst(peakVolts);

        Assert.AreEqual(counts, waves[0].At(5.9e-3) - EnvelopeDetector.RestVolts > TrackCircuitEquipment.ComparatorVolts, $"{waves[0].At(5.9e-3)}");
        Assert.AreEqual(counts ? 2 * BandPass.TrackReceiver.CentreHertz * 4e-3 : 0, waves[1].Crossings(Rig.LogicVolts / 2).Count(at => at is > 2e-3 and < 6e-3), 1);
    }

    private static Wave[] Burst(double peakVolts) => new Rig($"""
        B1 signal 0 V = {peakVolts} * sin({Math.Tau * BandPass.TrackReceiver.CentreHertz} * time) * (time > 1m) * (time < 6m)
        X1 signal level pulses track_receiver
        """).Transient(10e-3, 2e-6, "v(level)", "v(pulses)");

    /// <summary>The signal is on from 1 to 6 ms. The circuit has more poles than the model, so it is held closely only once it has had 3 ms.</summary>
    private static void FollowsTheModel(Wave circuit, EnvelopeDetector model, double level)
    {
        double worst = 0;
        for (long at = 0; at < 10 * Time.Millisecond; at += 100 * Time.Microsecond)
        {
            model.SetLevel(at, at is >= Time.Millisecond and < 6 * Time.Millisecond ? level : 0);
            bool moving = at is (> Time.Millisecond and < 4 * Time.Millisecond) or (> 6 * Time.Millisecond and < 9 * Time.Millisecond);
            Assert.AreEqual(model.VoltsAt(at), circuit.At(Time.ToSeconds(at)), (moving ? 0.25 : 0.05) * Span, $"at {Time.ToSeconds(at)} s");
            worst = Math.Max(worst, Math.Abs(model.VoltsAt(at) - circuit.At(Time.ToSeconds(at))));
        }

        Console.WriteLine($"At most {worst:0.00} V from the model.");
    }

    private static double Disagreement(string receiver, (string, string)? fault = null)
    {
        BandPass model = Filters[receiver];

        // The model of a loop takes the field, which the loop differentiates.
        string source = LoopRig.Filters.ContainsKey(receiver) ? "I1 0 signal AC 1\nL1 signal 0 1u" : "V1 signal 0 AC 1";
        Wave gain = new Rig($"{source}\nX1 signal level {receiver}") { Fault = fault }
            .Sweep(model.CentreHertz / 5, model.CentreHertz * 5, "vm(x1.amplified)")[0];
        return gain.Scale.Zip(gain.Values, (hertz, value) => Math.Abs((value / gain.Values.Max()) - model.Gain(hertz))).Max();
    }
}
