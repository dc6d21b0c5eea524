namespace Wayside.Signalling.Counting.Tracking
{
    /// <summary>What the block knows of one train, and the questions that the rules ask about it.</summary>
    internal sealed class TrackedTrain
    {
        private readonly Readings _readings;

        /// <summary>The adjoining cells that see the train, or if none does the last that did.</summary>
        public int Place;

        /// <summary>The cells that its body may be in.</summary>
        public int Held;

        /// <summary>The check point that it came in by.</summary>
        public int Entry;

        /// <summary>The check point that it is leaving by, or none.</summary>
        public int Exit;

        /// <summary>Whether its tail signal has passed its exit.</summary>
        public bool TailOut;

        public TrackedTrain(Readings readings)
        {
            _readings = readings;
        }

        public bool IsLeaving => Exit != 0;

        public bool IsHeard => (Place & _readings.Present) != 0;

        public bool IsHeardInSection => (Place & _readings.Present & _readings.Sections) != 0;

        /// <summary>Whether it has been unheard for longer than the release delay.</summary>
        public bool IsMissing => (Place & _readings.Lit) == 0;

        public bool IsOnlyAtCheckPoint => (Place & _readings.Sections) == 0;

        /// <summary>Whether a cell next to its own is lit, which must be by another train.</summary>
        public bool HasNeighbour => (Masks.Around(Place) & ~Place & _readings.Lit) != 0;

        /// <summary>Whether all of its cells are lit.</summary>
        public bool IsSeenThroughout => (Place & ~_readings.Lit) == 0;

        public bool IsAt(int cell) => (Place & cell) != 0;

        public bool IsOnlyAt(int cell) => Place == cell;

        public bool IsAtOrBeside(int cells) => (Place & Masks.Around(cells)) != 0;

        public bool IsOnBothSidesOf(int cell) => IsAt(cell << 1) && IsAt(cell >> 1);

        /// <summary>Whether one of these cells sees it further from a check point than the end section.</summary>
        public bool IsBeyondEndSection(int checkPoint, int seenBy) => (Place & seenBy & ~Masks.Around(checkPoint)) != 0;

        public bool Holds(int cell) => (Held & cell) != 0;

        public void EnterBy(int checkPoint)
        {
            Place = checkPoint;
            Held = Masks.Around(checkPoint);
            Entry = checkPoint;
            Exit = 0;
            TailOut = false;
        }

        public void LeaveBy(int checkPoint)
        {
            Exit = checkPoint;
            Place |= checkPoint;
        }

        /// <summary>It is now seen in this section, and no longer where it went missing.</summary>
        public void MoveInto(int section) => Place = (Place & _readings.Lit) | section;

        public void MoveOutOf(int cell) => Place &= ~cell;

        public void Hold(int cells) => Held |= cells;

        public void HoldNoMoreThan(int cells) => Held &= cells;
    }
}
