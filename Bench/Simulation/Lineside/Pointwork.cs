using Wayside.Bench.Files;
using Wayside.Bench.Layouts;
using Wayside.Bench.Layouts.Plans;
using Wayside.Bench.Layouts.Systems;
using Wayside.Bench.Railway.Trains;
using Wayside.Bench.Simulation.Events;
using Wayside.Signalling.Lineside;

namespace Wayside.Bench.Simulation.Lineside;

/// <summary>The points of a plan as they really lie, and the switches of its two-way stretches. The owner works both.</summary>
public sealed class Pointwork
{
    private readonly World _world;
    private readonly Line _line;
    private readonly Dictionary<string, PointsMachine> _machines;
    private readonly Dictionary<string, Way> _switches;
    private readonly Dictionary<string, Motor> _motors;
    private readonly List<Motor> _busy = [];
    private readonly List<Points> _thrown = [];
    private readonly PlanRails _rails;

    internal Pointwork(World world)
    {
        _world = world;
        _line = world.Scenario.Layout.Line;
        _machines = _line.Plan.Points.ToDictionary(points => points.Name, _ => new PointsMachine(_line.ThrowSeconds));
        _switches = _line.Plan.TwoWays.ToDictionary(stretch => stretch.Name, _ => Way.Up);
        _motors = _line.Plan.Points.ToDictionary(points => points.Name, points => new Motor(points, _machines[points.Name]));
        _rails = new PlanRails(_line, Leads);
        _busy.AddRange(_motors.Values);
        foreach (Motor motor in _motors.Values)
        {
            motor.Machine.Ordered += () => Wake(motor);
        }
    }

    /// <summary>The points that have had an order in this run.</summary>
    internal List<Points> Thrown => _thrown;

    public PointsMachine this[string points] => _machines[points];

    /// <summary>The way that a train takes over a set of points now.</summary>
    public PointsLie Leads(Points points) => _machines[points.Name].Leads;

    public Way SwitchOf(TwoWay stretch) => _switches[stretch.Name];

    public void SetSwitch(TwoWay stretch, Way way) => _switches[stretch.Name] = way;

    internal Train NewTrain(TrainPlan plan) => _line.Plan.IsPlainLine
        ? new Train(plan, _line.Extent)
        : new Train(plan, [.. _line.Sections.Select(section => section.Stretch)], _rails);

    /// <summary>Passes each motor's orders through its board's output. Points that no board locks are always free.</summary>
    internal void Connect(BenchBoard board)
    {
        foreach (Points points in board.Plan.Part<SignalsPlan>()?.Points ?? [])
        {
            int output = board.IndexOfRelay(SignalsPlan.FreeOutput(points));
            _motors[points.Name].IsFree = at => board.OutputClosed(output, at);
        }
    }

    internal void Tick(long now)
    {
        foreach (Motor motor in _busy)
        {
            motor.Machine.Tick(now, motor.IsFree(now));
            if (motor.Machine.Lie != motor.Reported)
            {
                motor.Reported = motor.Machine.Lie;
                _world.Post(new BenchEvent(now, "points", ("name", motor.Points.Name), ("lie", Words.Kebab(motor.Machine.Lie))));
            }
        }

        _busy.RemoveAll(static motor => motor.Machine.IsAtRest);
    }

    private void Wake(Motor motor)
    {
        if (!_busy.Contains(motor))
        {
            _busy.Add(motor);
        }

        if (!_thrown.Contains(motor.Points))
        {
            _thrown.Add(motor.Points);
        }
    }

    private sealed record Motor(Points Points, PointsMachine Machine)
    {
        public Func<long, bool> IsFree { get; set; } = _ => true;

        public PointsLie? Reported { get; set; }
    }
}
