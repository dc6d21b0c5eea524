using Wayside.Bench.Files;
using Wayside.Bench.Layouts.Plans;
using Wayside.Bench.Layouts.Systems;
using Wayside.Bench.Railway;
using Wayside.Bench.Railway.DelayLine;
using Wayside.Signalling.DelayLine;

namespace Wayside.Bench.Layouts;

/// <summary>[delay_line]</summary>
public sealed record DelayLineRules(SourceLine Source, IReadOnlyList<Section> Sections, LineDesign Design, double TrimHertz, double Uncertainty)
{
    public const string InputA = "phase_a";
    public const string InputB = "phase_b";

    /// <summary>The track that it lies along. It turns the plan's positions into those of the design.</summary>
    public TrackSpan Span { get; private init; } = new(Design.Extent);

    internal static DelayLineRules? Read(TomlSection? table, Line line)
    {
        if (table is null)
        {
            return null;
        }

        table.Allow("sections", "length", "hertz", "line", "repeater", "elements", "trim", "uncertainty", "loss", "element_tolerance");
        if (table.Has("sections") && table.Has("length"))
        {
            throw table.Error("length", "a line over sections is as long as they are. Remove this line.");
        }

        IReadOnlyList<Section> sections = table.Has("length") ? [] : DetectionPlan.ReadPlainRun(table, line, "a delay line");
        if (sections is [var first, .., var last] && line.Plan.Beyond(last, Direction.Up).Contains(first))
        {
            throw table.Error("sections", "a delay line needs track beyond both ends, so it cannot go round a whole oval. Leave a section out.");
        }

        Stretch extent = sections.Count == 0 ? new Stretch(0, table.Number("length", 0.1, 80_000)) : DetectionPlan.ExtentOf(sections);
        LineDesign design = new(extent, table.OptionalNumber("line", 10, 180) ?? 144, table.OptionalNumber("repeater", 0, 360) ?? 36)
        {
            Hertz = table.OptionalInteger("hertz", 200, 330) ?? 275,
            Elements = table.OptionalInteger("elements", 0, 16) ?? 0,
            LossDecibels = table.OptionalNumber("loss", 0, 20) ?? 6,
            ElementTolerance = (table.OptionalNumber("element_tolerance", 0, 20) ?? 0) / 100,
        };
        double least = design.Elements == 0 ? design.MetresPerDegree * (LoopSupervisor.ToleranceDegrees + 2) : extent.Length / (design.Elements + 1) / 2;
        if (design.Elements > 0 && extent.Length / (design.Elements + 1) < line.Speed * 0.3)
        {
            throw table.Error("elements", $"at {line.Speed} m/s the elements must be at least {line.Speed * 0.3:0.###} m apart. Use fewer, or lower speed in [line].");
        }

        double mostTrim = DelayLineSettings.WidestTrimMillihertz / 1000.0;
        double trim = table.OptionalNumber("trim", 0, mostTrim) ?? mostTrim;
        double uncertainty = table.OptionalNumber("uncertainty", Math.Round(least, 3), extent.Length)
            ?? (line.HasSafeDefaults ? Math.Max(least, WorstError(design)) : least);
        return new DelayLineRules(table.Source, sections, design, trim, uncertainty)
        {
            Span = sections is [] ? new TrackSpan(extent) : line.Plan.Lay(sections[0], extent),
        };
    }

    /// <summary>
    /// How far the elements' tolerance can put a vehicle from where it reports. End A proves the whole line's delay, so
    /// the worst is at the middle, with one half slow and the other fast. A lumped line errs by whole steps.
    /// </summary>
    internal static double WorstError(LineDesign design)
    {
        if (design.Elements == 0)
        {
            return design.Extent.Length * design.ElementTolerance / 2;
        }

        double steps = Math.Round(design.Elements * design.ElementTolerance / 2, MidpointRounding.AwayFromZero);
        return steps == 0 ? 0 : (steps + 0.5) * design.Extent.Length / (design.Elements + 1);
    }

    internal static DelayLineRules Of(TomlSection system, Line line) =>
        line.DelayLine ?? throw new InputException(system.Source, "the layout has no delay line. Add a [delay_line] with its sections, or its length.");

    internal DelayLineSettings Settings(Pins.PinTable pins, double topSpeed) => new()
    {
        Millimetres = (int)Math.Round(Design.Extent.Length * 1000),
        Hertz = Design.Hertz,
        TrimMillihertz = (int)Math.Round(TrimHertz * 1000),
        LineAngle = (int)Math.Round(Design.LineDegrees * 10),
        RepeaterAngle = (int)Math.Round(Design.RepeaterDegrees * 10),
        Elements = Design.Elements,
        TopSpeed = (int)Math.Round(topSpeed * 1000),
        PinA = pins.Gpio(InputA),
        PinB = pins.Gpio(InputB),
        LinkPins = pins.Port(Pins.PinNames.LinePort),
    };
}
