namespace Wayside.Signalling.Counting.Following
{
    /// <summary>When a cell holds its neighbours too, because its train may be running into one of them unheard.</summary>
    internal sealed class NeighbourRules
    {
        // Time for a train to pass a boundary at a walk, but not to stop there, be uncoupled and run back.
        private const int PassingMicroseconds = 5_000_000;

        private readonly Sightings _sightings;

        public NeighbourRules(Sightings sightings) => _sightings = sightings;

        public bool HoldsNeighbours(Cell cell, long now) =>
            cell.IsCheckPoint ? MayComeIn(cell, now)
            : cell.State == CellState.Quiet ? !HasPassedOn(cell, now)
            : LacksOneEnd(cell);

        /// <summary>Gone quiet: it may be a drop-out, unless the train was plainly passing on into the next cell.</summary>
        private static bool HasPassedOn(Cell cell, long now) =>
            cell.SeenToLeave && cell.WentTo.CameFrom == cell && now - cell.WentTo.CameAt < PassingMicroseconds;

        /// <summary>
        /// At the gate: a check point that has gone quiet holds the end section. So does one that a train is leaving
        /// by, or that section would show clear for a moment and then be held again.
        /// </summary>
        private static bool MayComeIn(Cell checkPoint, long now) =>
            checkPoint.State == CellState.Quiet || (checkPoint.CameFrom != null && now - checkPoint.CameAt < PassingMicroseconds);

        /// <summary>Both ends: a loop that hears one end of a train needs the other to be heard there or in a tied cell.</summary>
        private bool LacksOneEnd(Cell cell)
        {
            bool head = (_sightings.Heads & cell.Bit) != 0;
            bool tail = (_sightings.Tails & cell.Bit) != 0;
            return head != tail && !HasOtherEnd(cell.Below, cell, head) && !HasOtherEnd(cell.Above, cell, head);
        }

        private bool HasOtherEnd(Cell neighbour, Cell cell, bool wantsTail)
        {
            if ((cell.Ties & neighbour.Bit) == 0)
            {
                return false;
            }

            if (!neighbour.IsCheckPoint)
            {
                return ((wantsTail ? _sightings.Tails : _sightings.Heads) & neighbour.Bit) != 0;
            }

            // The other end may lie beyond a check point that the tail has yet to pass. A head counts only if it went
            // out that way, or it could be the next train's.
            bool liesAcross = neighbour.TailDue || (_sightings.Tails & neighbour.Bit) != 0;
            return liesAcross && (wantsTail || neighbour.CameFrom == cell);
        }
    }
}
