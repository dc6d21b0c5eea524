using nanoFramework.Hardware.Esp32;
using nanoFramework.Runtime.Native;
using Wayside.Esp32.Pins;

namespace Wayside.Esp32.Cycle
{
    /// <summary>
    /// Collects the garbage that the runtime makes for pin events, pulse counts and audio blocks, at a moment of the
    /// scheduler's choosing and before the heap is full. The relays' pumps are filled on either side of it.
    /// </summary>
    internal sealed class Collector
    {
        private readonly Board _board;
        private readonly string _tooSlowText = "too-slow collection: it outlasts the relays' pumps, and no key helps; use a quicker board";

        private int _freeBytes;

        public Collector(Board board) => _board = board;

        /// <summary>The time of all the collections so far.</summary>
        public long TotalMicroseconds;

        /// <summary>Set-up leaves garbage, and a board that allocates nothing more is never collected again.</summary>
        public void EndSetUp() => _freeBytes = (int)GC.Run(true);

        /// <summary>Call it at a good moment. Returns whether it collected.</summary>
        public bool RunIfNeeded(long now)
        {
            if (_board.Chip.Litter.Bytes <= _freeBytes - (_freeBytes >> 2))
            {
                return false;
            }

            _board.Relays.Repeat(now);
            _freeBytes = (int)GC.Run(false);
            long end = (long)HighResTimer.GetCurrent();
            int taken = (int)(end - now);
            TotalMicroseconds += taken;
            _board.Chip.Litter.Bytes = 0;

            LoopTimes times = _board.Times;
            times.WorstCollection = taken > times.WorstCollection ? taken : times.WorstCollection;
            if (!_board.Supervisor.ExcuseCollection(end, taken))
            {
                _board.ReportTooSlow(end, _tooSlowText);
            }

            _board.Relays.Repeat(end);
            return true;
        }
    }
}
