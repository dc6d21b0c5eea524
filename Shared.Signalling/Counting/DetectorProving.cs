using Wayside.Signalling.Inputs;

namespace Wayside.Signalling.Counting
{
    /// <summary>
    /// Gives current transformers and contacts the defence of the check-in loop: a test signal is keyed into each, and
    /// one that does not follow it counts as a train. A dead detector then cannot pass for an empty section.
    /// </summary>
    public sealed class DetectorProving
    {
        /// <summary>In place of a mask of silent inputs, until the first test.</summary>
        internal const int Untested = -1;

        private readonly int _mask;
        private int _wrong = -1;
        private int _pairs = -1;
        private int _pairsBefore = -1;
        private int _unfilled = -1;
        private int _unanswered = -1;

        public DetectorProving(BlockSettings settings)
            : this((1 << settings.InputCount) - (settings.SectionLoops ? 1 << settings.SectionInputs : 1))
        {
        }

        /// <param name="inputs">The inputs that get the test signal, one bit each.</param>
        internal DetectorProving(int inputs) => _mask = inputs;

        /// <summary>The inputs as they would be with no test signal.</summary>
        public readonly InputLevels Levels = new();

        /// <summary>Whether the test signal is to be on for the next sample.</summary>
        public bool KeyOn;

        /// <summary>The inputs that have missed the test signal twice running. One that a train fills is not among them.</summary>
        internal int Silent = Untested;

        public void Update(InputLevels read)
        {
            if (KeyOn)
            {
                int unanswered = _unfilled & ~read.High & _mask;
                Silent = unanswered & _unanswered;
                _unanswered = unanswered;
            }
            else
            {
                _unfilled = ~read.High;
            }

            // A train spoils every second sample. Two spoilt among four is a train; one is a spike.
            int wrong = ~(KeyOn ? read.High : read.Low);
            int pairs = wrong | _wrong;
            Levels.Low = (read.Low & ~_mask) | (_mask & ~(pairs & _pairsBefore));
            Levels.Railed = read.Railed;
            _pairsBefore = _pairs;
            _pairs = pairs;
            _wrong = wrong;
            KeyOn = !KeyOn;
        }
    }
}
