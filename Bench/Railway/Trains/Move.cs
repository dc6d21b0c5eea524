namespace Wayside.Bench.Railway.Trains;

/// <summary>Run until the train's front is at <paramref name="To"/>, stop, and wait.</summary>
public sealed record Move(double To, double Speed, double WaitSeconds = 0)
{
    /// <summary>The train does not set off before this time.</summary>
    public double StartSeconds { get; init; }
}
