using Wayside.Bench.Files;
using Wayside.Bench.Layouts.Pins;
using Wayside.Bench.Railway;
using Wayside.Signalling.Configuration;
using Wayside.Signalling.Counting;
using Wayside.Signalling.Inputs;

namespace Wayside.Bench.Layouts.Systems;

public enum BlockSchemeKind
{
    Counted,
    Conventional,
}

public enum DetectorKind
{
    Loop,
    CurrentTransformer,
    Contact,
}

public enum ResetKind
{
    Sweep,
    Direct,
}

/// <summary>A check point is named after the section that starts there, and the last is "end".</summary>
public sealed record CheckPoint(string Name, Stretch Stretch)
{
    public string HeadInput => $"head_{Name}";

    public string TailInput => $"tail_{Name}";

    public string GuardInput => $"guard_{Name}";
}

/// <summary>[board.counted_block]</summary>
public sealed record BlockPlan(SourceLine Source, IReadOnlyList<Section> Sections) : DetectionPlan(Source, Sections)
{
    public const string CarrierPin = "check_in_carrier";
    public const string KeyPin = "check_in_key";

    // The keying takes this long to show a head, and as long again to recover.
    private const double CheckPointSeconds = 0.12;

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

    /// <summary>They lie just outside a block that follows its trains, and otherwise across the boundary.</summary>
    public IReadOnlyList<CheckPoint> CheckPoints =>
    [
        .. Sections.Take(Scheme == BlockSchemeKind.Counted ? 1 : Sections.Count)
            .Select(section => new CheckPoint(section.Name, Stretch.Around(section.Stretch.From - Outset, CheckPointLength))),
        new CheckPoint("end", Stretch.Around(Extent.To + Outset, CheckPointLength)),
    ];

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

    private double Outset => Follows ? CheckPointLength / 2 : 0;

    public static string SectionInput(Section section) => $"detect_{section.Name}";

    public static string SectionTailInput(Section section) => $"detect_tail_{section.Name}";

    /// <summary>The shortest check point over which a train at line speed is still followed through a drop-out.</summary>
    internal static double BridgingLength(Line line, double releaseSeconds) => line.Speed * (releaseSeconds + WitnessSeconds);

    public static BlockPlan Read(TomlSection table, Line line)
    {
        table.Allow("sections", "scheme", "detectors", "check_points", "reset", "release", "check_point_length", "loop_gap", "proved", "guards");
        DetectorKind detectors = table.OptionalChoice<DetectorKind>("detectors") ?? DetectorKind.Loop;
        DetectorKind checkPoints = table.OptionalChoice<DetectorKind>("check_points") ?? detectors;
        BlockSchemeKind scheme = table.OptionalChoice<BlockSchemeKind>("scheme") ?? BlockSchemeKind.Counted;
        bool keyed = checkPoints == DetectorKind.Loop;
        bool proved = table.OptionalFlag("proved") ?? (line.HasSafeDefaults && !keyed);
        bool follows = line.HasSafeDefaults && scheme == BlockSchemeKind.Counted && (detectors == DetectorKind.Loop ? keyed : proved);
        double release = table.OptionalNumber("release", 0.1, 10) ?? 0.6;
        double usualLength = follows ? BridgingLength(line, release) : line.Speed * CheckPointSeconds;
        bool vouches = follows && proved;
        BlockPlan plan = new(table.Source, ReadRun(table, line))
        {
            Scheme = scheme,
            Follows = follows,
            Detectors = detectors,
            CheckPointKind = checkPoints,
            Reset = table.OptionalChoice<ResetKind>("reset") ?? (vouches ? ResetKind.Direct : ResetKind.Sweep),
            ReleaseSeconds = release,
            CheckPointLength = table.OptionalNumber("check_point_length", 0.05, 100) ?? Math.Max(0.15, usualLength),
            LoopGap = table.OptionalNumber("loop_gap", 0, 0.1) ?? 0,
            Proved = proved,
            Guarded = table.OptionalFlag("guards") ?? (line.HasSafeDefaults && keyed),
        };
        plan.CheckKinds(table);
        plan.CheckLengths(table, line);
        return plan;
    }

    /// <summary>A shorter train would have its tail on a check point before the keying has recovered from its head.</summary>
    public double ShortestTrain(Line line) => Keyed && !Follows ? CheckPointLength + (line.Speed * CheckPointSeconds) : 0;

    public override long ReactionTime(long cycle) => ((Proved ? 7 : 4) * cycle) + (20 * Time.Millisecond);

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

        if (Keyed || (ProvesTransformers && !ProvesSupply))
        {
            requests.Pin(CarrierPin, PinUse.Output, Keyed ? "check-in carrier, to the loop drivers" : "carrier of the transformers' test signal");
        }

        if (Keyed || Proved)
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
            FirstGuard = pins.InputIndex(CheckPoints[0].GuardInput),
            DirectReset = Reset == ResetKind.Direct,
            ReleaseMicroseconds = (int)Math.Round(ReleaseSeconds * 1e6),
            CarrierPin = pins.Gpio(CarrierPin),
            KeyPin = pins.Gpio(KeyPin),
        };
    }

    private InputSettings SectionTailInputs(PinTable pins)
    {
        ScannedInput[] inputs = [.. TailSections.Select(section => pins.Inputs[pins.InputIndex(SectionTailInput(section))])];
        return new InputSettings
        {
            AddressPins = pins.InputSettings().AddressPins,
            Pins = [.. inputs.Select(input => input.Gpio)],
            Addresses = [.. inputs.Select(input => input.Address)],
        };
    }

    private void CheckKinds(TomlSection table)
    {
        if (Scheme == BlockSchemeKind.Conventional && (!Keyed || table.Has("detectors")))
        {
            throw table.Error("scheme", "the conventional scheme has loops at every boundary and no section detectors. Remove detectors and check_points.");
        }

        if (Keyed ? Proved : Guarded)
        {
            throw Keyed ? table.Error("proved", "loop check points are keyed already. Remove this line; guards = true is their defence against a silent train.")
                : table.Error("guards", "these check points see any vehicle already. Remove this line; proved = true is their defence against a dead detector.");
        }

        if (Keyed && Detectors != DetectorKind.Loop)
        {
            throw table.Error("check_points", "loop check points follow a train's head, so they need loop detectors. Use \"contact\" or \"current-transformer\" here.");
        }
    }

    private void CheckLengths(TomlSection table, Line line)
    {
        if (CheckPointLength < line.Speed * CheckPointSeconds)
        {
            throw table.Error("check_point_length", $"at {line.Speed} m/s a check point must be at least {line.Speed * CheckPointSeconds:0.###} m long. Lengthen it, or lower speed in [line].");
        }

        // A train must not get beyond the guarded neighbour of a dead loop before the count shows it missing.
        // Detectors that hear the whole of a train need no room for it between their ends.
        double train = Follows && Proved ? 0 : line.LongestTrain;
        double shortest = Math.Max(train, line.Speed * (ReleaseSeconds + 0.1)) + (Follows ? 0 : CheckPointLength / 2);
        foreach (Section section in DetectedSections.Where(section => section.Stretch.Length < shortest - 1e-9))
        {
            throw new InputException(
                section.Source,
                $"section \"{section.Name}\" must be at least {shortest:0.###} m long to {(train > 0 ? "hold the longest train and to " : "")}"
                + $"outlast the release delay at line speed. Lengthen it, or lower {(train > 0 ? "longest_train or " : "")}speed in [line].");
        }
    }
}
