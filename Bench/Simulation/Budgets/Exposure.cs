namespace Wayside.Bench.Simulation.Budgets;

/// <summary>Times how long one output goes on being permissive after a train has entered the track that it stands for.</summary>
internal sealed class Exposure
{
    private long? _since;

    public Exposure(World world, Func<bool> isExposed) => world.Ticked += now =>
    {
        _since = isExposed() ? _since ?? now : null;
        Longest = _since is { } since ? Math.Max(Longest ?? 0, now - since) : Longest;
    };

    /// <summary>Null if no train has entered while it was permissive.</summary>
    public long? Longest { get; private set; }

    public bool Lasts => _since is not null;
}
