using Wayside.Bench.Files;
using Wayside.Bench.Layouts.Interlocking;
using Wayside.Bench.Layouts.Kit;
using Wayside.Bench.Layouts.Plans;
using Wayside.Bench.Layouts.Systems;
using Wayside.Bench.Layouts.Warnings;

namespace Wayside.Bench.Layouts;

public static class LayoutReader
{
    private const int MostBoards = 256;
    private const double UsualLocomotiveMetres = 0.25;

    public static Layout Load(string path) => Read(TomlSection.Load(path));

    public static Layout Read(TomlSection file)
    {
        FileFormat.Check(file);
        FileFormat.RefusePlan(file, "layout");
        if (file.Has("layout"))
        {
            throw file.Error("layout", "this is a scenario, not a layout. Use \"wayside run\" for it, or name the layout that it refers to.");
        }

        Unsupported.Refuse(file);
        file.Allow("format", "name", "line", "cab_signal", "pilot", "delay_line", "section", "signal", "two_way", "board");
        Line line = ReadLine(file);
        line = line with { Plan = SignalReader.AddTo(line, file) };
        line = line with { Controls = new ControlTable(line.Plan), DelayLine = DelayLineRules.Read(file.Table("delay_line"), line) };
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

        PilotReader.Check(file, layout);
        SignalChecks.Run(layout);
        KitReader.CheckReaders(layout);
        return layout with { Warnings = LayoutWarnings.Of(layout, file) };
    }

    private static Line ReadLine(TomlSection file)
    {
        TomlSection? table = file.Table("line");
        table?.Allow("speed", "longest_train", "mains", "braking", "locomotive", "throw_time");
        double hertz = table?.OptionalNumber("mains", 50, 60) ?? 50;
        if (hertz is not (50 or 60))
        {
            throw table!.Error("mains", "mains must be 50 or 60.");
        }

        double speed = table?.OptionalNumber("speed", 0.01, 100) ?? 1;
        double longestTrain = table?.OptionalNumber("longest_train", 0.05, 2000) ?? 1;
        TrackPlan plan = PlanReader.Read(file, GapFor(speed, longestTrain));
        CabRules cab = CabRules.Read(file, speed, plan.Sections);
        return new Line(plan.Sections, speed, longestTrain, hertz, cab)
        {
            Format = FileFormat.Of(file),
            Plan = plan,
            HasPilot = PilotReader.Read(file),
            Braking = table?.OptionalNumber("braking", 0.01, 100) ?? cab.Braking,
            ThrowSeconds = table?.OptionalNumber("throw_time", 0.05, 30) ?? 1,
            Locomotive = table?.OptionalNumber("locomotive", 0.01, longestTrain) ?? Math.Min(UsualLocomotiveMetres, longestTrain),
        };
    }

    // Whole hundreds of metres, with room on either side for trains to run off an open end.
    private static double GapFor(double speed, double longestTrain) => 100 * Math.Ceiling((longestTrain + (10 * speed)) / 20);
}
