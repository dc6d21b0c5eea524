using Wayside.Bench.Files;

namespace Wayside.Bench.Layouts.Plans;

/// <summary>Reads each [[signal]] and [[two_way]].</summary>
internal static class SignalReader
{
    private const int MostSignals = 2048;
    private const int MostTwoWays = 1024;

    public static TrackPlan AddTo(Line line, TomlSection file)
    {
        FileFormat.RequirePlans(file, file, ["signal", "two_way"]);
        NameIndex<Signal> names = new("signal");
        Dictionary<(Section, Direction), Signal> placed = [];
        List<Signal> signals = [];
        foreach (TomlSection table in file.AtMost(MostSignals, "signal"))
        {
            table.Allow("name", "after", "facing", "aspects", "stop", "stop_length");
            Signal signal = names.Add(table, name => ReadSignal(table, name, line));
            if (!placed.TryAdd((signal.Berth, signal.Facing), signal))
            {
                throw table.Error("after", $"signal \"{placed[(signal.Berth, signal.Facing)].Name}\" stands there already. Remove one, or move it.");
            }

            if (placed.GetValueOrDefault((signal.Berth, signal.Facing.Opposite())) is { } other && other.StopSection.Overlaps(signal.StopSection))
            {
                throw table.Error("stop", $"its stop section overlaps that of signal \"{other.Name}\", and each needs rails of its own. "
                    + $"Make section \"{signal.Berth.Name}\" at least {signal.StopLength + other.StopLength:0.###} m long.");
            }

            signals.Add(signal);
        }

        return line.Plan.With(signals, ReadTwoWays(file, line));
    }

    private static Signal ReadSignal(TomlSection table, string name, Line line)
    {
        Section berth = line.Section(table.Text("after"), table.SourceOf("after"));
        Direction facing = table.OptionalChoice<Direction>("facing") ?? Direction.Up;
        int beyond = line.Plan.Beyond(berth, facing).Count;
        if (beyond != 1)
        {
            throw table.Error("after", beyond == 0
                ? $"going {Words.Kebab(facing)}, the track ends after section \"{berth.Name}\", so a signal there protects nothing. Put it after an earlier section."
                : $"a signal cannot stand between the legs of the points in \"{berth.Name}\". Put it after the section before them.");
        }

        StopKind stop = table.OptionalChoice<StopKind>("stop") ?? StopKind.None;
        return new Signal(name, berth, facing, table.Source)
        {
            Aspects = table.OptionalInteger("aspects", 2, 3) ?? 3,
            Stop = stop,
            StopLength = StopSections.ReadLength(table, stop, berth, line),
        };
    }

    private static List<TwoWay> ReadTwoWays(TomlSection file, Line line)
    {
        NameIndex<TwoWay> names = new("two-way stretch");
        HashSet<Section> taken = [];
        List<TwoWay> twoWays = [];
        foreach (TomlSection table in file.AtMost(MostTwoWays, "two_way"))
        {
            table.Allow("name", "sections");
            Section[] sections = [.. table.Texts("sections").Select(name => line.Section(name, table.SourceOf("sections")))];
            if (sections.Length == 0)
            {
                throw table.Error("sections", "list the sections that trains run over both ways, as in sections = [\"1T\", \"2T\"].");
            }

            if (Array.Find(sections, section => !taken.Add(section)) is { } twice)
            {
                throw table.Error("sections", $"section \"{twice.Name}\" is listed twice. A section can have one direction only.");
            }

            twoWays.Add(names.Add(table, name => new TwoWay(name, sections, table.Source)));
        }

        return twoWays;
    }
}
