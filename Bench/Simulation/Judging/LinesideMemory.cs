using Wayside.Bench.Files;
using Wayside.Bench.Layouts.Plans;
using Wayside.Bench.Simulation.Events;
using Wayside.Signalling.Lineside;

namespace Wayside.Bench.Simulation.Judging;

/// <summary>What the signals and points have lately shown. A telegram may be that much behind each of them.</summary>
internal sealed class LinesideMemory
{
    private const string Go = "go";

    private readonly Dictionary<(string Kind, string Name), string> _states = [];
    private readonly Dictionary<(string Kind, string Name, string State), long> _leftAt = [];

    public LinesideMemory(World world) => world.Happened += Take;

    public bool ShowedGo(Signal signal, long since) => Was("signal", signal.Name, Go, since);

    public bool Lay(Points points, PointsLie lie, long since) => Was("points", points.Name, Words.Kebab(lie), since);

    private bool Was(string kind, string name, string state, long since) =>
        _states.GetValueOrDefault((kind, name)) == state || (_leftAt.TryGetValue((kind, name, state), out long at) && at > since);

    private void Take(BenchEvent change)
    {
        if (change.Kind is not ("signal" or "points"))
        {
            return;
        }

        string name = (string)change["name"]!;
        if (_states.TryGetValue((change.Kind, name), out string? old))
        {
            _leftAt[(change.Kind, name, old)] = change.At;
        }

        _states[(change.Kind, name)] = change.Kind == "points" ? (string)change["lie"]! : change["aspect"] is "stop" ? "stop" : Go;
    }
}
