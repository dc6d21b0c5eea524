using System.Text;
using Wayside.Bench.Files;
using Wayside.Bench.Layouts;
using Wayside.Bench.Layouts.Pins;
using Wayside.Bench.Layouts.Scenarios;
using Wayside.Bench.Layouts.Systems;
using Wayside.Bench.Railway;
using Wayside.Bench.Railway.Trains;
using Wayside.Bench.Simulation.Campaigns.Plans;

namespace Wayside.Bench.Simulation.Campaigns;

/// <summary>Seeded trains for any layout, with ordinary noise: both ways and reversing where its systems allow, at many speeds, with stops.</summary>
public sealed class Traffic
{
    public const double FirstStartSeconds = 2.5;

    private const double ResetSeconds = 2;
    private const double ClearanceMetres = 0.1;

    private readonly Random _random;
    private readonly Line _line;
    private readonly double _approach;
    private readonly StringBuilder _entries = new();
    private readonly List<(string Name, string? Board)> _trains = [];
    private (double Seconds, string Entry)[] _workings = [];

    /// <summary>Sends at least <paramref name="trains"/>, and goes on sending them for <paramref name="seconds"/>.</summary>
    public Traffic(Layout layout, int seed, int trains, double seconds = 0)
        : this(layout, seed, trains, seconds, chase: false)
    {
    }

    private Traffic(Layout layout, int seed, int trains, double seconds, bool chase)
    {
        (Layout, Seed, _line, _random) = (layout, seed, layout.Line, new Random(seed));
        if (_line.Sections.Count == 0)
        {
            throw new InputException(new SourceLine(layout.Path), "this layout has no track to run trains on. Add a [[section]].");
        }

        if (PlanTraffic.Suits(_line))
        {
            OnPlan = new PlanTraffic(layout, seed, trains, seconds, chase);
            _entries.Append(OnPlan.Entries);
            _trains.AddRange(OnPlan.Trains);
            OpensAtSeconds = OnPlan.OpensAtSeconds;
            LastStartSeconds = OpensAtSeconds + 1;
            LongestSeconds = OnPlan.Seconds + OnPlan.PatienceSeconds;
            return;
        }

        // Trains wait and vanish clear of any check point that lies outside the line.
        _approach = layout.Boards.SelectMany(board => board.Part<BlockPlan>()?.CheckPoints ?? [])
            .Select(point => Math.Max(-point.Stretch.From, point.Stretch.To - _line.Extent.To) + ClearanceMetres)
            .Append(Math.Max(0.5, _line.Speed / 2))
            .Max();
        foreach (BoardPlan board in layout.Boards.Where(board => board.Pins.InputIndex(PinNames.Reset) >= 0))
        {
            _entries.Append(TomlText.Entry("action", ("at", ResetSeconds), ("kind", "reset"), ("board", board.Name)));
        }

        double start = FirstStartSeconds;
        if (layout.Boards.Any(board => board.Settings.Block is { DirectReset: false }))
        {
            start += AddTrain("Sweep", start, null, 1, _line.Speed, [Move(Beyond(1), _line.Speed)]) + 2;
        }

        (OpensAtSeconds, int sweeps) = (start, _trains.Count);

        // A train with the cab signal cannot leave a line that ends at a stop, so there it runs last.
        bool terminus = _line.Cab.End == LineEnd.Stop && layout.Boards.Any(board => board.Part<CabTransmitterPlan>()?.Circuits.Contains(_line.Sections[^1]) == true);
        if (chase && !(terminus && _line.DelayLine is not null))
        {
            AddLeader(start, terminus);
            start++;
            if (!terminus)
            {
                AddTrain($"Train {_trains.Count + 1}", start, Fitted()?.Name, 1, _line.Speed, [Move(Beyond(1), _line.Speed)]);
            }
        }

        while (terminus ? _line.DelayLine is null && (_trains.Count < trains - 1 || start < seconds) : _trains.Count < trains + sweeps || start < seconds)
        {
            start += AddRandomTrain(start, terminus) * (seconds == 0 ? 0.2 : _random.RoundedBetween(0.3, 2));
        }

        if (terminus)
        {
            Stretch last = _line.Sections[^1].Stretch;
            AddTrain($"Train {_trains.Count + 1}", start, Fitted()?.Name, 1, _line.Speed, [Move(last.From + 0.001, _line.Speed)]);
        }
    }

    public Layout Layout { get; }

    public int Seed { get; }

    /// <summary>When the first train starts that is not sweeping a block.</summary>
    public double OpensAtSeconds { get; }

    public double LastStartSeconds { get; private set; }

    /// <summary>Time enough for the trains to run one at a time, at half their speeds.</summary>
    public double LongestSeconds { get; private set; } = 30;

    public IReadOnlyList<(string Name, string? Board)> Trains => _trains;

    /// <summary>Null on a plain line with no signals.</summary>
    internal PlanTraffic? OnPlan { get; }

    // A pilot is for track with no AC traction, and bears harmonics only up to about the strength of the chips.
    private int HarmonicsDecibels => _line.HasPilot ? -6 : 14;

    /// <summary>A train of the greatest length that crawls and waits, and one at line speed that catches it up.</summary>
    internal static Traffic Chase(Layout layout, int seed) => new(layout, seed, 2, 0, chase: true);

    public string Text(string layoutPath, double seconds, string faults = "") =>
        TomlText.Keys(("format", 1), ("layout", layoutPath), ("duration", Math.Ceiling(seconds)), ("seed", Seed), ("supervised", false), ("polled", true))
        + $"\n[pick_up]\nharmonics = {HarmonicsDecibels}\nnoise = -12\nphase_noise = 0.03\n{faults}{_entries}"
        + string.Concat(_workings.Where(working => working.Seconds <= Math.Ceiling(seconds)).Select(working => working.Entry));

    public Scenario Scenario(double seconds, string faults = "") => ScenarioReader.Read(TomlSection.Parse(Text("layout.toml", seconds, faults), $"seed {Seed}"), _ => Layout);

    /// <summary>The same traffic, with the entries for what a plan's owner did in a run of it.</summary>
    internal Traffic With(IEnumerable<(double Seconds, string Entry)> workings)
    {
        Traffic worked = (Traffic)MemberwiseClone();
        worked._workings = [.. workings];
        return worked;
    }

    internal TrainPlan ReadTrain(string entry, double start)
    {
        string text = TomlText.Keys(("layout", "layout.toml"), ("duration", start)) + entry;
        return ScenarioReader.Read(TomlSection.Parse(text, $"seed {Seed}"), _ => Layout).Trains[0];
    }

    private static (string, object?)[] Move(double to, double speed, double wait = 0) => [("to", Math.Round(to, 3)), ("speed", speed), ("wait", wait == 0 ? null : wait)];

    private double Outside(int end) => (end > 0 ? _line.Extent.To : 0) + (end * _approach);

    private double Beyond(int facing) => Outside(facing) + (facing * _line.LongestTrain);

    private BoardPlan? Fitted() =>
        Layout.Boards.Where(board => board.Firmware == FirmwareKind.OnBoard && (_line.DelayLine is null || board.Part<LinePositionPlan>() is not null)).ToArray() is { Length: > 0 } boards
            ? boards[(_trains.Count + Seed) % boards.Length]
            : null;

    // Returns about how long it takes.
    private double AddRandomTrain(double start, bool terminus)
    {
        BoardPlan? board = Fitted();
        bool bothWays = _line.DelayLine is null && Layout.Boards.All(plan => plan.Part<BlockPlan>()?.Scheme is null or BlockSchemeKind.Counted);
        bool cab = board?.Part<CabReceiverPlan>() is not null;
        board = cab && (terminus || (bothWays && _trains.Count > 1 && _random.Next(3) == 0)) ? null : board;
        bool free = bothWays && (board is null || !cab);
        int facing = free && _random.Next(3) == 0 ? -1 : 1;
        double speed = _random.Next(2) == 0 ? _line.Speed : _random.RoundedBetween(_line.Speed / 2, _line.Speed);
        Stretch stretch = _line.Sections[_random.Next(_line.Sections.Count)].Stretch;
        double stop = stretch.From + (stretch.Length * _random.RoundedBetween(0.3, 0.7));
        (string, object?)[] call = Move(stop, speed, _random.RoundedBetween(0.5, 6));
        return AddTrain($"Train {_trains.Count + 1}", start, board?.Name, facing, speed, _random.Next(5) switch
        {
            0 when free && MayReverse(stop, facing) => [call, Move(Beyond(-facing), speed)],
            < 3 => [call, Move(Beyond(facing), speed)],
            _ => [Move(Beyond(facing), speed)],
        });
    }

    // It waits where the follower has room to run down every step behind it.
    private void AddLeader(double start, bool terminus)
    {
        int circuits = Layout.Boards.Max(board => board.Part<CabTransmitterPlan>()?.Circuits[^1].Index + 1) ?? _line.Sections.Count;
        int last = Math.Min(circuits, _line.Sections.Count - 1);
        Stretch stretch = _line.Sections[_random.Next(Math.Min(_line.Cab.LookAhead + 1, last), last + 1)].Stretch;
        double stop = stretch.From + (stretch.Length * _random.RoundedBetween(0.75, 0.9));
        double wait = 2 + (_line.Speed / _line.Cab.Braking) + (stretch.Length / _line.Speed);
        double crawlsTo = Math.Min(stretch.To + _line.LongestTrain + _line.Speed, Beyond(1) - 0.1);
        (string, object?)[][] moves =
            [Move(stop, _line.Speed, Math.Round(wait, 1)), Move(crawlsTo, _line.Speed / 3), Move(Beyond(1), _line.Speed)];
        AddTrain($"Train {_trains.Count + 1}", start, terminus ? null : Fitted()?.Name, 1, _line.Speed / 2, moves, _line.LongestTrain);
    }

    // A train that changes ends while it lies across a check point disturbs the block.
    private bool MayReverse(double front, int facing) => Layout.Boards.Select(board => board.Part<BlockPlan>()).OfType<BlockPlan>()
        .SelectMany(block => block.CheckPoints).All(point => !point.Stretch.Overlaps(Stretch.Around(front - (facing * _line.LongestTrain / 2), _line.LongestTrain + 0.1)));

    private double AddTrain(string name, double start, string? board, int facing, double speed, (string, object?)[][] moves, double? length = null)
    {
        double shortest = Layout.Boards.Max(plan => plan.Part<BlockPlan>()?.ShortestTrain(_line) ?? 0);
        _trains.Add((name, board));
        _entries.Append(TomlText.Entry(
            "train",
            ("name", name),
            ("board", board),
            ("careful", true),
            ("start", Math.Round(start, 3)),
            ("length", length ?? _random.RoundedBetween(Math.Min(_line.LongestTrain, Math.Max(shortest, _line.LongestTrain / 2)), _line.LongestTrain)),
            ("front", Math.Round(Outside(-facing), 3)),
            ("facing", facing > 0 ? "up" : "down"),
            ("moves", moves)));
        double seconds = ((Beyond(1) + _approach) / speed) + (moves.Length * 3) - 2;
        (LastStartSeconds, LongestSeconds) = (start + 1, Math.Max(LongestSeconds, start) + (2 * seconds));
        return seconds;
    }
}
