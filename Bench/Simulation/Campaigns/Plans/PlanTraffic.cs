using System.Text;
using Wayside.Bench.Files;
using Wayside.Bench.Layouts;
using Wayside.Bench.Layouts.Plans;
using Wayside.Bench.Layouts.Systems;
using Wayside.Bench.Railway;

namespace Wayside.Bench.Simulation.Campaigns.Plans;

/// <summary>
/// Seeded trains for a track plan or a signalled line. They start in separate blocks, all run the same way, and change speed and
/// stop as they please. Their orders take no notice of each other, so only the signalling keeps them apart.
/// </summary>
internal sealed class PlanTraffic
{
    /// <summary>How far from its signal a train is put down.</summary>
    public const double StandOffMetres = 0.1;

    private const double ResetSeconds = 2;
    private const double LongestCallSeconds = 6;
    private const double SlowestShare = 0.4;
    private const int MostTrains = 4;

    // Without signals, two trains need this many sections to keep out of each other's way.
    private const int SectionsForTwoOnSight = 8;
    private const int SectionsForTwoWithCab = 4;

    private readonly Layout _layout;
    private readonly Line _line;
    private readonly StringBuilder _entries = new();
    private readonly List<(string Name, string? Board)> _trains = [];
    private readonly BoardPlan[] _onBoard;
    private readonly double _blockMetres;

    /// <param name="seconds">How long trains are to go on running, or 0 for a few blocks each.</param>
    /// <param name="chase">Whether the first train is long and slow, with one at line speed behind it.</param>
    public PlanTraffic(Layout layout, int seed, int trains, double seconds, bool chase)
    {
        _layout = layout;
        _line = layout.Line;
        RefuseSweep();
        Random random = new(seed);
        Tide = ChooseTide(seed);
        _onBoard = [.. layout.Boards.Where(Suits)];
        Capacity = _line.DelayLine is not null ? 1 : Tide.Signals.Count > 0 ? Tide.Capacity() : CapacityWithoutSignals();
        _blockMetres = Tide.Routes.SelectMany(routes => routes).Select(route => route.Sections.Sum(section => section.Stretch.Length))
            .DefaultIfEmpty(_line.Sections.Average(section => section.Stretch.Length)).Average();
        int count = Math.Min(Capacity, seconds == 0 ? trains : Math.Max(trains, random.Next(2, MostTrains + 1)));
        Place[] places = [.. (Tide.Signals.Count > 0 ? AtSignals(seed, count, chase, random) : Unsignalled(count))];
        OpensAtSeconds = AddResets(places);
        int blocks = Math.Max(3, (Tide.Signals.Count > 0 ? Tide.Signals.Count : 2 * _line.Sections.Count) / 2);
        IsShort = seconds == 0;
        Seconds = IsShort ? OpensAtSeconds + 2 + (blocks * (1 + (_blockMetres / _line.Speed))) : seconds;
        foreach (Place place in places)
        {
            double? share = !chase ? null : _trains.Count == 0 ? SlowestShare : 1;
            (string Name, string? Board) train = ($"Train {_trains.Count + 1}", BoardOf(_trains.Count + seed));
            _entries.Append(Train(train, place, 0, share, random));
            _trains.Add(train);
        }
    }

    public Tide Tide { get; }

    /// <summary>The most trains that may be on the layout at once.</summary>
    public int Capacity { get; }

    public double OpensAtSeconds { get; }

    public double Seconds { get; }

    public bool IsShort { get; }

    /// <summary>Longer than a train can have to wait while the others, one at a time, call and clear the longest block.</summary>
    public double PatienceSeconds => 20 + (MostTrains * (LongestCallSeconds + (LongestRunMetres / SlowestSpeed)));

    public IReadOnlyList<(string Name, string? Board)> Trains => _trains;

    public string Entries => _entries.ToString();

    private double LongestRunMetres => _line.LongestTrain + Tide.Routes.SelectMany(routes => routes)
        .Select(route => route.Sections.Sum(section => section.Stretch.Length))
        .Append(_line.Sections.Max(section => section.Stretch.Length)).Max();

    private double SlowestSpeed => Math.Min(SlowestShare * _line.Speed, _onBoard.Length > 0 ? _line.Cab.Speeds[0] : _line.Speed);

    /// <summary>Whether a layout needs this traffic, and not that of a plain line.</summary>
    public static bool Suits(Line line) => line.Plan is not { IsPlainLine: true, Signals: [] };

    /// <summary>The entry of a later train, which comes on at an open end.</summary>
    public string Arrival(int number, Section entrance, double start, Random random) =>
        Train(($"Train {number}", BoardOf(number)), Outside(entrance), start, null, random);

    private bool Suits(BoardPlan board) => board.Firmware == FirmwareKind.OnBoard
        && (_line.DelayLine is null || board.Part<LinePositionPlan>() is not null)
        && (Tide.Direction == Direction.Up || board.Part<CabReceiverPlan>() is null);

    private string? BoardOf(int number) => _onBoard.Length == 0 ? null : _onBoard[number % _onBoard.Length].Name;

    private void RefuseSweep()
    {
        if (_line.Plan.Signals.Count > 0 && _layout.Boards.FirstOrDefault(board => board.Settings.Block is { DirectReset: false }) is { } swept)
        {
            throw new InputException(swept.Source, $"the block of board \"{swept.Name}\" stays occupied until a train has swept it, "
                + "and seeded trains do not pass signals at stop. Give it reset = \"direct\" for this run.");
        }
    }

    // One run in three goes down, where signals and systems allow it.
    private Tide ChooseTide(int seed)
    {
        bool Faces(Direction direction) => _line.Plan.Signals.Any(signal => signal.Facing == direction);
        bool bothWays = _line.DelayLine is null
            && _layout.Boards.All(board => board.Part<BlockPlan>()?.Scheme is null or BlockSchemeKind.Counted);
        bool down = Faces(Direction.Down) && (!Faces(Direction.Up) || (bothWays && seed % 3 == 2));
        return new Tide(_line, down ? Direction.Down : Direction.Up);
    }

    private int CapacityWithoutSignals()
    {
        bool cab = _onBoard.Length > 0 && _onBoard.All(board => board.Part<CabReceiverPlan>() is not null);
        int needed = cab ? SectionsForTwoWithCab : SectionsForTwoOnSight;
        bool roomy = _line.Sections.Count(section => section.Stretch.Length > _line.LongestTrain) >= needed;
        return _line.Plan.Points.Count == 0 && Tide.HasCircuit && roomy ? 2 : 1;
    }

    private IEnumerable<Place> Unsignalled(int count)
    {
        Section first = _line.Sections
            .OrderBy(Tide.IsDeadEnd).ThenBy(section => _line.Plan.PointsIn(section) is not null).ThenBy(IsCounted).First();
        Section opposite = _line.Sections[(first.Index + (_line.Sections.Count / 2)) % _line.Sections.Count];
        return Tide.Approaches is [var approach, ..] ? [Outside(approach[0])] : new[] { first, opposite }.Take(count).Select(AtEndOf);
    }

    // Successive seeds begin at successive signals. A train is put where it needs an operator's reset only for want of anywhere else.
    private IEnumerable<Place> AtSignals(int seed, int count, bool chase, Random random)
    {
        Signal[] best = [.. Tide.Signals.GroupBy(Awkwardness).MinBy(group => group.Key)!];
        Signal first = best[seed % best.Length];
        bool IsBehind(Signal signal) => Tide.Routes[signal].Any(route => route.Sections[^1] == first.Berth);
        Signal[] others =
        [
            .. Tide.Signals.Where(signal => signal != first && IsRoomy(signal))
                .OrderBy(Awkwardness).ThenBy(signal => chase && IsBehind(signal) ? -1 : random.NextDouble()).Take(count - 1),
        ];
        foreach (Signal signal in others.Prepend(first))
        {
            Section[]? approach = Tide.Approaches.FirstOrDefault(sections => sections[^1] == signal.Berth);
            yield return approach is not null && (approach.Any(IsCounted) || IsTwoWay(signal.Berth) || random.Next(2) == 0)
                ? Outside(approach[0])
                : AtEndOf(signal.Berth);
        }
    }

    private int Awkwardness(Signal signal) => !IsRoomy(signal) ? 3
        : Tide.Approaches.Any(sections => sections[^1] == signal.Berth) ? 0
        : IsCounted(signal.Berth) ? 2
        : IsTwoWay(signal.Berth) ? 1
        : 0;

    private bool IsRoomy(Signal signal) =>
        _line.Plan.PointsIn(signal.Berth) is null && signal.Berth.Stretch.Length > StandOffMetres + ShortestTrain();

    private bool IsTwoWay(Section section) => _line.Plan.TwoWays.Any(stretch => stretch.Sections.Contains(section));

    private bool IsCounted(Section section) =>
        _layout.DetectorOf(section)?.Detection is (BlockPlan or LineEndPlan) and var plan && plan.Sections.Contains(section);

    private double ShortestTrain() => Math.Min(
        _line.LongestTrain,
        _layout.Boards.Select(board => board.Part<BlockPlan>()?.ShortestTrain(_line) ?? 0).Append(_line.LongestTrain / 2).Max());

    private Place AtEndOf(Section section)
    {
        double standOff = Math.Min(StandOffMetres, section.Stretch.Length / 2);
        double room = section.Stretch.Length - standOff;
        return new Place(section, Tide.Direction == Direction.Up ? room : standOff, Math.Clamp(room, ShortestTrain(), _line.LongestTrain));
    }

    // On a plain line a careful train waits outside unless it is told otherwise.
    private Place Outside(Section entrance) => _line.Plan.IsPlainLine
        ? new Place(null, null, _line.LongestTrain)
        : new Place(entrance, Tide.Direction == Direction.Up ? 0 : entrance.Stretch.Length, _line.LongestTrain);

    // Only a board that cannot start without a reset gets one. Returns when the trains may set off.
    private double AddResets(Place[] places)
    {
        double opens = Traffic.FirstStartSeconds;
        foreach (BoardPlan board in _layout.Boards)
        {
            bool stretchHasTrain = board.Part<SignalsPlan>()?.TwoWays
                .Any(stretch => places.Any(place => stretch.Sections.Contains(place.Section))) == true;
            if (board.Detection is BlockPlan or LineEndPlan)
            {
                _entries.Append(TomlText.Entry("action", ("at", ResetSeconds), ("kind", "reset"), ("board", board.Name)));
            }

            if (stretchHasTrain)
            {
                // A stretch takes no direction until its signals have waited out the trains that they may have admitted before.
                int release = _layout.Boards.SelectMany(each => each.Settings.Interlocking?.Signals ?? [])
                    .Max(signal => signal.ReleaseMicroseconds);
                double at = ResetSeconds + Math.Ceiling(release / 1e6);
                _entries.Append(TomlText.Entry("action", ("at", at), ("kind", "reset"), ("board", board.Name)));
                opens = at + 0.5;
            }
        }

        return opens;
    }

    /// <param name="share">Of the line's speed, for a train that keeps to one speed and is as long as it can be.</param>
    private string Train((string Name, string? Board) train, Place place, double start, double? share, Random random) => TomlText.Entry(
        "train",
        ("name", train.Name),
        ("board", train.Board),
        ("careful", true),
        ("start", start),
        ("length", share is null ? random.RoundedBetween(ShortestTrain(), place.Longest) : place.Longest),
        ("section", place.Section?.Name),
        ("front", place.Front is { } front ? Math.Round(front, 6) : null),
        ("facing", Words.Kebab(Tide.Direction)),
        ("moves", Moves(share, random).ToArray()));

    // On a circuit the last move outlasts the run. Elsewhere the moves take the train off the layout, or to a buffer stop.
    private IEnumerable<(string, object?)[]> Moves(double? share, Random random)
    {
        double left = Tide.HasCircuit
            ? _line.Speed * (Seconds + (2 * PatienceSeconds))
            : _line.Sections.Sum(section => section.Stretch.Length) + (2 * _line.LongestTrain) + _line.Speed + 1;
        for (bool first = true; left > 0; first = false)
        {
            double run = share == 1 ? left : Math.Min(left, _blockMetres * random.RoundedBetween(0.5, IsShort ? 4 : 12));
            double speed = _line.Speed * (share ?? (random.Next(2) == 0 ? 1 : random.RoundedBetween(SlowestShare, 1)));
            double wait = random.RoundedBetween(0.5, IsShort ? LongestCallSeconds / 2 : LongestCallSeconds);
            left -= run;
            double? at = first ? OpensAtSeconds : null;
            yield return [("at", at), ("run", Math.Round(run, 3)), ("speed", speed), ("wait", left > 0 ? wait : null)];
        }
    }

    /// <param name="Front">Within the section.</param>
    /// <param name="Longest">The longest train that fits there.</param>
    private sealed record Place(Section? Section, double? Front, double Longest);
}
