namespace Wayside.Signalling.Lineside
{
    /// <summary>What the host and the operator want. None of it can clear a signal that the facts keep at stop.</summary>
    internal sealed class Orders
    {
        /// <summary>The signals to keep at stop, one bit each.</summary>
        public int Holds;

        /// <summary>A <see cref="Way"/> in two bits for each two-way stretch.</summary>
        public int Ways;

        /// <summary>The operator's word that the trains in a stretch with no direction are going the way that is asked for.</summary>
        public bool Reset;
    }
}
