namespace Wayside.Bench.VirtualBoard.Peripherals;

/// <summary>A PCM1808 on a 5 V supply. It blocks DC, delays both channels alike, and gives zeros without its master clock.</summary>
internal sealed class AudioConverter(IBoardWiring wiring, int dataGpio, double hertz, bool clocked, Gaussian noise)
{
    private const double FullScaleVolts = 1.5;
    private const double DelayFrames = 17.4;
    private const double HighPassPerFrame = Math.Tau * 0.019e-3;

    // 80 dB under full scale. The part claims 99, which a module beside a motor will not reach.
    private const double NoiseVolts = 100e-6;

    private readonly double[] _means = new double[2];

    public (short Left, short Right) Convert(long at)
    {
        long sampledAt = Math.Max(0, at - (long)(DelayFrames * 1e9 / hertz));
        return clocked ? (Convert(0, sampledAt), Convert(1, sampledAt)) : default;
    }

    private short Convert(int channel, long at)
    {
        double volts = wiring.ReadAudioVolts(dataGpio, channel, at);
        ref double mean = ref _means[channel];
        mean += HighPassPerFrame * (volts - mean);
        double heard = Math.Clamp(volts, -FullScaleVolts, FullScaleVolts) - mean + (NoiseVolts * noise.Next());
        return (short)Math.Clamp(Math.Round(heard / FullScaleVolts * 32_768), short.MinValue, short.MaxValue);
    }
}
