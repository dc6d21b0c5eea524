namespace Wayside.Bench.Railway.CabSignal;

/// <summary>A cab telegram as other equipment makes it: bit by bit from the published format, with none of the firmware's code.</summary>
public sealed record Telegram(int Circuit, int Speed, int Clear, int Sequence)
{
    public const int Chips = 7;
    public const int HalfCycles = 48;
    private const int BitCount = 44;

    private static readonly int[] CodeZero = [1, 1, 1, -1, 1, -1, -1];

    /// <summary>Bits to invert after the CRC has been worked out.</summary>
    public long Damage { get; init; }

    public long Bits
    {
        get
        {
            int payload = (Circuit << 12) | (Speed << 8) | (Clear << 4) | (Sequence & 15);
            return ((0xE4L << 36) + ((long)payload << 16) + BitwiseCrc.Of(payload, 20)) ^ Damage;
        }
    }

    /// <summary>Null unless the sync and the CRC are right.</summary>
    public static Telegram? FromBits(long bits)
    {
        int payload = (int)(bits >> 16);
        Telegram telegram = new((payload >> 12) & 255, (payload >> 8) & 15, (payload >> 4) & 15, payload & 15);
        return telegram.Bits == bits ? telegram : null;
    }

    public static int Chip(int code, int chip) => CodeZero[(chip + (2 * code)) % Chips];

    /// <summary>The same again, with the next sequence number.</summary>
    public Telegram Next() => this with { Sequence = (Sequence + 1) & 15 };

    /// <summary>One value for each half-cycle: 0 while idle, then +1 or -1.</summary>
    public int[] Symbols()
    {
        int[] symbols = new int[HalfCycles];
        symbols[2] = symbols[3] = 1;
        long bits = Bits;
        for (int bit = 0; bit < BitCount; bit++)
        {
            symbols[bit + 4] = ((bits >> (BitCount - 1 - bit)) & 1) == 0 ? symbols[bit + 2] : -symbols[bit + 2];
        }

        return symbols;
    }
}
