using nanoFramework.Hardware.Esp32;
using nanoFramework.Runtime.Native;
using Wayside.Esp32.Pins;

namespace Wayside.Esp32.Cycle
{
    /// <summary>
    /// Collects the garbage that the runtime makes for pin events, pulse counts and audio blocks, at a moment of the
    /// scheduler's choosing and before the heap is full. The relays' pumps are filled just before.
    /// </summary>
    internal sealed class Collector : Errand
    {
        private readonly Board _board;
        private readonly string _tooSlowText =
            "too-slow collection: it outlasts the relays' pumps; remove mains, wheel_pulse or front_end, or use a quicker board";

        private int _freeBytes;

        public Collector(Board board) => _board = board;

        /// <summary>The time of all the collections so far.</summary>
        public long TotalMicroseconds;

        /// <summary>Set-up leaves garbage, and a board that allocates nothing more is never collected again.</summary>
        public void EndSetUp() => _freeBytes = (int)GC.Run(true);

        /// <summary>Tells it that now is a good moment.</summary>
        public void Allow()
        {
            if (_board.Chip.Litter.Bytes > _freeBytes - (_freeBytes >> 2))
            {
                Due = 0;
                RoomMicroseconds = 0;
            }
        }

        public override void Run(long now)
        {
            RelayDriver relays = _board.Relays;
            relays.Repeat(now);
            _freeBytes = (int)GC.Run(false);
            long end = (long)HighResTimer.GetCurrent();
            int taken = (int)(end - now);
            Due = long.MaxValue;
            TotalMicroseconds += taken;
            _board.Chip.Litter.Bytes = 0;

            LoopTimes times = _board.Times;
            times.WorstCollection = taken > times.WorstCollection ? taken : times.WorstCollection;
            if (!_board.Supervisor.ExcuseCollection(end, taken))
            {
                _board.ReportTooSlow(end, _tooSlowText);
            }
        }
    }
}
