using Wayside.Bench.Files;
using Wayside.Bench.Railway.Trains;

namespace Wayside.Bench.Layouts.Scenarios;

/// <summary>Reads the [[action]] kinds that couple, part and lift trains.</summary>
internal static class TrainActionReader
{
    public static bool Reads(TomlSection table) =>
        table.Has("kind") && table.Choice<ActionKind>("kind") is not (ActionKind.Reset or ActionKind.Command);

    /// <summary>Reads them in order of time, and adds each part that is left to <paramref name="trains"/>.</summary>
    public static List<TrainAction> Read(IEnumerable<TomlSection> tables, Line line, List<TrainPlan> trains, double duration)
    {
        List<TrainAction> actions = [];
        foreach (TomlSection table in tables.OrderBy(table => table.OptionalNumber("at", 0, duration)))
        {
            ActionKind kind = table.Choice<ActionKind>("kind");
            table.Allow(["at", "kind", "train", .. KeysOf(kind)]);
            TrainPlan train = Find(table, "train", trains);
            TrainAction action = new(table.Source, table.Number("at", 0, duration), kind, train.Name)
            {
                End = table.OptionalChoice<TrainEnd>("end") ?? TrainEnd.Rear,
            };
            actions.Add(kind switch
            {
                ActionKind.Couple => action with { Other = ReadOther(table, train, trains) },
                ActionKind.Lift => action with { Metres = table.Has("length") || table.Has("end") ? ReadLength(table) : null },
                _ => AddPart(table, action, train, line, trains),
            });
        }

        return actions;
    }

    private static string[] KeysOf(ActionKind kind) => kind switch
    {
        ActionKind.Couple => ["with"],
        ActionKind.Uncouple => ["name", "length", "end", "moves"],
        ActionKind.Break => ["name", "length", "moves"],
        _ => ["length", "end"],
    };

    private static TrainPlan Find(TomlSection table, string key, List<TrainPlan> trains) =>
        Names.Find(trains, train => train.Name, table.Text(key), "train", table.SourceOf(key));

    private static double ReadLength(TomlSection table) => table.Number("length", TrainReader.Shortest, TrainReader.Furthest);

    private static string ReadOther(TomlSection table, TrainPlan train, List<TrainPlan> trains)
    {
        TrainPlan other = Find(table, "with", trains);
        return other != train ? other.Name : throw table.Error("with", "a train cannot couple with itself. Name another.");
    }

    private static TrainAction AddPart(TomlSection table, TrainAction action, TrainPlan whole, Line line, List<TrainPlan> trains)
    {
        TrainPlan part = whole with
        {
            Name = Names.Read(table, trains.Select(train => train.Name), "train"),
            Length = ReadLength(table),
            Moves = TrainReader.ReadMoves(table, line, line.Speed / 2),
            StartSeconds = action.AtSeconds,
            IsPart = true,
            Careful = false,
            Board = null,
        };
        trains.Add(part);
        return action with { Other = part.Name, Metres = part.Length };
    }
}
