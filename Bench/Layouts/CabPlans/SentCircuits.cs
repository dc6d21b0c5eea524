using Wayside.Bench.Files;
using Wayside.Bench.Layouts.Interlocking;
using Wayside.Bench.Layouts.Pins;
using Wayside.Bench.Layouts.Plans;
using Wayside.Signalling.CabSignal;

namespace Wayside.Bench.Layouts.CabPlans;

/// <summary>One transmitter's circuits on a track plan: what it must read, and the masks that its firmware works with.</summary>
internal sealed class SentCircuits
{
    private readonly Line _line;
    private readonly (Section Circuit, IReadOnlyList<CabWay> Ways)[] _circuits;
    private readonly Dictionary<Fact, int> _ownBits;

    public SentCircuits(Line line, IReadOnlyList<Section> circuits, IReadOnlyList<Section> ownSections)
    {
        _line = line;
        _circuits = [.. circuits.Select(circuit => (circuit, CabWays.From(circuit, line)))];
        _ownBits = ownSections.Select((section, index) => (Fact.Clear(section), 1 << index)).ToDictionary();
        Codes = CabCodes.Of(line);
        foreach ((Section circuit, IReadOnlyList<CabWay> ways) in _circuits)
        {
            RequireWaysOut(circuit, ways);
        }
    }

    public IReadOnlyDictionary<Section, int> Codes { get; }

    /// <summary>The sections that any of its ways runs through.</summary>
    public IEnumerable<Section> Ahead => Ways.SelectMany(way => way.Clear).OfType<Section>().Distinct().OrderBy(section => section.Index);

    /// <summary>What it reads from contacts. One contact of a set of points means nothing without the other.</summary>
    public IEnumerable<Fact> Watched => Ways.SelectMany(way => way.Needs)
        .SelectMany(fact => fact.IsOfPoints ? [fact with { Kind = FactKind.Normal }, fact with { Kind = FactKind.Reverse }] : new[] { fact })
        .Except(_ownBits.Keys)
        .OrderBy(fact => fact.IsOfPoints ? FactKind.Normal : fact.Kind);

    private IEnumerable<CabWay> Ways => _circuits.SelectMany(circuit => circuit.Ways.Reverse());

    public SentCircuit[] Settings(PinTable pins) =>
    [
        .. _circuits.Select(each => new SentCircuit
        {
            Number = CabRules.CircuitOf(each.Circuit),
            Code = Codes[each.Circuit],
            Ways = [.. each.Ways.Select(way => SettingsOf(way, pins))],
        }),
    ];

    private static Fact OtherContact(Fact lie) => lie with { Kind = lie.Kind == FactKind.Normal ? FactKind.Reverse : FactKind.Normal };

    private WaySettings SettingsOf(CabWay way, PinTable pins)
    {
        int Mask(IEnumerable<Fact> facts) => facts.Distinct().Sum(fact => 1 << pins.InputIndex(fact.Input));
        return new WaySettings
        {
            ClosedContacts = Mask(way.Needs.Except(_ownBits.Keys)),
            OpenContacts = Mask(way.Needs.Where(fact => fact.IsOfPoints).Select(OtherContact)),
            OwnClear = way.Needs.Sum(_ownBits.GetValueOrDefault),
            Step = way.Step,
            Clear = way.Clear.Count,
        };
    }

    private void RequireWaysOut(Section circuit, IReadOnlyList<CabWay> ways)
    {
        foreach (Section next in _line.Plan.Beyond(circuit, Direction.Up))
        {
            if (!ways.Any(way => way.Step > 0 && way.Clear is [var first, ..] && first == next))
            {
                throw new InputException(next.Source, $"the cab signal could never let a train from section \"{circuit.Name}\" into \"{next.Name}\". {Obstacle(circuit, next)}");
            }
        }
    }

    private string Obstacle(Section circuit, Section next)
    {
        CabRules rules = _line.Cab;
        double slowest = rules.Speeds[0];
        string step = $"step 1 ({slowest:0.###} m/s)";
        double toHear = slowest * CabRules.ReactionSeconds;
        return slowest > Math.Min(circuit.SpeedLimit, next.SpeedLimit) ? $"Even {step} is above a speed limit there. Raise the limit, or lower speeds in [cab_signal]."
            : next.Stretch.Length < toHear ? $"To be sure of hearing a circuit at {step}, a train needs {toHear:0.###} m of it. Lengthen the section, or lower speeds in [cab_signal]."
            : $"It must be able to stop there or further on, and before any signal or buffer stop, in a section with no points that at {step} is "
                + $"{rules.MetresToObey(slowest, 0):0.###} m long. Lengthen a section, or lower speeds or raise braking in [cab_signal].";
    }
}
