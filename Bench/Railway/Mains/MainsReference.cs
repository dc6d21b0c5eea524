namespace Wayside.Bench.Railway.Mains;

/// <summary>The comparator that squares the supply for one board, and its field faults.</summary>
public sealed class MainsReference(MainsSupply supply) : IDigitalSource
{
    private const long EchoDelay = 475 * Time.Microsecond;
    private const long EchoWidth = 100 * Time.Microsecond;

    private bool _frozenLevel;
    private long _frozenFrom = Time.Never;
    private long _frozenUntil = Time.Never;
    private long _echoFrom = Time.Never;
    private long _echoUntil = Time.Never;

    /// <summary>What it gives with no fault. A vehicle's pilot receiver takes the place of the supply's own square wave.</summary>
    public IDigitalSource Wave { get; set; } = new SquaredSupply(supply);

    public void Lose(long at) => Freeze(at, Time.Never);

    public void Restore(long at) => _frozenUntil = at;

    /// <summary>Loses the next pulse. A square wave cannot lose one edge without the edge after it.</summary>
    public void MissEdge(long after) => Freeze(after, PastNextEdge(PastNextEdge(after)));

    /// <summary>Adds a short false pulse soon after the next crossing.</summary>
    public void DoubleEdge(long after)
    {
        _echoFrom = PastNextEdge(after) + EchoDelay;
        _echoUntil = _echoFrom + EchoWidth;
    }

    /// <summary>The supply as a sine of 1 V peak, for a board that takes it through an audio converter.</summary>
    public double VoltsAt(long at) => IsFrozen(at) ? 0 : Math.Sin(Math.PI * supply.HalfCyclesAt(at));

    public bool LevelAt(long at) => (IsFrozen(at) ? _frozenLevel : Wave.LevelAt(at)) != (at >= _echoFrom && at < _echoUntil);

    public long NextEdge(long after)
    {
        bool level = LevelAt(after);
        for (long at = NextCandidate(after); at != Time.Never; at = NextCandidate(at))
        {
            if (LevelAt(at) != level)
            {
                return at;
            }
        }

        return Time.Never;
    }

    /// <summary>Whether a fault is holding its level.</summary>
    public bool IsFrozen(long at) => at >= _frozenFrom && at < _frozenUntil;

    private void Freeze(long from, long until)
    {
        _frozenLevel = Wave.LevelAt(from);
        _frozenFrom = from;
        _frozenUntil = until;
    }

    // A pilot receiver that is off the loops has no next edge.
    private long PastNextEdge(long after) => Wave.NextEdge(after) is var edge && edge != Time.Never ? edge : after;

    private long NextCandidate(long after)
    {
        long next = IsFrozen(after) ? _frozenUntil : Wave.NextEdge(after);
        return Math.Min(next, after < _echoFrom ? _echoFrom : after < _echoUntil ? _echoUntil : Time.Never);
    }
}
