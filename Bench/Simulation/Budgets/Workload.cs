using Wayside.Bench.Layouts;
using Wayside.Bench.Layouts.Pins;
using Wayside.Bench.Layouts.Plans;
using Wayside.Bench.Layouts.Scenarios;
using Wayside.Bench.Layouts.Systems;
using Wayside.Bench.Railway.Trains;
using Wayside.Bench.VirtualBoard;
using Wayside.Signalling.Lineside;

namespace Wayside.Bench.Simulation.Budgets;

/// <summary>A few seconds in which one board does everything that it is there for. Only the boards that it needs for that are run.</summary>
internal sealed class Workload
{
    public const double SettledSeconds = 2.8;
    public const double Seconds = 8;

    private const double ResetSeconds = 1.9;

    // A vehicle needs its signals for a moment before it is settled.
    private const double VehicleEarlySeconds = 0.4;

    private readonly Layout _layout;
    private readonly BoardPlan _plan;
    private readonly string? _vehicle;
    private readonly IReadOnlyList<Section> _entered;
    private readonly List<Journey> _journeys;

    private Workload(Layout layout, BoardPlan plan)
    {
        _layout = layout;
        _plan = plan;
        _vehicle = plan.Firmware == FirmwareKind.OnBoard ? plan.Name
            : plan.Detection is LineEndPlan ? layout.Boards.FirstOrDefault(board => board.Part<LinePositionPlan>()?.Vehicle is not null)?.Name
            : null;
        _entered = plan.Detection?.Sections ?? plan.Part<CabTransmitterPlan>()?.Circuits ?? FirstSignalled();
        _journeys = Line.Plan.IsPlainLine && plan.Part<SignalsPlan>() is null ? [] : Journeys.For(layout, plan);
        if (_journeys is [] && !Line.Plan.IsPlainLine && _entered is not [])
        {
            _journeys.Add(Journey.Into(_entered, Line.Plan));
        }
    }

    private Line Line => _layout.Line;

    /// <summary>A world that is ready to run it.</summary>
    public static World For(Layout layout, BoardPlan plan, ChipModel chip) => new Workload(layout, plan).Build(chip);

    // A sweep would take longer than the measurement, and until it ends no relay is driven.
    private static BoardPlan WithDirectReset(BoardPlan plan) => plan.WithSettings(settings => settings.Block?.DirectReset = true);

    private static void SendWhenClear(World world, Signal signal, TrainPlan train)
    {
        void Send(long now)
        {
            if (world.Seconds >= train.StartSeconds && world.Trackside.Signals[signal].Aspect != Aspect.Stop)
            {
                world.Ticked -= Send;
                world.Add(train with { StartSeconds = world.Seconds });
            }
        }

        world.Ticked += Send;
    }

    private World Build(ChipModel chip)
    {
        BoardPlan[] boards = [.. Boards().Select(board => WithDirectReset(board.Unsupervised()))];
        IEnumerable<BoardPlan> withButtons = boards.Where(board => board.Pins.InputIndex(PinNames.Reset) >= 0);
        Scenario scenario = new(_layout with { Boards = boards }, Seconds)
        {
            Trains = _journeys is [] ? [AlongLine()] : [.. _journeys.Where(journey => journey.Signal is null).Select(TrainOn)],
            Actions = [.. withButtons.Select(board => new OperatorAction(ResetSeconds, ActionKind.Reset, board.Name))],
            LinesideActions = [.. _journeys.SelectMany(journey => journey.Settings(Line.Plan))],
        };
        World world = new(scenario, chip, judged: false);
        AbsentNeighbours.StandIn(world);
        foreach (Journey journey in _journeys.Where(journey => journey.Signal is not null))
        {
            SendWhenClear(world, journey.Signal!, TrainOn(journey));
        }

        return world;
    }

    // A vehicle, or a cab transmitter, has its full work only with the boards around the start of its run.
    // A signal's reaction includes that of the board which detects the section beyond it.
    private IEnumerable<BoardPlan> Boards()
    {
        List<Section> served = _plan.Detection is null && _entered is [var first, ..] ? [first, .. Line.Plan.Beyond(first, Direction.Up)] : [];
        string? beyondSignal = _journeys is [{ Signal: not null } slowest, ..] ? _layout.DetectorOf(slowest.Ahead[0])?.Name : null;
        bool Serves(BoardPlan board) => served.Exists(section =>
            board.Sections.Contains(section) || board.Part<CabTransmitterPlan>()?.Circuits.Contains(section) == true);
        return _layout.Boards.Where(board => board.Name == _plan.Name || board.Name == _vehicle || board.Name == beyondSignal || (served is not [] && Serves(board)));
    }

    private IReadOnlyList<Section> FirstSignalled()
    {
        if (_plan.Part<LinePositionPlan>() is { } position)
        {
            return position.Rules.Sections is [] ? [.. Line.Sections.Take(1)] : position.Rules.Sections;
        }

        IEnumerable<CabTransmitterPlan> senders = _plan.Part<CabReceiverPlan>() is null ? [] : _layout.Boards.SelectMany(board => board.Systems).OfType<CabTransmitterPlan>();
        return senders.MinBy(sender => sender.Circuits[0].Index)?.Circuits ?? (_plan.Part<SignalsPlan>() is null ? [.. Line.Sections.Take(1)] : []);
    }

    private TrainPlan AlongLine()
    {
        double entry = _entered is [var first, ..] ? first.Stretch.From : 0;
        Move move = new(entry + (Line.Speed * Seconds), Line.Speed);
        return Timed(new("train", Line.LongestTrain, entry - (Journey.ApproachSeconds * Line.Speed), [move]) { Acceleration = 10 * Line.Speed }, _vehicle);
    }

    private TrainPlan TrainOn(Journey journey) => Timed(
        journey.Train(Line, $"train {_journeys.IndexOf(journey) + 1}"),
        journey == _journeys.Find(each => each.Signal is null) ? _vehicle : null);

    private TrainPlan Timed(TrainPlan train, string? vehicle) =>
        train with { StartSeconds = SettledSeconds - (_plan.Firmware == FirmwareKind.OnBoard ? VehicleEarlySeconds : 0), Board = vehicle };
}
