using Wayside.Bench.Layouts;
using Wayside.Bench.Layouts.Scenarios;
using Wayside.Bench.Railway;
using Wayside.Bench.Railway.Detectors;
using Wayside.Bench.Railway.Mains;
using Wayside.Bench.Railway.Trains;
using Wayside.Bench.Simulation.Equipment;
using Wayside.Bench.Simulation.Events;
using Wayside.Bench.Simulation.Judging;
using Wayside.Bench.Simulation.Lineside;
using Wayside.Bench.VirtualBoard;

namespace Wayside.Bench.Simulation;

/// <summary>A scenario being run: the railway moves in ticks of a millisecond, and between ticks every board catches up.</summary>
public sealed partial class World
{
    public const long Tick = Time.Millisecond;

    // A vehicle is switched on a little before it is put on the track.
    private const double WarmUpSeconds = 0.5;

    private readonly Timeline<Action> _agenda = new();
    private readonly Timeline<BenchEvent> _events = new();
    private readonly Action<BenchEvent> _publish;
    private readonly List<BenchBoard> _boards = [];
    private readonly List<BenchBoard> _activeBoards = [];
    private readonly List<Train> _trains = [];
    private readonly HashSet<Train> _added = [];
    private readonly List<Train> _trainsOnTrack = [];
    private readonly HashSet<Train> _withOwnSignals = [];
    private readonly Dictionary<int, (BenchBoard Board, int Relay)> _detectors = [];
    private readonly TrainIndex _index;
    private readonly Random _seeds;
    private readonly SafetyJudge? _judge;

    public World(Scenario scenario, CostTable? costs = null)
        : this(scenario, new ChipModel(costs ?? CostTable.Default))
    {
    }

    public World(Scenario scenario, ChipModel chip)
        : this(scenario, chip, judged: true)
    {
    }

    /// <param name="judged">A time budget needs no judge, whose work grows with the whole layout and not with the boards that run.</param>
    internal World(Scenario scenario, ChipModel chip, bool judged)
    {
        Scenario = scenario;
        Chip = chip;
        _seeds = new Random(scenario.Seed);
        _index = new TrainIndex(scenario.Layout.Line);
        _publish = benchEvent => Happened?.Invoke(benchEvent);
        Mains = MainsSources.For(scenario);
        TrackSignal = scenario.TrackSignal is var (recording, _) ? TrackSignals.Load(recording) : null;
        Trackside = new Trackside(scenario.Layout.Line, scenario.Seed);
        Pointwork = new Pointwork(this);
        AddBoardsAndTrains();
        foreach ((BenchBoard board, Section section) in _boards.SelectMany(board => board.Plan.Sections.Select(section => (board, section))))
        {
            _detectors[section.Index] = (board, board.IndexOfRelay(section.Name));
        }

        _judge = judged ? new SafetyJudge(this) : null;
        Script.Schedule(this);
    }

    /// <summary>Events, in order of time.</summary>
    public event Action<BenchEvent>? Happened;

    public event Action<long>? Ticked;

    public Scenario Scenario { get; }

    public ChipModel Chip { get; }

    public CostTable Costs => Chip.Costs;

    public MainsSupply Mains { get; }

    public RecordedNoise? TrackSignal { get; }

    public Trackside Trackside { get; }

    public Pointwork Pointwork { get; }

    public SafetyJudge Judge => _judge ?? throw new InvalidOperationException("This world has no judge.");

    public long Now { get; private set; }

    public double Seconds => Time.ToSeconds(Now);

    /// <summary>The scenario's trains stay for the whole run. One that was added later, and has gone, is forgotten when the next is added.</summary>
    public IReadOnlyList<Train> Trains => _trains;

    /// <summary>Every train so far, the forgotten ones included.</summary>
    public int TrainCount { get; private set; }

    public IReadOnlyList<Train> TrainsOnTrack => _trainsOnTrack;

    /// <summary>The scenario's boards stay for the whole run. That of a train which was added later goes when the train does.</summary>
    public IReadOnlyList<BenchBoard> Boards => _boards;

    /// <summary>The board of that name, or its first copy if several trains carry one.</summary>
    public BenchBoard Board(string name) => _boards.First(board => board.Plan.Name == name);

    public Train Train(string name) => Trains.First(train => train.Plan.Name == name);

    /// <summary>What a section's relay contact says, or null if no board detects it.</summary>
    public bool? ShowsOccupied(Section section) =>
        _detectors.TryGetValue(section.Index, out (BenchBoard Board, int Relay) detector) ? !detector.Board.OutputClosed(detector.Relay, Now) : null;

    /// <summary>Ground truth: whether any part of a train, other than the one given, is in a stretch.</summary>
    public bool HasTrainIn(Stretch stretch, Train? except = null) => _index.HasTrainIn(stretch, except);

    public bool HasTrainOn(TrackSpan span)
    {
        for (int piece = 0; piece < span.Covered.Count; piece++)
        {
            if (HasTrainIn(span.Covered[piece]))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>A list that the world keeps up to date with every train in or beside a stretch, and perhaps others. Ask once and keep it.</summary>
    public IReadOnlyList<Train> TrainsNear(Stretch stretch) => _index.Near([stretch]);

    /// <summary>One such list for several stretches, with each train in it once.</summary>
    public IReadOnlyList<Train> TrainsNear(IEnumerable<Stretch> stretches) => _index.Near(stretches);

    public Random NewRandom() => new(_seeds.Next());

    public void At(double seconds, Action action) => _agenda.Add(Time.FromSeconds(seconds), action);

    public void Post(BenchEvent benchEvent) => _events.Add(benchEvent.At, benchEvent);

    /// <summary>Puts a train, with its board, on the track at its start time.</summary>
    public void Add(TrainPlan plan)
    {
        _trains.RemoveAll(train => train.State == TrainState.Gone && _added.Remove(train));
        _added.Add(Schedule(plan));
    }

    /// <summary>Starts or repairs a fault now.</summary>
    public void Inject(Fault fault, bool present)
    {
        _judge?.FaultChanged(Now, fault, present);
        FaultInjector.Set(this, fault, present);
        (string, object?)[] fields = [("kind", Files.Words.Kebab(fault.Kind)), ("board", fault.Board), ("train", fault.Train), ("target", fault.Target), ("to", fault.To)];
        Post(new BenchEvent(Now, present ? "injected" : "repaired", [.. fields.Where(field => field.Item2 is not null)]));
    }

    public void Run() => RunUntil(Scenario.DurationSeconds);

    public void RunUntil(double seconds)
    {
        for (long end = Time.FromSeconds(seconds); Now < end; Now += Tick)
        {
            _agenda.TakeUntil(Now, static action => action());
            Pointwork.Tick(Now);
            FeedTrains();
            MoveTrains();
            foreach (BenchBoard board in _activeBoards)
            {
                board.Tick(Now);
            }

            _judge?.Tick(Now);
            _events.TakeUntil(Now, _publish);
            Ticked?.Invoke(Now);
            foreach (BenchBoard board in _activeBoards)
            {
                board.Chip.RunUntil(Now + Tick);
            }
        }

        _events.TakeUntil(Now, _publish);
    }

    private void AddBoardsAndTrains()
    {
        Layout layout = Scenario.Layout;

        // An on-board board that no train carries runs on the bench by itself.
        foreach (BoardPlan plan in layout.Boards.Where(plan => Scenario.Trains.All(train => train.Board != plan.Name)))
        {
            AddBoard(plan, null, 0);
        }

        foreach (TrainPlan plan in Scenario.Trains)
        {
            Schedule(plan);
        }
    }

    private void AddBoard(BoardPlan plan, Train? train, double powerOnSeconds)
    {
        BenchBoard board = new(this, plan, train, _seeds.Next()) { DueSeconds = powerOnSeconds };
        _boards.Add(board);
        At(powerOnSeconds, () =>
        {
            board.DueSeconds = null;
            _activeBoards.Add(board);
            _judge?.Follow(board);
            board.PowerOn(Now);
        });
    }
}
