using System.Device.Adc;
using nanoFramework.Hardware.Esp32;
using Wayside.Esp32.Cycle;
using Wayside.Signalling.DelayLine;

namespace Wayside.Esp32.DelayLine
{
    /// <summary>Reads the two envelopes one after the other, and gives each sample the middle of the time that its reading took.</summary>
    public sealed class PairSampler : Errand
    {
        private readonly Board _board;
        private readonly AdcChannel _a;
        private readonly AdcChannel _b;
        private readonly PhaseMeter _meter;
        private readonly PairSchedule _schedule;
        private readonly string _tooSlowText = "too-slow phase: remove another system from this board, or use a quicker one";
        private int _usualMicroseconds;

        public PairSampler(Board board, DelayLineSettings settings, PhaseMeter meter)
        {
            _board = board;
            _a = board.Chip.OpenAdc(settings.PinA);
            _b = board.Chip.OpenAdc(settings.PinB);
            _meter = meter;
            _schedule = new PairSchedule(settings);
            _usualMicroseconds = (2 * (board.Costs.Adc + board.Costs.Clock) / 1_000) + 16;
            LeavesTime = 6 * (board.Costs.Adc / 1_000) < _schedule.MeanIntervalMicroseconds;
            Due = 0;
        }

        /// <summary>False on a board so slow that the readings alone would take a third of its time.</summary>
        public readonly bool LeavesTime;

        public override void Run(long now)
        {
            PairSchedule schedule = _schedule;
            AdcChannel firstChannel = schedule.AFirst ? _a : _b;
            AdcChannel secondChannel = schedule.AFirst ? _b : _a;
            long before = (long)HighResTimer.GetCurrent();
            int first = firstChannel.ReadValue();
            long between = (long)HighResTimer.GetCurrent();
            int second = secondChannel.ReadValue();
            long after = (long)HighResTimer.GetCurrent();

            // A pair that was interrupted cannot be timed, and is taken again.
            int taken = (int)(after - before);
            bool interrupted = 3 * taken > 4 * _usualMicroseconds;
            _usualMicroseconds += interrupted ? _usualMicroseconds >> 4 : (taken - _usualMicroseconds) / 8;
            if (interrupted)
            {
                return;
            }

            PhaseMeter meter = _meter;
            if (schedule.AFirst)
            {
                meter.AddA(first, (before + between) >> 1);
                meter.AddB(second, (between + after) >> 1);
            }
            else
            {
                meter.AddB(first, (before + between) >> 1);
                meter.AddA(second, (between + after) >> 1);
            }

            meter.Pairs++;
            Due = schedule.Next(now);
            if (schedule.Starved)
            {
                _board.ReportTooSlow(now, _tooSlowText);
            }
        }
    }
}
