using Wayside.Bench.Instruments.Stimuli;
using Wayside.Bench.Railway.CabSignal;

namespace Wayside.Bench.Instruments.Generators;

/// <summary>
/// Lays the cab signal out in an FY6900's fixed length. Merely stretching it would move the mains edges by 0.3 ms, and a good board
/// would then sometimes read nothing. So each half-cycle gets a whole number of points, and extra frames fill the table.
/// </summary>
internal static class Fy6900CabTables
{
    public const int Points = 8192;

    private const int PointsPerHalfCycle = 8;
    private const int SourceFrames = 16;

    // The extra frames step through the sequence numbers once more, so that none looks old to the receiver when the table repeats.
    private static readonly int[] Frames = [.. Enumerable.Range(0, SourceFrames), 2, 5, 8, 11, 14];

    public static bool IsCabSignal(IReadOnlyList<Waveform> channels) =>
        channels is [Square, Arbitrary { Points.Count: SourceFrames * Telegram.HalfCycles * Telegram.Chips }];

    public static Arbitrary[] Of(IReadOnlyList<Waveform> channels)
    {
        double halfCycleSeconds = 0.5 / ((Square)channels[0]).Hertz;
        double[] times = [.. Enumerable.Range(0, Points).Select(point => SourceHalfCycles(point) * halfCycleSeconds)];
        return [.. channels.Select(wave => new Arbitrary([.. times.Select(wave.VoltsAt)], PointsPerHalfCycle / halfCycleSeconds / Points))];
    }

    // What is left after the last frame repeats a frame's first mains cycle, which is idle.
    private static double SourceHalfCycles(int point)
    {
        int halfCycle = point / PointsPerHalfCycle;
        (int frame, int inFrame) = Math.DivRem(halfCycle, Telegram.HalfCycles);
        int source = frame < Frames.Length ? (Frames[frame] * Telegram.HalfCycles) + inFrame : inFrame % 2;
        return source + (((point % PointsPerHalfCycle) + 0.5) / PointsPerHalfCycle);
    }
}
