using System.Collections.Concurrent;
using System.Runtime.InteropServices;
using Wayside.Bench.Instruments.Sound;
using Wayside.Bench.Instruments.Stimuli;

namespace Wayside.Bench.Instruments.Rig;

/// <summary>A sound card with the manual's bias circuit and comparator. It knows only the bytes of the file. Its figures are assumed.</summary>
public sealed class VirtualSoundCard : VirtualInstrument, IPlayer
{
    private const int RateAt = 24;
    private const int SamplesAt = 44;

    // 15 and 10 kilohms across 3.3 V; 10 microfarads into 10 kilohms; 1 megohm of feedback against 10 kilohms.
    private const double BiasVolts = 1.32;
    private const double BiasCornerHertz = 1.6;
    private const double HysteresisVolts = 0.033;

    private readonly ConcurrentQueue<Waveform[]> _orders = [];

    public VirtualSoundCard() => Silence();

    /// <summary>The peak of a full-scale sample, negative for a card that inverts. It is 1 V RMS unless set.</summary>
    public double FullScaleVolts { get; init; } = 1.41;

    /// <summary>The corner of the card's own output capacitor.</summary>
    public double CornerHertz { get; init; } = 20;

    /// <summary>How fast its crystal runs, as a share.</summary>
    public double ClockError { get; init; } = 100e-6;

    public string Name => "a virtual player";

    public void Start(byte[] wav, CancellationToken cancellation)
    {
        double rate = BitConverter.ToInt32(wav, RateAt) * (1 + ClockError);
        double[] left = Coupled(wav, 0, rate);
        double[] right = Coupled(wav, 1, rate);
        Compare(left);
        _orders.Enqueue([new Arbitrary(left, rate / left.Length), new Arbitrary(right, rate / right.Length)]);
    }

    public void Silence() => _orders.Enqueue([new Steady(0), new Steady(BiasVolts)]);

    public override void Serve(long now)
    {
        while (_orders.TryDequeue(out Waveform[]? waves))
        {
            Channels[0].Carry(now, waves[0]);
            Channels[1].Carry(now, waves[1]);
            Announce();
        }
    }

    private static void HighPass(double[] volts, double cornerHertz, double rate)
    {
        double share = 1 - Math.Exp(-Math.Tau * cornerHertz / rate);
        double capacitor = 0;
        for (int index = 0; index < volts.Length; index++)
        {
            volts[index] -= capacitor;
            capacitor += share * volts[index];
        }
    }

    private static void Compare(double[] volts)
    {
        bool high = false;
        for (int index = 0; index < volts.Length; index++)
        {
            high = volts[index] - BiasVolts > (high ? -HysteresisVolts : HysteresisVolts) / 2;
            volts[index] = high ? PinLimits.SupplyVolts : 0;
        }
    }

    private double[] Coupled(byte[] wav, int side, double rate)
    {
        ReadOnlySpan<short> samples = MemoryMarshal.Cast<byte, short>(wav.AsSpan(SamplesAt));
        double[] volts = new double[samples.Length / 2];
        for (int index = 0; index < volts.Length; index++)
        {
            volts[index] = FullScaleVolts * samples[(2 * index) + side] / short.MaxValue;
        }

        HighPass(volts, CornerHertz, rate);
        HighPass(volts, BiasCornerHertz, rate);
        return Array.ConvertAll(volts, swing => Math.Clamp(BiasVolts + swing, 0, PinLimits.SupplyVolts));
    }
}
