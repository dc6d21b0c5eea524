using Wayside.Bench.Files;
using Wayside.Bench.Layouts;
using Wayside.Bench.Layouts.Pins;
using Wayside.Bench.Layouts.Scenarios;

namespace Wayside.Bench.Instruments.Plans;

public static class PlanReader
{
    private const int MostSteps = 200;
    private const double LongestSeconds = 600;
    private const double UsualWithinSeconds = 10;

    public static TestPlan Load(string path)
    {
        TomlSection file = TomlSection.Load(path);
        FileFormat.Check(file);
        if (!file.Has("layout"))
        {
            throw new InputException(file.Source, "a plan names the layout that its board is in. Add layout = \"FILE\", or give a plan in place of this file.");
        }

        if (file.Has("duration"))
        {
            throw new InputException(file.Source, "this is a scenario, not a test plan. Give it to wayside run, or give a plan in its place.");
        }

        file.Allow("format", "name", "layout", "board", "notes", "wire", "step");
        Layout layout = LoadLayout(file);
        BoardPlan board = !file.Has("board") && layout.Boards is [var only] ? only : layout.Board(file.Text("board"), file.SourceOf("board"));
        IReadOnlyList<Wire> wires = board.Kit is null ? WireReader.Read(file, board)
            : !file.Has("wire") ? []
            : throw file.Error("wire", $"board \"{board.Name}\" is a kit, which has no pin for a generator. Remove the wires, and give the steps booster and wheelsets.");
        List<PlanStep> steps = [];
        foreach (TomlSection table in file.AtMost(MostSteps, "step"))
        {
            steps.Add(ReadStep(table, layout with { Boards = [board] }, steps.LastOrDefault()));
        }

        return steps.Count > 0
            ? new TestPlan(path, file.OptionalText("name") ?? Path.GetFileNameWithoutExtension(path), layout, board, wires, steps) { Notes = file.Texts("notes") }
            : throw new InputException(file.Source, "the plan tests nothing. Add a [[step]].");
    }

    private static Layout LoadLayout(TomlSection file)
    {
        string path = Path.Combine(Path.GetDirectoryName(file.Source.Path) ?? "", file.Text("layout").Replace('\\', '/'));
        return File.Exists(path) ? LayoutReader.Load(path) : throw file.Error("layout", $"there is no layout at {Words.Printable(path)}. Give its path from the plan's own folder.");
    }

    private static PlanStep ReadStep(TomlSection table, Layout layout, PlanStep? before)
    {
        BoardPlan board = layout.Boards[0];
        bool byHand = board.Kit is not null;
        table.Allow(["name", "command", "wait", "within", "expect", "watch", .. byHand ? HandWorkReader.Keys : ChannelReader.Keys]);
        double watch = table.Has("expect") ? table.Number("watch", 0.01, LongestSeconds) : table.OptionalNumber("watch", 0, LongestSeconds) ?? 0;
        PlanStep step = new(table.Text("name"), byHand ? [] : ChannelReader.Read(table, layout.Line, before?.Channels), ReadCommand(table, board))
        {
            Work = byHand ? HandWorkReader.Read(table, board, before?.Work ?? HandWork.AtRest) : null,
            Waits = [.. table.Tables("wait").Select(wait => ReadWait(wait, layout))],
            WithinSeconds = table.OptionalNumber("within", 0.01, LongestSeconds) ?? UsualWithinSeconds,
            Expectations = [.. table.Tables("expect").Select(expect => ReadExpectation(expect, new Scenario(layout, watch)))],
            WatchSeconds = watch,
        };
        return step.Waits.Count + step.Expectations.Count > 0 ? step : throw new InputException(table.Source, "this step checks nothing. Add wait or expect.");
    }

    private static string? ReadCommand(TomlSection table, BoardPlan board) => table.OptionalText("command") switch
    {
        null => null,
        _ when board.Kit is not null => throw table.Error("command", "the kit has no command port. For a reset, write press_reset = true."),
        _ when !board.Pins.Has(PinNames.Receive(PinNames.CommandPort)) =>
            throw table.Error("command", $"board \"{board.Name}\" has no command port. Give it command_port = true in the layout."),
        var text when string.IsNullOrWhiteSpace(text) || text.Any(char.IsControl) => throw table.Error("command", "a command is one line of text, such as \"reset\"."),
        var text => text.Trim(),
    };

    private static Expectation ReadWait(TomlSection table, Layout layout)
    {
        if (!table.Has("at_least") || table.Has("at") || table.Has("until") || table.Has("count") || table.Has("at_most"))
        {
            throw new InputException(table.Source, "a wait is for a number of reports. Give it at_least, and none of at, until, count and at_most.");
        }

        return ReadExpectation(table, new Scenario(layout, LongestSeconds));
    }

    private static Expectation ReadExpectation(TomlSection table, Scenario scenario) => ExpectationReader.Read(table, scenario) is { Event: not ("relay" or "train") } expectation
        ? expectation
        : throw table.Error("event", "a board does not print this event, so only a simulation can see it. Use one of its reports, such as \"section\" or \"fault\".");
}
