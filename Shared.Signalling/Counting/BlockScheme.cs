namespace Wayside.Signalling.Counting
{
    /// <summary>A way of working out, from a block's detectors, which sections may hold a train.</summary>
    public abstract class BlockScheme
    {
        public Disturbance Disturbance;

        /// <summary>The sections that any part of a train may be in, one bit each.</summary>
        public int Occupied;

        /// <summary>Trains checked in and not yet checked out.</summary>
        public int TrainsInBlock;

        /// <summary>Trains that the sections account for.</summary>
        public int TrainsInSections;

        /// <summary>Whether a train has run from one end to the other since the count was cleared.</summary>
        public bool Swept;

        /// <summary>Whether the detectors cannot be believed just now.</summary>
        internal bool Blind;

        /// <summary>Whether a detector sees a train, or did within the release delay.</summary>
        public abstract bool SeesTrain { get; }

        public abstract void Update(long now, BlockDetectors detectors);

        /// <summary>Takes the block to be empty.</summary>
        public virtual void Clear()
        {
            Disturbance = Disturbance.None;
            Occupied = 0;
            TrainsInBlock = 0;
            TrainsInSections = 0;
            Swept = false;
        }

        /// <summary>What would come of a reset now.</summary>
        internal virtual ResetOutcome AnswerReset(BlockDetectors detectors, bool inService)
        {
            if (SeesTrain || (detectors.TailsActive | detectors.Failed) != 0)
            {
                return ResetOutcome.RefusedTrainDetected;
            }

            return inService && TrainsInBlock == 0 ? ResetOutcome.NotNeeded : ResetOutcome.Accepted;
        }

        internal virtual HoldReason ReasonFor(int section, BlockDetectors detectors) =>
            (Occupied & ~detectors.Sections & (1 << section)) == 0 ? HoldReason.None : HoldReason.TrainNear;

        /// <summary>Latches a disturbance. The first cause is the one kept.</summary>
        public void Disturb(Disturbance cause)
        {
            if (Disturbance == Disturbance.None)
            {
                Disturbance = cause;
            }
        }
    }
}
