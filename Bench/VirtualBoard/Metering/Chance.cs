using System.Runtime.CompilerServices;

namespace Wayside.Bench.VirtualBoard.Metering;

/// <summary>The seeded luck of one board. It is drawn on for every call, so it is a bare congruential generator.</summary>
internal sealed class Chance(int seed)
{
    private const int DrawBits = 16;

    private ulong _state = ((ulong)seed * 0xD1342543DE82EF95) + 0x2545F4914F6CDD1D;

    /// <summary>Spread evenly from the middle less the reach to the middle plus the reach.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long Around(long middle, long reach) => middle - reach + ((2 * reach * Draw()) >> DrawBits);

    /// <summary>The wait for something that happens at random, on average once in the given time.</summary>
    public long WaitFor(long mean) => (long)(-mean * Math.Log((Draw() + 0.5) / (1 << DrawBits)));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private long Draw()
    {
        _state = (_state * 6364136223846793005) + 1442695040888963407;
        return (long)(_state >> (64 - DrawBits));
    }
}
