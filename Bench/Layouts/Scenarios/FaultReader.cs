using Wayside.Bench.Files;
using Wayside.Bench.Layouts.Pins;
using Wayside.Bench.Layouts.Plans;
using Wayside.Bench.Layouts.Systems;
using Wayside.Bench.Railway.Trains;

namespace Wayside.Bench.Layouts.Scenarios;

/// <summary>Reads a [[fault]], and knows what each kind of fault can be aimed at.</summary>
public static class FaultReader
{
    public static bool IsOfTrain(FaultKind kind) => kind is FaultKind.Dropout or FaultKind.HeadSignalLost or FaultKind.TailSignalLost;

    public static bool IsOfTrack(FaultKind kind) => kind is >= FaultKind.BrokenRail and <= FaultKind.DelayDrift;

    /// <summary>Whether a board has the part that a kind of fault without a target breaks.</summary>
    public static bool Suits(FaultKind kind, BoardPlan board) => kind switch
    {
        FaultKind.MainsLost or FaultKind.MainsMissingEdge or FaultKind.MainsDoubleEdge => board.HearsMains,
        FaultKind.BoosterOff => board.Part<BlockPlan>()?.HasTransformers == true || board.Part<OccupancyPlan>()?.Transformers.Count > 0,
        FaultKind.ResetOverTrain => board.Detection is not null,
        FaultKind.TelegramDamaged or FaultKind.TelegramRepeated => board.Part<CabTransmitterPlan>() is not null,
        FaultKind.LinkDamaged => board.Part<LineEndPlan>() is not null || board.Part<LinePositionPlan>()?.Vehicle is not null,
        FaultKind.OscillatorStuck => board.Part<TrackCircuitPlan>() is not null,
        >= FaultKind.LineCut and <= FaultKind.DelayDrift => board.Part<LineEndPlan>() is not null,
        _ => true,
    };

    /// <summary>The targets that a kind of fault has on a board, or null for a kind that takes none.</summary>
    public static IEnumerable<string>? Targets(FaultKind kind, BoardPlan board) => kind switch
    {
        FaultKind.DeadDetector or FaultKind.StuckDetector or FaultKind.Noise =>
            [.. board.Part<BlockPlan>()?.DetectorInputs ?? [], .. board.Part<OccupancyPlan>()?.DetectorInputs ?? []],
        FaultKind.InputStuck => board.Pins.AnalogueInputs,
        FaultKind.PulsesLost => board.Pins.DigitalInputs.Where(input => input != PinNames.Mains),
        FaultKind.PinStuckLow or FaultKind.PinStuckHigh => board.Pins.Outputs.Select(pin => pin.Name),
        FaultKind.Welded or FaultKind.DeadRelay => board.Relays,
        FaultKind.Shorted => [.. PinWires(board), .. ChannelWires(board)],
        FaultKind.ContactStuckClosed or FaultKind.ContactStuckOpen => board.Part<SignalsPlan>() is { } signals ? OwnersContacts(signals) : [],
        FaultKind.PointsJammed => board.Part<SignalsPlan>()?.Points.Select(points => points.Name) ?? [],
        FaultKind.FailedJoint => board.Part<TrackCircuitPlan>()?.BeforeJoints.Select(section => section.Name) ?? [],
        FaultKind.FeedSelectorStuck or FaultKind.ReceiveSelectorStuck => NamesOf(board.Part<TrackCircuitPlan>()),
        >= FaultKind.BrokenRail and <= FaultKind.Leakage => NamesOf(board.Part<ShuntPlan>()),
        _ => null,
    };

    internal static Fault Read(TomlSection table, Scenario scenario)
    {
        table.Allow("at", "until", "kind", "board", "train", "target", "to", "volts", "hertz", "ohms", "metres", "percent", "over");
        FaultKind kind = table.Choice<FaultKind>("kind");
        double at = table.Number("at", 0, scenario.DurationSeconds);
        TrainPlan? train = table.Has("train") || IsOfTrain(kind)
            ? Names.Find(scenario.Trains, plan => plan.Name, table.Text("train"), "train", table.SourceOf("train"))
            : null;
        Fault fault = new(at, kind)
        {
            UntilSeconds = (kind == FaultKind.Overrun ? table.Number("until", at, at + 60) : table.OptionalNumber("until", at, double.MaxValue)) ?? double.PositiveInfinity,
            Train = train?.Name,
            Volts = Quantity(table, kind, "volts", kind is FaultKind.InputStuck or FaultKind.Interference, 0, 3.3),
            Hertz = Quantity(table, kind, "hertz", kind == FaultKind.Interference, 1, 1e6),
            Ohms = Quantity(table, kind, "ohms", kind == FaultKind.Leakage, 0.001, 1e12),
            Metres = Quantity(table, kind, "metres", kind == FaultKind.LineCut, scenario.Layout.Line.DelayLine?.Design.Extent.From ?? 0, scenario.Layout.Line.DelayLine?.Design.Extent.To ?? 1e6),
            Percent = Quantity(table, kind, "percent", kind == FaultKind.DelayDrift, -50, 50),
            OverSeconds = Quantity(table, kind, "over", kind is FaultKind.Leakage or FaultKind.DelayDrift && table.Has("over"), 0, 1e6),
        };
        Refuse(table, "board", IsOfTrain(kind), kind);
        Refuse(table, "target", IsOfTrain(kind), kind);
        Refuse(table, "to", kind != FaultKind.Shorted, kind);
        return IsOfTrain(kind) ? fault : AimAtBoard(table, scenario, fault, train);
    }

    private static Fault AimAtBoard(TomlSection table, Scenario scenario, Fault fault, TrainPlan? train)
    {
        BoardPlan board = train?.Board is { } carried && !table.Has("board")
            ? scenario.Layout.Board(carried, table.Source)
            : ScenarioReader.ReadBoard(table, scenario.Layout);
        if (train is not null && train.Board != board.Name)
        {
            throw table.Error("train", $"train \"{train.Name}\" does not carry board \"{board.Name}\". Remove one of the two.");
        }

        if (!Suits(fault.Kind, board))
        {
            throw table.Error("kind", $"board \"{board.Name}\" has nothing that a fault of kind \"{Words.Kebab(fault.Kind)}\" could break. Name another board.");
        }

        IEnumerable<string>? targets = Targets(fault.Kind, board);
        Refuse(table, "target", targets is null, fault.Kind);
        string? target = targets is null ? null : Names.Find(targets, name => name, table.Text("target"), "target for this fault", table.SourceOf("target"));
        string? to = fault.Kind == FaultKind.Shorted ? ReadOtherWire(table, board, target!) : null;
        return fault with { Board = board.Name, Target = target, To = to };
    }

    // A pin can touch another pin, and a multiplexer's channel another channel.
    private static string ReadOtherWire(TomlSection table, BoardPlan board, string target)
    {
        IEnumerable<string> wires = (board.Pins.Has(target) ? PinWires(board) : ChannelWires(board)).Except([target]);
        return Names.Find(wires, name => name, table.Text("to"), $"wire that {target} could touch", table.SourceOf("to"));
    }

    // Those of the points and the direction switches. Another board's contact sticks by a weld on that board.
    private static IEnumerable<string> OwnersContacts(SignalsPlan plan) =>
    [
        .. plan.Watched.Where(fact => fact.IsOfPoints).Select(fact => fact.Input),
        .. plan.TwoWays.SelectMany(stretch => Directions.Both.Select(direction => SignalsPlan.SwitchInput(stretch, direction))),
    ];

    private static IEnumerable<string> PinWires(BoardPlan board) => Neighbours.Wires(board.Pins).Select(pin => pin.Name);

    private static IEnumerable<string> ChannelWires(BoardPlan board) => Neighbours.Channels(board.Pins).Select(input => input.Name);

    private static IEnumerable<string> NamesOf(DetectionPlan? system) => system?.Sections.Select(section => section.Name) ?? [];

    private static double Quantity(TomlSection table, FaultKind kind, string key, bool needed, double least, double most)
    {
        Refuse(table, key, !needed, kind);
        return needed ? table.Number(key, least, most) : 0;
    }

    private static void Refuse(TomlSection table, string key, bool meaningless, FaultKind kind)
    {
        if (meaningless && table.Has(key))
        {
            throw table.Error(key, $"a fault of kind \"{Words.Kebab(kind)}\" takes no {key}. Remove this line.");
        }
    }
}
