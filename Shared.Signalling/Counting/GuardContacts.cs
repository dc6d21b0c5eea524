namespace Wayside.Signalling.Counting
{
    /// <summary>
    /// A contact just inside the block at each check point, which any vehicle works. Loops cannot hear a train whose head
    /// signal has failed, so a guard that is worked in a section that shows clear has found one.
    /// </summary>
    public sealed class GuardContacts
    {
        // Longer than one reading of a slow input lasts, so that a spike is not a train.
        private const int SureMicroseconds = 60_000;

        private readonly int _first;
        private readonly int _beforeEnd;
        private readonly int _endShift;
        private readonly int _endMask;
        private readonly int _lastSection;
        private long _quietAt;

        public GuardContacts(BlockSettings settings)
        {
            _first = settings.FirstGuard;
            _endMask = settings.HasLastCheckPoint ? 1 : 0;
            _beforeEnd = (1 << (settings.CheckPoints - _endMask)) - 1;
            _endShift = settings.CheckPoints - 1;
            _lastSection = settings.Sections - 1;
        }

        /// <param name="low">The board's inputs that are at rest.</param>
        /// <param name="clear">The sections that show clear.</param>
        public bool SeeHiddenTrain(long now, int low, int clear)
        {
            if ((WorkedSections(low) & clear) == 0)
            {
                _quietAt = now;
            }

            return now - _quietAt >= SureMicroseconds;
        }

        internal int WorkedSections(int low)
        {
            int worked = ~low >> _first;
            return (worked & _beforeEnd) | (((worked >> _endShift) & _endMask) << _lastSection);
        }
    }
}
