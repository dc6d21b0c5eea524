using Wayside.Bench.Files;
using Wayside.Bench.Layouts.Pins;
using Wayside.Bench.Railway;
using Wayside.Signalling.Configuration;
using Wayside.Signalling.Occupancy;

namespace Wayside.Bench.Layouts.Systems;

/// <summary>[board.occupancy]: any sections, each with one proved detector. A board may have these beside a block or track circuits.</summary>
public sealed record OccupancyPlan(SourceLine Source, IReadOnlyList<Section> Transformers, IReadOnlyList<Section> ContactSections)
    : DetectionPlan(Source, [.. Transformers, .. ContactSections])
{
    public const string KeyPin = "occupancy_key";

    public override string Summary => Words.Count(Sections.Count, "proved section");

    public IEnumerable<string> DetectorInputs => Sections.Select(BlockPlan.SectionInput);

    public static OccupancyPlan Read(TomlSection table, Line line)
    {
        table.Allow("transformers", "contacts", "release");
        Section[] Listed(string key) => [.. table.Texts(key).Select(name => line.Section(name, table.SourceOf(key)))];
        OccupancyPlan plan = new(table.Source, Listed("transformers"), Listed("contacts"))
        {
            ReleaseSeconds = table.OptionalNumber("release", 0.1, 10) ?? SafeReleaseSeconds,
        };
        return plan.Sections.Count > 0 ? plan
            : throw new InputException(table.Source, "list the sections by their detectors, as in transformers = [\"1T\", \"2T\"] or contacts = [\"Siding\"].");
    }

    public override long ReactionTime(long cycle) => (7 * cycle) + (28 * Time.Millisecond);

    public override void Request(PinRequests requests)
    {
        foreach (Section section in Sections)
        {
            DetectorKind kind = Transformers.Contains(section) ? DetectorKind.CurrentTransformer : DetectorKind.Contact;
            requests.FastInput(BlockPlan.SectionInput(section), $"{Words.Kebab(kind)} detector of section {section.Name}");
        }

        requests.Pin(KeyPin, PinUse.Output, "keys the detectors' test signal");
    }

    public override void Configure(BoardSettings settings, PinTable pins)
    {
        base.Configure(settings, pins);
        settings.Occupancy = new OccupancySettings
        {
            Sections = Sections.Count,
            FirstInput = pins.InputIndex(BlockPlan.SectionInput(Sections[0])),
            KeyPin = pins.Gpio(KeyPin),
            ReleaseMicroseconds = (int)Math.Round(ReleaseSeconds * 1e6),
        };
    }
}
