namespace Wayside.Signalling.Lineside
{
    /// <summary>
    /// Remembers points whose two contacts have been closed together. One of the two is stuck, and would later pass for blades
    /// that are home, so neither counts until each has been seen open with the other closed.
    /// </summary>
    internal sealed class StuckContacts
    {
        // The two are read at different moments, so quick blades can seem to close both for one round of the inputs.
        private const int LongestOverlapMicroseconds = 100_000;

        private readonly int _points;
        private int _overlapping;
        private long _stuckAt;
        private int _unproved;

        /// <param name="points">The input of the normal contact of each set of points. The reverse contact is the next.</param>
        public StuckContacts(int points) => _points = points;

        /// <summary>Whether <see cref="Update"/> is needed although no two contacts are closed together.</summary>
        public bool Watching;

        /// <summary>Returns the points that are not to be trusted, by their normal contacts.</summary>
        public int Update(long now, int closed)
        {
            int normal = closed & _points;
            int reverse = (closed >> 1) & _points;
            int overlapping = normal & reverse;
            if (overlapping != _overlapping)
            {
                _overlapping = overlapping;
                _stuckAt = now + LongestOverlapMicroseconds;
            }
            else if (now >= _stuckAt)
            {
                _unproved |= overlapping | (overlapping << 1);
            }

            int normalOpens = reverse & ~normal;
            int reverseOpens = (normal & ~reverse) << 1;
            _unproved &= ~(normalOpens | reverseOpens);
            Watching = (_unproved | overlapping) != 0;
            return (_unproved | (_unproved >> 1)) & _points;
        }

        /// <summary>Takes the operator's word that the contacts have been mended.</summary>
        public void Forget() => _unproved = 0;
    }
}
