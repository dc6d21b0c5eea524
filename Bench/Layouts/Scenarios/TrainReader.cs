using Wayside.Bench.Files;
using Wayside.Bench.Layouts.Plans;
using Wayside.Bench.Layouts.Systems;
using Wayside.Bench.Railway;
using Wayside.Bench.Railway.Trains;

namespace Wayside.Bench.Layouts.Scenarios;

/// <summary>Reads a [[train]]. It must keep to the limits that the layout was checked against.</summary>
internal static class TrainReader
{
    public const double Shortest = 0.01;
    public const double Furthest = 1e6;
    private const double Endless = 1e9;

    public static TrainPlan Read(TomlSection table, Layout layout, IReadOnlyList<TrainPlan> earlier, double durationSeconds)
    {
        table.Allow("name", "length", "overlong", "board", "start", "section", "front", "facing", "speed", "acceleration", "shunt", "rusty", "abc", "careful", "moves");
        Line line = layout.Line;
        string name = Names.Read(table, earlier.Select(train => train.Name), "train");
        int facing = (int)(table.OptionalChoice<Direction>("facing") ?? Direction.Up);
        bool overlong = table.OptionalFlag("overlong") ?? false;
        double length = ReadLength(table, layout, overlong);
        double speed = ReadSpeed(table, line) ?? line.Speed / 2;
        bool careful = table.OptionalFlag("careful") ?? false;

        // By default it comes from outside the line, runs right through and leaves.
        double approach = Math.Max(0.5, line.Speed / 2);
        (double entry, double exit) = facing > 0 ? (line.Extent.From, line.Extent.To) : (line.Extent.To, line.Extent.From);
        double front = table.Has("section") || !line.Plan.IsPlainLine
            ? ReadPlace(table, line, facing, length)
            : table.OptionalNumber("front", -Furthest, Furthest) ?? entry - (facing * (careful ? WaitingDistance(layout, approach) : approach));
        IReadOnlyList<Move> moves = table.Has("moves") ? ReadMoves(table, line, speed)
            : line.Plan.IsPlainLine ? [new Move(exit + (facing * (length + approach)), speed)]
            : [new Move(0, speed) { Run = Endless }];
        TrainPlan plan = new(name, length, front, moves)
        {
            StartSeconds = table.OptionalNumber("start", 0, durationSeconds) ?? 0,
            Facing = facing,
            Acceleration = table.OptionalNumber("acceleration", 0.01, 100) ?? line.UsualAcceleration,
            ShuntOhms = table.OptionalNumber("shunt", 0.001, 1e9),
            Rusty = table.OptionalFlag("rusty") ?? false,
            ObeysAbc = table.OptionalFlag("abc") ?? true,
            Careful = careful,
            Overlong = overlong,
            Board = ReadBoard(table, layout),
        };
        if (layout.Boards.Any(board => board.Name == plan.Board && board.Part<CabReceiverPlan>() is not null))
        {
            CheckSupervised(table, plan, line);
        }

        return plan.Facing < 0 && layout.Boards.Any(board => board.Name == plan.Board && board.Part<LinePositionPlan>()?.Vehicle is not null)
            ? throw table.Error("facing", "end A takes a vehicle's body to lie between its antenna and A. Let this train face up.")
            : plan;
    }

    public static Move[] ReadMoves(TomlSection table, Line line, double speed) =>
        [.. table.AtMost(10_000, "moves").Select(move => ReadMove(move, line, speed))];

    // Unless it is told otherwise, it stands in the middle of its section.
    private static double ReadPlace(TomlSection table, Line line, int facing, double length)
    {
        Stretch stretch = line.Section(table.Text("section"), table.SourceOf("section")).Stretch;
        double middle = (stretch.Length + (facing * Math.Min(length, stretch.Length))) / 2;
        double front = table.OptionalNumber("front", 0, Math.Round(stretch.Length, 9)) ?? middle;
        return Math.Clamp(stretch.From + front, stretch.From, stretch.To);
    }

    // A train that waits its turn does so clear of the check points, which other trains have to pass.
    private static double WaitingDistance(Layout layout, double least) =>
        layout.Boards.Select(board => board.Part<BlockPlan>() is { Follows: true } block ? block.CheckPointLength + 0.1 : 0).Append(least).Max();

    private static void CheckSupervised(TomlSection table, TrainPlan plan, Line line)
    {
        if (plan.Acceleration < line.Cab.Braking)
        {
            throw table.Error("acceleration", $"the cab signal counts on braking at {line.Cab.Braking} m/s². Raise this, or lower braking in the layout.");
        }

        if (plan.Facing < 0 || plan.Moves.Select(move => move.To).Prepend(plan.Front).Zip(plan.Moves).Any(leg => (leg.Second.Run ?? (leg.Second.To - leg.First)) < 0))
        {
            string way = line.Plan.IsPlainLine ? "from the first section to the last" : "from each section to its next";
            throw new InputException(table.Source, $"the cab signal is one-way, {way}. Let this train face up and move forwards only, or take its board off.");
        }
    }

    private static double ReadLength(TomlSection table, Layout layout, bool overlong)
    {
        double length = table.OptionalNumber("length", Shortest, Furthest) ?? layout.Line.LongestTrain;
        if (length > layout.Line.LongestTrain && !overlong)
        {
            throw table.Error("length", $"the layout allows trains up to {layout.Line.LongestTrain} m. Shorten the train, or raise longest_train in the layout. "
                + "To see what a longer one does, add overlong = true.");
        }

        double shortest = layout.Boards.Max(board => board.Part<BlockPlan>()?.ShortestTrain(layout.Line) ?? 0);
        return length >= shortest ? length
            : throw table.Error("length", $"a train must be at least {shortest:0.###} m long for a check point to tell its tail from its head. Lengthen it, or lower the line's speed.");
    }

    private static double? ReadSpeed(TomlSection table, Line line)
    {
        double? speed = table.OptionalNumber("speed", 0.001, Furthest);
        return speed > line.Speed ? throw table.Error("speed", $"the layout allows up to {line.Speed} m/s. Slow the train, or raise speed in the layout.") : speed;
    }

    private static Move ReadMove(TomlSection table, Line line, double speed)
    {
        table.Allow("at", "to", "run", "speed", "wait");
        if (table.Has("to") && (table.Has("run") || !line.Plan.IsPlainLine))
        {
            throw table.Error("to", "a move has either to or run, and on a track plan, where the points decide where a train gets to, only run. "
                + "Give the metres to go, as in run = 2.5, or a negative number to set back.");
        }

        double? run = table.Has("run") || !line.Plan.IsPlainLine ? table.Number("run", -Furthest, Furthest) : null;
        double to = run is null ? table.Number("to", -Furthest, Furthest) : 0;
        return new Move(to, ReadSpeed(table, line) ?? speed, table.OptionalNumber("wait", 0, Furthest) ?? 0)
        {
            Run = run,
            StartSeconds = table.OptionalNumber("at", 0, double.MaxValue) ?? 0,
        };
    }

    private static string? ReadBoard(TomlSection table, Layout layout) => table.OptionalText("board") is { } name
        ? Names.Find(layout.Boards.Where(board => board.Firmware == FirmwareKind.OnBoard), board => board.Name, name, "on-board board", table.SourceOf("board")).Name
        : null;
}
