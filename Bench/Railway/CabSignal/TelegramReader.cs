using Wayside.Bench.Railway.Mains;

namespace Wayside.Bench.Railway.CabSignal;

/// <summary>
/// Reads telegrams off a clean wire by the published format, counting the chips between its edges. It does not wait for the
/// CRC, because a receiver may still make out a frame that is cut short there.
/// </summary>
public sealed class TelegramReader(MainsSupply mains, Action<long, Telegram> read)
{
    // The reference, the sync and the fields.
    private const int Symbols = 2 + 8 + 20;

    private long _lastEdge = -Time.Second;
    private long _chipTime = Time.Millisecond;
    private int _chips = int.MaxValue;
    private int _symbolCount;
    private long _symbols;

    /// <summary>Takes a change of the wire's level.</summary>
    public void Edge(long at, bool high)
    {
        long chips = (at - _lastEdge + (_chipTime / 2)) / _chipTime;
        _lastEdge = at;

        // The wire idles low, and no code stays at one level for a whole half-cycle.
        if (high && chips > Telegram.Chips)
        {
            double crossing = Math.Floor(mains.HalfCyclesAt(at));
            _chipTime = (mains.TimeOf(crossing + 2) - mains.TimeOf(crossing)) / (2 * Telegram.Chips);
            (_chips, _symbolCount, _symbols) = (0, 0, 0);
        }
        else if (_chips < Symbols * Telegram.Chips)
        {
            _chips += (int)Math.Min(chips, Telegram.HalfCycles);
            TakeSymbols(at, wasHigh: !high);
        }
    }

    // Every code starts with a plus, so the first chip of a half-cycle is its symbol.
    private void TakeSymbols(long at, bool wasHigh)
    {
        while (_symbolCount < Symbols && _symbolCount * Telegram.Chips < _chips)
        {
            _symbols = (_symbols << 1) | (wasHigh ? 0L : 1L);
            _symbolCount++;
            if (_symbolCount == Symbols && Telegram.FromFields(_symbols ^ (_symbols >> 2)) is { } telegram)
            {
                read(at, telegram);
            }
        }
    }
}
