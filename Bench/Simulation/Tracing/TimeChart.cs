using Wayside.Bench.Layouts;
using Wayside.Bench.Layouts.Plans;
using Wayside.Bench.Layouts.Systems;
using Wayside.Bench.Railway;
using Wayside.Bench.Simulation.Lineside;
using Wayside.Signalling.Lineside;

namespace Wayside.Bench.Simulation.Tracing;

public enum RowKind
{
    /// <summary>1 while a train is really there.</summary>
    Truth,

    /// <summary>1 while a relay's contact is open.</summary>
    Relay,

    /// <summary>A small whole number.</summary>
    Step,

    /// <summary>A signal's lamps: 0 for proceed, 1 for caution and 2 for stop.</summary>
    Lamps,

    /// <summary>A set of points: 0 for normal, 1 for reverse and 2 for neither.</summary>
    Lie,

    /// <summary>A two-way stretch: 0 for up, 1 for down and 2 for neither.</summary>
    Way,
}

/// <summary>One signal, with the highest value that it had in each column.</summary>
public sealed record ChartRow(string Subject, string Label, RowKind Kind, int[] Highest)
{
    internal Func<long, int> Read { get; init; } = _ => 0;
}

/// <summary>The trains and the relays of a run, in a fixed number of columns however long it lasts.</summary>
public sealed class TimeChart
{
    /// <summary>The value of a vehicle's rows while it is not on the track.</summary>
    public const int Absent = -1;

    private const long SampleEvery = 5 * World.Tick;

    private readonly List<ChartRow> _rows = [];
    private readonly int _columns;

    public TimeChart(World world, int columns)
    {
        Seconds = world.Scenario.DurationSeconds;
        _columns = columns;
        foreach (BenchBoard board in world.Boards)
        {
            AddRows(world, board);
        }

        AddLinesideRows(world);
        world.Ticked += Sample;
    }

    public double Seconds { get; }

    public IReadOnlyList<ChartRow> Rows => _rows;

    private void AddRows(World world, BenchBoard board)
    {
        foreach (Section section in board.Plan.Sections)
        {
            int relay = board.IndexOfRelay(section.Name);
            Add(section.Name, "train", RowKind.Truth, _ => world.Judge.HoldsTrain(section) ? 1 : 0);
            Add(section.Name, "relay", RowKind.Relay, at => board.OutputClosed(relay, at) ? 0 : 1);
        }

        string subject = board.Train?.Plan.Name ?? board.Plan.Name;
        bool InService() => board.Train?.OnTrack != false;
        IEnumerable<string> linesideOutputs = board.Plan.Part<SignalsPlan>()?.Relays ?? [];
        foreach (string name in board.Plan.OtherRelays.Skip(board.Train is null ? 0 : 1).Except(linesideOutputs))
        {
            int relay = board.IndexOfRelay(name);
            Add(subject, name, RowKind.Relay, at => !InService() ? Absent : board.OutputClosed(relay, at) ? 0 : 1);
        }

        if (board.Plan.Part<TapPlan>() is not null)
        {
            Add(subject, "reads", RowKind.Step, _ => board.Latest("zone")?["zone"] is double zone ? (int)zone : Absent);
        }

        if (board.Plan.Part<CabReceiverPlan>() is not null)
        {
            Add(subject, "aspect", RowKind.Step, _ => InService() ? (int)(board.Latest("aspect")?.Number("speed") ?? 0) : Absent);
        }
    }

    // These say more than the outputs behind them would.
    private void AddLinesideRows(World world)
    {
        TrackPlan plan = world.Scenario.Layout.Line.Plan;
        foreach (SignalHead head in plan.Signals.Select(world.Trackside.Signals.GetValueOrDefault).OfType<SignalHead>())
        {
            Add(head.Signal.Name, "lamps", RowKind.Lamps, _ => head.Aspect switch { Aspect.Proceed => 0, Aspect.Caution => 1, _ => 2 });
        }

        foreach (Points points in plan.Points)
        {
            PointsMachine machine = world.Pointwork[points.Name];
            Func<long, bool> free = LinesideProbes.Free(world, points);
            Add(points.Name, "lie", RowKind.Lie, _ => machine.Lie switch { PointsLie.Normal => 0, PointsLie.Reverse => 1, _ => 2 });
            Add(points.Name, "lock", RowKind.Relay, at => free(at) ? 0 : 1);
        }

        foreach (TwoWay stretch in plan.TwoWays)
        {
            Func<long, Way> way = LinesideProbes.WayOf(world, stretch);
            Add(stretch.Name, "way", RowKind.Way, at => way(at) switch { Way.Up => 0, Way.Down => 1, _ => 2 });
        }
    }

    private void Add(string subject, string label, RowKind kind, Func<long, int> read) => _rows.Add(new ChartRow(subject, label, kind, [.. Enumerable.Repeat(Absent, _columns)]) { Read = read });

    private void Sample(long now)
    {
        if (now % SampleEvery != 0)
        {
            return;
        }

        // A run shorter than its chart is wide gives each sample to several columns.
        int first = (int)(Time.ToSeconds(now) / Seconds * _columns);
        int last = Math.Min(_columns - 1, (int)(Time.ToSeconds(now + SampleEvery - 1) / Seconds * _columns));
        foreach (ChartRow row in _rows)
        {
            int value = row.Read(now);
            for (int column = first; column <= last; column++)
            {
                row.Highest[column] = Math.Max(row.Highest[column], value);
            }
        }
    }
}
