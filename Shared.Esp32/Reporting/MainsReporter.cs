using Wayside.Esp32.Cycle;
using Wayside.Signalling.Links;
using Wayside.Signalling.Mains;

namespace Wayside.Esp32.Reporting
{
    /// <summary>Reports each change of the mains lock, and the frequency once a second.</summary>
    internal sealed class MainsReporter : Errand
    {
        private const int IntervalMicroseconds = 1_000_000;

        private readonly MainsClock _clock;
        private readonly ReportQueue _reports;
        private readonly string _lockedText = "mains locked";
        private readonly string _lostText = "mains lost";
        private bool _reportedLocked;

        public MainsReporter(MainsClock clock, ReportQueue reports)
        {
            _clock = clock;
            _reports = reports;
        }

        /// <summary>Call it when the clock has been told of a crossing, or of a missing one.</summary>
        public void Notice()
        {
            if (_clock.Locked && !_reportedLocked)
            {
                Due = 0;
            }
            else if (!_clock.Locked && _reportedLocked)
            {
                ReportLoss();
            }
        }

        public override void Run(long now)
        {
            if (!_clock.Locked)
            {
                ReportLoss();
                return;
            }

            Due = (_reportedLocked && Due != 0 ? Due : now) + IntervalMicroseconds;
            _reportedLocked = true;
            _reports.Post(_lockedText, 1, _clock.TakeMillihertz(), 0, 0, 0);
        }

        private void ReportLoss()
        {
            _reportedLocked = false;
            Due = long.MaxValue;
            _reports.Post(_lostText);
        }
    }
}
