using System.Diagnostics;
using Wayside.Bench.Files;
using Wayside.Bench.Layouts;
using Wayside.Bench.Layouts.Scenarios;
using Wayside.Bench.Railway;
using Wayside.Bench.Simulation;
using Wayside.Bench.Simulation.Events;
using Wayside.Bench.Simulation.Judging;
using Wayside.Bench.VirtualBoard;
using Wayside.Signalling.Lineside;

namespace Wayside.Bench.Live;

/// <summary>Scenarios that run side by side, in step with the clock. The railway goes on after its scenario has ended.</summary>
public sealed class ServedRailway : ILiveRailway, ILinesideControls
{
    private const double TurnSeconds = 0.004;

    // Beyond this it lets the simulation run slow, instead of racing to catch up.
    private const double LongestTurnSeconds = 0.1;

    private readonly Lock _lock = new();
    private readonly ServedLine[] _lines;
    private readonly ChipModel _chip;
    private readonly bool _repeat;
    private readonly List<BenchEvent> _events = [];
    private Verdict? _earlier;
    private long _now;

    /// <param name="repeat">Starts each scenario again at its end, unless a user has taken a hand in it.</param>
    public ServedRailway(IReadOnlyList<Scenario> scenarios, bool repeat = false, CostTable? costs = null)
        : this(scenarios, new ChipModel(costs ?? CostTable.Default), repeat)
    {
    }

    public ServedRailway(IReadOnlyList<Scenario> scenarios, ChipModel chip, bool repeat = false)
    {
        _chip = chip;
        _repeat = repeat;
        _lines = [.. ServedBoards.WithHostPorts(scenarios).Select(Start)];
        Layouts = [.. _lines.Select(line => line.World.Scenario.Layout)];
    }

    public event Action<BenchEvent>? Happened;

    public IReadOnlyList<Layout> Layouts { get; }

    public IRailwayControls Controls => this;

    public HostLinks? Links { get; private set; }

    /// <summary>The totals so far. Expectations count only for scenarios that ran to their end untouched.</summary>
    public Verdict Verdict => _lines.Select(VerdictOf).Concat(_earlier is null ? [] : [_earlier]).Aggregate((total, next) => total.Plus(next)) with { Seconds = Time.ToSeconds(_now) };

    public IReadOnlyList<LineView> Look()
    {
        lock (_lock)
        {
            return [.. _lines.Select(line => line.View() with { Seconds = Time.ToSeconds(_now) })];
        }
    }

    public void Connect(HostLinks links)
    {
        Links = links;
        Array.ForEach(_lines, line => links.Connect(line.World));
    }

    public void Run(CancellationToken stop)
    {
        long last = Stopwatch.GetTimestamp();
        double owed = 0;
        while (!stop.WaitHandle.WaitOne(TimeSpan.FromSeconds(TurnSeconds)))
        {
            long now = Stopwatch.GetTimestamp();
            (owed, last) = (Math.Min(LongestTurnSeconds, owed + Stopwatch.GetElapsedTime(last, now).TotalSeconds), now);
            double whole = Math.Floor(owed * 1000) / 1000;
            Advance(whole);
            owed -= whole;
        }
    }

    public void Advance(double seconds)
    {
        lock (_lock)
        {
            Links?.Poll();
            _now += Time.FromSeconds(seconds);
            for (int index = 0; index < _lines.Length; index++)
            {
                ServedLine line = _lines[index];
                line.Advance(seconds);
                if (_repeat && !line.Touched && line.World.Seconds >= line.World.Scenario.DurationSeconds)
                {
                    _earlier = _earlier?.Plus(VerdictOf(line)) ?? VerdictOf(line);
                    _lines[index] = Start(line.World.Scenario);
                    Links?.Connect(_lines[index].World);
                }
            }
        }

        _events.OrderBy(benchEvent => benchEvent.At).ToList().ForEach(benchEvent => Happened?.Invoke(benchEvent));
        _events.Clear();
    }

    public void Drive(int line, string train, double speed) => Use(line, served => served.Drive(train, speed));

    public string AddTrain(int line)
    {
        string name = "";
        Use(line, served => name = served.AddTrain());
        return name;
    }

    public void CutWire(int line, string section, bool cut) => Use(line, served => served.CutWire(section, cut));

    public void PressReset(int line, string board) => Use(line, served => served.PressReset(board));

    public void ThrowPoints(int line, string points, PointsLie lie) => Use(line, served => served.ThrowPoints(points, lie));

    public void TurnSwitch(int line, string twoWay, Way way) => Use(line, served => served.TurnSwitch(twoWay, way));

    private static Verdict VerdictOf(ServedLine line) =>
        line.Touched || line.World.Seconds < line.World.Scenario.DurationSeconds ? line.Verdict() with { Expectations = 0, Failures = [] } : line.Verdict();

    private ServedLine Start(Scenario scenario)
    {
        long offset = _now;
        World world = new(scenario, _chip);
        world.Happened += benchEvent => _events.Add(benchEvent with { At = benchEvent.At + offset });
        return new ServedLine(world);
    }

    private void Use(int line, Action<ServedLine> use)
    {
        lock (_lock)
        {
            ServedLine served = _lines.ElementAtOrDefault(line) ?? throw new InputException($"there is no line {line}.");
            use(served);
            served.Touched = true;
        }
    }
}
