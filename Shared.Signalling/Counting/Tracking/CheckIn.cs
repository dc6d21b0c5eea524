namespace Wayside.Signalling.Counting.Tracking
{
    /// <summary>
    /// Check-in: a head at a check point with no train at or beside it is a new train, which holds the end section and
    /// whose tail may pass there once.
    /// </summary>
    internal sealed class CheckIn
    {
        private readonly TrainList _list;
        private readonly BlockScheme _block;

        // The check points where an entering train's tail is still to come.
        private int _tailsDue;

        public CheckIn(TrainList list, BlockScheme block)
        {
            _list = list;
            _block = block;
        }

        public void HeadArrived(int checkPoint)
        {
            if (_list.IsFull)
            {
                _block.Disturb(Disturbance.TrainsTooClose);
                return;
            }

            _list.Add().EnterBy(checkPoint);
            _tailsDue |= checkPoint;
        }

        /// <summary>A tail has passed a check point that no train is leaving by.</summary>
        public void TailPassed(int checkPoint)
        {
            bool due = (_tailsDue & checkPoint) != 0;
            if (!due)
            {
                // A train whose head signal has failed shows itself in no other way.
                _block.Disturb(Disturbance.UnexpectedTail);
            }

            _tailsDue &= ~checkPoint;
        }

        public void Clear() => _tailsDue = 0;
    }
}
