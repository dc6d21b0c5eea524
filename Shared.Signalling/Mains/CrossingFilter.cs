namespace Wayside.Signalling.Mains
{
    /// <summary>
    /// How far to trust a measured crossing against the predicted one: the variances and gains of a Kalman filter on the time
    /// of the crossing and the length of a half-cycle, both in microseconds. Crossings may be measured at any intervals.
    /// </summary>
    internal sealed class CrossingFilter
    {
        // What a grid's frequency wanders by in a half-cycle, as a variance. It covers a change of 0.007 Hz in a second.
        private const double Wander = 0.01;

        private double _time;
        private double _both;
        private double _length;

        /// <summary>The share of an error by which to move the crossing.</summary>
        public double TimeGain;

        /// <summary>The share of an error by which to lengthen the half-cycle.</summary>
        public double LengthGain;

        /// <summary>The standard deviation of the predicted time, as of the last <see cref="Advance"/>.</summary>
        public double Deviation = 1;

        /// <summary>Starts from the last of two crossings that are some half-cycles apart.</summary>
        public void Start(double firstVariance, double lastVariance, int halfCycles)
        {
            _time = lastVariance;
            _both = lastVariance / halfCycles;
            _length = (firstVariance + lastVariance) / (halfCycles * halfCycles);
        }

        /// <summary>Brings the variances up to date, some half-cycles after the last measurement.</summary>
        public void Advance(double halfCycles)
        {
            double wander = Wander * halfCycles;
            _time += halfCycles * ((2 * _both) + (halfCycles * (_length + (wander / 3))));
            _both += halfCycles * (_length + (wander / 2));
            _length += wander;

            // Newton's method from the last value, because there is no square root in the core library.
            double deviation = Deviation;
            double error;
            do
            {
                error = ((_time / deviation) - deviation) / 2;
                deviation += error;
            }
            while (error * error * 25 > deviation * deviation);

            Deviation = deviation;
        }

        /// <summary>Sets the gains for a measurement of this variance.</summary>
        public void Measure(double variance)
        {
            double total = _time + variance;
            TimeGain = _time / total;
            LengthGain = _both / total;
            _length -= LengthGain * _both;
            _both -= TimeGain * _both;
            _time -= TimeGain * _time;
        }

        public void Doubt(double variance) => _time += variance;
    }
}
