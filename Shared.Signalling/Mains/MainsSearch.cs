namespace Wayside.Signalling.Mains
{
    /// <summary>Finds a first, rough half-cycle from a run of edges, each of which is known to lie within a window.</summary>
    internal sealed class MainsSearch
    {
        public const int HalfCycles = 12;

        private const int ShortestGapMicroseconds = 6_500;
        private const int LongestGapMicroseconds = 12_000;

        private int _edges;
        private long _lastEarliest;
        private long _lastLatest;

        /// <summary>The middle of the first edge's window.</summary>
        public long First;

        public int FirstWidth;

        /// <summary>Returns true if this edge ends a run of <see cref="HalfCycles"/>.</summary>
        public bool Take(long earliest, long latest)
        {
            if (_edges != 0 && latest - _lastEarliest < ShortestGapMicroseconds)
            {
                // A reference that appears just before a crossing, as a pilot may when the vehicle comes onto a loop, begins with
                // an edge that is no crossing. Either of the two may be the true one, so the first window takes in both.
                if (_edges == 1)
                {
                    First = (_lastEarliest + latest) >> 1;
                    FirstWidth = (int)(latest - _lastEarliest);
                }

                return false;
            }

            if (_edges == 0 || earliest - _lastLatest > LongestGapMicroseconds)
            {
                First = (earliest + latest) >> 1;
                FirstWidth = (int)(latest - earliest);
                _edges = 0;
            }

            _lastEarliest = earliest;
            _lastLatest = latest;
            _edges = (_edges + 1) % (HalfCycles + 1);
            return _edges == 0;
        }
    }
}
