using Wayside.Signalling.Inputs;

namespace Wayside.Signalling.DelayLine
{
    /// <summary>A least-squares fit of a sine and a constant to samples at uneven times. Several sums share each long, to save time at every sample.</summary>
    public sealed class SineFit
    {
        /// <summary>What 1 is in the tables of sines.</summary>
        public const int Unit = 512;

        private const int WeakestMillivolts = 40;

        // The converter clips below the first, and bends noticeably above the second.
        private const int LowestMillivolts = 150;
        private const int HighestMillivolts = 2_560;

        private readonly double _weakestPower;
        private readonly double _lowestCounts;
        private readonly double _highestCounts;

        public SineFit()
            : this(new AdcLine())
        {
        }

        public SineFit(AdcLine line)
        {
            int weakest = line.SwingCounts(WeakestMillivolts);
            _weakestPower = weakest * weakest;
            _lowestCounts = line.Counts(LowestMillivolts);
            _highestCounts = line.MostCounts(HighestMillivolts);
        }

        /// <summary>The sums of cosine, sine, and both of the doubled angle, 16 bits each, with <see cref="Unit"/> added to every term.</summary>
        public long Design;

        /// <summary>The sums of the sample times the cosine, and above that times the sine.</summary>
        public long Products;

        /// <summary>The sum of the squares, and above that of the samples.</summary>
        public long Powers;

        /// <summary>The fitted sine's parts in phase with the cosine and with the sine.</summary>
        public double Cosine;

        public double Sine;

        /// <summary>Of the phase, in radians squared.</summary>
        public double Variance;

        public bool Strong;

        /// <summary>Strong, not clipped, and a sine of this frequency.</summary>
        public bool Good;

        private double _mean;
        private double _explained;
        private double _total;
        private double _noiseGain;

        public void Solve(int count)
        {
            double n = count;
            long design = Design;
            double c = ((design & 0xFFFF) / (double)Unit) - n;
            double s = (((design >> 16) & 0xFFFF) / (double)Unit) - n;
            double halfCosines = ((design >> 32) & 0xFFFF) / (2.0 * Unit);
            double cc = halfCosines - (c * c / n);
            double ss = n - halfCosines - (s * s / n);
            double cs = (((((design >> 48) & 0xFFFF) / (double)Unit) - n) / 2) - (c * s / n);
            long withSine = (Products + int.MaxValue) >> 32;
            double mean = (Powers >> 32) / n;
            double xc = ((Products - (withSine << 32)) / (double)Unit) - (mean * c);
            double xs = (withSine / (double)Unit) - (mean * s);
            double determinant = (cc * ss) - (cs * cs);

            // Samples that all fall near one phase say little about the others.
            determinant = determinant * 64 < n * n ? double.MaxValue : determinant;
            _noiseGain = (cc + ss) / 2 / determinant;
            Cosine = ((xc * ss) - (xs * cs)) / determinant;
            Sine = ((xs * cc) - (xc * cs)) / determinant;
            _mean = mean - (((Cosine * c) + (Sine * s)) / n);
            _explained = (Cosine * xc) + (Sine * xs);
            _total = (Powers & int.MaxValue) - (mean * mean * n);
        }

        /// <param name="leastExplained">The share of the signal's power that the sine must account for.</param>
        public void Judge(int count, double leastExplained)
        {
            double power = (Cosine * Cosine) + (Sine * Sine);
            double room = _mean - _lowestCounts < _highestCounts - _mean ? _mean - _lowestCounts : _highestCounts - _mean;
            Strong = power >= _weakestPower;
            Good = Strong && room > 0 && power <= room * room && _explained >= leastExplained * _total;
            Variance = Good && _total > _explained ? _noiseGain * (_total - _explained) / (count - 3) / power : 0;
        }
    }
}
