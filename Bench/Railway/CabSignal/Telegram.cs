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

    /// <summary>Takes the bits from the sync to the sequence number. Null unless the sync is right.</summary>
    internal static Telegram? FromFields(long bits) =>
        bits >> 20 == 0xE4 ? new((int)(bits >> 12) & 255, (int)(bits >> 8) & 15, (int)(bits >> 4) & 15, (int)bits & 15) : null;

    public static int Chip(int code, int chip) => CodeZero[(chip + (2 * code)) % Chips];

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
