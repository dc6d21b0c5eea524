using Wayside.Bench.Files;
using Wayside.Bench.Layouts.Pins;
using Wayside.Bench.Railway;
using Wayside.Signalling.Configuration;
using Wayside.Signalling.Counting;
using Wayside.Signalling.Inputs;
using Wayside.Signalling.Lineside;

namespace Wayside.Bench.Layouts.Systems;

/// <summary>[board.counted_block]</summary>
public sealed record BlockPlan(SourceLine Source, IReadOnlyList<Section> Sections) : DetectionPlan(Source, Sections)
{
    public const string CarrierPin = "check_in_carrier";
    public const string KeyPin = "check_in_key";

    // The keying takes this long to show a head, and as long again to recover.
    internal const double CheckPointSeconds = 0.12;

    // A train that is followed must be heard on a check point for this long before or after a drop-out.
    private const double WitnessSeconds = 0.2;

    private const int MostQuickSections = 4;

    public BlockSchemeKind Scheme { get; init; }

    public DetectorKind Detectors { get; init; }

    public DetectorKind CheckPointKind { get; init; }

    public ResetKind Reset { get; init; }

    public double CheckPointLength { get; init; }

    /// <summary>The distance between the end of one section's loop and the start of the next.</summary>
    public double LoopGap { get; init; }

    /// <summary>Whether a test signal is keyed through the current transformers and contacts.</summary>
    public bool Proved { get; init; }

    /// <summary>Whether each loop check point has a contact as well, for a train that sends nothing.</summary>
    public bool Guarded { get; init; }

    /// <summary>Whether the block hears both ends of every train, or all of it, and so follows it from cell to cell with no count.</summary>
    public bool Follows { get; init; }

    /// <summary>Whether it is a whole oval, which needs no check points.</summary>
    public bool IsRing { get; init; }

    /// <summary>The way that a train is taken to run, where the detectors leave that open.</summary>
    public Way UsualWay { get; init; }

    public bool HasTransformers => Detectors == DetectorKind.CurrentTransformer || CheckPointKind == DetectorKind.CurrentTransformer;

    public bool ProvesTransformers => Proved && HasTransformers;

    /// <summary>Whether the transformers' test signal comes from the track, and so shows a booster that is off.</summary>
    public bool ProvesSupply => Follows && ProvesTransformers;

    /// <summary>Whether each section's loop has a receiver for the tail signal as well.</summary>
    public bool HearsTails => Follows && Keyed;

    public bool Keyed => CheckPointKind == DetectorKind.Loop;

    /// <summary>With tail receivers or many sections, there are so many inputs that a round takes three longer cycles, and not four.</summary>
    public override int CycleMicroseconds =>
        HearsTails || (Follows && Sections.Count > MostQuickSections) ? InputSettings.RoundMicroseconds / 3 : base.CycleMicroseconds;

    public override string Summary => $"{Words.Kebab(Scheme)} block of {Words.Count(Sections.Count, "section")}";

    public IEnumerable<Section> DetectedSections => Scheme == BlockSchemeKind.Counted ? Sections : [];

    /// <summary>They lie just outside a block that follows its trains, and otherwise across the boundary. A buffer stop has none.</summary>
    public IReadOnlyList<CheckPoint> CheckPoints { get; init; } = [];

    /// <summary>The sections whose loop has a tail receiver.</summary>
    public IEnumerable<Section> TailSections => HearsTails ? Sections : [];

    /// <summary>Every input that has a loop receiver, a transformer or a contact, but for the guards.</summary>
    public IEnumerable<string> DetectorInputs =>
    [
        .. DetectedSections.Select(SectionInput),
        .. CheckPoints.Where(_ => Keyed).Select(point => point.TailInput),
        .. CheckPoints.Select(point => point.HeadInput),
        .. TailSections.Select(SectionTailInput),
    ];

    internal bool HasFirstCheckPoint { get; init; } = true;

    internal bool HasLastCheckPoint { get; init; } = true;

    private bool KeysLoops => Keyed && CheckPoints.Count > 0;

    public static string SectionInput(Section section) => $"detect_{section.Name}";

    public static string SectionTailInput(Section section) => $"detect_tail_{section.Name}";

    /// <summary>The shortest check point over which a train at line speed is still followed through a drop-out.</summary>
    internal static double BridgingLength(Line line, double releaseSeconds) => line.Speed * (releaseSeconds + WitnessSeconds);

    public static BlockPlan Read(TomlSection table, Line line) => new BlockReader(table, line).Read();

    /// <summary>A shorter train would have its tail on a check point before the keying has recovered from its head.</summary>
    public double ShortestTrain(Line line) => Keyed && !Follows ? CheckPointLength + (line.Speed * CheckPointSeconds) : 0;

    public override long ReactionTime(long cycle) => ((Proved ? 7 : 4) * cycle) + (28 * Time.Millisecond);

    public override void Request(PinRequests requests)
    {
        foreach (Section section in DetectedSections)
        {
            requests.FastInput(SectionInput(section), $"{Words.Kebab(Detectors)} detector of section {section.Name}");
        }

        foreach (CheckPoint point in Keyed ? CheckPoints : [])
        {
            requests.FastInput(point.TailInput, $"check-out receiver at {point.Name}");
        }

        foreach (CheckPoint point in CheckPoints)
        {
            requests.FastInput(point.HeadInput, Keyed ? $"check-in receiver at {point.Name}" : $"{Words.Kebab(CheckPointKind)} check point at {point.Name}");
        }

        foreach (CheckPoint point in Guarded ? CheckPoints : [])
        {
            requests.SlowInput(point.GuardInput, $"contact just inside the block at {point.Name}");
        }

        foreach (Section section in TailSections)
        {
            requests.AddressedInput(SectionTailInput(section), $"tail receiver on the loop of section {section.Name}");
        }

        if (KeysLoops || (ProvesTransformers && !ProvesSupply))
        {
            requests.Pin(CarrierPin, PinUse.Output, Keyed ? "check-in carrier, to the loop drivers" : "carrier of the transformers' test signal");
        }

        if (KeysLoops || Proved)
        {
            requests.Pin(KeyPin, PinUse.Output, Keyed ? "keys the check-in carrier" : "keys the detectors' test signal");
        }
    }

    public override void Configure(BoardSettings settings, PinTable pins)
    {
        base.Configure(settings, pins);
        settings.Block = new BlockSettings
        {
            Sections = Sections.Count,
            Conventional = Scheme == BlockSchemeKind.Conventional,
            SectionLoops = Detectors == DetectorKind.Loop,
            KeyedCheckPoints = Keyed,
            Proved = Proved,
            Follows = Follows,
            SectionTails = SectionTailInputs(pins),
            HasFirstCheckPoint = HasFirstCheckPoint,
            HasLastCheckPoint = HasLastCheckPoint,
            Ring = IsRing,
            UsualWay = UsualWay,
            FirstGuard = CheckPoints is [var first, ..] ? pins.InputIndex(first.GuardInput) : BlockSettings.NoGuards,
            DirectReset = Reset == ResetKind.Direct,
            ReleaseMicroseconds = (int)Math.Round(ReleaseSeconds * 1e6),
            CarrierPin = pins.Gpio(CarrierPin),
            KeyPin = pins.Gpio(KeyPin),
        };
    }

    // They have a scanner of their own, which reads them as the board's does its slow inputs.
    private InputSettings SectionTailInputs(PinTable pins)
    {
        IEnumerable<ScannedInput> tails = TailSections.Select(section => pins.Inputs[pins.InputIndex(SectionTailInput(section))]);
        return new PinTable(pins.Pins, [.. tails.Select(input => input with { IsScanned = true })], FastInputs: 0).InputSettings();
    }
}
