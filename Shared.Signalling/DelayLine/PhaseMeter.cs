using Wayside.Signalling.Inputs;

namespace Wayside.Signalling.DelayLine
{
    /// <summary>
    /// Measures how far one envelope lags the other, over windows of a tenth of a second. Each sample is fitted at its own
    /// time, so the gap between the two readings costs nothing. The frequency is tracked from how A's phase moves.
    /// </summary>
    public sealed class PhaseMeter
    {
        public const int WindowMicroseconds = 100_000;

        private const int TableBits = 7;
        private const int TableMask = (1 << TableBits) - 1;
        private const int FewestPairs = 7;
        private const int MostPairs = 48;
        private const int WindowsBeforeRetuning = 6;

        // A frequency that the samples' timing nearly mirrors onto the right one explains about four fifths.
        private const double ExplainedToFind = 0.91;
        private const double ExplainedToHold = 0.85;
        private const int WindowsToTrust = 2;
        private const double SlackHertz = 0.8;
        private const double DegreesSquaredPerRadian = 3282.8;

        // The reference's phase counts 2^40 to the turn.
        private const int IndexShift = 40 - TableBits;
        private const double RatePerHertz = (1L << 40) / 1e6;

        private readonly long[] _design = new long[TableMask + 1];
        private readonly long[] _weights = new long[TableMask + 1];
        private readonly SineFit _a;
        private readonly SineFit _b;
        private readonly double _nominal;
        private readonly double _tolerance;
        private long _designA;
        private long _designB;
        private long _productsA;
        private long _productsB;
        private long _powersA;
        private long _powersB;
        private int _solvedPairs;
        private long _origin;
        private long _phase;
        private long _rate;
        private double _openHertz;
        private double _closedHertz;
        private double _earlierHertz;
        private double _angle;
        private double _lastAngle;
        private bool _hadAngle;
        private int _trust;
        private int _badWindows;
        private int _stage;

        public PhaseMeter(DelayLineSettings settings)
            : this(settings, new AdcLine())
        {
        }

        public PhaseMeter(DelayLineSettings settings, AdcLine line)
        {
            _a = new SineFit(line);
            _b = new SineFit(line);
            Hertz = _openHertz = _nominal = settings.Hertz;
            _tolerance = (settings.TrimMillihertz / 1000.0) + SlackHertz;
            double cosine = SineFit.Unit;
            double sine = 0;
            for (int index = 0; index <= TableMask; index++)
            {
                _weights[index] = Round(cosine) + (Round(sine) << 32);
                _design[index] = Round(cosine + SineFit.Unit) + (Round(sine + SineFit.Unit) << 16)
                    + (Round((2 * cosine * cosine) / SineFit.Unit) << 32) + (Round((2 * sine * cosine / SineFit.Unit) + SineFit.Unit) << 48);
                double next = (cosine * 0.9987954562051724) - (sine * 0.049067674327418015);
                sine = (sine * 0.9987954562051724) + (cosine * 0.049067674327418015);
                cosine = next;
            }
        }

        public double Hertz;

        /// <summary>The caller counts the pairs of samples that it adds. Each window starts it from zero.</summary>
        public int Pairs;

        /// <summary>Whether the last window held two good sines of the right frequency.</summary>
        public bool Valid;

        /// <summary>In degrees, from -180 to 180.</summary>
        public double Lag;

        /// <summary>Of the lag, in degrees squared.</summary>
        public double Variance;

        /// <summary>The middle of the last window.</summary>
        public long MeasuredAt;

        // The product of time and rate overflows, which takes away whole turns only.
        public void AddA(int counts, long time)
        {
            int index = (int)((_phase + (time * _rate)) >> IndexShift) & TableMask;
            _designA += _design[index];
            _productsA += _weights[index] * counts;
            _powersA += (counts + (1L << 32)) * counts;
        }

        public void AddB(int counts, long time)
        {
            int index = (int)((_phase + (time * _rate)) >> IndexShift) & TableMask;
            _designB += _design[index];
            _productsB += _weights[index] * counts;
            _powersB += (counts + (1L << 32)) * counts;
        }

        /// <summary>Does one short piece of the work that ends a window, of which the first starts the next. Returns true after the last.</summary>
        public bool Close(long now)
        {
            switch (_stage++)
            {
                case 0:
                    StartWindow(now);
                    return false;
                case 1:
                    _a.Solve(_solvedPairs);
                    return false;
                case 2:
                    _b.Solve(_solvedPairs);
                    return false;
                case 3:
                    _a.Judge(_solvedPairs, _trust > WindowsToTrust ? ExplainedToHold : ExplainedToFind);
                    _b.Judge(_solvedPairs, _trust > WindowsToTrust ? ExplainedToHold : ExplainedToFind);
                    return false;
                case 4:
                    _angle = Angles.Of(_a.Cosine, _a.Sine);
                    Lag = Angles.Of((_a.Cosine * _b.Cosine) + (_a.Sine * _b.Sine), (_a.Cosine * _b.Sine) - (_a.Sine * _b.Cosine));
                    return false;
                default:
                    _stage = 0;
                    Conclude();
                    return true;
            }
        }

        private static long Round(double value) => (long)(value < 0 ? value - 0.5 : value + 0.5);

        private void StartWindow(long now)
        {
            // With too few samples, or after a stall, the sums are dropped and both fits come out weak.
            long elapsed = now - _origin;
            long keep = Pairs >= FewestPairs && Pairs <= MostPairs && elapsed < WindowMicroseconds * 3 / 2 ? -1 : 0;
            _solvedPairs = keep != 0 ? Pairs : FewestPairs;
            _a.Design = _designA;
            _b.Design = _designB;
            _a.Products = _productsA & keep;
            _b.Products = _productsB & keep;
            _a.Powers = _powersA & keep;
            _b.Powers = _powersB & keep;
            _designA = _designB = _productsA = _productsB = _powersA = _powersB = Pairs = 0;
            MeasuredAt = _origin + (elapsed >> 1);
            _phase += now * _rate;
            _origin = now;
            _earlierHertz = _closedHertz;
            _closedHertz = _openHertz;
            _rate = (long)((_openHertz = Hertz) * RatePerHertz);
            _phase -= now * _rate;
        }

        private void Conclude()
        {
            double hertz = ((_earlierHertz + _closedHertz) / 2) - (Angles.Wrap(_angle - _lastAngle) * (1e6 / 360 / WindowMicroseconds));
            hertz = _hadAngle ? hertz : Hertz;
            bool inRange = (_hadAngle || _trust > WindowsToTrust) && _a.Strong && hertz >= _nominal - _tolerance && hertz <= _nominal + _tolerance;
            Valid = inRange && _a.Good && _b.Good;
            _trust = Valid ? (_trust < WindowsToTrust ? _trust + 1 : WindowsToTrust + 2) : _trust > WindowsToTrust + 1 ? _trust - 1 : 0;
            Variance = (_a.Variance + _b.Variance) * DegreesSquaredPerRadian;
            _lastAngle = _angle;
            _hadAngle = _a.Strong;

            // A search that has gone astray starts again from the middle.
            _badWindows = Valid ? 0 : (_badWindows + 1) % WindowsBeforeRetuning;
            Hertz = !Valid && _badWindows == 0 ? _nominal : !inRange ? Hertz : Valid ? (Hertz + hertz) / 2 : hertz;
        }
    }
}
