namespace Wayside.Signalling.Counting.Following
{
    /// <summary>What the block's detectors hear, as masks of cells. The rules look at nothing else.</summary>
    internal sealed class Sightings
    {
        // How long a cell waits before it counts as quiet. When a train drops out, its cells fall silent up to two
        // cycles apart. On loops, a tail that crosses a boundary must also have time to be steady in the new cell.
        private const int LatelyMicroseconds = 60_000;
        private const int LoopsLatelyMicroseconds = 100_000;

        private readonly int[] _cellsOfCheckPoints;
        private readonly bool _loops;
        private readonly Hearing _heads;
        private readonly Hearing _tails;
        private readonly Hearing _guards;
        private int _inputs;
        private long _settlesAt;
        private long _lookedAt;

        public Sightings(BlockSettings settings)
        {
            int cells = settings.Sections + 2;
            _cellsOfCheckPoints = settings.CellsOfCheckPoints();
            _loops = settings.SectionLoops;
            int lately = _loops ? LoopsLatelyMicroseconds : LatelyMicroseconds;
            _heads = new Hearing(cells, lately);
            _tails = new Hearing(cells, lately);
            _guards = new Hearing(cells, lately);
        }

        /// <summary>The cells that hear any part of a train.</summary>
        public int Trains;

        /// <summary>The cells that can vouch that a train has left their neighbour. On loops that takes its tail.</summary>
        public int Witnesses;

        /// <summary>On loops, the cells that hear each end of a train. Otherwise none.</summary>
        public int Heads;
        public int Tails;

        /// <summary>On loops, the cells that have been hearing a head without a break.</summary>
        public int SteadyHeads;

        /// <summary>Returns whether anything has changed.</summary>
        public bool Update(long now, BlockDetectors detectors)
        {
            // Most cycles bring nothing new, and end here.
            int inputs = detectors.Sections | (detectors.SectionTails << 8) | (detectors.Guards << 16)
                | (detectors.Heads << 24) | (detectors.TailsActive << 26);
            if (inputs != _inputs)
            {
                _inputs = inputs;
                _settlesAt = now + LoopsLatelyMicroseconds;
            }
            else if (_lookedAt >= _settlesAt)
            {
                return false;
            }

            _lookedAt = now;
            bool changed = _heads.Update(now, Cells(detectors.Sections, detectors.Heads));
            if (!_loops)
            {
                Trains = _heads.Lately;
                Witnesses = _heads.Steadily;
                return changed;
            }

            changed |= _tails.Update(now, Cells(detectors.SectionTails, detectors.TailsActive));
            changed |= _guards.Update(now, detectors.Guards << 1);
            Heads = _heads.Lately;

            // Tails and guards are read too seldom to be filtered cycle by cycle, so each counts only once it is steady.
            Witnesses = _tails.Steadily;
            Tails = _tails.Lately;
            SteadyHeads = _heads.Steadily;
            Trains = Heads | Witnesses | _guards.Steadily | (Trains & Tails);
            return changed;
        }

        private int Cells(int sections, int checkPoints) => (sections << 1) | _cellsOfCheckPoints[checkPoints];
    }
}
