using Wayside.Signalling.Inputs;
using Wayside.Signalling.TapPosition;
using Wayside.Signalling.TrackCircuits;
using static Wayside.Bench.Workshop.Failures.Rule;
using static Wayside.Bench.Workshop.Failures.Scene;

namespace Wayside.Bench.Workshop.Failures.Studies;

/// <summary>Track circuits and taps. Levels are shares of what the sound circuit gave when the board was calibrated.</summary>
internal static class TrackCircuits
{
    private const int Hertz = TimeDivision.LowHertz;
    private const double Drop = (double)TrackCircuit.DropLevel / TrackCircuit.Target;
    private const double Highest = (double)TrackCircuit.HighestLevel / TrackCircuit.Target;
    private const double Quiet = (double)TrackCircuit.QuietLevel / TrackCircuit.Target;
    private const double ClearBand = TapBands.ClearStayThousandths / 1000.0;

    private const string Weak = "the level is under 60 %, which shows as a train";
    private const string Strong = "the level is over 165 %: wrong-signal";
    private const string Louder = "the level has risen, so a poor shunt is seen less surely";

    private static readonly int[] Ways = [0, 1, 2, 3, 4, 5, 6, 7];

    // An axle of 10 ohms leaves about a fortieth of the signal.
    private static readonly Scene Empty = Receiving(1);
    private static readonly Scene Shunted = Receiving(0.025);

    // For each circuit in turn: its address, the strobe, the carrier, and rest. Each returns a level of its own.
    private static readonly Scene Selecting = new($"""
        {string.Join('\n', Ways[..3].Select(line => Pin($"address_{line}", string.Concat(Ways.Select(way => new string("01"[(way >> line) & 1], 4))))))}
        {Pin("strobe", string.Concat(Ways.Select(_ => "0100")))}
        {Pin("carrier", string.Concat(Ways.Select(_ => "0010")))}
        {string.Join('\n', Ways.Select(way => $"Ereturn_{way} return_{way} bias drive_{way} 0 {0.02 * (way + 1)}"))}
        Rreceiver signal bias 10k
        place track-selector
        """, "signal", 32, 20e-6, 4e-6);

    // Key off, empty, and then an axle in each of seven zones. The tap that fails is the fourth of eight.
    private static readonly Scene Ladder = new($"""
        {Carrier("carrier", TapSettings.Hertz, "1")}
        {Pin("key", "01")}
        Vsum sum0 0 0
        place tap-driver rail=rail0 common=0 sum=sum8
        {string.Join('\n', Ways.OrderBy(tap => tap != 3).Select(tap => $"place tap rail=rail{tap} next=rail{tap + 1} common=0 above=sum{tap + 1} below=sum{tap}"))}
        {string.Join('\n', Ways[1..].Select(zone => Contact($"rail{zone}", "0", $"{new string('0', zone + 1)}10", 1)))}
        """, "signal", 9, 1e-3, 5e-6);

    public static Study[] Studies { get; } =
    [
        Feed("track-feed"),
        Feed("track-feed-three-rail"),
        new(
            ["track-receiver"],
            Empty,
            Hole("a shunted circuit reads clear", trial => Level(trial, Shunted, 0) is >= Drop and <= Highest && CountsRight(trial, Shunted)
                && Level(trial, Empty, 1) < Quiet),
            Detected("it is over 25 % while not fed: interference", trial => Level(trial, Empty, 1) >= Quiet),
            Detected(Weak, trial => Level(trial, Empty, 0) < Drop),
            Detected(Strong, trial => Level(trial, Empty, 0) > Highest),
            Detected("the frequency is wrong: wrong-signal", trial => !CountsRight(trial, Empty)),
            Latent(Louder, trial => Level(trial, Empty, 0) > 1 + ClearBand)),
        new(
            ["track-selector"],
            Selecting,
            Hole("one circuit's signal returns in another's slot", trial => Ways.Any(way => Ways.Any(other => other != way && Hears(trial, way, other)))),
            Detected(Weak, trial => !Ways.All(way => Hears(trial, way, way)))),
        new(
            ["tap-driver", "tap"],
            Ladder,
            Hole("an axle reads as an empty block", trial => Ways[1..].Any(zone => Math.Abs(Sum(trial, zone + 1) - 1) < ClearBand)),
            Detected("there is a signal while the key is off", trial => Sum(trial, 0) > 0.075),
            Hole("the empty block reads as its last zone, and trains as a zone out", trial => Math.Abs(Sum(trial, 1) - Sum(trial.Sound, 8)) < ClearBand),
            Detected("the empty block is outside its band, so it stays occupied", trial => Math.Abs(Sum(trial, 1) - 1) > ClearBand)),
    ];

    private static Study Feed(string circuit)
    {
        Scene scene = new($"""
            {Carrier("drive", Hertz, "11", Math.Asin(TrackCircuit.NominalDrive / 1000.0) / Math.PI)}
            Vbias bias 0 1.65
            {Contact("rail", "0", "01", 10)}
            place {circuit} rail_start=rail rail_end=rail common_start=0 common_end=0
            """, "return", 2, 2e-3, 5e-6);
        double Returned(Trial trial, int phase) => trial.Tone(scene, "return", phase, Hertz) / trial.Sound.Tone(scene, "return", 0, Hertz);

        return new(
            [circuit],
            scene,
            Hole("a shunted circuit reads clear", trial => Returned(trial, 1) is >= Drop and <= Highest),
            Detected(Weak, trial => Returned(trial, 0) < Drop),
            Detected(Strong, trial => Returned(trial, 0) > Highest),
            Latent(Louder, trial => Returned(trial, 0) > 1 + ClearBand));
    }

    private static Scene Receiving(double share) => new($"""
        {Levels("on", 1, 0)}
        Breturn return 0 V = v(on) * {0.11 * share} * sin({Math.Tau * Hertz} * time)
        Rselector return signal 150
        place track-receiver
        """, "level pulses", share < 1 ? 1 : 2, TimeDivision.ListenMicroseconds * 1e-6, 5e-6);

    private static double Level(Trial trial, Scene scene, int phase) => (trial.Millivolts(scene, "level", phase) - InputLevels.RestMillivolts)
        / (trial.Sound.Millivolts(Empty, "level", 0) - InputLevels.RestMillivolts);

    private static bool CountsRight(Trial trial, Scene scene)
    {
        double pulses = trial.Wave(scene, "pulses").Crossings(1.65).Count(at => at < scene.Dwell) / 2.0;
        return Math.Abs((pulses / scene.Dwell / Hertz) - 1) <= TimeDivision.FrequencyTolerance / 128.0;
    }

    private static bool Hears(Trial trial, int slot, int way)
    {
        static double Swing(Trial trial, int slot) => trial.Volts(Selecting, "signal", (4 * slot) + 2) - trial.Volts(Selecting, "signal", (4 * slot) + 3);

        return Math.Abs(Swing(trial, slot) - (0.02 * (way + 1) * 3.3)) < 0.03;
    }

    private static double Sum(Trial trial, int phase) =>
        trial.Tone(Ladder, "signal", phase, TapSettings.Hertz) / trial.Sound.Tone(Ladder, "signal", 1, TapSettings.Hertz);
}
