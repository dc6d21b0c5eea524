namespace Wayside.Esp32.Cycle
{
    /// <summary>What the running loop has measured of itself, in microseconds.</summary>
    internal sealed class LoopTimes
    {
        /// <summary>The time for which no work has been due, since set-up.</summary>
        public long Idle;

        /// <summary>The most room that the cycle or an errand has lately needed.</summary>
        public int LongestErrand;

        /// <summary>The longest step that held no collection.</summary>
        public int WorstStep;

        public int WorstYield;
        public int WorstEvent;
        public int WorstCollection;
    }
}
