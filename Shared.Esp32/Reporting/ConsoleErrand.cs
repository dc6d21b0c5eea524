using Wayside.Esp32.Cycle;
using Wayside.Signalling.Links;

namespace Wayside.Esp32.Reporting
{
    /// <summary>Prints the board's reports in spare time.</summary>
    internal sealed class ConsoleErrand : Errand
    {
        private const int PollMicroseconds = 10_000;

        private readonly ReportQueue _reports;
        private readonly ConsoleWriter _writer;

        public ConsoleErrand(ReportQueue reports)
        {
            _reports = reports;
            _writer = new ConsoleWriter(reports);
            Due = 0;
        }

        public override void Run(long now)
        {
            if (_reports.Count == 0)
            {
                Due = now + PollMicroseconds;
                return;
            }

            _writer.Write();
        }
    }
}
