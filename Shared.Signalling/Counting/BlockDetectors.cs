using Wayside.Signalling.Inputs;

namespace Wayside.Signalling.Counting
{
    /// <summary>Turns one cycle's levels into what the block's detectors see. Anything but a clean rest level is a train.</summary>
    public sealed class BlockDetectors
    {
        private readonly bool _keyed;
        private readonly int _sectionMask;
        private readonly int _checkPointMask;
        private readonly int _inputMask;
        private readonly int _firstTail;
        private readonly int _firstHead;

        // The detectors whose spikes the proving has already taken out.
        private readonly int _proved;
        private int _activeBefore;
        private int _railedBefore;
        private int _keyingWrong;
        private int _keyingWrongPairs;
        private int _keyingWrongPairsBefore;
        private int _tailArmed;
        private int _tailOnce;
        private int _tailTwice;
        private int _tailProved;
        private int _tailQuietBefore;

        public BlockDetectors(BlockSettings settings)
        {
            _keyed = settings.KeyedCheckPoints;
            _sectionMask = (1 << settings.SectionInputs) - 1;
            _checkPointMask = (1 << settings.CheckPoints) - 1;
            _inputMask = (1 << settings.InputCount) - 1;
            _proved = !settings.Proved ? 0 : (_checkPointMask << 16) | (settings.SectionLoops ? 0 : _sectionMask);
            _firstTail = settings.SectionInputs;
            _firstHead = _firstTail + settings.TailInputs;
        }

        /// <summary>Whether the check-in carrier is to be on for the next sample. It starts off and alternates.</summary>
        public bool KeyOn;

        /// <summary>The sections whose detector sees a train, one bit each.</summary>
        public int Sections;

        /// <summary>The check points that see a train's head, or whose keying is lost for any other reason.</summary>
        public int Heads;

        /// <summary>The check points that a tail signal has just left. Set for one cycle.</summary>
        public int TailsPassed;

        /// <summary>The check points whose tail receiver is not at rest.</summary>
        public int TailsActive;

        /// <summary>The inputs that are outside the range of a working circuit.</summary>
        public int Failed;

        /// <summary>The proved inputs that do not answer their test signal.</summary>
        internal int Silent;

        /// <summary>The sections whose tail receiver is not at rest.</summary>
        internal int SectionTails;

        /// <summary>The sections whose guard contact is worked.</summary>
        internal int Guards;

        public void Update(InputLevels levels)
        {
            int notLow = ~levels.Low;
            int heads = notLow >> _firstHead;
            if (_keyed)
            {
                // A head signal spoils every second sample. Two spoilt among four is a train; one is a spike.
                int wrong = KeyOn ? ~levels.High >> _firstHead : heads;
                int pairs = wrong | _keyingWrong;
                heads = pairs & _keyingWrongPairsBefore;
                _keyingWrongPairsBefore = _keyingWrongPairs;
                _keyingWrongPairs = pairs;
                _keyingWrong = wrong;
                KeyOn = !KeyOn;
            }

            heads &= _checkPointMask;
            int active = (notLow & _sectionMask) | (heads << 16);
            int seen = (active & (_activeBefore | _proved)) | ((active | _activeBefore) & (Sections | (Heads << 16)));
            _activeBefore = active;
            Sections = seen & 0xFFFF;
            Heads = seen >> 16;
            Failed = levels.Railed & _railedBefore;
            _railedBefore = levels.Railed & _inputMask;

            if (_keyed)
            {
                TailsActive = (notLow >> _firstTail) & _checkPointMask;
                TailsPassed = 0;
                if ((TailsActive | _tailOnce | _tailProved) != 0)
                {
                    FollowTails(levels.High >> _firstTail, heads);
                }

                // Only a signal that starts after the head has gone can be that train's tail.
                _tailArmed = (_tailArmed | ~TailsActive) & ~heads;
            }
        }

        // A tail is three strong samples running and then two quiet ones, with the keying intact throughout.
        // Broadband noise spoils the keying too, so it cannot pass for a tail. Nor can a tail that turns into a head as its train reverses.
        private void FollowTails(int high, int heads)
        {
            int strong = high & _tailArmed & _checkPointMask;
            int quiet = ~(TailsActive | _keyingWrong);
            _tailProved = (_tailProved | (strong & _tailTwice)) & ~heads;
            _tailTwice = strong & _tailOnce;
            _tailOnce = strong;
            TailsPassed = _tailProved & quiet & _tailQuietBefore;
            _tailProved &= ~TailsPassed;
            _tailQuietBefore = quiet;
        }
    }
}
