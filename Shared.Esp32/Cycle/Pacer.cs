namespace Wayside.Esp32.Cycle
{
    /// <summary>Work that has to happen on time. A board has one pacer, and everything else fits between its runs.</summary>
    public partial class Pacer
    {
        /// <summary>When the next run is to start. This class itself is the pacer of a board that needs none.</summary>
        public long At = long.MaxValue;

        /// <summary>Set by a run that starts a pause in which a collection does no harm.</summary>
        public bool Resting;

        /// <summary>Whether a run may start a little early, when nothing else would fit before <see cref="At"/>.</summary>
        internal bool MayStartEarly;

        public virtual void Run(long now)
        {
        }
    }
}
