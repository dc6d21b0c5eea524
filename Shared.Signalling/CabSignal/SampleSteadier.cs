namespace Wayside.Signalling.CabSignal
{
    /// <summary>
    /// Harmonics cancel only between samples that fall at the same point of the mains, and a reading of the ADC takes a
    /// different time on each occasion. This learns how much each sample changes with the time that its reading took, and
    /// takes that off. A sample that is much too late is made up from the one a whole cycle of the mains before.
    /// </summary>
    public sealed class SampleSteadier
    {
        // There is a place for each chip of two half-cycles.
        private const int Places = 2 * CabFormat.Chips;

        // A reading's lateness is in 1/256 of the usual time, and is typically about 32. Each place then learns in some
        // 64 cycles of the mains: quickly enough for a throttle, and slowly enough to average the signal away.
        private const int OnTime = 256;
        private const int LatestLateness = OnTime / 2;
        private const int SlopeBits = 16;

        // A larger change, in counts, is a symbol of a strong signal. Learning from it would drown a weak one that follows.
        private const int LargestLearntChange = 160;

        private readonly int[] _samples = new int[Places];
        private readonly int[] _slopes = new int[Places];
        private readonly int[] _changes = new int[Places];

        /// <param name="usualMicroseconds">A first guess at <see cref="UsualMicroseconds"/>.</param>
        /// <param name="counts">Any reading of the pick-up, to compare the first samples with.</param>
        public SampleSteadier(int usualMicroseconds, int counts)
        {
            UsualMicroseconds = usualMicroseconds + 1;
            for (int place = 0; place < Places; place++)
            {
                _samples[place] = counts;
            }
        }

        /// <summary>What a reading has lately taken, from its sample's time until it has been read.</summary>
        public int UsualMicroseconds;

        /// <summary>The places whose samples have been too late since the last <see cref="Mend"/>, one bit each.</summary>
        public int Missing;

        /// <summary>Returns the sample to use.</summary>
        /// <param name="place">The chip, and in every second half-cycle <see cref="CabFormat.Chips"/> more.</param>
        /// <param name="counts">The reading.</param>
        /// <param name="takenMicroseconds">From the sample's time until it had been read.</param>
        public int Take(int place, int counts, int takenMicroseconds)
        {
            int lateness = (takenMicroseconds * OnTime / UsualMicroseconds) - OnTime;
            if (place == 1)
            {
                UsualMicroseconds += (lateness < LatestLateness ? lateness : LatestLateness) / 16;
            }

            if (lateness > LatestLateness)
            {
                return Skip(place);
            }

            int sample = counts - ((_slopes[place] * lateness) >> SlopeBits);
            int change = sample - _samples[place];
            if (change < LargestLearntChange && change > -LargestLearntChange)
            {
                _slopes[place] += change * lateness;
            }

            _changes[place] = change;
            _samples[place] = sample;
            return sample;
        }

        /// <summary>In place of <see cref="Take"/>, for a sample that was not read at all. Returns the old one.</summary>
        public int Skip(int place)
        {
            Missing |= 1 << place;
            return _samples[place];
        }

        /// <summary>
        /// An old sample has the harmonics right, but the symbol may have changed since. This changes each by as much as the
        /// half-cycle's other chips have changed. It returns what that adds to the weighted sum.
        /// </summary>
        public long Mend(int firstPlace, Despreader despreader)
        {
            int missing = Missing >> firstPlace;
            int chips = despreader.Chips;
            int taken = 0;
            long changes = 0;
            for (int chip = 0; chip < chips; chip++)
            {
                if ((missing & (1 << chip)) == 0)
                {
                    changes += despreader.Weights[chip] * _changes[firstPlace + chip];
                    taken++;
                }
            }

            Missing = 0;
            if (taken == 0)
            {
                return 0;
            }

            int code = despreader.Decoder.Code;
            int change = CabDecoder.SumOf(changes, code) / taken;
            long added = 0;
            for (int chip = 0; missing >> chip != 0; chip++)
            {
                if ((missing & (1 << chip)) != 0)
                {
                    int signed = CabFormat.ChipIsMinus(code, chip) ? -change : change;
                    _samples[firstPlace + chip] += signed;
                    added += despreader.Weights[chip] * signed;
                }
            }

            // While the code is not known, each code's sum is mended as if that were the one.
            return despreader.Decoder.Hunting ? CabDecoder.Divide(changes * (chips - taken), taken) : added;
        }
    }
}
