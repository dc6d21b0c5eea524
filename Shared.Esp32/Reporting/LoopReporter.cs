using Wayside.Esp32.Cycle;
using Wayside.Signalling.Links;

namespace Wayside.Esp32.Reporting
{
    /// <summary>Prints each of the running loop's worst cases, and again whenever it has grown.</summary>
    internal sealed class LoopReporter : Errand
    {
        private const int IntervalMicroseconds = 500_000;

        // Until then they grow too often to be worth a line each time.
        private const int SettlingMicroseconds = 2_500_000;

        private readonly LoopTimes _times;
        private readonly ReportQueue _reports;
        private readonly string[] _texts = { "worst step", "worst yield", "worst event", "worst collection" };
        private readonly int[] _reported = { -1, -1, -1, -1 };
        private int _kind = -1;

        public LoopReporter(LoopTimes times, ReportQueue reports)
        {
            _times = times;
            _reports = reports;
            Due = 0;
        }

        public override void Run(long now)
        {
            int kind = _kind;
            _kind = (kind + 1) % _texts.Length;
            Due = now + (kind < 0 ? SettlingMicroseconds : IntervalMicroseconds);
            if (kind >= 0 && Worst(kind) > _reported[kind])
            {
                _reported[kind] = Worst(kind);
                Post(kind, _reports);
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

        private int Worst(int kind) => kind switch
        {
            0 => _times.WorstStep,
            1 => _times.WorstYield,
            2 => _times.WorstEvent,
            _ => _times.WorstCollection,
        };
    }
}
