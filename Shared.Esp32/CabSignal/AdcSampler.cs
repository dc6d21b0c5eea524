using System.Device.Adc;
using System.Threading;
using nanoFramework.Hardware.Esp32;
using Wayside.Esp32.Cycle;
using Wayside.Esp32.Pins;
using Wayside.Signalling.CabSignal;
using Wayside.Signalling.Mains;

namespace Wayside.Esp32.CabSignal
{
    /// <summary>
    /// Samples the pick-up in the middle of each chip. A board that needs more time for its other work leaves out the last
    /// chips of each half-cycle. A run of half-cycles is timed by the clock alone, and the mains is watched in the rests.
    /// </summary>
    public sealed class AdcSampler : Pacer
    {
        private const int UnlockedMicroseconds = 20_000;
        private const int YieldMicroseconds = 9_000;
        private const int PoorRunsBorne = 2;

        private readonly Board _board;
        private readonly MainsInput _mains;
        private readonly Delay _delay;
        private readonly AdcChannel _channel;
        private readonly SampleSteadier _steadier;
        private readonly Errand _decoding;
        private readonly string _tooSlowText = "too-slow chips: set front_end = \"i2s\" in [board.cab_receiver]";
        private int _firstPlace;
        private bool _running;
        private long _yieldAt;
        private long _firstSampleFine;
        private int _halfCycleFine;
        private int _chipMicroseconds;
        private int _leadMicroseconds;
        private int _latestStartMicroseconds;
        private int _poorHalfCycles;
        private int _poorRuns;

        /// <param name="board">The board, which must have a mains input.</param>
        /// <param name="gpio">The pick-up's pin.</param>
        /// <param name="decoder">What it feeds.</param>
        /// <param name="decoding">Made due when the decoder has work.</param>
        public AdcSampler(Board board, int gpio, CabDecoder decoder, Errand decoding)
        {
            _board = board;
            _mains = board.Mains;
            _delay = board.Delay;
            _channel = board.Chip.OpenAdc(gpio);
            _decoding = decoding;
            _steadier = new SampleSteadier((board.Costs.Adc + (2 * board.Costs.Clock)) / 1_000, _channel.ReadValue());
            Despreader = new Despreader(decoder, board.Adc.SwingCounts(Despreader.WeakestMillivolts));
            At = 0;
            MayStartEarly = true;
        }

        public readonly Despreader Despreader;

        public override void Run(long now)
        {
            if (!_running && !StartRun(now))
            {
                return;
            }

            Despreader despreader = Despreader;
            SampleSteadier steadier = _steadier;
            int firstPlace = _firstPlace;
            int chips = despreader.Chips;
            long at = _firstSampleFine >> MainsClock.FineBits;
            long sum = 0;
            for (int chip = 0; chip < chips; chip++, at += _chipMicroseconds)
            {
                // Leaving out a reading that would be too late anyway keeps the next one on time.
                int sample = _delay.Until(at) > _latestStartMicroseconds
                    ? steadier.Skip(firstPlace + chip)
                    : steadier.Take(firstPlace + chip, _channel.ReadValue(), (int)((long)HighResTimer.GetCurrent() - at));
                sum += despreader.Weights[chip] * sample;
            }

            // The runtime would otherwise end the thread's 20 ms in the middle of some later half-cycle's samples.
            if (at >= _yieldAt)
            {
                _yieldAt = at + YieldMicroseconds;
                Thread.Sleep(0);
            }

            if (steadier.Missing != 0)
            {
                sum += steadier.Mend(firstPlace, despreader);
                _poorHalfCycles++;
            }

            int rest = despreader.EndHalfCycle(sum);
            _firstPlace = CabFormat.Chips - firstPlace;
            _firstSampleFine += _halfCycleFine;
            At = (_firstSampleFine >> MainsClock.FineBits) - _leadMicroseconds;
            if (despreader.Decoder.Backlog >= 0)
            {
                _decoding.Due = 0;
            }

            // A board that has been held up for long gives up its run.
            if (rest != 0 || now > at + UnlockedMicroseconds)
            {
                EndRun(rest);
            }
        }

        private bool StartRun(long now)
        {
            MainsClock clock = _mains.Clock;
            if (!clock.Locked || _mains.Missed || clock.InDoubt)
            {
                At = now + UnlockedMicroseconds;
                Rest(now);
                return false;
            }

            // After a collection the crossing may have gone by, and the run still starts from it.
            _halfCycleFine = clock.HalfCycleFine;
            int halfCycle = _halfCycleFine >> MainsClock.FineBits;
            _chipMicroseconds = halfCycle / CabFormat.Chips;
            _leadMicroseconds = _steadier.UsualMicroseconds;
            _latestStartMicroseconds = _leadMicroseconds / 3;
            long crossingFine = clock.FineCrossingAfter(now - (halfCycle >> 1));
            long halfCyclesOn = _firstSampleFine == 0 ? 0 : (crossingFine - _firstSampleFine + (_halfCycleFine >> 1)) / _halfCycleFine;
            _firstPlace = (halfCyclesOn & 1) == 0 ? _firstPlace : CabFormat.Chips - _firstPlace;
            _firstSampleFine = crossingFine + ((_chipMicroseconds - _leadMicroseconds) << (MainsClock.FineBits - 1));
            int needed = _board.Times.LongestErrand + (4 * _leadMicroseconds);
            Despreader.StartRun(_board.Times.IdlePercent, CabFormat.Chips - (needed / _chipMicroseconds));
            _poorHalfCycles = 0;
            _running = true;
            return true;
        }

        private void EndRun(int halfCycles)
        {
            long now = (long)HighResTimer.GetCurrent();
            _running = false;
            _poorRuns = _poorHalfCycles > CabFormat.Symbols / 3 ? _poorRuns + 1 : 0;
            if (_poorRuns > PoorRunsBorne)
            {
                _board.ReportTooSlow(now, _tooSlowText);
            }

            // Starting the next run takes a little longer than starting a half-cycle.
            At += (halfCycles * _halfCycleFine >> MainsClock.FineBits) - (3 * _leadMicroseconds);
            Rest(now);
        }

        private void Rest(long now)
        {
            Resting = true;
            _mains.WatchUntil(now, At - _chipMicroseconds);
        }
    }
}
