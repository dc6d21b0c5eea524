using Wayside.Signalling.Counting;
using static Wayside.Bench.Workshop.Failures.Rule;
using static Wayside.Bench.Workshop.Failures.Scene;

namespace Wayside.Bench.Workshop.Failures.Studies;

/// <summary>The receivers of a block of loops, and the driver of an antenna. Only the check point's pair is keyed.</summary>
internal static class Loops
{
    private const int Head = TrainSignalSettings.HeadHertz;
    private const int Tail = TrainSignalSettings.TailHertz;
    private const int CheckIn = BlockSettings.CheckInHertz;

    // A loop's voltage rises with frequency. This much takes each receiver a little beyond its full level.
    private const double VoltsPerHertz = 1e-6;

    private static readonly Scene Keyed = Hearing("check-in", CheckIn, "10");
    private static readonly Scene HeadAtCheckPoint = Hearing("check-in", Head, "1");

    private static readonly Scene Sending = new($"""
        {Carrier("carrier", Head, "11")}
        {Pin("key", "10")}
        place loop-driver
        Lloop loop 0 20u
        Rloop loop 0 1k
        Kloop Lloop L.Xloop_driver_0.{Netlist.OfCircuit("loop-driver").Elements.Single(part => part.Line[0] == 'L').Name} 0.01
        """, "loop", 2, 1e-3, 2e-6);

    public static Study[] Studies { get; } =
    [
        Section("head", Head, Tail, Latent),
        Section("tail", Tail, Head, Hole),
        new(
            ["loop-receiver-check-in"],
            Keyed,
            Detected(OutOfRange, trial => trial.IsOutOfRange(Keyed, "level")),
            Detected(IgnoresKey, trial => !trial.Follows(Keyed, "level", 0)),
            Hole("it follows the key, and does not hear a train", trial => trial.IsLow(HeadAtCheckPoint, "level", 0))),
        new(
            ["loop-driver"],
            Sending,
            Detected("it is weak: a check point loses its keying, or one end of a train is heard without the other", trial => Field(trial, 0) < 0.6),
            Detected(IgnoresKey, trial => Field(trial, 1) > 0.25),
            Latent("it is stronger, and nearer to being heard on the next track", trial => Field(trial, 0) > 1.2)),
    ];

    private static double Field(Trial trial, int phase) => trial.Tone(Sending, "loop", phase, Head) / trial.Sound.Tone(Sending, "loop", 0, Head);

    private static Study Section(string end, int own, int other, Func<string, Func<Trial, bool>, Rule> confusion)
    {
        Scene passing = Hearing(end, own, "10");
        Scene otherEnd = Hearing(end, other, "1");
        return new(
            [$"loop-receiver-{end}"],
            passing,
            Detected(OutOfRange, trial => trial.IsOutOfRange(passing, "level")),
            Safe("it never reads low, so the section stays occupied", trial => !trial.IsLow(passing, "level", 1)),
            Detected("it is deaf: the next train's other end is heard without this one", trial => !trial.IsHigh(passing, "level", 0)),
            confusion("it takes a train's other end for this one", trial => trial.IsHigh(otherEnd, "level", 0)));
    }

    private static Scene Hearing(string receiver, int hertz, string bits) => new($"""
        {Levels("on", Bits(bits))}
        Bloop loop 0 V = v(on) * {VoltsPerHertz * hertz} * sin({Math.Tau * hertz} * time)
        Rloop loop signal 1
        place loop-receiver-{receiver}
        """, "level", bits.Length, 2.5e-3, 0.04 / hertz);
}
