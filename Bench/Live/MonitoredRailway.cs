using System.Diagnostics;
using Wayside.Bench.Instruments;
using Wayside.Bench.Instruments.Serial;
using Wayside.Bench.Layouts;
using Wayside.Bench.Railway;
using Wayside.Bench.Simulation.Events;

namespace Wayside.Bench.Live;

/// <summary>Real boards, read through their USB consoles. A port that fails is opened again until it works.</summary>
public sealed class MonitoredRailway : ILiveRailway, IDisposable
{
    private const double RetrySeconds = 1;

    private readonly Lock _lock = new();
    private readonly LineWatch _line;
    private readonly List<Port> _ports = [];
    private readonly Func<double> _clock;
    private readonly Occupancy?[] _reported;
    private readonly LinesideEvents _lineside = new();

    /// <param name="ports">For each board that is connected, how to open its port. One that cannot be opened now is an error.</param>
    /// <param name="clock">Seconds; by default the computer's.</param>
    public MonitoredRailway(Layout layout, IEnumerable<(BoardPlan Board, Func<IByteLine> Open)> ports, Func<double>? clock = null)
    {
        long started = Stopwatch.GetTimestamp();
        (Layouts, _line, _clock) = ([layout], new LineWatch(layout), clock ?? (() => Stopwatch.GetElapsedTime(started).TotalSeconds));
        _reported = new Occupancy?[layout.Line.Sections.Count];
        try
        {
            foreach ((BoardPlan board, Func<IByteLine> open) in ports)
            {
                _ports.Add(new Port(board.Name, open, new LineSplitter(line => Take(board.Name, line))) { Line = open() });
            }
        }
        catch (EquipmentException)
        {
            Dispose();
            throw;
        }
    }

    public event Action<BenchEvent>? Happened;

    public IReadOnlyList<Layout> Layouts { get; }

    public IRailwayControls? Controls => null;

    public IReadOnlyList<LineView> Look()
    {
        lock (_lock)
        {
            return [_line.View(_clock())];
        }
    }

    /// <summary>Reads whatever has arrived, and reports the sections and signals that have changed. Call it often, from one thread.</summary>
    public void Poll()
    {
        _ports.ForEach(Read);
        LineView line = Look()[0];
        foreach (SectionView view in line.Sections.Where(view => view.Board is not null && view.Occupancy != _reported[view.Section.Index]))
        {
            _reported[view.Section.Index] = view.Occupancy;
            Post(view.Board!, "section", ("name", view.Section.Name), ("occupied", view.Occupancy != Occupancy.Clear), ("reason", view.Reason));
        }

        foreach (BenchEvent change in _lineside.Changes(line))
        {
            Happened?.Invoke(change);
        }
    }

    public void Dispose() => _ports.ForEach(port => port.Line?.Dispose());

    private void Read(Port port)
    {
        try
        {
            if (port.Line is null && _clock() >= port.RetryAt)
            {
                port.RetryAt = _clock() + RetrySeconds;
                port.Line = port.Open();
                Post(port.Board, "port", ("open", true));
            }

            port.Splitter.Add(port.Line?.Read());
        }
        catch (EquipmentException problem)
        {
            if (port.Line is not null)
            {
                port.Line.Dispose();
                port.Line = null;
                Post(port.Board, "port", ("open", false), ("reason", problem.Message));
            }
        }
    }

    private void Take(string board, string line)
    {
        BenchEvent? report;
        lock (_lock)
        {
            report = _line.Boards[board].Take(_clock(), line);
        }

        if (report is { Kind: not "section" })
        {
            Post(board, report.Kind, report.Fields);
        }
    }

    private void Post(string board, string kind, params (string, object?)[] fields) => Happened?.Invoke(new BenchEvent(Time.FromSeconds(_clock()), kind, fields).From(("board", board)));

    private sealed record Port(string Board, Func<IByteLine> Open, LineSplitter Splitter)
    {
        public IByteLine? Line { get; set; }

        public double RetryAt { get; set; }
    }
}
