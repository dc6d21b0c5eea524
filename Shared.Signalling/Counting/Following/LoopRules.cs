namespace Wayside.Signalling.Counting.Following
{
    /// <summary>What loops add to the other rules. They hear a train's two ends and nothing between, and they are not proved.</summary>
    internal sealed class LoopRules
    {
        private readonly Sightings _sightings;

        public LoopRules(Sightings sightings) => _sightings = sightings;

        /// <summary>Takes a cell that hears something.</summary>
        public void Apply(Cell cell)
        {
            bool head = (_sightings.Heads & cell.Bit) != 0;
            bool loneHead = (_sightings.SteadyHeads & ~_sightings.Tails & cell.Bit) != 0;
            bool tail = (_sightings.Witnesses & cell.Bit) != 0;
            cell.HeardHead |= head;

            // Tail due: a cell that has heard a head cannot be left until it has heard a tail.
            cell.TailDue = loneHead || (cell.TailDue && !tail);

            // Two heads: a whole train on a check point has not come out of a section that still hears a head.
            if (cell.IsCheckPoint && tail && cell.CameFrom != null && HearSteadyHeads(cell.Bit | cell.CameFrom.Bit))
            {
                cell.Untie();
                cell.CameFrom = null;
            }
        }

        /// <summary>Head first: a section that hears a tail before any head has a dead receiver, or the train a dead antenna.</summary>
        public bool MissedHead(Cell cell) => !cell.HeardHead && !cell.IsCheckPoint && (_sightings.Witnesses & cell.Bit) != 0;

        /// <summary>Both ends: a section that hears one end of a train needs the other to be heard there or in a tied cell.</summary>
        public bool LacksOneEnd(Cell cell)
        {
            bool head = (_sightings.Heads & cell.Bit) != 0;
            bool tail = (_sightings.Tails & cell.Bit) != 0;
            return head != tail && !cell.IsCheckPoint && !HasOtherEnd(cell.Below, cell, head) && !HasOtherEnd(cell.Above, cell, head);
        }

        private bool HearSteadyHeads(int cells) => (_sightings.SteadyHeads & cells) == cells;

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

            // The other end may lie beyond a check point that the tail has yet to pass. A head at the one that the
            // train came in by does not count, because it could be the next train's.
            bool liesAcross = neighbour.TailDue || (_sightings.Tails & neighbour.Bit) != 0;
            bool ranThrough = neighbour.CameFrom == cell && cell.CameFrom != null && cell.CameFrom != neighbour;
            return liesAcross && (wantsTail || ranThrough);
        }
    }
}
