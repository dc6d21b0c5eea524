using Wayside.Bench.Railway;

namespace Wayside.Bench.Simulation.Budgets;

/// <summary>How long a board took to become restrictive, and how long it may take. The time is null if it was restrictive already.</summary>
public sealed record Reaction(string Cause, long? Taken, long Bound)
{
    /// <summary>The cause that runs from a train entering the section beyond a signal to that signal showing stop.</summary>
    public const string SignalStops = "signal-stops";

    public string? Problem => Taken > Bound ? $"it reacts to \"{Cause}\" in {Taken / Time.Millisecond} ms, and the limit is {Bound / Time.Millisecond} ms" : null;
}
