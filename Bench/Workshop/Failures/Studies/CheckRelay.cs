using Wayside.Bench.Railway;
using static Wayside.Bench.Workshop.Failures.Rule;
using static Wayside.Bench.Workshop.Failures.Scene;

namespace Wayside.Bench.Workshop.Failures.Studies;

/// <summary>The edges stop, with the pin high or low. The board may have hung, so no read-back excuses electronics that hold the relay up.</summary>
internal static class CheckRelay
{
    private const double Dwell = 0.01;

    // The phases in which the edges begin, and in which they end with the pin high. The gap before that is 30 ms.
    private const int First = 5;
    private const int LastRise = 23;

    // The supervisor expects a relay to read dropped within two rounds of inputs.
    private const int Settling = 8;

    private static readonly Scene LeftHigh = Stopping("00000 10101010 10101010 00 1", LastRise);
    private static readonly Scene LeftLow = Stopping("00000 10101010 10101010 00 1 0", LastRise + 1);

    public static Study Study { get; } = new(
        ["relay-drive"],
        LeftHigh,
        Detected(NotDropped, trial => trial.Faults.Any(fault => fault.IsWeld) && !ReadsDropped(trial, LeftHigh) && !ReadsDropped(trial, LeftLow)),
        Hole("the relay stays up too long with the pin left high", trial => IsLate(trial, LeftHigh, LastRise)),
        Hole("the relay stays up too long with the pin left low", trial => IsLate(trial, LeftLow, LastRise + 1)),
        Detected(NotDropped, trial => !ReadsDropped(trial, LeftHigh) || !ReadsDropped(trial, LeftLow)),
        Detected(NotPickedUp, trial => !trial.IsLow(LeftHigh, "readback", LastRise - 3)),
        Safe("a front contact does not stay closed", trial => !StaysClosed(trial, "front") || !StaysClosed(trial, "front_2")),
        Latent("a short burst of edges can pick it up", trial => IsClosed(trial, LeftHigh, 0, (First * Dwell) + Time.ToSeconds(PumpedRelay.PickUp))))
    {
        IsSecondFault = fault => fault.SticksOn && !fault.IsWeld,
    };

    private static Scene Stopping(string bits, int last) => new($"""
        {Pin("pump", bits)}
        Vcommon common 0 1
        Rfront front 0 1k
        Vcommon_2 common_2 0 1
        Rfront_2 front_2 0 1k
        place relay-drive
        """, "front front_2 readback", last + Settling, Dwell, 250e-6);

    private static bool ReadsDropped(Trial trial, Scene scene) => trial.IsHigh(scene, "readback", scene.Phases - 1);

    private static bool IsLate(Trial trial, Scene scene, int last) =>
        IsClosed(trial, scene, (last * Dwell) + Time.ToSeconds(PumpedRelay.Hold + PumpedRelay.Drop), scene.Phases * Dwell);

    private static bool IsClosed(Trial trial, Scene scene, double from, double to) =>
        trial.Wave(scene, "front").Between(from, to).Concat(trial.Wave(scene, "front_2").Between(from, to)).Max() > 0.5;

    private static bool StaysClosed(Trial trial, string front) => trial.Wave(LeftHigh, front).Between((LastRise - 3) * Dwell, (LastRise + 1) * Dwell).Min() > 0.5;
}
