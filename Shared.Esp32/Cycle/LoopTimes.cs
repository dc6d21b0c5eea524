namespace Wayside.Esp32.Cycle
{
    /// <summary>What the running loop has measured of itself, in microseconds.</summary>
    internal sealed class LoopTimes
    {
        // One run that was held up must not make an errand look too long for any gap.
        private const int LargestSurprise = 2_000;

        // A write to the drive takes longer than this, and says nothing about the loop.
        private const int LongestStep = 50_000;

        /// <summary>The time for which no work has been due, since <see cref="IdlePercent"/> was last worked out.</summary>
        public long Idle;

        public int IdlePercent;

        /// <summary>The most room that the cycle or an errand has lately needed.</summary>
        public int LongestErrand;

        /// <summary>The longest step that held no collection.</summary>
        public int WorstStep;

        public int WorstYield;
        public int WorstEvent;
        public int WorstCollection;

        /// <summary>An errand's room rises quickly here and falls slowly with each shorter run, so it stays near the worst case.</summary>
        public void Lengthen(Errand errand, long taken)
        {
            long surprise = taken - errand.RoomMicroseconds;
            errand.RoomMicroseconds += (int)(surprise < LargestSurprise ? surprise : LargestSurprise) >> 1;
            NoteStep(taken);
        }

        public void NoteStep(long taken) => WorstStep = taken > WorstStep && taken < LongestStep ? (int)taken : WorstStep;
    }
}
