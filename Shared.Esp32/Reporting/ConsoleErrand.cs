using Wayside.Esp32.Cycle;
using Wayside.Signalling.Links;

namespace Wayside.Esp32.Reporting
{
    /// <summary>Prints the board's reports in spare time. The scheduler makes it due while there are any.</summary>
    internal sealed class ConsoleErrand : Errand
    {
        private readonly ReportQueue _reports;
        private readonly ConsoleWriter _writer;

        public ConsoleErrand(ReportQueue reports)
        {
            _reports = reports;
            _writer = new ConsoleWriter(reports);
        }

        public override void Run(long now)
        {
            _writer.Write();
            Due = _reports.Count == 0 ? long.MaxValue : Due;
        }
    }
}
