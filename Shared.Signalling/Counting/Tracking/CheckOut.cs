namespace Wayside.Signalling.Counting.Tracking
{
    /// <summary>
    /// Check-out: a train that reaches a check point from the end section is counted out once that section and then the
    /// check point have gone dark and, where trains send one, its tail signal has passed.
    /// </summary>
    internal sealed class CheckOut
    {
        private readonly TrainList _list;
        private readonly Readings _readings;
        private readonly bool _tailsAreSent;
        private readonly BlockScheme _block;

        public CheckOut(TrainList list, Readings readings, bool tailsAreSent, BlockScheme block)
        {
            _list = list;
            _readings = readings;
            _tailsAreSent = tailsAreSent;
            _block = block;
        }

        /// <summary>A head has reached the check point that this train is at or beside.</summary>
        public void HeadArrived(TrackedTrain train, int checkPoint)
        {
            if (train.IsMissing || train.IsLeaving || HasGoneOn(train, checkPoint))
            {
                _block.Disturb(Disturbance.TrainsTooClose);
            }

            // This may yet prove to be a second train coming in while the first runs into a dead loop,
            // so the section behind stays held until the train is counted out.
            train.LeaveBy(checkPoint);
            train.Hold(Masks.Around(Masks.Around(checkPoint)));
        }

        public void TailPassed(TrackedTrain train)
        {
            if (train.IsHeardInSection)
            {
                _block.Disturb(Disturbance.TrainsTooClose);
            }

            train.TailOut = true;
            if (train.IsMissing)
            {
                CountOut(train);
            }
        }

        /// <summary>Whether a train is out of the block, now that the last of its cells has gone dark.</summary>
        public bool HasLeft(TrackedTrain train, int lastCell) => lastCell == train.Exit && (train.TailOut || !_tailsAreSent);

        public void CountOut(TrackedTrain train)
        {
            _block.Swept |= train.Exit != train.Entry;
            _list.Remove(train);

            // A tail signal also ends when its train reverses, and that train would then be taken for one that is missing near by.
            int end = Masks.Around(train.Exit);
            for (int index = 0; index < _list.Count; index++)
            {
                TrackedTrain other = _list.Trains[index];
                if (other.IsMissing && other.IsAtOrBeside(end))
                {
                    _block.Disturb(Disturbance.TrainsTooClose);
                }
            }
        }

        public void ListenForReturn(TrackedTrain train)
        {
            if (train.TailOut && train.IsHeard)
            {
                // The tail signal did not pass: it stopped because the train reversed.
                _block.Disturb(Disturbance.TrainsTooClose);
            }
        }

        // A train that has gone on from the end section cannot be at the check point, although that section has yet to release.
        private bool HasGoneOn(TrackedTrain train, int checkPoint) =>
            train.IsBeyondEndSection(checkPoint, _tailsAreSent ? _readings.Lit : _readings.Present)
            && !_readings.HearsTrainInEndSection(checkPoint);
    }
}
