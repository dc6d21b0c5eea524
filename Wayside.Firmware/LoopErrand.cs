using Wayside.Esp32;
using Wayside.Esp32.Cycle;
using Wayside.Esp32.DelayLine;
using Wayside.Esp32.Pins;
using Wayside.Signalling.DelayLine;
using Wayside.Signalling.Links;

namespace Wayside.Firmware
{
    /// <summary>End A's oscillator, and its watch on the phase that comes back.</summary>
    internal sealed class LoopErrand : Errand
    {
        private readonly PhaseMeter _meter;
        private readonly LoopSupervisor _loop;
        private readonly Carrier _modulation;
        private readonly ReportQueue _reports;
        private readonly string _goodText = "loop good";
        private readonly string _badText = "loop out-of-tolerance";
        private readonly string _lostText = "loop lost";
        private int _reported;

        public LoopErrand(Board board)
        {
            DelayLineSettings settings = board.Settings.DelayLine;
            _meter = new PhaseMeter(settings, board.Adc);
            _loop = new LoopSupervisor(settings);
            _modulation = board.Chip.OpenCarrier(settings.ModulationPin, settings.Hertz);
            _reports = board.Reports;
            board.Add(new PairSampler(board, settings, _meter));
            Due = 0;
        }

        /// <summary>Reports may be trusted until this time. It lapses by itself if the loop is no longer measured.</summary>
        public long GoodUntil;

        public override void Run(long now)
        {
            if (!_meter.Close(now))
            {
                return;
            }

            LoopSupervisor loop = _loop;
            loop.Update(_meter.Valid, _meter.Lag);
            _modulation.Tune(loop.Hertz);
            GoodUntil = loop.Good ? now + (2 * PhaseMeter.WindowMicroseconds) : 0;
            Due = (now - Due < PhaseMeter.WindowMicroseconds ? Due : now) + PhaseMeter.WindowMicroseconds;
            int status = (loop.Hertz << 2) + (loop.Good ? 2 : _meter.Valid ? 1 : 0);
            if (status != _reported)
            {
                _reported = status;
                _reports.Post(loop.Good ? _goodText : _meter.Valid ? _badText : _lostText, 2, loop.Hertz, (int)(loop.Error * 1000), 0, 0);
            }
        }
    }
}
