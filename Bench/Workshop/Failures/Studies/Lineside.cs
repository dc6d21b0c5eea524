using static Wayside.Bench.Workshop.Failures.Rule;
using static Wayside.Bench.Workshop.Failures.Scene;

namespace Wayside.Bench.Workshop.Failures.Studies;

/// <summary>Lamps and stop sections, which nothing reads back.</summary>
internal static class Lineside
{
    // Milliamperes in a lamp.
    private const double Glowing = 0.1;
    private const double Bright = 5;

    // ZIMO's factory threshold for asymmetric DCC.
    private const double LeastAsymmetryVolts = 0.6;

    private static readonly Scene Asymmetric = Stopped("stop-section-abc", 1000);
    private static readonly Scene CutLocomotive = Stopped("stop-section-cut", 30);
    private static readonly Scene CutWheelset = Stopped("stop-section-cut", 10_000);

    public static Study[] Studies { get; } =
    [
        Signal("two", "green"),
        Signal("three", "yellow"),
        new(
            ["stop-section-abc"],
            Asymmetric,
            Hole("the rail gets only one half-wave", trial => trial.Volts(Asymmetric, "rail", 0) < 7 || trial.Volts(Asymmetric, "rail", 1) > -7),
            Hole("a decoder sees too little asymmetry", trial => trial.Volts(Asymmetric, "rail", 0) + trial.Volts(Asymmetric, "rail", 1) < LeastAsymmetryVolts)),
        new(
            ["stop-section-cut"],
            CutLocomotive,
            Hole("a motor gets enough to creep", trial => trial.Volts(CutLocomotive, "rail", 0) > 1),
            Hole("a wheelset takes under 1 mA, and may not be seen", trial => trial.Volts(CutWheelset, "rail", 0) < 10)),
    ];

    private static Scene Stopped(string circuit, double ohms) =>
        new($"{Levels("feeder", 15, -15)}\nplace {circuit}\nRtrain rail 0 {ohms}", "rail", 2, 58e-6, 5e-6);

    /// <summary>Stop, go, go and proceed, and both with the check relay down. The stop section's relay hangs on the output go.</summary>
    private static Study Signal(string aspects, string goLamp)
    {
        Scene scene = new($"""
            {Contact("v12", "fed", "111 0")}
            {Pin("drive_go", "011 1")}
            {Pin("drive_proceed", "001 1")}
            place output-switch drive=drive_go load=go
            place output-switch drive=drive_proceed load=proceed readback=readback_proceed
            Rcoil fed go 360
            Ecoil coil 0 fed go 1
            place lamp-driver-{aspects} supply=v12 red=red_lamp green=green_lamp{(goLamp == "yellow" ? " yellow=yellow_lamp" : "")}
            place signal-head-{aspects}
            """, "light_red light_yellow light_green coil", 4, 1e-3, 100e-6);
        bool Permits(Trial trial, int phase) => trial.Volts(scene, "light_yellow", phase) > Glowing || trial.Volts(scene, "light_green", phase) > Glowing;

        return new(
            [$"lamp-driver-{aspects}", $"signal-head-{aspects}"],
            scene,
            Hole("yellow or green is lit at stop", trial => Permits(trial, 0)),
            Hole("the check relay does not put yellow or green out", trial => Permits(trial, 3)),
            Hole("the stop section's relay has a supply at stop", trial => trial.Volts(scene, "coil", 0) > 1.2 || trial.Volts(scene, "coil", 3) > 1.2),
            Hole("green is lit at caution", trial => goLamp == "yellow" && trial.Volts(scene, "light_green", 1) > Glowing),
            Safe("the signal is dark at stop", trial => trial.Volts(scene, "light_red", 0) < Bright || trial.Volts(scene, "light_red", 3) < Bright),
            Safe("red stays lit", trial => trial.Volts(scene, "light_red", 1) > Glowing),
            Safe("yellow or green stays dark", trial => trial.Volts(scene, $"light_{goLamp}", 1) < Bright || trial.Volts(scene, "light_green", 2) < Bright));
    }
}
