using Wayside.Bench.Files;
using Wayside.Bench.Layouts.Pins;
using Wayside.Bench.Railway;
using Wayside.Signalling.Configuration;

namespace Wayside.Bench.Layouts.Systems;

/// <summary>A system that says whether sections are occupied, with a relay for each.</summary>
public abstract record DetectionPlan(SourceLine Source, IReadOnlyList<Section> Sections) : SystemPlan(Source)
{
    /// <summary>The release delay that bridges the half second for which dirty wheels may lose contact.</summary>
    internal const double SafeReleaseSeconds = 0.6;

    /// <summary>The longest that a working system may show clear after a train has entered.</summary>
    public abstract long ReactionTime(long cycle);

    /// <summary>How much of that the layout has added to the system's own. It delays the answer to a fault by as much.</summary>
    public virtual long AddedReactionTime => 0;

    public double ReleaseSeconds { get; init; }

    public override IEnumerable<string> Relays => Sections.Select(section => section.Name);

    public Stretch Extent => new(Sections[0].Stretch.From, Sections[^1].Stretch.To);

    public override void Configure(BoardSettings settings, PinTable pins) =>
        settings.Sections = [.. settings.Sections, .. Sections.Select(section => section.Name)];

    /// <summary>Reads the key "sections": neighbours, in the order of the line.</summary>
    internal static IReadOnlyList<Section> ReadRun(TomlSection table, Line line, int most = BoardSettings.MostSections)
    {
        IReadOnlyList<string> names = table.Texts("sections");
        if (names.Count == 0 || names.Count > most)
        {
            throw table.Error("sections", $"list 1 to {most} sections, as in sections = [\"1T\", \"2T\"]. More need another board.");
        }

        Section[] sections = [.. names.Select(name => line.Section(name, table.SourceOf("sections")))];
        foreach ((Section first, Section second) in sections.Zip(sections.Skip(1)).Where(pair => pair.Second.Index != pair.First.Index + 1))
        {
            throw table.Error("sections", $"\"{second.Name}\" does not come straight after \"{first.Name}\". List neighbouring sections, in the order of the line.");
        }

        return sections;
    }
}
