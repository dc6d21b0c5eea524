using System.Numerics;
using Wayside.Signalling.DelayLine;
using static Wayside.Bench.Workshop.Failures.Rule;
using static Wayside.Bench.Workshop.Failures.Scene;

namespace Wayside.Bench.Workshop.Failures.Studies;

/// <summary>A line of two elements. End A watches the lag round the whole of it, which the trimmers set when the circuits were sound.</summary>
internal static class DelayLine
{
    // The least envelope that the firmware takes a phase from, and the most that a zone's lag may be out.
    private const double WeakVolts = 0.04;
    private const double ZoneDegrees = 10;

    private static readonly int Hertz = new DelayLineSettings().Hertz;

    private static readonly Scene Line = new($"""
        {Carrier("modulation", Hertz, "1")}
        place line-modulator outward=out0 inward=in0
        place line-element outward_in=out0 outward_out=out1 inward_in=in1 inward_out=in0
        place line-element outward_in=out1 outward_out=out2 inward_in=in2 inward_out=in1
        place line-repeater outward=out2 inward=in2
        """, "phase_a phase_b out1 in1 out2 in2", 1, 15e-3, 25e-6);

    public static Study Study { get; } = new(
        ["line-modulator", "line-element", "line-repeater"],
        Line,
        Detected("end A's signal is weak", trial => Sine(trial, "phase_a").Magnitude < WeakVolts || Sine(trial, "phase_b").Magnitude < WeakVolts),
        Detected("the lag round the line is wrong", trial => Shift(trial, "phase_a", "phase_b") > LoopSupervisor.ToleranceDegrees),
        Hole("a zone has the wrong lag", trial => Shift(trial, "out1", "in1") > ZoneDegrees || Shift(trial, "out2", "in2") > ZoneDegrees));

    private static Complex Sine(Trial trial, string net) => trial.Wave(Line, net).Tone(Hertz, Hertz);

    private static double Shift(Trial trial, string outward, string inward) =>
        Math.Abs(double.RadiansToDegrees((Sine(trial, inward) / Sine(trial, outward) / (Sine(trial.Sound, inward) / Sine(trial.Sound, outward))).Phase));
}
