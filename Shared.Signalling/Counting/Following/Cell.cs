namespace Wayside.Signalling.Counting.Following
{
    /// <summary>A section or a check point, and all that the rules remember of it.</summary>
    internal sealed class Cell
    {
        /// <summary>Its place in a mask of cells. The first check point is the lowest bit, and the sections follow.</summary>
        public readonly int Bit;

        /// <summary>The places on either side of it.</summary>
        public int Neighbours;

        public readonly bool IsCheckPoint;

        /// <summary>Its neighbours. A check point has one only, and null for the other.</summary>
        public Cell Below;
        public Cell Above;

        public CellState State;
        public long StateSince;

        /// <summary>The neighbour that its train last moved in from, if that is known, and when.</summary>
        public Cell CameFrom;
        public long CameAt;

        /// <summary>The neighbours that the same train lies in, as a mask of cells.</summary>
        public int Ties;

        /// <summary>The neighbour that has heard a train since this cell went quiet, if one has.</summary>
        public Cell WentTo;

        /// <summary>Whether that neighbour was tied to this cell, so that what it heard was the same train.</summary>
        public bool SeenToLeave;

        /// <summary>On loops: it has heard a head since it was last empty.</summary>
        public bool HeardHead;

        /// <summary>On loops: it has heard a head, and the tail has yet to come.</summary>
        public bool TailDue;

        private Cell(int bit, bool isCheckPoint)
        {
            Bit = bit;
            Neighbours = (bit << 1) | (bit >> 1);
            IsCheckPoint = isCheckPoint;
        }

        /// <summary>The cells of a block, in order. An end that has no check point has a cell which never hears anything.</summary>
        public static Cell[] Of(BlockSettings settings)
        {
            int sections = settings.Sections;
            Cell[] cells = new Cell[sections + 2];
            cells[0] = new Cell(1, true);
            for (int index = 1; index < cells.Length; index++)
            {
                cells[index] = new Cell(1 << index, index > sections) { Below = cells[index - 1] };
                cells[index - 1].Above = cells[index];
            }

            if (settings.Ring)
            {
                Close(cells[1], cells[sections]);
            }

            return cells;
        }

        public void Become(CellState state, long now)
        {
            State = state;
            StateSince = now;
        }

        public void TieTo(Cell neighbour)
        {
            Ties |= neighbour.Bit;
            neighbour.Ties |= Bit;
        }

        public void Untie()
        {
            Ties = 0;
            if (Below != null)
            {
                Below.Ties &= ~Bit;
            }

            if (Above != null)
            {
                Above.Ties &= ~Bit;
            }
        }

        public void Vacate()
        {
            Untie();
            State = CellState.Empty;
            CameFrom = null;
            WentTo = null;
            SeenToLeave = false;
            HeardHead = false;
            TailDue = false;
        }

        private static void Close(Cell first, Cell last)
        {
            first.Below = last;
            first.Neighbours = last.Bit | first.Above.Bit;
            last.Above = first;
            last.Neighbours = last.Below.Bit | first.Bit;
        }
    }
}
