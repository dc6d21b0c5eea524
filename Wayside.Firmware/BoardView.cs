using Wayside.Esp32;
using Wayside.Esp32.Cycle;
using Wayside.Signalling.Configuration;
using Wayside.Signalling.Hosts;
using Wayside.Signalling.Links;
using Wayside.Signalling.Supervision;

namespace Wayside.Firmware
{
    /// <summary>The whole board as others see it. As an errand it prints that often enough for a monitor to notice silence.</summary>
    internal sealed class BoardView : Errand
    {
        private const int IntervalMicroseconds = 400_000;

        private readonly DetectionJob _detection;
        private readonly FrameErrand _cab;
        private readonly LinesideInputs _lineside;
        private readonly int _firstLinesideBit;
        private readonly int _detectionInputs;
        private readonly BoardSupervisor _supervisor;
        private readonly ReportQueue _reports;
        private readonly int _sections;
        private readonly string _text = "alive";
        private int _holds;

        /// <summary>Any of the three systems may be null.</summary>
        public BoardView(Board board, DetectionJob detection, FrameErrand cab, LinesideInputs lineside)
        {
            BoardSettings settings = board.Settings;
            _detection = detection;
            _cab = cab;
            _supervisor = board.Supervisor;
            _reports = board.Reports;
            _sections = (1 << settings.Sections.Length) - 1;
            int zones = settings.Taps == null ? 0 : settings.Taps.Zones;
            _detectionInputs = HostInputs.Used(settings.Sections.Length, zones);
            _lineside = lineside;
            _firstLinesideBit = HostInputs.FirstLinesideBit(zones);
            InputBits = lineside == null ? HostInputs.Bits : _firstLinesideBit + lineside.Count;
            UsedInputs = (lineside == null ? 0 : lineside.All << _firstLinesideBit) + _detectionInputs;
            FailedInputs = UsedInputs & ~(1L << HostInputs.AlarmBit);
            Due = 0;
        }

        public readonly int InputBits;
        public readonly long UsedInputs;

        /// <summary>What it says when nothing can be relied on.</summary>
        public readonly long FailedInputs;

        public long Inputs()
        {
            DetectionJob detection = _detection;
            bool healthy = _supervisor.Fault == BoardFault.None;
            long inputs = detection == null ? HostInputs.Of(_detectionInputs, healthy, false, 0, 0) : HostInputs.Of(
                _detectionInputs, healthy && detection.Restriction == Restriction.None, detection.Alarm, detection.Clear, detection.ClearZones);
            return _lineside == null ? inputs : inputs | ((healthy ? _lineside.Bits : _lineside.All) << _firstLinesideBit);
        }

        public void Hold(int holds)
        {
            if (holds == _holds)
            {
                return;
            }

            _holds = holds;
            if (_detection != null)
            {
                _detection.Holds = holds;
            }

            if (_cab != null)
            {
                _cab.Holds = holds;
            }
        }

        // The occupied sections are given as well as the clear ones, so that a damaged digit shows.
        public override void Run(long now)
        {
            // Behind other lines it could be stale when it was printed, and would crowd out the line that says why.
            if (_reports.Count != 0)
            {
                Due = now + (IntervalMicroseconds / 20);
                return;
            }

            Due = now + IntervalMicroseconds;
            int clear = _detection == null ? 0 : _detection.Clear & ~_holds;
            Restriction restriction = _supervisor.Fault != BoardFault.None ? Restriction.Fault : _detection == null ? Restriction.None : _detection.Restriction;
            restriction = restriction == Restriction.None && _holds != 0 ? Restriction.HeldByHost : restriction;
            _reports.Post(_text, 4, clear, _sections & ~clear, (int)restriction, _cab == null ? 0 : _cab.StepsAt(now));
        }
    }
}
