using Wayside.Signalling.Lineside;

namespace Wayside.Signalling.Counting.Following
{
    /// <summary>What happens when a cell hears a train.</summary>
    internal sealed class ArrivalRules
    {
        private readonly Claim _outside;
        private readonly Way _usualWay;

        public ArrivalRules(BlockSettings settings)
        {
            // Loops can take a train on a check point for one that has turned back, because they find out if it is not.
            _outside = settings.SectionLoops ? Claim.None : Claim.Outside;
            _usualWay = settings.UsualWay;
        }

        /// <summary>Where a train can have come from, from the least likely to the most.</summary>
        private enum Claim
        {
            None,
            UnheardHeadingAway,
            HeadingAway,
            Outside,
            UnheardHeadingHere,
            HeadingHere,
        }

        public void Apply(Cell cell, long now)
        {
            if (cell.State == CellState.Empty)
            {
                Arrive(cell, now);
            }
            else if (cell.State is not (CellState.Heard or CellState.GivenUp))
            {
                Find(cell, now);
            }
        }

        /// <summary>Arrive: the cell is tied to the neighbour that the train came from.</summary>
        private void Arrive(Cell cell, long now)
        {
            Claim below = ClaimOf(cell.Below, cell);
            Claim above = ClaimOf(cell.Above, cell);
            cell.CameFrom = below > above ? cell.Below : above > below ? cell.Above : below == Claim.None ? null : UsualSource(cell);
            if (cell.CameFrom != null)
            {
                cell.TieTo(cell.CameFrom);
            }

            cell.CameAt = now;
            cell.Become(CellState.Heard, now);
        }

        /// <summary>
        /// Usual way: if either neighbour could be the source, the train has come the way that trains usually run. With
        /// no tie, the section that it leaves could be held for the train behind, whose signal waits for that section.
        /// </summary>
        private Cell UsualSource(Cell cell) => _usualWay == Way.Up ? cell.Below : _usualWay == Way.Down ? cell.Above : null;

        private Claim ClaimOf(Cell neighbour, Cell cell)
        {
            if (neighbour == null)
            {
                return _outside;
            }

            if (neighbour.SeenToLeave || neighbour.State is CellState.Empty or CellState.Lost or CellState.GivenUp)
            {
                return Claim.None;
            }

            bool heard = neighbour.State == CellState.Heard;
            if (neighbour.CameFrom == cell)
            {
                return heard ? Claim.HeadingAway : Claim.UnheardHeadingAway;
            }

            return heard ? Claim.HeadingHere : Claim.UnheardHeadingHere;
        }

        /// <summary>Find: a train that is heard where it was last heard is the same train, and has not left after all.</summary>
        private static void Find(Cell cell, long now)
        {
            cell.Become(CellState.Heard, now);
            cell.WentTo = null;
            cell.SeenToLeave = false;
        }
    }
}
