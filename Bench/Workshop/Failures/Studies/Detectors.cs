using static Wayside.Bench.Workshop.Failures.Rule;
using static Wayside.Bench.Workshop.Failures.Scene;

namespace Wayside.Bench.Workshop.Failures.Studies;

/// <summary>Proved detectors. A section is clear only while its input is high with the key on, and low with it off.</summary>
internal static class Detectors
{
    // The firmware reads no sooner than this after the key changes.
    private const double Settling = 2.5e-3;

    private static readonly Scene Empty = OnDcc("Crails track 0 100p");
    private static readonly Scene Wheelset = OnDcc("Rwheelset track 0 10k");
    private static readonly Scene WheelsetAtGreen = OnDcc("Rlive feed relay 0.2\nRwheelset stop 0 10k");
    private static readonly Scene BoosterOff = OnDcc("Rlocomotive track 0 15", volts: 0);

    // A contact that is open, and then closed by a train.
    private static readonly Scene Treadle = new($"""
        {Pin("key", "10 10")}
        {Contact("feed", "contact", "00 11")}
        place proving-driver carrier=v3
        place contact-prover feed=feed
        place contact-supply contact_feed=v3
        place contact-input input=level
        """, "level", 4, Settling, 100e-6);

    public static Study[] Studies { get; } =
    [
        new(
            ["current-transformer", "track-prover"],
            Wheelset,
            Hole("a section with a wheelset in it reads clear", trial => trial.Follows(Wheelset, "level", 0)),
            Hole("a wheelset that is fed through the stop section's relay reads clear", trial => trial.Follows(WheelsetAtGreen, "level", 0)),
            Hole("a section reads clear with the booster off", trial => trial.Follows(BoosterOff, "level", 0)),
            Detected(OutOfRange, trial => trial.IsOutOfRange(Empty, "level")),
            Detected(IgnoresKey, trial => !trial.Follows(Empty, "level", 0))),
        new(
            ["contact-prover", "proving-driver", "contact-input", "contact-supply"],
            Treadle,
            Hole("a contact that a train closes reads clear", trial => trial.Follows(Treadle, "level", 2)),
            Detected(OutOfRange, trial => trial.IsOutOfRange(Treadle, "level")),
            Detected(IgnoresKey, trial => !trial.Follows(Treadle, "level", 0))),
    ];

    private static Scene OnDcc(string load, double volts = 15) => new($"""
        {Pin("key", "10")}
        Vbooster booster 0 PULSE({-volts} {volts} 0 1u 1u 57u 116u)
        Rbooster booster feed 0.2
        place track-prover rail_a=feed rail_b=0 out=test_in back=test_out
        place current-transformer
        {load}
        """, "level", 2, Settling, volts == 0 ? 100e-6 : 10e-6);
}
