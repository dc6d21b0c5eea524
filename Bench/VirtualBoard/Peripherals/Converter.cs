namespace Wayside.Bench.VirtualBoard.Peripherals;

/// <summary>
/// ADC1 at 12 dB as Espressif characterises it (ESP-IDF, adc_cali_line_fitting.c): 12 bits, blind below 142 mV, straight
/// up to 2880 counts with a slope that depends on the chip's reference, and bending above that.
/// </summary>
public sealed class Converter(int seed, int referenceMillivolts)
{
    public const int LowestReferenceMillivolts = 1000;
    public const int TypicalReferenceMillivolts = 1100;
    public const int HighestReferenceMillivolts = 1200;

    /// <summary>The slope of a typical chip. The line does not pass through zero: convert by <see cref="Counts"/>.</summary>
    public const double CountsPerVolt = Steps * 1000.0 / (Attenuation * TypicalReferenceMillivolts);

    public const double NoiseVolts = 0.010;

    private const int Steps = 4096;
    private const int Attenuation = 3;
    private const double BlindMillivolts = 142;
    private const int BendCounts = 2880;
    private const int BendStepCounts = 64;

    // Espressif's millivolts for each step after the bend, at the lowest and at the highest reference.
    private static readonly int[] LowestBend =
        [2297, 2352, 2405, 2457, 2512, 2564, 2616, 2664, 2709, 2754, 2795, 2832, 2868, 2903, 2937, 2969, 3000, 3030, 3060];

    private static readonly int[] HighestBend =
        [2706, 2745, 2780, 2813, 2844, 2873, 2901, 2928, 2956, 2982, 3006, 3032, 3059, 3084, 3110, 3135, 3160, 3184, 3209];

    private readonly Gaussian _noise = new(seed);
    private readonly double _countsPerMillivolt = Steps / (double)(Attenuation * referenceMillivolts);
    private readonly double[] _bend = Bend(referenceMillivolts);

    public Converter(int seed)
        : this(seed, ReferenceFor(seed))
    {
    }

    public int ReferenceMillivolts => referenceMillivolts;

    /// <summary>The reference of the chip that a seed stands for.</summary>
    public static int ReferenceFor(int seed)
    {
        // The first draw of a seed is its crystal's error.
        Random random = new(seed);
        random.Next();
        return random.Next(LowestReferenceMillivolts, HighestReferenceMillivolts + 1);
    }

    public int Convert(double volts) => (int)(Counts(volts + (NoiseVolts * _noise.Next())) + 0.5);

    /// <summary>The reading with no noise, and not rounded.</summary>
    public double Counts(double volts)
    {
        double millivolts = volts * 1000;
        if (millivolts <= _bend[0])
        {
            return Math.Max(0, (millivolts - BlindMillivolts) * _countsPerMillivolt);
        }

        for (int step = 0; step < _bend.Length - 1; step++)
        {
            if (millivolts < _bend[step + 1])
            {
                double share = (millivolts - _bend[step]) / (_bend[step + 1] - _bend[step]);
                return Math.Min(Steps - 1, BendCounts + ((step + share) * BendStepCounts));
            }
        }

        return Steps - 1;
    }

    private static double[] Bend(int reference)
    {
        double share = (reference - LowestReferenceMillivolts) / (double)(HighestReferenceMillivolts - LowestReferenceMillivolts);
        double start = BlindMillivolts + (BendCounts * Attenuation * reference / (double)Steps);
        return [start, .. LowestBend.Zip(HighestBend, (lowest, highest) => lowest + (share * (highest - lowest)))];
    }
}
