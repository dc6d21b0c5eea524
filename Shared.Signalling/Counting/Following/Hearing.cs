using Wayside.Signalling.Inputs;

namespace Wayside.Signalling.Counting.Following
{
    /// <summary>One kind of signal in every cell, smoothed in two ways, because no two detectors change in the same cycle.</summary>
    internal sealed class Hearing
    {
        // Longer than the 40 ms for which one reading of a slow input stands.
        private const int SteadyMicroseconds = 60_000;

        private readonly int _all;
        private readonly SlowRelease _signal;
        private readonly SlowRelease _silence;

        public Hearing(int cells, int latelyMicroseconds)
        {
            _all = (1 << cells) - 1;
            _signal = new SlowRelease(cells, latelyMicroseconds);
            _silence = new SlowRelease(cells, SteadyMicroseconds);
            _silence.Update(0, _all);
        }

        /// <summary>The cells that hear it now, or did a moment ago.</summary>
        public int Lately;

        /// <summary>The cells that have heard it without a break for longer than a spike lasts.</summary>
        public int Steadily;

        /// <summary>Returns whether either mask has changed.</summary>
        public bool Update(long now, int heard)
        {
            int lately = _signal.Update(now, heard);
            int steadily = _all & ~_silence.Update(now, _all & ~heard);
            bool changed = lately != Lately || steadily != Steadily;
            Lately = lately;
            Steadily = steadily;
            return changed;
        }
    }
}
