using Wayside.Signalling.Counting.Following;
using Wayside.Signalling.Inputs;

namespace Wayside.Signalling.Counting
{
    /// <summary>A block of sections whose trains are counted in and out (JPS5937270B2), with its rules for reset.</summary>
    public sealed class CountedBlock
    {
        private readonly int _sectionMask;
        private readonly bool _directReset;
        private readonly bool _follows;
        private readonly DetectorProving _proving;
        private readonly GuardContacts _guards;

        public CountedBlock(BlockSettings settings)
        {
            _sectionMask = (1 << settings.Sections) - 1;
            _directReset = settings.DirectReset;
            Detectors = new BlockDetectors(settings);
            _follows = settings.Follows;
            _proving = settings.Proved ? new DetectorProving(settings) : null;
            _guards = settings.FirstGuard == BlockSettings.NoGuards ? null : new GuardContacts(settings);
            Scheme = settings.Follows ? new FollowingScheme(settings)
                : settings.Conventional ? new ConventionalScheme(settings)
                : new CountedScheme(settings);
        }

        public readonly BlockDetectors Detectors;
        public readonly BlockScheme Scheme;

        /// <summary>The levels of the sections' tail receivers, which are scanned apart from the board's other inputs.</summary>
        public readonly InputLevels SectionTails = new() { Low = -1 };

        public BlockState State;

        /// <summary>Whether the check-in carrier or the test signal is to be on for the next <see cref="Sample"/>.</summary>
        public bool KeyOn;

        /// <summary>The sections that show clear, one bit each.</summary>
        public int Clear;

        /// <summary>The resets accepted since power-up.</summary>
        public int Resets;

        /// <summary>Takes one cycle's levels as the board read them. <see cref="Decide"/> comes next.</summary>
        public void Sample(long now, InputLevels levels)
        {
            BlockDetectors detectors = Detectors;
            if (_proving == null)
            {
                detectors.Update(levels);
                detectors.SectionTails = ~SectionTails.Low & _sectionMask;
                KeyOn = detectors.KeyOn;
            }
            else
            {
                _proving.Update(levels);
                detectors.Update(_proving.Levels);
                detectors.Silent = _proving.Silent;
                KeyOn = _proving.KeyOn;
            }

            if (_guards != null)
            {
                ReadGuards(now, levels.Low);
            }
        }

        /// <summary>Takes one cycle's levels, with any test signal already taken out of them, and decides.</summary>
        public void Update(long now, InputLevels levels)
        {
            Detectors.Update(levels);
            Decide(now);
        }

        /// <summary>Works out the state and the clear sections from what the detectors last saw.</summary>
        public void Decide(long now)
        {
            BlockScheme scheme = Scheme;
            if (Detectors.Failed != 0)
            {
                scheme.Disturb(Disturbance.InputFailed);
            }

            scheme.Update(now, Detectors);
            State = scheme.Disturbance != Disturbance.None ? BlockState.AwaitingReset
                : scheme.Blind ? BlockState.Blind
                : !(scheme.Swept || _directReset) ? BlockState.AwaitingSweep
                : scheme.TrainsInBlock != scheme.TrainsInSections ? BlockState.CountMismatch
                : BlockState.Normal;
            Clear = State == BlockState.Normal ? ~scheme.Occupied & _sectionMask : 0;
        }

        /// <summary>The operator's word that there is no train but those that are seen. It takes effect in the next cycle.</summary>
        public ResetOutcome Reset()
        {
            ResetOutcome outcome = Scheme.AnswerReset(Detectors, State == BlockState.Normal);
            if (outcome == ResetOutcome.Accepted)
            {
                Scheme.Clear();
                Resets++;
            }

            return outcome;
        }

        public HoldReason ReasonFor(int section) => Scheme.ReasonFor(section, Detectors);

        // A block that follows its trains takes a guard as one more way of hearing them. One that counts them can only lock out.
        private void ReadGuards(long now, int low)
        {
            if (_follows)
            {
                Detectors.Guards = _guards.WorkedSections(low);
            }
            else if (_guards.SeeHiddenTrain(now, low, Clear))
            {
                Scheme.Disturb(Disturbance.TrainAppeared);
            }
        }
    }
}
