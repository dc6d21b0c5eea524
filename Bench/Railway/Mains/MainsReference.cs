namespace Wayside.Bench.Railway.Mains;

/// <summary>The comparator that squares the supply for one board, and its field faults.</summary>
public sealed class MainsReference(MainsSupply supply) : IDigitalSource
{
    private const long EchoDelay = 475 * Time.Microsecond;
    private const long EchoWidth = 100 * Time.Microsecond;

    private long _frozenFrom = Time.Never;
    private long _frozenUntil = Time.Never;
    private long _echoFrom = Time.Never;
    private long _echoUntil = Time.Never;

    public void Lose(long at) => (_frozenFrom, _frozenUntil) = (at, Time.Never);

    public void Restore(long at) => _frozenUntil = at;

    /// <summary>Loses the next pulse. A square wave cannot lose one edge without the edge after it.</summary>
    public void MissEdge(long after) => (_frozenFrom, _frozenUntil) = (after, supply.CrossingAfter(supply.CrossingAfter(after)));

    /// <summary>Adds a short false pulse soon after the next crossing.</summary>
    public void DoubleEdge(long after)
    {
        _echoFrom = supply.CrossingAfter(after) + EchoDelay;
        _echoUntil = _echoFrom + EchoWidth;
    }

    /// <summary>The supply as a sine of 1 V peak, for a board that takes it through an audio converter.</summary>
    public double VoltsAt(long at) => at >= _frozenFrom && at < _frozenUntil ? 0 : Math.Sin(Math.PI * supply.HalfCyclesAt(at));

    public bool LevelAt(long at)
    {
        long moment = at >= _frozenFrom && at < _frozenUntil ? _frozenFrom : at;

        // Asked half a nanosecond either side of a crossing, the supply could round both ways.
        bool positive = (long)Math.Round(supply.HalfCyclesAt(supply.CrossingAfter(moment))) % 2 != 0;
        return positive != (at >= _echoFrom && at < _echoUntil);
    }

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

    private long NextCandidate(long after)
    {
        long next = after >= _frozenFrom && after < _frozenUntil ? _frozenUntil : supply.CrossingAfter(after);
        return Math.Min(next, after < _echoFrom ? _echoFrom : after < _echoUntil ? _echoUntil : Time.Never);
    }
}
