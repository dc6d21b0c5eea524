using Wayside.Bench.Files;
using Wayside.Bench.Layouts;
using Wayside.Bench.Layouts.Pins;
using Wayside.Bench.Layouts.Plans;
using Wayside.Bench.Layouts.Scenarios;
using Wayside.Bench.Layouts.Systems;
using Wayside.Bench.Railway.Trains;
using Wayside.Bench.Simulation;
using Wayside.Bench.Simulation.Judging;
using Wayside.Signalling.Lineside;

namespace Wayside.Bench.Live;

/// <summary>One run of a scenario that a user may interfere with.</summary>
internal sealed class ServedLine(World world)
{
    private const int MostTrains = 16;
    private const double EndlessMetres = 1e9;
    private const double OffPlanMetres = 0.2;

    private readonly WorldWatch _watch = new(world);
    private readonly HashSet<Section> _cut = [];
    private readonly HashSet<Train> _drivenOnPlan = [];
    private readonly Line _line = world.Scenario.Layout.Line;

    public World World => world;

    public Func<Verdict> Verdict { get; } = Simulation.Judging.Verdict.Follow(world);

    public bool Touched { get; set; }

    public LineView View() => _watch.View() is var view && _cut.Count == 0 ? view : view with { Sections = [.. view.Sections.Select(section => section with { WireCut = _cut.Contains(section.Section) })] };

    public void Advance(double seconds)
    {
        world.RunUntil(world.Seconds + seconds);

        // A train that has been driven off an open end has gone, and does not run on for ever.
        foreach (Train train in _drivenOnPlan.Where(train => !_line.Sections.Any(section => train.Overlaps(section.Stretch))).ToList())
        {
            double stopping = train.Speed * train.Speed / (2 * train.Plan.Acceleration);
            train.TakeOver(train.Along + (train.Heading * (stopping + OffPlanMetres)), _line.Speed);
            _drivenOnPlan.Remove(train);
        }
    }

    public void Drive(string name, double speed)
    {
        Train train = Names.Find(world.TrainsOnTrack, known => known.Plan.Name, name, "train on the track", new SourceLine("train"));
        bool hasCab = world.Scenario.Layout.Boards.Any(board => board.Name == train.Plan.Board && board.Part<CabReceiverPlan>() is not null);
        if (!(Math.Abs(speed) <= _line.Speed) || (speed < 0 && hasCab))
        {
            throw new InputException($"the line allows up to {_line.Speed} m/s, and a train with the cab signal runs forwards only.");
        }

        if (!_line.Plan.IsPlainLine)
        {
            train.TakeOver(train.Along + (Math.Sign(speed) * EndlessMetres), Math.Abs(speed));
            _drivenOnPlan.Add(train);
            return;
        }

        double beyond = (2 * _line.LongestTrain) + _line.Speed;
        train.TakeOver(speed > 0 ? _line.Extent.To + beyond : _line.Extent.From - beyond, Math.Abs(speed));
    }

    public string AddTrain()
    {
        if (!_line.Plan.IsPlainLine)
        {
            throw new InputException("a track plan has no one place for a train to come in. Add a [[train]] to the scenario.");
        }

        double approach = Math.Max(0.5, _line.Speed / 2);
        if (world.TrainsOnTrack.Count >= MostTrains || world.Trains.Any(train => train.State != TrainState.Gone && train.Body.From < 0 && train.Plan.StartSeconds < world.Seconds + 2))
        {
            throw new InputException("there is no room for another train. Wait until the last one is on the line.");
        }

        // A vehicle's number can be on the line only once.
        BoardPlan[] fitted = [.. world.Scenario.Layout.Boards.Where(board => board.Firmware == FirmwareKind.OnBoard)];
        BoardPlan? carried = fitted.FirstOrDefault(board => board.Part<LinePositionPlan>()?.Vehicle is null || world.TrainsOnTrack.All(train => train.Plan.Board != board.Name));
        string name = Enumerable.Range(world.TrainCount - world.Scenario.Trains.Count + 1, world.Trains.Count + 1).Select(number => $"Extra {number}")
            .First(candidate => world.Trains.All(train => train.Plan.Name != candidate));
        world.Add(new TrainPlan(name, _line.LongestTrain, -approach, [new Move(_line.Extent.To + _line.LongestTrain + approach, _line.Speed / 2)])
        {
            StartSeconds = world.Seconds + 0.5,
            Acceleration = Math.Max(1, _line.UsualAcceleration),
            Board = carried is not null || fitted.Length == 0 ? carried?.Name : throw new InputException("every vehicle of this layout is already on the line."),
        });
        return name;
    }

    public void CutWire(string name, bool cut)
    {
        Section section = Names.Find(_line.Sections, known => known.Name, name, "section", new SourceLine("section"));
        Fault fault = WireOf(section) ?? throw new InputException($"section \"{section.Name}\" has no wire to cut.");
        if (cut ? _cut.Add(section) : _cut.Remove(section))
        {
            world.Inject(fault, cut);
        }

        // A delay line has one cut, however many of its zones have been clicked.
        foreach (Fault other in _cut.Select(WireOf).OfType<Fault>().Where(other => !cut && other.Kind == FaultKind.LineCut))
        {
            FaultInjector.Set(world, other, true);
        }
    }

    public void PressReset(string name) =>
        Names.Find(world.Boards.Where(board => board.Plan.Pins.InputIndex(PinNames.Reset) >= 0), board => board.Plan.Name, name, "board with a reset button", new SourceLine("board")).PressReset(world.Now);

    public void ThrowPoints(string name, PointsLie lie)
    {
        Points points = Names.Find(_line.Plan.Points, known => known.Name, name, "set of points", new SourceLine("points"));
        world.Pointwork[points.Name].Throw(lie, byHand: false);
    }

    public void TurnSwitch(string name, Way way)
    {
        TwoWay stretch = Names.Find(_line.Plan.TwoWays, known => known.Name, name, "two-way stretch", new SourceLine("two_way"));
        world.Pointwork.SetSwitch(stretch, way);
    }

    private Fault? WireOf(Section section)
    {
        Layout layout = world.Scenario.Layout;
        BoardPlan? board = layout.DetectorOf(section) ?? layout.Boards.FirstOrDefault(plan => plan.Part<CabTransmitterPlan>()?.Circuits.Contains(section) == true);
        Fault Cut(FaultKind kind, string? target) => new(0, kind) { Board = board.Name, Target = target, Metres = section.Stretch.From + (section.Stretch.Length / 2) };
        return board is null ? null : board.Detections.FirstOrDefault(detection => detection.Sections.Contains(section)) switch
        {
            null => Cut(FaultKind.PinStuckLow, CabTransmitterPlan.SignalPin(section)),
            OccupancyPlan or BlockPlan { Scheme: BlockSchemeKind.Counted } => Cut(FaultKind.InputStuck, BlockPlan.SectionInput(section)),
            BlockPlan block => Cut(FaultKind.InputStuck, block.CheckPoints.First(point => point.Name == section.Name).HeadInput),
            ShuntPlan => Cut(FaultKind.FeedCut, section.Name),
            _ => Cut(FaultKind.LineCut, null),
        };
    }
}
