using Wayside.Bench.Layouts;
using Wayside.Bench.Layouts.Scenarios;
using Wayside.Bench.Layouts.Systems;
using Wayside.Bench.Railway.CabSignal;

namespace Wayside.Bench.Simulation;

/// <summary>Puts telegrams that no vehicle may act on in place of a transmitter's own, on all its loops.</summary>
internal static class TelegramFaults
{
    // Noise in a frame's last few symbols could mend a wrong bit there, and the telegram would then be a true forgery.
    private const int LowestCrcBit = 6;
    private const int CrcBits = 16;

    public static void Set(World world, BenchBoard board, FaultKind kind, bool present)
    {
        CabTransmitterPlan transmitter = board.Plan.Part<CabTransmitterPlan>()!;
        foreach (Section circuit in transmitter.Circuits)
        {
            CabLoop loop = world.Trackside.CabLoops[circuit.Index]!;
            loop.Impostor = null;
            if (present && loop.Latest is { } latest)
            {
                Func<int, Telegram?> telegramOf = kind == FaultKind.TelegramDamaged ? frame => Damaged(latest, frame) : _ => latest;
                TelegramSource source = new(telegramOf, transmitter.CodeOf(circuit), (int)world.Mains.HalfCyclesAt(world.Now));
                loop.Impostor = at => source.ChipAt(world.Mains.HalfCyclesAt(at));
                if (kind == FaultKind.TelegramRepeated)
                {
                    world.Trackside.Repeated.Add(latest);
                }
            }
        }
    }

    // The sync, circuit and sequence are right, and each agrees with the one before. One bit of the CRC alone gives it away.
    private static Telegram Damaged(Telegram latest, int frame) => new(latest.Circuit, Speed: 15, Clear: 15, latest.Sequence + 1 + frame)
    {
        Damage = 1L << (LowestCrcBit + (frame % (CrcBits - LowestCrcBit))),
    };
}
