namespace Wayside.Signalling.Supervision
{
    /// <summary>When a board should do less of the work that can be thinned out, and when it can afford more again.</summary>
    public static class SpareTime
    {
        private const int LeastIdlePercent = 5;
        private const int AmpleIdlePercent = 20;

        /// <summary>Returns -1 for less, 1 for more, or 0.</summary>
        public static int Trend(int idlePercent) => idlePercent < LeastIdlePercent ? -1 : idlePercent > AmpleIdlePercent ? 1 : 0;
    }
}
