using Wayside.Bench.Instruments.Stimuli;
using Wayside.Bench.Layouts;
using Wayside.Bench.Layouts.Scenarios;

namespace Wayside.Bench.Instruments.Plans;

/// <summary>A test of one board with a two-channel generator, or of a kit by hand.</summary>
public sealed record TestPlan(string Path, string Name, Layout Layout, BoardPlan Board, IReadOnlyList<Wire> Wires, IReadOnlyList<PlanStep> Steps)
{
    /// <summary>What the user should know before wiring up.</summary>
    public IReadOnlyList<string> Notes { get; init; } = [];

    /// <summary>Whether it has <see cref="HandWork"/> in place of a generator.</summary>
    public bool IsByHand => Board.Kit is not null;

    public bool SendsCommands => Steps.Any(step => step.Command is not null);
}

/// <summary>Sets the generator, sends any command, waits for some reports, and then watches the board for a time.</summary>
public sealed record PlanStep(string Name, IReadOnlyList<Waveform> Channels, string? Command)
{
    /// <summary>In a kit's plan, which has no channels.</summary>
    public HandWork? Work { get; init; }

    /// <summary>Reports that must come, counted from before the generator is set.</summary>
    public required IReadOnlyList<Expectation> Waits { get; init; }

    public required double WithinSeconds { get; init; }

    /// <summary>Their times count from the end of the wait.</summary>
    public required IReadOnlyList<Expectation> Expectations { get; init; }

    public required double WatchSeconds { get; init; }
}
