using static Wayside.Bench.Workshop.Failures.Rule;
using static Wayside.Bench.Workshop.Failures.Scene;

namespace Wayside.Bench.Workshop.Failures.Studies;

/// <summary>Solid-state outputs and proved relays. A read-back must be high while its output is off, and low while it is on.</summary>
internal static class Outputs
{
    // Off, on and off again, and then off and on with the check relay down.
    private static readonly string Driven = $"""
        {Contact("v12", "fed", "111 00")}
        {Pin("drive", "010 01")}
        Rother_loads fed 0 1k
        place output-switch
        """;

    private static readonly Scene Lamp = new($"{Driven}\nRload fed load 1k\nEon on 0 fed load 1", "on readback", 5, 5e-3, 250e-6);
    private static readonly Scene StopSection = Switching(Contact("bus", "common", "111 00"));
    private static readonly Scene PointMotor = Switching("place output-repeater common=bus front=common");

    public static Study[] Studies { get; } =
    [
        ReadBack(["output-switch"], Lamp),
        ReadBack(["output-relay", "relay-sensing"], StopSection),
        ReadBack(["output-relay", "output-repeater"], PointMotor),
        Register.Study,
    ];

    // Each phase is one round of the firmware's inputs.
    private static Scene Switching(string checkContact) => new($"""
        {Driven}
        Vbus bus 0 15
        {checkContact}
        place output-relay front=on
        place relay-sensing
        Rtrain on 0 50
        """, "on readback", 5, 40e-3, 1e-3);

    private static Study ReadBack(string[] circuits, Scene scene)
    {
        bool IsOn(Trial trial, int phase) => Math.Abs(trial.Volts(scene, "on", phase)) > 2;

        return new(
            circuits,
            scene,
            Hole("the load is on with the check relay down", trial => IsOn(trial, 3) || IsOn(trial, 4)),
            Hole("the load is on while it reads back as off", trial => IsOn(trial, 2) && trial.IsHigh(scene, "readback", 2)),
            Detected(NotDropped, trial => !trial.IsHigh(scene, "readback", 0, 2, 3)),
            Detected(NotPickedUp, trial => !trial.IsLow(scene, "readback", 1)),
            Safe("the load stays off", trial => trial.Volts(scene, "on", 1) < 9));
    }
}
