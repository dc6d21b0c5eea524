namespace Wayside.Signalling.Counting.Tracking
{
    /// <summary>
    /// Moving on: a section that lights is taken and held by the train at or beside it, or of two by the one that was
    /// heading there; with no such train, or no telling which, the block is disturbed.
    /// </summary>
    internal sealed class MovingOn
    {
        private readonly TrainList _list;
        private readonly BlockScheme _block;

        public MovingOn(TrainList list, BlockScheme block)
        {
            _list = list;
            _block = block;
        }

        public void SectionLit(int section)
        {
            TrackedTrain mover = FindMover(section);
            if (mover == null)
            {
                return;
            }

            // A train that turns up where it went missing may have reversed out of a dead neighbour, and left its tail there.
            mover.Hold(mover.IsOnlyAt(section) ? Masks.Around(section) : section);
            mover.MoveInto(section);
        }

        // A train holds the section that it came from, so one that it does not hold lies ahead of it.
        private static bool IsHeadingFor(TrackedTrain train, int section) => !train.Holds(section) || train.IsOnlyAtCheckPoint;

        private static bool CanTellApart(TrackedTrain first, TrackedTrain second, int section) =>
            !first.IsMissing && !second.IsMissing && IsHeadingFor(first, section) != IsHeadingFor(second, section);

        // The choice is a guess, so the mover holds all that it could have reached had it stayed.
        // If in truth the other has moved, that one goes missing beside it, which disturbs.
        private static TrackedTrain Choose(TrackedTrain first, TrackedTrain second, int section)
        {
            TrackedTrain mover = IsHeadingFor(second, section) ? second : first;
            mover.Hold(Masks.Around(mover.Place));
            return mover;
        }

        // Disturbs the block if it finds none.
        private TrackedTrain FindMover(int section)
        {
            TrackedTrain found = null;
            for (int index = 0; index < _list.Count; index++)
            {
                TrackedTrain train = _list.Trains[index];
                if (!train.IsAtOrBeside(section) || train.TailOut)
                {
                    continue;
                }

                bool beyondExit = train.IsLeaving && train.IsOnlyAtCheckPoint;
                if (beyondExit || (found != null && !CanTellApart(found, train, section)))
                {
                    _block.Disturb(Disturbance.TrainsTooClose);
                    return null;
                }

                found = found == null ? train : Choose(found, train, section);
            }

            if (found == null)
            {
                _block.Disturb(Disturbance.TrainAppeared);
            }

            return found;
        }
    }
}
