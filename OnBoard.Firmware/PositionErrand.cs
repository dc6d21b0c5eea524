using Wayside.Esp32;
using Wayside.Esp32.Cycle;
using Wayside.Esp32.DelayLine;
using Wayside.Signalling.Configuration;
using Wayside.Signalling.DelayLine;
using Wayside.Signalling.Links;

namespace Wayside.OnBoard
{
    /// <summary>Ten times a second, turns a window of samples into a fix and prints it.</summary>
    internal sealed class PositionErrand : Errand
    {
        // A fix is for the moment at which its line is complete on the console.
        private const int PrintingMicroseconds = 25_000;

        private readonly PhaseMeter _meter;
        private readonly ReportQueue _reports;
        private readonly string _text = "position";
        private Stage _stage;
        private bool _reportedFound;
        private bool _fresh;

        public PositionErrand(Board board)
        {
            DelayLineSettings settings = board.Settings.DelayLine;
            _meter = new PhaseMeter(settings, board.Adc);
            _reports = board.Reports;
            Locator = new Locator(settings);
            Sampler = new PairSampler(board, settings, _meter);
            if (!Sampler.LeavesTime)
            {
                throw new ConfigurationException("for a delay line that this board is too slow to sample");
            }

            Due = 0;
        }

        private enum Stage
        {
            Measuring,
            Checking,
            Locating,
            Printing,
        }

        public readonly Locator Locator;
        public readonly PairSampler Sampler;

        /// <summary>When the position was last renewed.</summary>
        public long FixedAt;

        public override void Run(long now)
        {
            PhaseMeter meter = _meter;
            switch (_stage)
            {
                case Stage.Measuring:
                    _stage = meter.Close(now) ? Stage.Checking : Stage.Measuring;
                    break;
                case Stage.Checking:
                    _fresh = Locator.Take(meter.Valid, meter.Lag, meter.Variance, meter.MeasuredAt);
                    FixedAt = Locator.Found ? FixedAt : 0;
                    _stage = _fresh ? Stage.Locating : Stage.Printing;
                    break;
                case Stage.Locating:
                    Locator.Locate(now + PrintingMicroseconds);
                    FixedAt = Locator.Found ? now : 0;
                    _stage = Stage.Printing;
                    break;
                default:
                    Print();
                    _stage = Stage.Measuring;
                    Due = (now - Due < PhaseMeter.WindowMicroseconds ? Due : now) + PhaseMeter.WindowMicroseconds;
                    break;
            }
        }

        private void Print()
        {
            Locator locator = Locator;
            if (locator.Found ? _fresh : _reportedFound)
            {
                _reportedFound = locator.Found;
                _reports.Post(_text, !locator.Found ? 0 : locator.Zone == 0 ? 3 : 4, locator.Millimetres, locator.Speed, locator.Direction, locator.Zone);
            }
        }
    }
}
