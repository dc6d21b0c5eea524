using Wayside.Bench.Files;
using Wayside.Bench.Railway;

namespace Wayside.Bench.Layouts.Plans;

/// <summary>Reads the sections, joins them and gives them their positions.</summary>
internal static class PlanReader
{
    private const int MostSections = 1024;

    private static readonly string[] PlanKeys = ["next", "from", "start", "end", "points"];

    /// <param name="gap">The positions to leave between sections that are written together and do not join.</param>
    public static TrackPlan Read(TomlSection file, double gap)
    {
        NameIndex<SectionEntry> names = new("section");
        List<SectionEntry> entries = [];
        foreach (TomlSection table in file.AtMost(MostSections, "section"))
        {
            Unsupported.Refuse(table);
            table.Allow(["name", "length", "speed", .. PlanKeys]);
            FileFormat.RequirePlans(file, table, PlanKeys);
            entries.Add(names.Add(table, name => new SectionEntry(table, name, entries.Count)));
        }

        JoinAsWritten(entries, names);
        JoinNeighbours(entries);
        if (entries.Any(entry => PlanKeys.Any(entry.Table.Has)))
        {
            JoinChecks.Run(entries);
        }

        return Build(entries, gap);
    }

    private static void JoinAsWritten(List<SectionEntry> entries, NameIndex<SectionEntry> names)
    {
        foreach (SectionEntry entry in entries)
        {
            Named(entry, "next", names).ForEach(entry.Join);
            Named(entry, "from", names).ForEach(before => before.Join(entry));
        }

        // The order in a section's own list says which leg is normal, whatever the other sections have said first.
        foreach (SectionEntry entry in entries)
        {
            PutFirst(entry.After, Named(entry, "next", names));
            PutFirst(entry.Before, Named(entry, "from", names));
        }
    }

    private static void PutFirst(List<SectionEntry> joined, List<SectionEntry> written)
    {
        joined.RemoveAll(written.Contains);
        joined.InsertRange(0, written);
    }

    private static List<SectionEntry> Named(SectionEntry entry, string key, NameIndex<SectionEntry> names)
    {
        TomlSection table = entry.Table;
        IReadOnlyList<string> written = table.OneOrMoreTexts(key);
        if (table.Has(key) && written.Count is 0 or > 2)
        {
            throw table.Error(key, "name one section, or two for the legs of a set of points. "
                + "Write three-way points as two sets, each in a section of its own. Wayside cannot signal a turntable.");
        }

        List<SectionEntry> named = [.. written.Select(name => names.Find(name, table.SourceOf(key)))];
        return named.Contains(entry) ? throw table.Error(key, $"section {entry} cannot join itself. An oval needs two sections or more.")
            : named is [var normal, var reverse] && normal == reverse ? throw table.Error(key, $"both legs are {normal}. Give each leg a section of its own.")
            : named;
    }

    // Where nothing else has been said of either, a section leads to the one that is written after it.
    private static void JoinNeighbours(List<SectionEntry> entries)
    {
        foreach ((SectionEntry first, SectionEntry second) in entries.Zip(entries.Skip(1)))
        {
            if (first is { After: [], End: null } && second is { Before: [], Start: null })
            {
                first.Join(second);
            }
        }
    }

    private static TrackPlan Build(List<SectionEntry> entries, double gap)
    {
        List<Section> sections = [];
        double position = 0;
        foreach (SectionEntry entry in entries)
        {
            bool runsOn = entry.Index == 0 || entries[entry.Index - 1].After.Contains(entry);
            position = runsOn ? position : Math.Ceiling((position / gap) + 1) * gap;
            double limit = entry.Table.OptionalNumber("speed", 0.001, 100) ?? double.PositiveInfinity;
            sections.Add(new Section(entry.Name, entry.Index, new Stretch(position, position + entry.Length), entry.Table.Source, limit));
            position += entry.Length;
        }

        Joint JointOf(List<SectionEntry> joined, TrackEnd? end) => new([.. joined.Select(other => sections[other.Index])], end ?? TrackEnd.Open);
        (Joint, Joint)[] joints = [.. entries.Select(entry => (JointOf(entry.Before, entry.Start), JointOf(entry.After, entry.End)))];
        return new TrackPlan(sections, joints, ReadPoints(entries, sections), gap);
    }

    private static List<Points> ReadPoints(List<SectionEntry> entries, List<Section> sections)
    {
        NameIndex<Points> names = new("set of points");
        List<Points> points = [];
        foreach (SectionEntry entry in entries.Where(entry => entry.After.Count == 2 || entry.Before.Count == 2))
        {
            (Direction facing, List<SectionEntry> legs) = entry.After.Count == 2 ? (Direction.Up, entry.After) : (Direction.Down, entry.Before);
            Points Named(string name) => new(name, sections[entry.Index], facing, sections[legs[0].Index], sections[legs[1].Index]);
            points.Add(names.Add(entry.Table, Named, entry.Table.Has("points") ? "points" : "name"));
        }

        return points;
    }
}
