namespace Wayside.Signalling.CabSignal
{
    /// <summary>
    /// Harmonics cancel only between samples that fall at the same point of the mains, and a reading of the ADC takes a
    /// different time on each occasion. This learns how much each sample changes with the time that its reading took, and
    /// takes that off. A sample that is much too late is replaced by the one of a whole cycle of the mains before.
    /// </summary>
    public sealed class SampleSteadier
    {
        /// <summary>There is a place for each chip of two half-cycles.</summary>
        public const int Places = 2 * CabFormat.Chips;

        // A reading's lateness is in 1/256 of the usual time, and is typically about 32. Each place then learns in some
        // 32 cycles of the mains: quickly enough for a throttle, and slowly enough to average the signal away.
        private const int LatenessBits = 8;
        private const int LatestLateness = 1 << (LatenessBits - 1);
        private const int SlopeBits = 15;

        private readonly int[] _samples = new int[Places];
        private readonly int[] _slopes = new int[Places];
        private int _usualFine;

        public SampleSteadier(int usualMicroseconds) => _usualFine = (usualMicroseconds + 1) << LatenessBits;

        /// <summary>The samples that have been replaced.</summary>
        public int Replaced;

        /// <summary>What a reading has lately taken, from its sample's time until it has been read.</summary>
        public int UsualMicroseconds => _usualFine >> LatenessBits;

        /// <summary>Returns the sample to use.</summary>
        public int Take(int place, int counts, long takenMicroseconds)
        {
            int lateness = (int)((takenMicroseconds << (2 * LatenessBits)) / _usualFine) - (1 << LatenessBits);
            if (lateness > LatestLateness)
            {
                Replaced++;
                return _samples[place];
            }

            int sample = counts - ((_slopes[place] * lateness) >> SlopeBits);
            _slopes[place] += (sample - _samples[place]) * lateness;
            _samples[place] = sample;
            return sample;
        }

        /// <summary>Follows the usual time. One reading in each half-cycle is enough.</summary>
        public void Time(long takenMicroseconds)
        {
            long takenFine = takenMicroseconds << LatenessBits;
            _usualFine += (int)((takenFine < 2 * _usualFine ? takenFine : 2 * _usualFine) - _usualFine) >> 6;
        }
    }
}
