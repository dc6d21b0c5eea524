namespace Wayside.Signalling.Counting.Following
{
    /// <summary>When a cell holds its neighbours too, because its train may be running into one of them unheard.</summary>
    internal static class NeighbourRules
    {
        // After this a train that has left the block is taken to be parked on the check point.
        private const int LeavingMicroseconds = 5_000_000;

        public static bool HoldsNeighbours(Cell cell, long now) => cell.IsCheckPoint ? MayComeIn(cell, now) : MayHaveDroppedOut(cell, now);

        /// <summary>Gone quiet: it may be a drop-out, unless the train was passing on into the cell that it had last entered.</summary>
        private static bool MayHaveDroppedOut(Cell section, long now) => section.State switch
        {
            CellState.Quiet => !(section.SeenToLeave && section.WentTo.CameFrom == section),
            CellState.Joined => now - section.StateSince < DepartureRules.RollingMicroseconds,
            _ => false,
        };

        /// <summary>
        /// At the gate: a check point that has gone quiet holds the end section. So does one that a train is leaving
        /// by, or that section would show clear for a moment and then be held again.
        /// </summary>
        private static bool MayComeIn(Cell checkPoint, long now) =>
            checkPoint.State == CellState.Quiet || (checkPoint.CameFrom != null && now - checkPoint.CameAt < LeavingMicroseconds);
    }
}
