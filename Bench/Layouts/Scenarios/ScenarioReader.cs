using Wayside.Bench.Files;
using Wayside.Bench.Layouts.Pins;
using Wayside.Bench.Railway.Trains;

namespace Wayside.Bench.Layouts.Scenarios;

public static class ScenarioReader
{
    private const double LongestSeconds = 1_000 * 3_600;
    private const int MostTrains = 2_000;
    private const int MostEntries = 10_000;

    public static Scenario Load(string path) => Read(TomlSection.Load(path), LayoutReader.Load);

    /// <summary>Reads a scenario. <paramref name="loadLayout"/> gets the path of its layout.</summary>
    public static Scenario Read(TomlSection file, Func<string, Layout> loadLayout)
    {
        FileFormat.Check(file);
        FileFormat.RefusePlan(file, "scenario");
        if (!file.Has("layout") && file.Has("board"))
        {
            throw new InputException(file.Source, "this is a layout, not a scenario. Use \"wayside check\" for it, or run a scenario that names it.");
        }

        file.Allow("format", "name", "layout", "duration", "seed", "calibrated", "supervised", "polled", "mains_recording", "track_signal", "pick_up", "train", "action", "fault", "expect", "note");
        Layout layout = LoadLayout(file, loadLayout);
        layout = file.OptionalFlag("supervised") == false ? layout with { Boards = [.. layout.Boards.Select(board => board.Unsupervised())] } : layout;
        double duration = file.Number("duration", 0.001, LongestSeconds);
        if (file.Table("pick_up") is { } pickUp && pickUp.Has("track_signal") && !file.Has("track_signal"))
        {
            throw pickUp.Error("track_signal", "there is no track signal to add. Give a [track_signal] with its recording, or remove this line.");
        }

        List<TrainPlan> trains = [];
        foreach (TomlSection table in file.AtMost(MostTrains, "train"))
        {
            trains.Add(TrainReader.Read(table, layout, trains, duration));
        }

        ILookup<bool, TomlSection> lineside = file.AtMost(MostEntries, "action").ToLookup(LinesideAction.Reads);
        ILookup<bool, TomlSection> onTrains = lineside[false].ToLookup(TrainActionReader.Reads);
        List<TrainAction> trainActions = TrainActionReader.Read(onTrains[true], layout.Line, trains, duration);
        Scenario scenario = new(layout, duration)
        {
            Name = file.OptionalText("name") ?? Path.GetFileNameWithoutExtension(file.Source.Path),
            Seed = file.OptionalInteger("seed", 0, int.MaxValue) ?? 1,
            MainsRecording = file.Has("mains_recording") ? Beside(file, "mains_recording") : null,
            Calibrated = file.OptionalFlag("calibrated") ?? true,
            Polled = file.OptionalFlag("polled") ?? false,
            TrackSignal = file.Table("track_signal") is { } signal ? ReadTrackSignal(signal) : null,
            PickUp = PickUpReader.Read(file.Table("pick_up")),
            Trains = trains,
            TrainActions = trainActions,
            LinesideActions = [.. lineside[true].Select(table => LinesideAction.Read(table, layout.Line.Plan, duration))],
        };
        return scenario with
        {
            Actions = [.. onTrains[false].Select(table => ReadAction(table, scenario))],
            Faults = [.. file.AtMost(MostEntries, "fault").Select(table => FaultReader.Read(table, scenario))],
            Expectations = [.. file.AtMost(MostEntries, "expect").Select(table => ExpectationReader.Read(table, scenario))],
            Notes = [.. file.AtMost(MostEntries, "note").Select(table => ReadNote(table, duration))],
        };
    }

    /// <summary>Reads the key "board", which may be left out where the layout has one wayside board.</summary>
    internal static BoardPlan ReadBoard(TomlSection table, Layout layout) =>
        !table.Has("board") && layout.Boards.Where(board => board.Firmware == FirmwareKind.Wayside).ToArray() is [var only]
            ? only
            : layout.Board(table.Text("board"), table.SourceOf("board"));

    private static Layout LoadLayout(TomlSection file, Func<string, Layout> loadLayout)
    {
        string path = Beside(file, "layout");
        try
        {
            return loadLayout(path);
        }
        catch (InputException) when (!File.Exists(path))
        {
            throw file.Error("layout", $"there is no layout at {Words.Printable(path)}. Give its path from the scenario's own folder.");
        }
    }

    // Either kind of slash is taken, so that a scenario written on Windows runs anywhere.
    private static string Beside(TomlSection file, string key) =>
        Path.Combine(Path.GetDirectoryName(file.Source.Path) ?? "", file.Text(key).Replace('\\', '/'));

    private static (string, double) ReadTrackSignal(TomlSection table)
    {
        table.Allow("recording", "level");
        return (Beside(table, "recording"), Math.Pow(10, table.Number("level", PickUpReader.Faintest, PickUpReader.Loudest) / 20));
    }

    private static OperatorAction ReadAction(TomlSection table, Scenario scenario)
    {
        table.Allow("at", "kind", "board", "text");
        ActionKind kind = table.Choice<ActionKind>("kind");
        BoardPlan board = ReadBoard(table, scenario.Layout);
        if (kind == ActionKind.Command && !board.Pins.Has(PinNames.Receive(PinNames.CommandPort)))
        {
            throw table.Error("kind", $"board \"{board.Name}\" has no command port. Give it command_port = true in the layout.");
        }

        if (kind == ActionKind.Reset && table.Has("text"))
        {
            throw table.Error("text", "a reset takes no text. Remove this line, or use kind = \"command\".");
        }

        if (kind == ActionKind.Reset && board.Pins.InputIndex(PinNames.Reset) < 0)
        {
            throw table.Error("kind", $"board \"{board.Name}\" has no reset button, because it has nothing to reset. Name a wayside board with relays.");
        }

        return new OperatorAction(table.Number("at", 0, scenario.DurationSeconds), kind, board.Name, kind == ActionKind.Command ? table.Text("text") : "");
    }

    private static Note ReadNote(TomlSection table, double duration)
    {
        table.Allow("at", "text");
        return new Note(table.Number("at", 0, duration), table.Text("text"));
    }
}
