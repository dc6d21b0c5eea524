namespace Wayside.Esp32.Cycle
{
    /// <summary>Work that is done whenever it is due, in short runs.</summary>
    public abstract class Errand
    {
        public long Due = long.MaxValue;

        /// <summary>What its longer runs have lately taken, as the scheduler measures them. It waits for that much room.</summary>
        public int RoomMicroseconds;

        internal Errand Next;

        public abstract void Run(long now);
    }
}
