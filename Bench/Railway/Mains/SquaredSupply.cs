namespace Wayside.Bench.Railway.Mains;

/// <summary>A supply as a square wave. It keeps the half-cycle last asked about, because a pilot is asked about very often.</summary>
internal sealed class SquaredSupply(MainsSupply supply) : IDigitalSource
{
    private long _from = Time.Never;
    private long _crossing;
    private bool _positive;

    public bool LevelAt(long at)
    {
        Find(at);
        return _positive;
    }

    public long NextEdge(long after)
    {
        Find(after);
        return _crossing;
    }

    private void Find(long at)
    {
        if (at < _from || at >= _crossing)
        {
            _from = at;
            _crossing = supply.CrossingAfter(at);

            // Asked half a nanosecond either side of a crossing, the supply could round both ways.
            _positive = (long)Math.Round(supply.HalfCyclesAt(_crossing)) % 2 != 0;
        }
    }
}
