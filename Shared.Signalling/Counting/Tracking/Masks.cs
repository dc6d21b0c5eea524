namespace Wayside.Signalling.Counting.Tracking
{
    /// <summary>Sets of cells, one bit each: see <see cref="TrainTracker"/>.</summary>
    internal static class Masks
    {
        /// <summary>These cells and their neighbours.</summary>
        public static int Around(int cells) => cells | (cells << 1) | (cells >> 1);

        /// <summary>The lowest cell of a set.</summary>
        public static int First(int cells) => cells & -cells;
    }
}
