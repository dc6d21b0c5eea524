using Wayside.Esp32;
using Wayside.Esp32.Cycle;
using Wayside.Esp32.Pins;
using Wayside.Esp32.Reporting;
using Wayside.Signalling.Counting;
using Wayside.Signalling.Links;
using Wayside.Signalling.Supervision;

namespace Wayside.Firmware
{
    /// <summary>The system that detects a board's sections, and the way from its verdict to the relays and the console.</summary>
    internal abstract class DetectionJob : Job
    {
        private readonly RelayDriver _relays;
        private readonly SectionTexts _texts;
        private int _reportedClear;

        protected DetectionJob(Board board)
        {
            _relays = board.Relays;
            Reports = board.Reports;
            Supervisor = board.Supervisor;
            _texts = board.Sections;
            for (int section = 0; section < _texts.Count; section++)
            {
                Reports.Post(_texts.Of(section, false));
            }
        }

        /// <summary>The sections that show clear, one bit each.</summary>
        public int Clear;

        /// <summary>The sections beyond the system's own that have a proved detector, and are clear in this cycle.</summary>
        public int ProvedClear;

        /// <summary>It works, but needs maintenance.</summary>
        public bool Alarm;

        /// <summary>The zones within a block that are known not to hold its nearest axle.</summary>
        public int ClearZones;

        /// <summary>The sections whose relays the host keeps down.</summary>
        public int Holds;

        public abstract Restriction Restriction { get; }

        protected readonly ReportQueue Reports;
        protected readonly BoardSupervisor Supervisor;

        /// <summary>Acts on an operator's reset, which the board's own checks have allowed.</summary>
        public abstract ResetOutcome Reset();

        /// <summary>Starts a calibration. Returns false if this system has none.</summary>
        public virtual bool Calibrate() => false;

        /// <summary>Gives this cycle's verdict. Unless it is trusted, the check relay drops and nothing shows clear.</summary>
        protected void Show(bool trusted, int clear, int otherRelays = 0)
        {
            if (trusted && Supervisor.Fault == BoardFault.None)
            {
                Clear = clear | ProvedClear;
                clear = Clear & ~Holds;
                _relays.Wanted = ((clear | otherRelays) << 1) | 1;
            }
            else
            {
                _relays.Wanted = Clear = clear = 0;
            }

            if (clear != _reportedClear)
            {
                ReportOne(clear ^ _reportedClear);
            }
        }

        // One a cycle, so that a whole block changing at once does not make a long job.
        private void ReportOne(int changed)
        {
            int section = 0;
            while ((changed & (1 << section)) == 0)
            {
                section++;
            }

            _reportedClear ^= 1 << section;
            bool clear = (_reportedClear & (1 << section)) != 0;
            Reports.Post(_texts.Of(section, clear));

            // Until this line is out, whoever follows the console takes the section to be clear.
            Reports.Urgent |= !clear;
        }
    }
}
