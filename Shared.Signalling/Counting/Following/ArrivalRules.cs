namespace Wayside.Signalling.Counting.Following
{
    /// <summary>What happens when a cell hears a train.</summary>
    internal sealed class ArrivalRules
    {
        private readonly int _releaseMicroseconds;
        private readonly Sightings _sightings;

        public ArrivalRules(int releaseMicroseconds, Sightings sightings)
        {
            _releaseMicroseconds = releaseMicroseconds;
            _sightings = sightings;
        }

        /// <summary>Head first: a section's loop that hears a tail before any head has a dead receiver, or the train a dead antenna.</summary>
        public bool MissedHead(Cell cell) =>
            cell.State == CellState.Empty && !cell.IsCheckPoint && (_sightings.Witnesses & _sightings.Tails & ~_sightings.Heads & cell.Bit) != 0;

        public void Apply(Cell cell, long now)
        {
            if (cell.State == CellState.Empty)
            {
                Arrive(cell, now);
            }
            else if (cell.State is not (CellState.Heard or CellState.RunOver))
            {
                Find(cell, now);
            }

            // Tail due: a loop that has heard a head cannot be left until it has heard a tail.
            bool loneHead = (_sightings.LoneHeads & cell.Bit) != 0;
            bool tail = (_sightings.Witnesses & cell.Bit) != 0;
            cell.TailDue = loneHead || (cell.TailDue && !tail);
        }

        /// <summary>Arrive: the cell is tied to the neighbour that the train came from. If either could be, it is tied to neither.</summary>
        private static void Arrive(Cell cell, long now)
        {
            int below = ClaimOf(cell.Below, cell);
            int above = ClaimOf(cell.Above, cell);
            if (below != above)
            {
                cell.CameFrom = below > above ? cell.Below : cell.Above;
                cell.TieTo(cell.CameFrom);
            }

            cell.CameAt = now;
            cell.Become(CellState.Heard, now);
        }

        // A train that was heading for the cell is likelier than one that has just left it, and then one that is heard.
        private static int ClaimOf(Cell neighbour, Cell cell)
        {
            if (neighbour == null || neighbour.State is CellState.Empty or CellState.Lost or CellState.RunOver)
            {
                return 0;
            }

            return 1 + (neighbour.CameFrom == cell ? 0 : 2) + (neighbour.State == CellState.Heard ? 1 : 0);
        }

        /// <summary>Find: a train that is heard where it was last heard is the same train, unless it was lost and another has come near.</summary>
        private void Find(Cell cell, long now)
        {
            bool runOver = cell.State == CellState.Lost && (HasStranger(cell.Below, now) || HasStranger(cell.Above, now));
            cell.Become(runOver ? CellState.RunOver : CellState.Heard, now);
            cell.WentTo = null;
            cell.SeenToLeave = false;
        }

        // A train that lies across a boundary is heard again on both sides at about the same time.
        private bool HasStranger(Cell neighbour, long now) =>
            neighbour != null && neighbour.State switch
            {
                CellState.Empty or CellState.Lost => false,
                CellState.Heard => now - neighbour.StateSince >= _releaseMicroseconds,
                _ => true,
            };
    }
}
