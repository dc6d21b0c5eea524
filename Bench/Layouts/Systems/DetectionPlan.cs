using Wayside.Bench.Files;
using Wayside.Bench.Layouts.Pins;
using Wayside.Bench.Layouts.Plans;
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

    /// <summary>Its sections laid end to end from the start of the first. Those are their positions only if none jump.</summary>
    public Stretch Extent => ExtentOf(Sections);

    public override void Configure(BoardSettings settings, PinTable pins) =>
        settings.Sections = [.. settings.Sections, .. Sections.Select(section => section.Name)];

    internal static Stretch ExtentOf(IReadOnlyList<Section> sections)
    {
        double end = sections[0].Stretch.To;
        for (int index = 1; index < sections.Count; index++)
        {
            Stretch next = sections[index].Stretch;
            end = next.From == end ? next.To : end + next.Length;
        }

        return new Stretch(sections[0].Stretch.From, end);
    }

    /// <summary>Reads the key "sections": any, in any order.</summary>
    internal static IReadOnlyList<Section> ReadSections(TomlSection table, Line line, int most = BoardSettings.MostSections)
    {
        IReadOnlyList<string> names = table.Texts("sections");
        if (names.Count == 0 || names.Count > most)
        {
            throw table.Error("sections", $"list 1 to {most} sections, as in sections = [\"1T\", \"2T\"]. More need another board.");
        }

        return [.. names.Select(name => line.Section(name, table.SourceOf("sections")))];
    }

    /// <summary>Reads the key "sections": each leads into the next, by the plan.</summary>
    internal static IReadOnlyList<Section> ReadRun(TomlSection table, Line line, int most = BoardSettings.MostSections)
    {
        IReadOnlyList<Section> sections = ReadSections(table, line, most);
        foreach ((int index, Section section) in sections.Index().Skip(1))
        {
            if (!line.Plan.Beyond(sections[index - 1], Direction.Up).Contains(section))
            {
                throw table.Error("sections", $"\"{section.Name}\" does not come straight after \"{sections[index - 1].Name}\". "
                    + "List neighbouring sections, in the order of the line.");
            }

            if (sections.Take(index).Contains(section))
            {
                throw table.Error("sections", $"section \"{section.Name}\" is listed twice. List each section of an oval once.");
            }
        }

        return sections;
    }

    /// <summary>The same for a system that cannot tell one leg of a set of points from the other.</summary>
    /// <param name="system">As in "a counted block".</param>
    internal static IReadOnlyList<Section> ReadPlainRun(TomlSection table, Line line, string system)
    {
        IReadOnlyList<Section> sections = ReadRun(table, line);
        RefusePoints(table, "sections", sections, line, system);
        return sections;
    }

    internal static void RefusePoints(TomlSection table, string key, IEnumerable<Section> sections, Line line, string system)
    {
        if (sections.Select(line.Plan.PointsIn).OfType<Points>().FirstOrDefault() is { } points)
        {
            throw table.Error(key, $"section \"{points.Section.Name}\" has points, and {system} needs plain track. "
                + "Leave that section out, and list it under [board.occupancy] or [board.track_circuits].");
        }
    }
}
