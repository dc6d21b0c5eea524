namespace Wayside.Esp32.Cycle
{
    // Members that earlier programs may set. The scheduler measures what they told it, and does not read them.
    public partial class Pacer
    {
        public int RoomMicroseconds;
        public long CycleDue = long.MaxValue;
        public int ConsolePieces = 2;
        public int AfterCollectionMicroseconds = 200;
        public bool Collects;
    }
}
