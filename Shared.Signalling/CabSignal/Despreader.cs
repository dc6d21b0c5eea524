using Wayside.Signalling.Supervision;

namespace Wayside.Signalling.CabSignal
{
    /// <summary>
    /// Stands between a front end and the decoder. Half-cycles are sampled in runs, with a rest after each in which the board
    /// may do anything else. Once a frame has been found, the rests are its idle half-cycles.
    /// </summary>
    public sealed class Despreader
    {
        /// <summary>The first three chips still tell the codes apart.</summary>
        public const int FewestChips = 3;

        /// <summary>A weaker signal is ignored. It is half the weakest that the format allows.</summary>
        public const int WeakestMillivolts = 10;

        public const int IdleHalfCycles = CabFormat.FrameHalfCycles - CabFormat.Symbols;

        // A run this long holds a whole frame wherever that starts. It is no multiple of a frame, so that runs do not keep in step.
        private const int HuntingHalfCycles = 100;

        private readonly int _weakestChip;
        private int _halfCyclesLeft;
        private bool _started;
        private bool _frameJustEnded;
        private bool _restedAfterFrame;

        /// <param name="decoder">What it feeds.</param>
        /// <param name="weakestChip"><see cref="WeakestMillivolts"/> in the units of the samples.</param>
        public Despreader(CabDecoder decoder, int weakestChip)
        {
            Decoder = decoder;
            _weakestChip = weakestChip;
            for (int chip = 0; chip < CabFormat.Chips; chip++)
            {
                Weights[chip] = CabDecoder.Weight(chip);
            }
        }

        public readonly CabDecoder Decoder;

        /// <summary>How many chips to sample, from the first on. After the first run it follows the board's spare time.</summary>
        public int Chips = 5;

        /// <summary>What to multiply each chip's sample by.</summary>
        public readonly long[] Weights = new long[CabFormat.Chips];

        /// <param name="idlePercent">The share of the time for which the board has lately had nothing to do.</param>
        /// <param name="mostChips">With more, its longest errand would not fit between two half-cycles' samples.</param>
        public void StartRun(int idlePercent, int mostChips)
        {
            int chips = Chips + (_started ? SpareTime.Trend(idlePercent) : 0);
            _started = true;
            chips = chips < mostChips ? chips : mostChips;
            Chips = chips < FewestChips ? FewestChips : chips > CabFormat.Chips ? CabFormat.Chips : chips;
            Decoder.WeakestSymbol = _weakestChip * Chips;
            Decoder.Restart(_restedAfterFrame);
            _restedAfterFrame = false;
            _frameJustEnded = false;
            _halfCyclesLeft = HuntingHalfCycles;
        }

        /// <summary>Takes the sum of the weighted samples. Returns zero, or ends the run and returns the half-cycles to rest for.</summary>
        public int EndHalfCycle(long sum)
        {
            _halfCyclesLeft--;
            _restedAfterFrame = Decoder.Add(CabDecoder.EmptySum + sum) || _frameJustEnded;
            return _frameJustEnded ? IdleHalfCycles - 1 : _restedAfterFrame || _halfCyclesLeft == 0 ? IdleHalfCycles : 0;
        }

        /// <summary>Goes on after the decoder's payload. A frame that was wanted sets the times of the rests.</summary>
        public void Release(bool wanted)
        {
            if (wanted)
            {
                _frameJustEnded = Decoder.AtEndOfFrame;
                _halfCyclesLeft = HuntingHalfCycles;
            }

            Decoder.Release(wanted);
        }
    }
}
