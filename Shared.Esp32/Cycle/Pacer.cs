namespace Wayside.Esp32.Cycle
{
    /// <summary>Work that has to happen on time. A board has one pacer, and everything else fits between its runs.</summary>
    public partial class Pacer
    {
        /// <summary>When the next run is to start. This class itself is the pacer of a board that needs none.</summary>
        public long At = long.MaxValue;

        /// <summary>Set by a run that starts a pause in which a collection does no harm.</summary>
        public bool Resting;

        /// <summary>It may start a little early, when nothing else would fit before <see cref="At"/>. One that must be exact waits.</summary>
        public virtual void Run(long now)
        {
        }
    }
}
