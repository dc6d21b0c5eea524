namespace Wayside.Signalling.Counting.Following
{
    /// <summary>When a cell holds its neighbours too, because its train may be running into one of them unheard.</summary>
    internal static class NeighbourRules
    {
        // Time for a train to pass a boundary at a walk, but not to stop there, be uncoupled and run back.
        private const int PassingMicroseconds = 5_000_000;

        public static bool HoldsNeighbours(Cell cell, long now) =>
            cell.IsCheckPoint ? MayComeIn(cell, now) : cell.State == CellState.Quiet && !HasPassedOn(cell, now);

        /// <summary>Gone quiet: it may be a drop-out, unless the train was plainly passing on into the next cell.</summary>
        private static bool HasPassedOn(Cell cell, long now) =>
            cell.SeenToLeave && cell.WentTo.CameFrom == cell && now - cell.WentTo.CameAt < PassingMicroseconds;

        /// <summary>
        /// At the gate: a check point that has gone quiet holds the end section. So does one that a train is leaving
        /// by, or that section would show clear for a moment and then be held again.
        /// </summary>
        private static bool MayComeIn(Cell checkPoint, long now) =>
            checkPoint.State == CellState.Quiet || (checkPoint.CameFrom != null && now - checkPoint.CameAt < PassingMicroseconds);
    }
}
