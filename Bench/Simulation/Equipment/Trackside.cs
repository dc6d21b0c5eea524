using Wayside.Bench.Layouts;
using Wayside.Bench.Layouts.Plans;
using Wayside.Bench.Railway.CabSignal;
using Wayside.Bench.Railway.DelayLine;
using Wayside.Bench.Railway.Electrics;
using Wayside.Bench.Simulation.Lineside;
using Wayside.Signalling.DelayLine;

namespace Wayside.Bench.Simulation.Equipment;

/// <summary>What lies along the track, where one board's equipment meets another's.</summary>
public sealed class Trackside(Line line, int seed)
{
    public LineMedium? DelayLine { get; } = line.DelayLine is { } rules ? new LineMedium(rules.Design, new Random(seed)) : null;

    /// <summary>The vehicles' reports along the delay line.</summary>
    public SharedChannel Reports { get; } = new(DelayLineSettings.Baud);

    public Booster Booster { get; } = new();

    public TrackCondition[] Conditions { get; } = [.. line.Sections.Select(_ => new TrackCondition())];

    /// <summary>For each section, its cab-signal loop if it has one.</summary>
    public CabLoop?[] CabLoops { get; } = new CabLoop?[line.Sections.Count];

    /// <summary>The lamps of each signal whose board is in the run.</summary>
    public Dictionary<Signal, SignalHead> Signals { get; } = [];

    internal List<StopSection> StopSections { get; } = [];

    /// <summary>The telegrams that a fault has sent over and over.</summary>
    internal HashSet<Telegram> Repeated { get; } = [];
}
