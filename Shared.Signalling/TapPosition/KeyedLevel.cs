using Wayside.Signalling.Inputs;

namespace Wayside.Signalling.TapPosition
{
    /// <summary>Measures a signal that is keyed on and off. A stuck input or transmitter, or another signal, shows when it should be off.</summary>
    public sealed class KeyedLevel
    {
        public const int Invalid = -1;
        private const int RestToleranceMillivolts = 120;
        private const int IdealRestCounts = 528;
        private const int IdealToleranceCounts = 160;
        private const int FineBits = 4;

        private readonly int _lowestRest;
        private readonly int _highestRest;
        private int _restFine;
        private bool _rested;

        /// <summary>For readings from an ideal ADC of 1321 counts a volt.</summary>
        public KeyedLevel()
            : this(IdealRestCounts, IdealToleranceCounts)
        {
        }

        public KeyedLevel(AdcLine line)
            : this(line.Counts(InputLevels.RestMillivolts), line.SwingCounts(RestToleranceMillivolts))
        {
        }

        private KeyedLevel(int restCounts, int toleranceCounts)
        {
            _lowestRest = restCounts - toleranceCounts;
            _highestRest = restCounts + toleranceCounts;
            _restFine = restCounts << FineBits;
        }

        /// <summary>Whether the transmitter is to be on for the next sample.</summary>
        public bool KeyOn;

        /// <summary>
        /// ADC counts above the rest level, or <see cref="Invalid"/>. Levels are only compared with those that this chip
        /// learnt, and zones are a few per cent apart: in millivolts, an error in the line at boot could make one read as empty.
        /// </summary>
        public int Level = Invalid;

        /// <summary>Returns true when there is a new <see cref="Level"/>, which is at every second sample.</summary>
        public bool Take(int counts)
        {
            KeyOn = !KeyOn;
            if (KeyOn)
            {
                _rested = counts > _lowestRest && counts < _highestRest;
                _restFine += _rested ? counts - (_restFine >> FineBits) : 0;
                return false;
            }

            int level = counts - (_restFine >> FineBits);
            Level = !_rested ? Invalid : level < 0 ? 0 : level;
            return true;
        }
    }
}
