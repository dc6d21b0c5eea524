namespace Wayside.Esp32.Cycle
{
    /// <summary>
    /// A tally of the garbage since the last collection. The runtime tells the free memory only by collecting, so each kind
    /// of work counts for about twice what its source suggests.
    /// </summary>
    internal sealed class Litter
    {
        public const int PinEventBytes = 300;
        public const int PulseCountBytes = 150;
        public const int AudioReadBytes = 200;

        public int Bytes;
    }
}
