namespace Wayside.Esp32.Cycle
{
    /// <summary>Work that has to happen on time. A board has one pacer, and everything else fits between its runs.</summary>
    public partial class Pacer
    {
        /// <summary>When the next run is to start. This class itself is the pacer of a board that needs none.</summary>
        public long At = long.MaxValue;

        /// <summary>
        /// Whether the gap after this run is as long as its gaps get. An errand then has its turn even if it does not fit,
        /// so that none waits for ever.
        /// </summary>
        public bool LeavesGap = true;

        /// <summary>Set by a run that starts a pause in which a collection does no harm.</summary>
        public bool Resting;

        /// <summary>The clock was read at <paramref name="now"/>. Any time left until <see cref="At"/> has since been waited out.</summary>
        public virtual void Run(long now)
        {
        }
    }
}
