using Wayside.Bench.Layouts;
using Wayside.Bench.Layouts.Pins;
using Wayside.Bench.Layouts.Scenarios;
using Wayside.Bench.Layouts.Systems;
using Wayside.Bench.Railway;
using Wayside.Bench.Railway.CabSignal;
using Wayside.Bench.Railway.Trains;
using Wayside.Bench.Simulation.Equipment;
using Wayside.Bench.Simulation.Events;
using Wayside.Bench.Simulation.Judging.Lineside;

namespace Wayside.Bench.Simulation.Judging;

/// <summary>
/// Compares every output that anyone acts on with where the trains really are. A false clear says that a place is free of a
/// train which is in it. A false proceed lets a vehicle do more than the line ahead allows.
/// </summary>
public sealed class SafetyJudge
{
    /// <summary>The reaction time allowed while a fault is present.</summary>
    public const long FaultReactionTime = 250 * Time.Millisecond;

    // The cab signal's times are all far longer than this.
    private const long VehicleTick = 10 * World.Tick;

    private readonly World _world;
    private readonly Occupation[] _sections;
    private readonly Occupation[] _watched;
    private readonly DetectionJudge[] _detections;
    private readonly LoopJudge[] _loops;
    private readonly LinesideJudge? _lineside;
    private readonly List<(Train Train, CabJudge Cab, MotionJudge Motion)> _vehicles = [];

    internal SafetyJudge(World world)
    {
        _world = world;
        Line line = world.Scenario.Layout.Line;
        LineAhead = new LineAhead(line);
        _sections = [.. line.Sections.Select(section => new Occupation(section.Name, () => HoldsTrain(section)))];
        _lineside = line.Plan is { Signals: [], Points: [] } ? null : new LinesideJudge(world, this);
        IEnumerable<Section> watched = world.Boards.SelectMany(board => WatchedBy(board.Plan)).Union(_lineside?.Watched ?? []);
        _watched = [.. watched.Select(section => _sections[section.Index])];
        _detections = [.. world.Boards.Where(board => board.Plan.Detection is not null).Select(FollowDetection)];
        _loops =
        [
            .. from board in world.Boards
               from circuit in board.Plan.Part<CabTransmitterPlan>()?.Circuits ?? []
               select new LoopJudge(world, board, circuit, this),
        ];
        ReportedAspectJudge.FollowAll(world, this);
    }

    public int FalseClears { get; private set; }

    public int FalseProceeds { get; private set; }

    /// <summary>The longest after a train's entry that any section has shown clear, while nothing was at fault.</summary>
    public long LongestReaction { get; private set; }

    public long LongestFaultReaction { get; private set; }

    /// <summary>The longest after a train's entry that the signal behind it has not shown stop, while nothing was at fault.</summary>
    public long LongestSignalReaction => _lineside?.LongestReaction ?? 0;

    public long LongestSignalFaultReaction => _lineside?.LongestFaultReaction ?? 0;

    /// <summary>How often a train has passed a signal that allowed it to.</summary>
    public int SignalsPassed { get; internal set; }

    internal FaultRecord Faults { get; } = new();

    internal LineAhead LineAhead { get; }

    /// <summary>Ground truth by section. It is kept up for those that a board in the run detects or watches.</summary>
    internal IReadOnlyList<Occupation> Sections => _sections;

    internal IReadOnlyList<DetectionJudge> Detections => _detections;

    public bool HoldsTrain(Section section) => _world.HasTrainIn(section.Stretch);

    internal void Follow(BenchBoard board)
    {
        if (board.Train is { } train && board.Equipment.OfType<CabReceiverEquipment>().FirstOrDefault() is { } cab)
        {
            _vehicles.Add((train, new CabJudge(_world, board, cab, this), new MotionJudge(_world, board, cab, this)));
        }
    }

    internal void Forget(Train train) => _vehicles.RemoveAll(vehicle => vehicle.Train == train);

    internal void FaultChanged(long now, Fault fault, bool present) => Faults.Change(now, fault, present);

    internal void Tick(long now)
    {
        foreach (Occupation section in _watched)
        {
            section.Tick(now);
        }

        bool faulty = Faults.Lately(now);
        foreach (DetectionJudge detection in _detections)
        {
            long exposure = detection.Tick(now, faulty);
            LongestReaction = Math.Max(LongestReaction, faulty ? 0 : exposure);
            LongestFaultReaction = Math.Max(LongestFaultReaction, faulty ? exposure : 0);
        }

        _lineside?.Tick(now);
        if (now % VehicleTick == 0)
        {
            foreach ((_, CabJudge cab, MotionJudge motion) in _vehicles)
            {
                int step = cab.Tick(now);
                motion.Tick(now, VehicleTick, step);
            }
        }
    }

    /// <summary>Whether a transmitter has lately sent it, or a fault is repeating it.</summary>
    internal bool WasSent(Telegram telegram, long now) =>
        _loops.Any(loop => loop.HasSent(telegram, now - HeardAspect.TimeOut)) || _world.Trackside.Repeated.Contains(telegram);

    /// <summary>What to call with the time, the output and the place.</summary>
    internal Action<long, string, string> FalseClearOn(BenchBoard? board) => (at, output, place) =>
    {
        FalseClears++;
        Post(board, new BenchEvent(at, "false-clear", ("name", place), ("output", output)));
    };

    internal void FalseProceed(BenchBoard board, long at, string output, string section)
    {
        FalseProceeds++;
        board.Post(new BenchEvent(at, "false-proceed", ("name", section), ("output", output)));
    }

    /// <param name="board">Null where no one board is to blame.</param>
    internal void FalseProceed(BenchBoard? board, long at, string output, string place, Train train)
    {
        FalseProceeds++;
        Post(board, new BenchEvent(at, "false-proceed", ("name", place), ("output", output), ("train", train.Plan.Name)));
    }

    /// <summary>Reports a mishap that no equipment could have prevented. It does not fail the run.</summary>
    internal void Incident(long at, string cause, string place, Train train) =>
        _world.Post(new BenchEvent(at, Incidents.Event, ("cause", cause), ("name", place), ("train", train.Plan.Name)));

    // A time budget runs one board of a layout that may have a thousand sections.
    private static IEnumerable<Section> WatchedBy(BoardPlan board) => [.. board.Sections, .. board.Part<CabTransmitterPlan>()?.Watched ?? []];

    private void Post(BenchBoard? board, BenchEvent benchEvent)
    {
        if (board is null)
        {
            _world.Post(benchEvent);
        }
        else
        {
            board.Post(benchEvent);
        }
    }

    private DetectionJudge FollowDetection(BenchBoard board)
    {
        DetectionJudge detection = new(_world, board, this);
        board.Harness.ConsoleWritten += new ConsoleJudge(_world, detection, this).Take;
        if (board.Plan.Part<HostPlan>() is { } host)
        {
            board.Harness.Output(PinNames.Transmit(PinNames.HostPort)).Written += new HostJudge(host, detection, this).Take;
        }

        return detection;
    }
}
