using Wayside.Signalling.CabSignal;
using static Wayside.Bench.Workshop.Failures.Rule;
using static Wayside.Bench.Workshop.Failures.Scene;

namespace Wayside.Bench.Workshop.Failures.Studies;

/// <summary>A vehicle's lamps, motor and wheel sensor.</summary>
internal static class Vehicle
{
    // Stop, caution and proceed, and then the last two pins stuck on with the check relay down.
    private static readonly Scene Lamps = new($"""
        {Pin("lamp_stop", "100 0")}
        {Pin("lamp_caution", "010 1")}
        {Pin("lamp_proceed", "001 1")}
        {Contact("up", "0", "111 0")}
        {Contact("v3", "down", "000 1")}
        place cab-lamps
        """, "light_red light_yellow light_green", 4, 1e-3, 100e-6);

    // A traction limit of a third, and then of nothing. The net volts is the motor's mean voltage.
    private static readonly Scene Motor = new($"""
        {Carrier("traction_limit", CabReceiverSettings.TractionHertz, "10", 1 / 3.0)}
        Vtrack track 0 12
        Rtrack track supply 0.5
        place motor-driver
        Rmotor supply winding 24
        Lmotor winding motor 2m
        Rcore winding motor 10k
        Evolts volts 0 supply winding 1
        """, "volts", 2, 1e-3, 2e-6);

    private static readonly Scene Wheel = new("""
        Vturning turning 0 PULSE(0 1 100u 1u 1u 250u 500u)
        Bsensor sensor 0 I = v(sensor) * v(turning) / 100
        place wheel-input
        """, "wheel", 1, 2.5e-3, 10e-6);

    public static Study[] Studies { get; } =
    [
        new(
            ["cab-lamps"],
            Lamps,
            Hole("a lamp shows more than is permitted", trial => IsLit(trial, "green", 0, 1, 3) || IsLit(trial, "yellow", 0, 3)),
            Safe("a lamp stays dark", trial => !(IsLit(trial, "red", 0) && IsLit(trial, "yellow", 1) && IsLit(trial, "green", 2) && IsLit(trial, "red", 3)))),
        new(
            ["motor-driver"],
            Motor,
            Hole("the motor gets more than the traction limit", trial => trial.Volts(Motor, "volts", 0) > 5 || trial.Volts(Motor, "volts", 1) > 1),
            Safe("the motor gets too little", trial => trial.Volts(Motor, "volts", 0) < 3)),
        new(
            ["wheel-input"],
            Wheel,
            Detected("no pulses come, so the vehicle assumes its permitted speed", trial => Edges(trial) < 2),
            Hole("some pulses are lost", trial => Edges(trial) < 10)),
    ];

    private static bool IsLit(Trial trial, string lamp, params int[] phases) => phases.Any(phase => trial.Volts(Lamps, $"light_{lamp}", phase) > 0.1);

    private static int Edges(Trial trial) => trial.Wave(Wheel, "wheel").Crossings(1.65).Length;
}
