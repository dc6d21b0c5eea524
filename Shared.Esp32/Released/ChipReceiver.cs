using System.Device.Adc;
using Wayside.Esp32.Cycle;
using Wayside.Signalling.CabSignal;

namespace Wayside.Esp32.CabSignal
{
    /// <summary>A base for an earlier program's own samplers of the pick-up. The firmware does not use it.</summary>
    public abstract class ChipReceiver : ChipPacer
    {
        private bool _idling;

        /// <param name="decoding">Made due when a frame has been decoded, and when it is to go on decoding.</param>
        protected ChipReceiver(Board board, int gpio, CabDecoder decoder, Errand decoding)
            : base(board)
        {
            Channel = board.Chip.OpenAdc(gpio);
            Decoder = decoder;
            Decoding = decoding;
            for (int chip = 0; chip < Weights.Length; chip++)
            {
                Weights[chip] = CabDecoder.Weight(chip);
            }
        }

        public readonly CabDecoder Decoder;

        protected readonly AdcChannel Channel;
        protected readonly Errand Decoding;
        protected readonly long[] Weights = new long[CabFormat.Chips];

        /// <summary>The weighted samples of this half-cycle so far.</summary>
        protected long Sum;

        /// <summary>Whether an errand now has time for a piece of the decoder's work.</summary>
        public bool LeavesDecoding = true;

        /// <summary>Gives up the two idle half-cycles, of which the first has begun.</summary>
        public void RestUntilNextFrame()
        {
            if (Stage != Waking)
            {
                Mains.Settle();
                _idling = LeavesDecoding = true;
                Rest(2);
            }
        }

        /// <summary>Has the firmware's own sampler do one run in its place.</summary>
        private protected void RunAs(AdcSampler sampler, long now)
        {
            sampler.Run(now);
            At = sampler.At;
            Resting = sampler.Resting;
            sampler.Resting = false;
        }

        /// <summary>Plans the samples, which move only here, between frames. The first half-cycle starts at <see cref="ChipPacer.Crossing"/>.</summary>
        protected abstract void StartSampling();

        protected void EndRun(bool frameEnds)
        {
            _idling = frameEnds;
            LeavesDecoding = true;
            Rest(frameEnds ? 3 : 2);
            Decoding.Due = 0;
        }

        protected void Resume(long now)
        {
            Stage = Waking;
            if (Wake(now))
            {
                Decoder.Restart(_idling);
                Sum = CabDecoder.EmptySum;
                StartSampling();
            }

            _idling = false;
        }
    }
}
