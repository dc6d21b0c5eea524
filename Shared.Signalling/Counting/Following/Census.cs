namespace Wayside.Signalling.Counting.Following
{
    /// <summary>Adds up the cells that are not empty. Cells that are tied to each other hold one train.</summary>
    internal sealed class Census
    {
        private int _heard;
        private int _missing;

        /// <summary>A mask of all the cells that were added.</summary>
        public int Taken;

        public int TrainsHeard;
        public int TrainsMissing;
        public bool AnyJoined;

        public void Start()
        {
            _heard = 0;
            _missing = 0;
            Taken = 0;
            TrainsHeard = 0;
            TrainsMissing = 0;
            AnyJoined = false;
        }

        public void Add(Cell cell)
        {
            Taken |= cell.Bit;
            if (cell.State is CellState.Heard or CellState.Quiet)
            {
                // The last section of a ring can join up two parts that have been counted as two trains.
                int tied = cell.Ties & _heard;
                TrainsHeard += tied == 0 ? 1 : tied == cell.Neighbours && TrainsHeard > 1 ? -1 : 0;
                _heard |= cell.Bit;
            }
            else if (cell.State == CellState.Joined)
            {
                AnyJoined = true;
            }
            else
            {
                TrainsMissing += (cell.Ties & _missing) == 0 ? 1 : 0;
                _missing |= cell.Bit;
            }
        }
    }
}
