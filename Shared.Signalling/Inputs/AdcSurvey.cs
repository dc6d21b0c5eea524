using Wayside.Signalling.Configuration;

namespace Wayside.Signalling.Inputs
{
    /// <summary>
    /// Works out the ADC's line from the voltages that a board knows while its relays are down: the multiplexer's
    /// references, or where it has none, its relays' read-backs.
    /// </summary>
    public sealed class AdcSurvey
    {
        public const int NoInput = -1;

        // Espressif's chips span 1000 to 1200. The known voltages come from the 3.3 V supply, which adds 4 % each way.
        private const int LowestReferenceMillivolts = 960;
        private const int HighestReferenceMillivolts = 1_250;
        private const int MostDisagreementMillivolts = 50;

        private const int Readings = 16;

        // Between the quartiles. Noise of 25 mV RMS gives about 45.
        private const int MostScatterCounts = 120;

        private readonly int[] _sorted = new int[Readings];
        private readonly AdcLine _typical = new();
        private readonly int _inputMask;
        private readonly int _knownMillivolts;
        private readonly bool _byReadBacks;
        private int _taken;
        private int _goodInputs;
        private int _sum;
        private int _least;
        private int _most;
        private bool _anyRefused;

        public AdcSurvey(BoardSettings settings)
        {
            int readBacks = ((1 << settings.RelayPins.Length) - 1) << settings.FirstReadBackInput;
            int references = settings.Inputs.ReferenceMask & ((1 << settings.Inputs.Pins.Length) - 1);
            _byReadBacks = references == 0;
            _inputMask = _byReadBacks ? readBacks : references;
            _knownMillivolts = _byReadBacks ? InputLevels.FullMillivolts : InputLevels.ReferenceMillivolts;
            Start();
        }

        /// <summary>The input to read next, or <see cref="NoInput"/> once there is an outcome.</summary>
        public int Input;

        public AdcOutcome Outcome;

        /// <summary>The chip's reference, if it has been measured.</summary>
        public int ReferenceMillivolts;

        /// <summary>For a refusal, the input at fault.</summary>
        public int RefusedInput;

        /// <summary>For a refusal, the voltage at that input if the chip is a typical one.</summary>
        public int RefusedMillivolts;

        public bool Refused => Outcome < AdcOutcome.Assumed;

        /// <summary>Allocates. Unless the line has been measured, it is the assumed one.</summary>
        public AdcLine Line() => Outcome == AdcOutcome.Measured ? new AdcLine(ReferenceMillivolts) : _typical;

        public void Start()
        {
            _taken = 0;
            _goodInputs = 0;
            _sum = 0;
            _least = int.MaxValue;
            _most = 0;
            _anyRefused = false;
            Input = NextAfter(NoInput);
            Outcome = Input == NoInput ? AdcOutcome.Assumed : AdcOutcome.RefusedUnsteady;
        }

        /// <summary>Takes one reading of <see cref="Input"/>.</summary>
        public void Take(int counts)
        {
            int[] sorted = _sorted;
            int place = _taken;
            for (; place > 0 && sorted[place - 1] > counts; place--)
            {
                sorted[place] = sorted[place - 1];
            }

            sorted[place] = counts;
            _taken++;
            if (_taken < Readings)
            {
                return;
            }

            _taken = 0;
            JudgeInput();
            Input = NextAfter(Input);
            if (Input == NoInput)
            {
                Conclude();
            }
        }

        private int NextAfter(int input)
        {
            for (int next = input + 1; next < InputSettings.MostInputs && (_inputMask >> next) != 0; next++)
            {
                if ((_inputMask & (1 << next)) != 0)
                {
                    return next;
                }
            }

            return NoInput;
        }

        private void JudgeInput()
        {
            // The middle half of the readings, so that a spike moves nothing.
            const int First = Readings / 4;
            const int End = Readings - First;
            int sum = 0;
            for (int index = First; index < End; index++)
            {
                sum += _sorted[index];
            }

            int counts = (sum + First) / (End - First);
            int reference = AdcLine.ReferenceOf(counts, _knownMillivolts);
            if (_sorted[End - 1] - _sorted[First] > MostScatterCounts)
            {
                Refuse(AdcOutcome.RefusedUnsteady, counts);
            }
            else if (counts == 0 || reference > HighestReferenceMillivolts)
            {
                Refuse(AdcOutcome.RefusedLow, counts);
            }
            else if (reference < LowestReferenceMillivolts)
            {
                Refuse(AdcOutcome.RefusedHigh, counts);
            }
            else
            {
                Accept(reference, counts);
            }
        }

        private void Accept(int reference, int counts)
        {
            _goodInputs++;
            _sum += reference;
            _least = reference < _least ? reference : _least;
            _most = reference > _most ? reference : _most;
            if (_most - _least > MostDisagreementMillivolts)
            {
                Refuse(AdcOutcome.RefusedUnequal, counts);
            }
        }

        // The first refusal is the one to report.
        private void Refuse(AdcOutcome outcome, int counts)
        {
            if (!_anyRefused)
            {
                _anyRefused = true;
                Outcome = outcome;
                RefusedInput = Input;
                RefusedMillivolts = _typical.Millivolts(counts);
            }
        }

        // A read-back that is not high belongs to a faulty relay, which the supervisor names. The others still serve.
        private void Conclude()
        {
            bool enough = _byReadBacks ? _goodInputs > 0 : !_anyRefused;
            if (enough && _most - _least <= MostDisagreementMillivolts)
            {
                Outcome = AdcOutcome.Measured;
                ReferenceMillivolts = _sum / _goodInputs;
            }
        }
    }
}
