namespace Wayside.Signalling.Mains
{
    // Members that earlier programs may call, and that the firmware does not use.
    public sealed partial class MainsClock
    {
        private const int ProbeWindowMicroseconds = 60;

        /// <summary>Takes an edge that is known only to have come just before, or just after, its prediction. Returns the next crossing.</summary>
        public long ProbedEdge(bool early)
        {
            long earliest = early ? NextCrossing - ProbeWindowMicroseconds : NextCrossing;
            Edge(earliest, earliest + ProbeWindowMicroseconds);
            return NextCrossing;
        }

        /// <summary>Coasts past one crossing, and returns the next.</summary>
        public long UntimedEdge() => CoastTo(NextCrossing + 1);
    }
}
