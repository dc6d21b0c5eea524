using Wayside.Bench.Railway;

namespace Wayside.Bench.Layouts.Systems;

/// <summary>A check point is named after the section that starts there, and the last is "end".</summary>
public sealed record CheckPoint(string Name, Stretch Stretch)
{
    /// <summary>The track that it lies on. Its stretch is in the positions of the block's section beside it.</summary>
    public TrackSpan Span { get; init; } = new(Stretch);

    /// <summary>Where its guard contact is, if the block has guards.</summary>
    public Stretch Guard { get; init; }

    public string HeadInput => $"head_{Name}";

    public string TailInput => $"tail_{Name}";

    public string GuardInput => $"guard_{Name}";
}
