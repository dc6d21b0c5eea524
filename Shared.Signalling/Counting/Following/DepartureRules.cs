using Wayside.Signalling.Lineside;

namespace Wayside.Signalling.Counting.Following
{
    /// <summary>
    /// What happens to a cell that had a train and hears none. These rules and a reset are the only ways in which a
    /// cell becomes empty.
    /// </summary>
    internal sealed class DepartureRules
    {
        /// <summary>A train that draws no current cannot roll for longer.</summary>
        public const int RollingMicroseconds = 3_000_000;

        private readonly int _releaseMicroseconds;
        private readonly bool _mayJoin;
        private readonly bool _usuallyUp;
        private readonly Sightings _sightings;

        public DepartureRules(BlockSettings settings, Sightings sightings)
        {
            _releaseMicroseconds = settings.ReleaseMicroseconds;

            // A loop can die unnoticed, so there a train that goes quiet beside another may as well have run into one.
            _mayJoin = settings.Proved;
            _usuallyUp = settings.UsualWay == Way.Up;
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
            else if (cell.State == CellState.Lost && (HasStranger(cell.Below, now) || HasStranger(cell.Above, now)))
            {
                // Give up: the next thing to be heard here could be the other train.
                cell.Become(CellState.GivenUp, now);
            }
        }

        // A lost train that lies across a boundary is heard again on both sides at about the same time.
        private bool HasStranger(Cell neighbour, long now) =>
            neighbour.State == CellState.Quiet || (neighbour.State == CellState.Heard && now - neighbour.StateSince >= _releaseMicroseconds);

        // Whatever is new starts the release delay again, so that no cell empties in the moment before it is heard too.
        private void LookForWitness(Cell cell, long now)
        {
            int beside = _sightings.Witnesses & cell.Neighbours;
            int tied = beside & cell.Ties;
            if (tied != 0 || (_mayJoin && beside != 0 && cell.WentTo == null))
            {
                cell.SeenToLeave = tied != 0;
                cell.WentTo = Onward(cell, tied != 0 ? tied : beside);
                cell.Become(CellState.Quiet, now);
            }
        }

        // Of two neighbours, the one that the train did not come from, or else the one that trains usually go on to.
        private Cell Onward(Cell cell, int neighbours)
        {
            Cell likelier = _usuallyUp ? cell.Above : cell.Below;
            Cell other = _usuallyUp ? cell.Below : cell.Above;
            bool inLikelier = likelier != null && (neighbours & likelier.Bit) != 0;
            return inLikelier && (neighbours == likelier.Bit || cell.CameFrom != likelier) ? likelier : other;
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

            // So whatever is on a check point behind it has come from outside.
            Cell behind = next == cell.Above ? cell.Below : cell.Above;
            if (behind != null && behind.IsCheckPoint)
            {
                behind.CameFrom = null;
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
