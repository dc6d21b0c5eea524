namespace Wayside.Bench.Railway.Trains;

/// <summary>Run until the train's front is at <paramref name="To"/>, stop, and wait.</summary>
public sealed record Move(double To, double Speed, double WaitSeconds = 0)
{
    /// <summary>The train does not set off before this time.</summary>
    public double StartSeconds { get; init; }

    /// <summary>If set, it takes the place of <see cref="To"/>: the metres to run from wherever the train then is, negative to set back.</summary>
    public double? Run { get; init; }
}
