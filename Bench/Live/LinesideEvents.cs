using Wayside.Bench.Files;
using Wayside.Bench.Layouts.Plans;
using Wayside.Bench.Railway;
using Wayside.Bench.Simulation.Events;
using Wayside.Signalling.Lineside;

namespace Wayside.Bench.Live;

/// <summary>The events `signal`, `points` and `direction` of real boards, whose lamps and blades are known only from their consoles.</summary>
public sealed class LinesideEvents
{
    private readonly Dictionary<(string Kind, string Name), string> _reported = [];

    /// <summary>All of them the first time, and after that the ones that have changed.</summary>
    public List<BenchEvent> Changes(LineView line)
    {
        Dictionary<Points, PointsLie> lies = line.Points.ToDictionary(view => view.Points, view => view.Lie);
        List<BenchEvent> changes = [];
        void Note(string kind, string name, string board, string state, params (string, object?)[] fields)
        {
            if (_reported.GetValueOrDefault((kind, name)) != state)
            {
                _reported[(kind, name)] = state;
                changes.Add(new BenchEvent(Time.FromSeconds(line.Seconds), kind, [("name", name), .. fields]).From(("board", board)));
            }
        }

        foreach (SignalView view in line.Signals)
        {
            string aspect = Words.Kebab(view.Aspect ?? Aspect.Stop);
            string[] protects = [.. line.Layout.Line.Plan.Protected(view.Signal, points => lies[points]).Select(section => section.Name)];
            string state = $"{view.Aspect}\n{string.Join('\n', protects)}";
            Note("signal", view.Signal.Name, view.Board, state, ("aspect", aspect), ("protects", protects), ("known", view.Aspect is not null));
        }

        foreach (PointsView view in line.Points.Where(view => view.Board is not null))
        {
            Note("points", view.Points.Name, view.Board!, $"{view.Lie} {view.Free}", ("lie", Words.Kebab(view.Lie)), ("free", view.Free));
        }

        foreach (TwoWayView view in line.TwoWays)
        {
            Note("direction", view.Stretch.Name, view.Board, $"{view.Way}", ("way", Words.Kebab(view.Way)));
        }

        return changes;
    }
}
