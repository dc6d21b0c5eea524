using System;
using Wayside.Signalling.Mains;

namespace Wayside.Signalling.CabSignal
{
    /// <summary>Takes each chip's sample from an audio converter's frames, at the time that the mains channel gives.</summary>
    public sealed class AudioReceiver
    {
        // Samples are cut to 13 bits, which the decoder's lanes have room for.
        private const int DroppedBits = 3;

        // The pick-up reaches the converter at a fifth of its level, and 3 V is 65536 steps.
        private const int PickUpMillivoltsPerSpan = 5 * 3_000;
        private const int WeakestChip = ((Despreader.WeakestMillivolts << (16 - DroppedBits)) / PickUpMillivoltsPerSpan) + 1;

        private const int RingFine = AudioRing.Capacity * AudioRing.FrameFine;

        private readonly MainsClock _clock;
        private readonly AudioCrossings _crossings;
        private long _crossingFine;
        private bool _running;

        public AudioReceiver(MainsClock clock)
        {
            _clock = clock;
            _crossings = new AudioCrossings(Ring, clock);
        }

        public readonly AudioRing Ring = new();

        /// <summary>Its samples are quiet and its harmonics may be very strong, so the decoder follows their drift.</summary>
        public readonly Despreader Despreader = new(new CabDecoder { FollowsDrift = true }, WeakestChip);

        /// <summary>Gives up the present run, because frames have been lost.</summary>
        public void Interrupt() => _running = false;

        /// <summary>Works through the frames that have been added to the ring, which must be no more than half of it.</summary>
        /// <param name="idlePercent">The share of the time for which the board has lately had nothing to do.</param>
        public void Take(int idlePercent)
        {
            MainsClock clock = _clock;
            if (!_crossings.Follow() || !clock.Locked)
            {
                _running = false;
                return;
            }

            int halfCycleFine = clock.HalfCycleFine;
            long oldestFine = (Ring.Frames - AudioRing.Capacity) * AudioRing.FrameFine;
            long afterFine = _crossingFine - (halfCycleFine >> 1);
            _crossingFine = clock.FineCrossingAfter((afterFine > oldestFine ? afterFine : oldestFine) >> MainsClock.FineBits);
            long newestFine = (Ring.Frames - 1) * AudioRing.FrameFine;
            while (_crossingFine + halfCycleFine < newestFine)
            {
                if (!_running)
                {
                    Despreader.StartRun(idlePercent, CabFormat.Chips);
                }

                int rest = Despreader.EndHalfCycle(Sample(halfCycleFine / CabFormat.Chips));
                _crossingFine += (1 + rest) * halfCycleFine;
                _running = rest == 0;
            }
        }

        // Strong harmonics change even within one frame, so each sample is taken between two. One call fetches both.
        private long Sample(int chipFine)
        {
            byte[] bytes = Ring.Bytes;
            long[] weights = Despreader.Weights;
            long sum = 0;
            int at = (int)(_crossingFine % RingFine) + (chipFine >> 1);
            for (int chip = 0, chips = Despreader.Chips; chip < chips; chip++, at += chipFine)
            {
                long frames = BitConverter.ToInt64(bytes, at % RingFine / AudioRing.FrameFine * AudioRing.FrameBytes);
                int before = (short)frames;
                int rise = (short)(frames >> 32) - before;
                sum += weights[chip] * ((before + (rise * (at % AudioRing.FrameFine) / AudioRing.FrameFine)) >> DroppedBits);
            }

            return sum;
        }
    }
}
