using Wayside.Bench.Files;
using Wayside.Bench.Layouts.Systems;
using Wayside.Bench.Layouts.Warnings;
using Wayside.Bench.Railway;

namespace Wayside.Bench.Layouts;

public static class LayoutReader
{
    private const int MostSections = 1024;
    private const int MostBoards = 128;

    public static Layout Load(string path) => Read(TomlSection.Load(path));

    public static Layout Read(TomlSection file)
    {
        FileFormat.Check(file);
        FileFormat.RefusePlan(file, "layout");
        if (file.Has("layout"))
        {
            throw file.Error("layout", "this is a scenario, not a layout. Use \"wayside run\" for it, or name the layout that it refers to.");
        }

        file.Allow("format", "name", "line", "cab_signal", "delay_line", "section", "board");
        Line line = ReadLine(file);
        line = line with { DelayLine = DelayLineRules.Read(file.Table("delay_line"), line) };
        List<BoardPlan> boards = [];
        foreach (TomlSection table in file.AtMost(MostBoards, "board"))
        {
            boards.Add(BoardReader.Read(table, line, boards));
        }

        if (boards.Count == 0)
        {
            throw new InputException(file.Source, "the layout has no boards. Add a [[board]] with a name.");
        }

        string path = file.Source.Path;
        Layout layout = new(path, file.OptionalText("name") ?? Path.GetFileNameWithoutExtension(path), line, boards);
        foreach (SystemPlan system in boards.SelectMany(board => board.Systems))
        {
            system.CheckAgainst(layout);
        }

        return layout with { Warnings = LayoutWarnings.Of(layout, file) };
    }

    private static Line ReadLine(TomlSection file)
    {
        TomlSection? table = file.Table("line");
        table?.Allow("speed", "longest_train", "mains");
        double hertz = table?.OptionalNumber("mains", 50, 60) ?? 50;
        if (hertz is not (50 or 60))
        {
            throw table!.Error("mains", "mains must be 50 or 60.");
        }

        double speed = table?.OptionalNumber("speed", 0.01, 100) ?? 1;
        List<Section> sections = ReadSections(file);
        double longestTrain = table?.OptionalNumber("longest_train", 0.05, 2000) ?? 1;
        return new Line(sections, speed, longestTrain, hertz, CabRules.Read(file, speed, sections))
        {
            Format = FileFormat.Of(file),
        };
    }

    private static List<Section> ReadSections(TomlSection file)
    {
        List<Section> sections = [];
        double position = 0;
        foreach (TomlSection table in file.AtMost(MostSections, "section"))
        {
            table.Allow("name", "length", "speed");
            string name = Names.Read(table, sections.Select(section => section.Name), "section");
            double end = position + table.Number("length", 0.05, 10_000);
            sections.Add(new Section(name, sections.Count, new Stretch(position, end), table.Source, table.OptionalNumber("speed", 0.001, 100) ?? double.PositiveInfinity));
            position = end;
        }

        return sections;
    }
}
