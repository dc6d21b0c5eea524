using Wayside.Bench.Captures;
using Wayside.Bench.Railway;
using Wayside.Bench.Railway.CabSignal;
using Wayside.Bench.Railway.Mains;
using Wayside.Bench.Tests.Support;

namespace Wayside.Bench.Tests.Hardware;

[TestClass]
public sealed class PilotCircuitTests
{
    /// <summary>Every edge must come within these microseconds of its crossing. PilotTests shows that the firmware bears that.</summary>
    public const int LatestLag = 400;

    private const int EarliestLag = 100;

    // The model leaves out the coupling capacitors, whose charge shifts the threshold a little with the telegram.
    private const int ModelMicroseconds = 40;

    private const string FilterCapacitors = @"(?m)^(C\d \S+ \S+) (6\.8n|1n|220p)\b";

    [TestMethod]
    [DataRow(50, 0, 0.11)]
    [DataRow(60, 1, 0.04)]
    [DataRow(60, 2, 0.11)]
    public void The_model_gives_the_circuits_edges(int hertz, int code, double chipVolts)
    {
        PilotRig rig = new(hertz, code) { ChipVolts = chipVolts };

        Assert.IsLessThan(ModelMicroseconds, WorstDifference(rig, InTime(rig)));
    }

    [TestMethod]
    public void A_filter_that_differs_from_the_model_is_caught()
    {
        PilotRig rig = new(50) { HalfCycles = 6, Fault = ("C2 n2 0 6.8n", "C2 n2 0 15n") };

        Assert.IsGreaterThan(ModelMicroseconds, WorstDifference(rig, rig.Edges()));
    }

    [TestMethod]
    public void The_pilot_has_the_models_size_and_leaves_the_ADC_room()
    {
        PilotRig rig = new(50);
        Wave with = rig.Run().PickUp;
        Wave without = (rig with { Pilot = "0" }).Run().PickUp;
        double pilot = Enumerable.Range(2, 20).Select(half => (half + 0.5) * rig.HalfCycleSeconds).Average(at => Math.Abs(with.At(at) - without.At(at)));
        double peak = with.Values.Max(volts => Math.Abs(volts - PickUpConditions.BiasVolts));

        Console.WriteLine($"A pilot of {pilot:0.000} V, and peaks of {peak:0.000} V with the chips.");
        Assert.AreEqual(PilotReceiver.PilotPerChip, pilot / PilotRig.UsualChipVolts, 0.1);
        Assert.IsLessThan(0.6, peak);
    }

    [TestMethod]
    [DataRow(50, 0.04, 1.1, "0.9", 0.007)]
    [DataRow(60, 0.2, 0.9, "1.1", -0.007)]
    public void It_bears_ordinary_tolerances(int hertz, double chipVolts, double capacitors, string pilot, double offsetVolts) =>
        InTime(new PilotRig(hertz) { ChipVolts = chipVolts, Pilot = pilot, OffsetVolts = offsetVolts, Fault = (FilterCapacitors, $"$1 {{$2*{capacitors}}}") });

    [TestMethod]
    [DataRow(93)]
    [DataRow(1_030)]
    public void It_bears_a_PWM_throttle_of_one_ampere(int hertz) => InTime(new PilotRig(60) { Rails = $"PULSE(0 1 0 5u 5u {0.5 / hertz} {1.0 / hertz})" });

    [TestMethod]
    [DataRow("decoder_2_light.sr", 50)]
    [DataRow("decoder_45_light.sr", 60)]
    public void It_bears_one_ampere_of_recorded_DCC(string recording, int hertz) => InTime(new PilotRig(hertz) { HalfCycles = 12, Rails = Dcc(recording, 1) });

    [TestMethod]
    public void Off_the_loops_that_DCC_gives_no_edges() =>
        Assert.IsEmpty(new PilotRig(50) { HalfCycles = 6, ChipVolts = 0, Rails = Dcc("decoder_45_light.sr", 1) }.Edges());

    [TestMethod]
    [DataRow(50, 0)]
    [DataRow(60, 1)]
    public void With_chips_and_no_pilot_the_circuit_and_the_model_fall_silent(int hertz, int code)
    {
        // The pilot ends after 0.2 s, and the run takes in the next idle half-cycles.
        const double Ends = 0.2;
        PilotRig rig = new(hertz, code) { HalfCycles = 64, Pilot = $"max(0, min(1, ({Ends} - time) / 1m))" };
        PilotReceiver model = ModelOf(rig, Ends);
        model.WorkUntil(0);
        model.Now = Time.FromSeconds((rig.HalfCycles - 2) * rig.HalfCycleSeconds);
        long modelsLast = 0;
        while (model.NextEdge(modelsLast) is var edge && edge != Time.Never)
        {
            modelsLast = edge;
        }

        double circuitsLast = rig.Edges()[^1];
        Console.WriteLine($"Silent after {(circuitsLast - Ends) * 1e3:0} ms, and the model after {(Time.ToSeconds(modelsLast) - Ends) * 1e3:0} ms.");
        Assert.IsInRange(Ends, Ends + 0.1, circuitsLast);
        Assert.AreEqual(circuitsLast, Time.ToSeconds(modelsLast), 0.02);
    }

    [TestMethod]
    public void Without_the_mute_the_chips_would_reach_the_pin() =>
        Assert.IsGreaterThan(0.15, new PilotRig(50) { HalfCycles = 16, Pilot = "0", Fault = ("D3 mains n7 BAT85", "") }.Edges()[^1]);

    [TestMethod]
    public void Beyond_a_winding_that_is_the_other_way_round_the_edges_come_at_the_same_times()
    {
        // The pilot turns over between 60 and 93 ms: 2 cm at 0.6 m/s.
        PilotRig rig = new(50) { Pilot = "max(-1, min(1, (76.5m - time) / 16.5m))" };
        double[] lags = [.. rig.Edges().Where(at => at > 0.095).Select(rig.LagOf)];

        Console.WriteLine($"Lags of {lags.Min():0} to {lags.Max():0} µs.");
        Assert.HasCount(rig.HalfCycles - 9, lags);
        Assert.IsTrue(lags.All(lag => lag is > EarliestLag and < LatestLag));
    }

    [TestMethod]
    public void It_has_settled_half_a_second_after_power_up()
    {
        PilotRig rig = new(50) { HalfCycles = 60, Supply = "Vsupply v12 0 12\nVfive v5 0 5\nVrising v3 0 PWL(0 0.5 1m 3.3)" };
        double[] lags = [.. rig.Edges().Where(at => at > 0.495).Select(rig.LagOf)];

        Console.WriteLine($"Lags of {lags.Min():0} to {lags.Max():0} µs.");
        Assert.HasCount(11, lags);
        Assert.IsTrue(lags.All(lag => lag is > EarliestLag and < LatestLag));
    }

    /// <summary>Requires one edge in time for each crossing, and no other.</summary>
    private static double[] InTime(PilotRig rig)
    {
        double[] edges = rig.Edges();
        double[] lags = [.. edges.Select(rig.LagOf)];

        Assert.HasCount(rig.HalfCycles + 1 - PilotRig.FirstJudged, edges);
        Console.WriteLine($"Lags of {lags.Min():0} to {lags.Max():0} µs, {lags.Average():0} on average.");
        Assert.IsGreaterThan(EarliestLag, lags.Min());
        Assert.IsLessThan(LatestLag, lags.Max());
        return edges;
    }

    private static PilotReceiver ModelOf(PilotRig rig, double pilotEnds = double.PositiveInfinity)
    {
        int[] chips = rig.Chips();
        double Volts(long at)
        {
            double halfCycles = Time.ToSeconds(at) / rig.HalfCycleSeconds;
            int pilot = Time.ToSeconds(at) > pilotEnds ? 0 : (int)halfCycles % 2 == 0 ? 1 : -1;
            return rig.ChipVolts * (chips[(int)(halfCycles * Telegram.Chips)] + (pilot * PilotReceiver.PilotPerChip));
        }

        return new PilotReceiver(Volts, _ => 0);
    }

    private static double WorstDifference(PilotRig rig, double[] edges)
    {
        PilotReceiver model = ModelOf(rig);
        double worst = edges.Max(edge => Math.Abs(Time.ToSeconds(model.NextEdge(Time.FromSeconds(edge - 1e-3))) - edge)) * 1e6;
        Console.WriteLine($"The model is at most {worst:0} µs from the circuit.");
        return worst;
    }

    /// <summary>The start of a recording, as the current of a resistive load.</summary>
    private static string Dcc(string recording, double amperes)
    {
        const int Microseconds = 130_000;
        Capture capture = Capture.Open(Needs.Recording($"dcc/{recording}"));
        double middle = (capture.Columns[0].Minimum + capture.Columns[0].Maximum) / 2;
        using ColumnReader reader = capture.Read(0);
        double[] levels = [.. Enumerable.Range(0, Microseconds / 2).Select(step => reader.ValueAt(step * 2e-6) > middle ? amperes : -amperes)];
        string[] edges = [.. Enumerable.Range(1, levels.Length - 1)
            .Where(step => levels[step] != levels[step - 1])
            .Select(step => $"\n+ {2 * step}u {levels[step - 1]} {(2 * step) + 1}u {levels[step]}")];

        Assert.IsGreaterThan(1_000, edges.Length, "The recording has no DCC here.");
        return $"PWL(0 {levels[0]}{string.Concat(edges)})";
    }
}
