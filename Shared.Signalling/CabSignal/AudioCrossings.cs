using Wayside.Signalling.Mains;

namespace Wayside.Signalling.CabSignal
{
    /// <summary>Tells a mains clock of crossings in an audio converter's mains channel. The clock then keeps the frames' time.</summary>
    internal sealed class AudioCrossings
    {
        // A millisecond.
        private const int StrideFrames = AudioRing.Hertz / 1_000;
        private const int SearchFrames = 4 * StrideFrames;

        // The least change across a crossing that is the mains and not noise: about 50 mV.
        private const int LeastSwing = 1_000;

        // Even numbers, so that every crossing that is measured goes the same way and an offset does no harm.
        private const int PullInHalfCycles = 4;
        private const int LockedHalfCycles = 16;

        private readonly AudioRing _ring;
        private readonly MainsClock _clock;
        private long _searched;

        public AudioCrossings(AudioRing ring, MainsClock clock)
        {
            _ring = ring;
            _clock = clock;
        }

        /// <summary>Call it at least once for each half of the ring. Returns false if a crossing was not where it should be.</summary>
        public bool Follow()
        {
            if (!_clock.Tracking)
            {
                Search();
            }

            bool allFound = true;
            while (_clock.Tracking && (_clock.NextCrossingFine / AudioRing.FrameFine) + StrideFrames < _ring.Frames)
            {
                allFound &= Check();
            }

            return allFound;
        }

        private bool Check()
        {
            MainsClock clock = _clock;
            long first = (clock.NextCrossingFine / AudioRing.FrameFine) - StrideFrames;
            bool found = first >= _ring.Frames - AudioRing.Capacity && Measure(first, first + (2 * StrideFrames));
            if (!found)
            {
                clock.Miss();
            }

            int skipped = !found ? 1 : clock.Locked ? LockedHalfCycles - 1 : PullInHalfCycles - 1;
            clock.CoastTo((clock.NextCrossingFine + (skipped * clock.HalfCycleFine) - (clock.HalfCycleFine >> 1)) >> MainsClock.FineBits);
            return found;
        }

        private void Search()
        {
            long oldest = _ring.Frames - AudioRing.Capacity;
            _searched = _searched < oldest ? oldest : _searched;
            for (; !_clock.Tracking && _searched + SearchFrames < _ring.Frames; _searched += SearchFrames)
            {
                Measure(_searched, _searched + SearchFrames);
            }
        }

        // Halves the span until the crossing lies between two neighbouring frames, and then draws a line between those.
        private bool Measure(long first, long last)
        {
            int before = _ring.MainsAt(first);
            int after = _ring.MainsAt(last);
            if (before < 0 == after < 0 || (before < 0 ? after - before : before - after) < LeastSwing)
            {
                return false;
            }

            while (last - first > 1)
            {
                long middle = (first + last) >> 1;
                int value = _ring.MainsAt(middle);
                if (value < 0 == before < 0)
                {
                    first = middle;
                    before = value;
                }
                else
                {
                    last = middle;
                    after = value;
                }
            }

            long crossing = ((first * AudioRing.FrameFine) + (AudioRing.FrameFine * before / (before - after))) >> MainsClock.FineBits;
            _clock.Edge(crossing, crossing + 1);
            return true;
        }
    }
}
