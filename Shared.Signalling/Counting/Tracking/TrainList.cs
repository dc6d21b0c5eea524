namespace Wayside.Signalling.Counting.Tracking
{
    /// <summary>The trains that have checked in and not yet out. A search gives the first that fits, or null.</summary>
    internal sealed class TrainList
    {
        /// <summary>The first <see cref="Count"/> are in use, and the rest are spare records.</summary>
        public readonly TrackedTrain[] Trains;

        public int Count;

        public TrainList(int capacity, Readings readings)
        {
            Trains = new TrackedTrain[capacity];
            for (int index = 0; index < capacity; index++)
            {
                Trains[index] = new TrackedTrain(readings);
            }
        }

        public bool IsFull => Count == Trains.Length;

        public TrackedTrain Add() => Trains[Count++];

        public void Remove(TrackedTrain train)
        {
            for (int index = 0; index < Count; index++)
            {
                if (Trains[index] == train)
                {
                    Count--;
                    Trains[index] = Trains[Count];
                    Trains[Count] = train;
                    return;
                }
            }
        }

        public TrackedTrain At(int cells)
        {
            for (int index = 0; index < Count; index++)
            {
                if (Trains[index].IsAt(cells))
                {
                    return Trains[index];
                }
            }

            return null;
        }

        public TrackedTrain AtOrBeside(int cell) => At(Masks.Around(cell));

        public TrackedTrain LeavingBy(int checkPoint)
        {
            for (int index = 0; index < Count; index++)
            {
                if (Trains[index].Exit == checkPoint)
                {
                    return Trains[index];
                }
            }

            return null;
        }
    }
}
