using System.Diagnostics;
using Wayside.Bench.Cli.Output;
using Wayside.Bench.Layouts;
using Wayside.Bench.Live;
using Wayside.Bench.Simulation.Events;

namespace Wayside.Bench.Cli.Booting;

/// <summary>Passes on what a starting board says of its signals, points and directions, so that they can be compared with the railway.</summary>
internal sealed class LinesideRelay(Invocation invocation, Layout layout, string board)
{
    private readonly LineWatch _line = new(layout);
    private readonly LinesideEvents _events = new();
    private readonly Stopwatch _clock = Stopwatch.StartNew();
    private int _linesTaken;

    public void Follow(BootLog log)
    {
        if (!log.HasAnnounced)
        {
            return;
        }

        double now = _clock.Elapsed.TotalSeconds;
        for (; _linesTaken < log.Lines.Count; _linesTaken++)
        {
            _line.Boards[board].Take(now, log.Lines[_linesTaken]);
        }

        foreach (BenchEvent change in _events.Changes(_line.View(now)).Where(change => Equals(change["board"], board)))
        {
            invocation.Emit(change);
            invocation.Text.Line(Narrator.Describe(change));
        }
    }
}
