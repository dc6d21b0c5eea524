using System;
using Wayside.Signalling.Links;

namespace Wayside.Esp32.Reporting
{
    /// <summary>
    /// Writes queued reports to the USB console, a few pieces at a time. The runtime gathers them, and the piece that ends a
    /// line holds the program up while all of it is sent.
    /// </summary>
    public sealed class ConsoleWriter
    {
        private readonly ReportQueue _reports;

        public ConsoleWriter(ReportQueue reports) => _reports = reports;

        public int PiecesPerRun = 4;

        public void Write()
        {
            ReportQueue reports = _reports;
            int pieces = PiecesPerRun;
            do
            {
                Console.Write(reports.NextPiece());
                pieces--;
            }
            while (pieces > 0 && !reports.AtText);
        }
    }
}
