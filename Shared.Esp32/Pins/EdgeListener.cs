using System.Device.Gpio;
using System.Threading;
using nanoFramework.Hardware.Esp32;
using Wayside.Esp32.Cycle;
using Wayside.Signalling.Links;

namespace Wayside.Esp32.Pins
{
    /// <summary>
    /// A pin's interrupt, which can be switched on and off. An edge is delivered at the next yield and carries no time, so
    /// all that is known is that it came between two yields.
    /// </summary>
    internal sealed class EdgeListener
    {
        private const int EventsPerCost = 16;

        private readonly Litter _litter;
        private readonly ReportQueue _reports;
        private readonly Costs _costs;
        private readonly LoopTimes _times;
        private readonly Delay _delay;
        private readonly GpioPin _pin;
        private readonly PinValueChangedEventHandler _handler;
        private readonly int _clockMicroseconds;
        private readonly string _costText = "cost pin-event";
        private int _delivered;
        private int _taken;
        private int _yieldMicroseconds;
        private int _aimingMicroseconds;
        private int _eventsTimed;
        private int _eventsMicroseconds;
        private long _yieldedAt;

        public EdgeListener(Chip chip, int gpio, ReportQueue reports, Costs costs, LoopTimes times)
        {
            _litter = chip.Litter;
            _reports = reports;
            _costs = costs;
            _times = times;
            _delay = new Delay(costs);
            _pin = chip.OpenInput(gpio);
            _handler = OnEdge;
            _clockMicroseconds = costs.Clock / 1_000;
            _yieldMicroseconds = costs.Yield / 1_000;
        }

        /// <summary>The edges of the last yield came after this.</summary>
        public long Earliest;

        /// <summary>And no later than this.</summary>
        public long Latest;

        /// <summary>The clock after the last yield and its events.</summary>
        public long Now;

        /// <summary>What switching the interrupt on has lately taken.</summary>
        public int StartMicroseconds;

        public void Start(long now)
        {
            _pin.ValueChanged += _handler;
            Now = (long)HighResTimer.GetCurrent();
            _yieldedAt = Now - _clockMicroseconds;
            _taken = _delivered;
            StartMicroseconds += ((int)(Now - now) - StartMicroseconds) >> 2;
        }

        /// <summary>Waits, so that the next yield will end at the given time.</summary>
        public void Aim(long at)
        {
            _delay.Until(at - _yieldMicroseconds - _clockMicroseconds - _aimingMicroseconds);
            Now = (long)HighResTimer.GetCurrent();
            long miss = Now + _yieldMicroseconds - at;
            _aimingMicroseconds += miss < _yieldMicroseconds ? (int)miss / 4 : 0;
        }

        public void Stop() => _pin.ValueChanged -= _handler;

        /// <summary>Yields until an edge is delivered or the time has passed, and at least once. Returns the number of edges.</summary>
        /// <param name="now">The latest reading of the clock.</param>
        public int Await(long now, long until)
        {
            long yieldedAt = _yieldedAt;
            int yield = 0;
            do
            {
                Thread.Sleep(0);
                long after = (long)HighResTimer.GetCurrent();
                if (_delivered != _taken)
                {
                    Note(yield);
                    return Take(yieldedAt, now, after);
                }

                yield = (int)(after - now);
                now = after;
                yieldedAt = after - _clockMicroseconds;
            }
            while (now < until);

            Note(yield);
            _yieldedAt = yieldedAt;
            Now = now;
            return 0;
        }

        private void OnEdge(object sender, PinValueChangedEventArgs arguments) => _delivered++;

        private void Note(int yield)
        {
            if (yield != 0)
            {
                LoopTimes times = _times;
                times.WorstYield = yield > times.WorstYield ? yield : times.WorstYield;
                _yieldMicroseconds += (yield - _clockMicroseconds - _yieldMicroseconds) >> 2;
            }
        }

        // The events hide when their yield ended, so it is taken to have been as long as the others.
        private int Take(long earliest, long before, long after)
        {
            int edges = _delivered - _taken;
            _taken += edges;
            Earliest = earliest;
            Latest = before + _yieldMicroseconds;
            Now = after;
            _yieldedAt = Latest;
            _litter.Bytes += edges * Litter.PinEventBytes;

            int each = (int)(after - before) / edges;
            LoopTimes times = _times;
            times.WorstEvent = each > times.WorstEvent ? each : times.WorstEvent;
            if (_eventsTimed < EventsPerCost && edges == 1)
            {
                TimeEvent((int)(after - Latest) - _clockMicroseconds);
            }

            return edges;
        }

        private void TimeEvent(int microseconds)
        {
            _eventsMicroseconds += microseconds;
            _eventsTimed++;
            if (_eventsTimed == EventsPerCost && _eventsMicroseconds > 0)
            {
                int cost = _eventsMicroseconds / EventsPerCost * 1_000;
                _costs.Add(_costText, cost);
                _reports.Post(_costText, 1, cost, 0, 0, 0);
            }
        }
    }
}
