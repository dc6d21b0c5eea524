using System.Numerics;
using Wayside.Bench.Files;
using Wayside.Bench.Layouts.Pins;
using Wayside.Bench.Layouts.Plans;
using Wayside.Bench.Railway;
using Wayside.Bench.Railway.Detectors;
using Wayside.Bench.Railway.Electrics;
using Wayside.Signalling.Configuration;
using Wayside.Signalling.TrackCircuits;

namespace Wayside.Bench.Layouts.Systems;

/// <summary>[board.track_circuits]</summary>
public sealed record TrackCircuitPlan(SourceLine Source, IReadOnlyList<Section> Sections, TrackKind TrackKind) : ShuntPlan(Source, Sections, TrackKind)
{
    public const string CarrierPin = "track_carrier";
    public const string StrobePin = "track_strobe";
    public const string PulsesInput = "track_pulses";
    public const string LevelInput = "track_level";
    public const double SlowestSeconds = 0.25;

    /// <summary>The longest reaction with which the board's own signal goes to stop within a quarter of a second.</summary>
    public const double SlowestWithSignalsSeconds = 0.18;

    /// <summary>The default beside signals or proved sections, whose work is too much for the gaps between the shortest slots.</summary>
    internal const double UsualOnMixedBoardSeconds = 0.15;

    // A signal on another board has to read a contact first.
    private const double SlowestWithDistantSignalsSeconds = 0.15;
    private const double QuickestSeconds = 0.12;

    // The firmware may take all of the reaction time but this, and the slowest relay needs more.
    private const double RelayShareSeconds = 0.035;

    // What the reaction time grows by when the slots are made twice as long: one more cycle, and the slower jobs that need it.
    private const double SecondsPerDoubling = 0.1;

    public bool Feedback { get; init; }

    /// <summary>The reaction time that the user accepts. The slots are as long as it allows.</summary>
    public double ReactionSeconds { get; init; } = QuickestSeconds;

    /// <summary>The insulated joints between its own circuits, each from the end of one to the start of another, by their places in the list.</summary>
    public IReadOnlyList<(int From, int To)> Joints { get; init; } = [];

    /// <summary>The sections whose far end joins another of its circuits.</summary>
    public IEnumerable<Section> BeforeJoints => Joints.Select(joint => Sections[joint.From]).Distinct();

    public override string Summary => Words.Count(Sections.Count, "track circuit");

    public override bool IsPaced => true;

    public override int CycleMicroseconds => 20_000;

    public override long AddedReactionTime => Time.FromSeconds(ReactionSeconds - QuickestSeconds);

    /// <summary>What the receiver's gain is set to: the volts at the ADC for each volt that it receives.</summary>
    public double ReceiverGain => 1000.0 / TrackCircuit.NominalDrive / Track.SourceVolts / Sections.Average(section => (Gain(section, TimeDivision.LowHertz) + Gain(section, TimeDivision.HighHertz)) / 2);

    public static TrackCircuitPlan Read(TomlSection table, Line line)
    {
        table.Allow("sections", "track", "release", "feedback", "reaction");
        IReadOnlyList<Section> sections = ReadSections(table, line);
        TrackCircuitPlan plan = new(table.Source, sections, table.OptionalChoice<TrackKind>("track") ?? TrackKind.Bench)
        {
            ReleaseSeconds = table.OptionalNumber("release", 0, 60) ?? (line.HasSafeDefaults ? SafeReleaseSeconds : 0),
            Feedback = table.OptionalFlag("feedback") ?? true,
            ReactionSeconds = table.OptionalNumber("reaction", QuickestSeconds, SlowestSeconds) ?? QuickestSeconds,
            Joints = [.. JointsOf(sections, line.Plan)],
        };
        plan.CheckLevels();
        return plan;
    }

    public override long ReactionTime(long cycle) =>
        Time.FromSeconds(ReactionSeconds - RelayShareSeconds) + PumpedRelay.Hold + PumpedRelay.Drop;

    public override void Request(PinRequests requests)
    {
        requests.Pin(CarrierPin, PinUse.Output, "carrier, to the track driver");
        requests.Pin(StrobePin, PinUse.Output, "latches the select lines: rising for the feed, falling for the receiver");
        requests.Pin(PulsesInput, PinUse.EdgeInput, "the receiver's comparator");
        requests.AddressedInput(LevelInput, "the receiver's envelope");
    }

    public override void Configure(BoardSettings settings, PinTable pins)
    {
        base.Configure(settings, pins);
        ScannedInput level = pins.Inputs[pins.InputIndex(LevelInput)];
        int percent = (int)Math.Round(100 * (1 + ((ReactionSeconds - QuickestSeconds) / SecondsPerDoubling)));
        double releaseCycles = ReleaseSeconds * 2e8 / percent / (TimeDivision.ShortCycleMicroseconds + TimeDivision.LongCycleMicroseconds);
        int offsets = Joints.Aggregate(TrackCircuitSettings.NeighbouringSlots, (all, joint) => all | OffsetBit(joint.From, joint.To) | OffsetBit(joint.To, joint.From));

        // A circuit with a failed joint must stay occupied until that joint is listened to again.
        int cyclesBetweenListens = BitOperations.PopCount((uint)offsets) - 1;
        settings.TrackCircuits = new TrackCircuitSettings
        {
            CarrierPin = pins.Gpio(CarrierPin),
            StrobePin = pins.Gpio(StrobePin),
            PulsesPin = pins.Gpio(PulsesInput),
            LevelPin = level.Gpio,
            LevelAddress = level.Address,
            ExtraReleaseCycles = Math.Max(cyclesBetweenListens, (int)Math.Ceiling(releaseCycles)) - 1,
            ListenOffsets = offsets,
            Feedback = Feedback,
            SlotPercent = percent,
        };
    }

    // A budget times one train, which may enter at a lucky moment of the timetable.
    public override void CheckAgainst(Layout layout)
    {
        TrackPlan track = layout.Line.Plan;
        IEnumerable<Signal?> protecting =
            from section in ReactionSeconds > SlowestWithDistantSignalsSeconds ? Sections : []
            from direction in Directions.Both
            from berth in track.Beyond(section, direction.Opposite())
            select track.SignalAfter(berth, direction);
        foreach (Signal signal in protecting.OfType<Signal>())
        {
            bool own = layout.DetectorOf(Sections[0])?.Part<SignalsPlan>()?.Signals.Contains(signal) == true;
            double slowest = own ? SlowestWithSignalsSeconds : SlowestWithDistantSignalsSeconds;
            if (ReactionSeconds > slowest)
            {
                throw new InputException(Source, $"with reaction = {ReactionSeconds}, signal \"{signal.Name}\" could take over 0.25 s to go to stop behind a train. "
                    + $"Lower reaction to {slowest}{(own ? "" : ", or work that signal from this board")}.");
            }
        }
    }

    private static IEnumerable<(int From, int To)> JointsOf(IReadOnlyList<Section> sections, TrackPlan track) =>
        from before in sections.Index()
        from after in sections.Index()
        where track.Beyond(before.Item, Direction.Up).Contains(after.Item)
        select (before.Index, after.Index);

    private static int OffsetBit(int fed, int listened) => 1 << ((listened - fed + TimeDivision.Slots) % TimeDivision.Slots);

    private double Gain(Section section, double hertz) => Ladder.OfCircuits(Track, [new RailLength(section.Stretch.Length)], 0).Solve(hertz).Received[0] * BandPass.TrackReceiver.Gain(hertz);

    private void CheckLevels()
    {
        double scale = ReceiverGain * Track.SourceVolts * TrackCircuit.NominalDrive / 1000;
        foreach (Section section in Sections.Where(section => new[] { TimeDivision.LowHertz, TimeDivision.HighHertz }.Any(hertz => Math.Abs((scale * Gain(section, hertz)) - 1) > 0.12)))
        {
            throw new InputException(
                section.Source, $"on this track, section \"{section.Name}\" loses too much more of one carrier than of the other, or than its neighbours do. Shorten it, or make the board's sections more alike.");
        }
    }
}
