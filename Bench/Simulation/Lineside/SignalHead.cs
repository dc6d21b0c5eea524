using Wayside.Bench.Files;
using Wayside.Bench.Layouts;
using Wayside.Bench.Layouts.Interlocking;
using Wayside.Bench.Layouts.Plans;
using Wayside.Bench.Layouts.Systems;
using Wayside.Bench.Simulation.Events;
using Wayside.Signalling.Lineside;

namespace Wayside.Bench.Simulation.Lineside;

/// <summary>A signal's lamps. Red is lit unless the go output and the check relay are both closed.</summary>
public sealed class SignalHead
{
    private readonly BenchBoard _board;
    private readonly World _world;
    private readonly int _go;
    private readonly int _proceed;
    private readonly PointsMachine[] _pointsAhead;
    private List<Section> _protected = [];

    internal SignalHead(Signal signal, BenchBoard board, World world)
    {
        Signal = signal;
        _board = board;
        _world = world;
        _go = board.IndexOfRelay(Fact.Go(signal).Output);
        _proceed = signal.Aspects == 2 ? _go : board.IndexOfRelay(SignalsPlan.ProceedOutput(signal));
        _pointsAhead =
        [
            .. Route.From(signal, world.Scenario.Layout.Line.Plan).SelectMany(route => route.Points)
                .Select(setting => world.Pointwork[setting.Points.Name]).Distinct(),
        ];
    }

    public Signal Signal { get; }

    public BenchBoard Board => _board;

    public Aspect Aspect { get; private set; }

    /// <summary>The sections that a train passing it now would run through.</summary>
    public IReadOnlyList<Section> Protected => _protected;

    internal void Tick(long now)
    {
        Aspect aspect = !_board.OutputClosed(_go, now) ? Aspect.Stop : _board.OutputClosed(_proceed, now) ? Aspect.Proceed : Aspect.Caution;
        List<Section> sections = _protected is [] || Array.Exists(_pointsAhead, static points => points.Moving)
            ? _world.Scenario.Layout.Line.Plan.Protected(Signal, _world.Pointwork.Leads)
            : _protected;
        if (aspect != Aspect || (sections != _protected && !sections.SequenceEqual(_protected)))
        {
            Aspect = aspect;
            _protected = sections;
            string[] names = [.. sections.Select(section => section.Name)];
            _board.Post(new BenchEvent(now, "signal", ("name", Signal.Name), ("aspect", Words.Kebab(aspect)), ("protects", names)));
        }
    }
}
