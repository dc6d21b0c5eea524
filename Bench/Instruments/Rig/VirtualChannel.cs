using Wayside.Bench.Instruments.Stimuli;
using Wayside.Bench.Railway;

namespace Wayside.Bench.Instruments.Rig;

/// <summary>One output of the virtual generator, into an open circuit. It starts as a real one does: 5 Vpp, set for 50 ohms.</summary>
public sealed class VirtualChannel : IDigitalSource
{
    public const double ThresholdVolts = PinLimits.SupplyVolts / 2;

    private const int LooksPerCycle = 32;

    private Waveform _output = new Steady(0);
    private long _origin;

    /// <summary>The most and the least that it has ever been set to give.</summary>
    public (double Lowest, double Highest) Extremes { get; private set; }

    public ChannelSettings Settings { get; private set; } = new();

    public double VoltsAt(long at) => _output.VoltsAt(Time.ToSeconds(at - _origin));

    public bool LevelAt(long at) => VoltsAt(at) > ThresholdVolts;

    public long NextEdge(long after)
    {
        if (_output is not Periodic { Lowest: <= ThresholdVolts, Highest: > ThresholdVolts } wave)
        {
            return Time.Never;
        }

        int looks = wave is Arbitrary table ? 2 * table.Points.Count : LooksPerCycle;
        long stride = Math.Max(1, Time.FromSeconds(1 / wave.Hertz / looks));
        bool level = LevelAt(after);
        for (long at = after + stride; looks-- >= 0; at += stride)
        {
            if (LevelAt(at) != level)
            {
                return Bisect(at - stride, at, level);
            }
        }

        return Time.Never;
    }

    /// <summary>A change restarts the waveform, so two channels are out of step until they are aligned.</summary>
    internal void Change(long now, ChannelSettings settings)
    {
        Settings = settings;
        Carry(now, settings.Output());
    }

    internal void Carry(long now, Waveform output)
    {
        _output = output;
        _origin = now;
        Extremes = (Math.Min(Extremes.Lowest, _output.Lowest), Math.Max(Extremes.Highest, _output.Highest));
    }

    private long Bisect(long before, long after, bool levelBefore)
    {
        while (after - before > 1)
        {
            long middle = before + ((after - before) / 2);
            (before, after) = LevelAt(middle) == levelBefore ? (middle, after) : (before, middle);
        }

        return after;
    }
}
