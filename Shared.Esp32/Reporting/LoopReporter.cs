using Wayside.Esp32.Cycle;
using Wayside.Signalling.Links;

namespace Wayside.Esp32.Reporting
{
    /// <summary>Prints the running loop's worst cases whenever one has grown, and says so if the cycle cannot keep its pace.</summary>
    internal sealed class LoopReporter : Errand
    {
        private const int IntervalMicroseconds = 250_000;

        // Until then they grow too often to be worth a line each time.
        private const int SettlingIntervals = 12;

        private readonly Board _board;
        private readonly Scheduler _scheduler;
        private readonly string[] _texts = { "worst step", "worst yield", "worst event", "worst collection" };
        private readonly int[] _reported = { -1, -1, -1, -1 };
        private int _runs;

        public LoopReporter(Board board, Scheduler scheduler)
        {
            _board = board;
            _scheduler = scheduler;
            Due = 0;
        }

        public override void Run(long now)
        {
            Due = now + IntervalMicroseconds;
            _board.Times.LongestErrand = _scheduler.LongestErrandMicroseconds();
            if (_board.Supervisor.Lagging)
            {
                _board.ReportTooSlow(now, _board.SlowCycleText);
            }

            int kind = _runs % _texts.Length;
            _runs = _runs == SettlingIntervals + _texts.Length - 1 ? SettlingIntervals : _runs + 1;
            if (_runs >= SettlingIntervals && Worst(kind) > _reported[kind])
            {
                _reported[kind] = Worst(kind);
                Post(kind, _board.Reports);
            }
        }

        /// <summary>Returns false if there is no such kind.</summary>
        public bool Post(int kind, ReportQueue lines)
        {
            if (kind < _texts.Length)
            {
                lines.Post(_texts[kind], 1, Worst(kind), 0, 0, 0);
            }

            return kind < _texts.Length;
        }

        private int Worst(int kind)
        {
            LoopTimes times = _board.Times;
            return kind switch
            {
                0 => times.WorstStep,
                1 => times.WorstYield,
                2 => times.WorstEvent,
                _ => times.WorstCollection,
            };
        }
    }
}
