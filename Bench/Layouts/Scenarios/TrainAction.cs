using Wayside.Bench.Files;
using Wayside.Bench.Railway.Trains;

namespace Wayside.Bench.Layouts.Scenarios;

/// <summary>A change to what a train is made of. Only the run can tell whether it is possible, so it keeps its line.</summary>
public sealed record TrainAction(SourceLine Source, double AtSeconds, ActionKind Kind, string Train)
{
    /// <summary>The train that is taken on, or the part that is left.</summary>
    public string? Other { get; init; }

    public TrainEnd End { get; init; }

    /// <summary>How much comes off; null for the whole train.</summary>
    public double? Metres { get; init; }
}
