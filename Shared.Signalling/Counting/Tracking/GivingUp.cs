namespace Wayside.Signalling.Counting.Tracking
{
    /// <summary>
    /// Giving up what is behind: when a cell goes dark behind a train that is seen elsewhere, the train stops holding
    /// what is more than one cell away (two if it is leaving), unless another train is beside it.
    /// </summary>
    internal sealed class GivingUp
    {
        private readonly Readings _readings;
        private readonly BlockScheme _block;

        public GivingUp(Readings readings, BlockScheme block)
        {
            _readings = readings;
            _block = block;
        }

        /// <summary>One of a train's cells has gone dark, and it has others.</summary>
        public void WentDark(TrackedTrain train, int cell)
        {
            if (cell == train.Exit)
            {
                // A head crossed the check point and the end section still has one: a second train came in.
                _block.Disturb(Disturbance.TrainsTooClose);
            }
            else if (train.IsOnBothSidesOf(cell))
            {
                _block.Disturb(Disturbance.TrainSplit);
            }
            else
            {
                train.MoveOutOf(cell);
                Narrow(train);
            }
        }

        private void Narrow(TrackedTrain train)
        {
            if (train.IsOnlyAtCheckPoint && !train.IsLeaving)
            {
                // It has backed out, or else the check point has stuck and the train has gone on unheard.
                train.Hold(_readings.Sections);
            }
            else if (train.IsSeenThroughout && !train.HasNeighbour)
            {
                // Beside another train, either may have been taken for the other, so nothing is given up there.
                int reach = Masks.Around(train.Place);
                train.HoldNoMoreThan(train.IsLeaving ? Masks.Around(reach) : reach);
            }
        }
    }
}
