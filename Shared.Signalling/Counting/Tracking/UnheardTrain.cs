namespace Wayside.Signalling.Counting.Tracking
{
    /// <summary>
    /// Unheard train: a train that goes quiet keeps all that it holds and makes the cells beside it suspect; after the
    /// release delay it is missing from the count, and if another train is beside it the block is disturbed.
    /// </summary>
    internal sealed class UnheardTrain
    {
        private readonly BlockScheme _block;

        /// <summary>The cells at and beside the trains that did not answer the last roll call.</summary>
        public int Suspect;

        /// <summary>How many of those trains are missing.</summary>
        public int Missing;

        public UnheardTrain(BlockScheme block)
        {
            _block = block;
        }

        /// <summary>The last of a train's cells has gone dark, and it has not left.</summary>
        public void WentMissing(TrackedTrain train)
        {
            if (train.HasNeighbour)
            {
                _block.Disturb(Disturbance.TrainsTooClose);
            }
        }

        public void BeginRollCall()
        {
            Suspect = 0;
            Missing = 0;
        }

        /// <summary>Calls a train that is not leaving, and so ought to be heard.</summary>
        public void Call(TrackedTrain train)
        {
            if (!train.IsHeard)
            {
                Suspect |= Masks.Around(train.Place);
                Missing += train.IsMissing ? 1 : 0;
            }
        }
    }
}
