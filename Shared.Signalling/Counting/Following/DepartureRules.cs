namespace Wayside.Signalling.Counting.Following
{
    /// <summary>
    /// What happens to a cell that had a train and hears none. These rules and a reset are the only ways in which a
    /// cell becomes empty.
    /// </summary>
    internal sealed class DepartureRules
    {
        // A train that draws no current cannot roll for longer.
        private const int RollingMicroseconds = 3_000_000;

        private readonly int _releaseMicroseconds;
        private readonly Sightings _sightings;

        public DepartureRules(int releaseMicroseconds, Sightings sightings)
        {
            _releaseMicroseconds = releaseMicroseconds;
            _sightings = sightings;
        }

        public void Apply(Cell cell, long now)
        {
            if (cell.State == CellState.Heard)
            {
                cell.Become(CellState.Quiet, now);
            }

            if (cell.State is CellState.Quiet or CellState.Joined or CellState.Missing && !cell.SeenToLeave && !cell.TailDue)
            {
                LookForWitness(cell, now);
            }

            long age = now - cell.StateSince;
            if (cell.State == CellState.Quiet && age >= _releaseMicroseconds)
            {
                Release(cell, now);
            }
            else if (cell.State == CellState.Joined && cell.WentTo.State is CellState.Empty or CellState.Joined)
            {
                cell.Vacate();
            }
            else if (cell.State == CellState.Missing && age >= RollingMicroseconds)
            {
                cell.Become(CellState.Lost, now);
            }
        }

        // Whatever is new starts the release delay again, so that no cell empties in the moment before it is heard too.
        private void LookForWitness(Cell cell, long now)
        {
            int beside = _sightings.Witnesses & cell.Neighbours;
            int tied = beside & cell.Ties;
            if (tied == 0 && (beside == 0 || cell.WentTo != null))
            {
                return;
            }

            cell.SeenToLeave = tied != 0;
            cell.WentTo = Onward(cell, tied != 0 ? tied : beside);
            cell.Become(CellState.Quiet, now);
        }

        // Of two neighbours, the one that the train did not come from.
        private static Cell Onward(Cell cell, int neighbours)
        {
            bool below = (neighbours & (cell.Bit >> 1)) != 0;
            bool above = (neighbours & (cell.Bit << 1)) != 0;
            return below && (!above || cell.CameFrom != cell.Below) ? cell.Below : cell.Above;
        }

        private static void Release(Cell cell, long now)
        {
            if (cell.SeenToLeave)
            {
                Leave(cell, now);
            }
            else if (cell.IsCheckPoint)
            {
                CheckOut(cell);
            }
            else
            {
                // Join, or Lose: the section stays held until the other train moves on, or else until its own is found.
                cell.Become(cell.WentTo != null ? CellState.Joined : CellState.Missing, now);
            }
        }

        /// <summary>Leave: a cell empties when the same train is heard in the next one, and the release delay has passed.</summary>
        private static void Leave(Cell cell, long now)
        {
            Cell next = cell.WentTo;
            if (next.State != CellState.Empty)
            {
                next.CameFrom = cell;
                next.CameAt = now;
            }

            cell.Vacate();
        }

        /// <summary>Check out: nothing lies beyond a check point, so it empties with no witness, unless a train still lies across it.</summary>
        private static void CheckOut(Cell cell)
        {
            if (!cell.TailDue || cell.Ties == 0)
            {
                cell.Vacate();
            }
        }
    }
}
