using Wayside.Signalling.Links;

namespace Wayside.Firmware
{
    /// <summary>Tells the console that the host's outputs were lost, and that they are back.</summary>
    internal sealed class LossReporter
    {
        // A bad bus can lose them many times a second, which must not crowd out the board's other reports.
        private const int MostWaitingLines = 8;

        private readonly ReportQueue _reports;
        private readonly string _restoredText = "host restored";
        private string _unreported;

        public LossReporter(ReportQueue reports) => _reports = reports;

        public readonly string OverflowText = "host lost overflow";
        public readonly string DamagedText = "host lost damaged-frame";

        /// <summary>Set from a loss until its end has been reported.</summary>
        public bool Pending;

        public void Note(string text)
        {
            _unreported = text;
            Pending = true;
        }

        public void Report(bool stillLost)
        {
            if (_reports.Count >= MostWaitingLines)
            {
                return;
            }

            if (_unreported != null)
            {
                _reports.Post(_unreported);
                _unreported = null;
            }
            else if (!stillLost)
            {
                _reports.Post(_restoredText);
                Pending = false;
            }
        }
    }
}
