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
        private long _now;
        private int _delivered;
        private int _taken;
        private int _yieldMicroseconds;
        private int _eventsTimed;
        private int _eventsMicroseconds;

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
            _yieldMicroseconds = (costs.Yield + (2 * costs.Call)) / 1_000;
            AimingMicroseconds = _yieldMicroseconds + (2 * _clockMicroseconds);
        }

        /// <summary>The edges of the last yield came after this.</summary>
        public long Earliest;

        /// <summary>And no later than this.</summary>
        public long Latest;

        /// <summary>What each of those events took, with its share of the yield.</summary>
        public int EventMicroseconds;

        /// <summary>When the last yield ended, or the interrupt was switched on.</summary>
        public long YieldedAt;

        /// <summary>How long before a time <see cref="Await"/> has to be called, for its first yield to end then.</summary>
        public int AimingMicroseconds;

        public void Start()
        {
            _pin.ValueChanged += _handler;
            YieldedAt = (long)HighResTimer.GetCurrent() - _clockMicroseconds;
            _taken = _delivered;
        }

        public void Stop() => _pin.ValueChanged -= _handler;

        /// <summary>Yields until an edge is delivered or the time has passed, and at least once. Returns the number of edges.</summary>
        /// <param name="firstYieldEndsAt">It waits first, so as to learn on which side of this time the edge has come.</param>
        /// <param name="until">When to give up.</param>
        public int Await(long firstYieldEndsAt, long until)
        {
            long yieldedAt = YieldedAt;
            int yield = 0;
            bool onTime = _delay.Until(firstYieldEndsAt - AimingMicroseconds) == 0;
            long now = (long)HighResTimer.GetCurrent();
            long aimedAt = now + _yieldMicroseconds;
            long after = YieldOnce();
            while (_delivered == _taken && after < until)
            {
                yield = (int)(after - now);
                yieldedAt = after - _clockMicroseconds;
                now = after;
                after = YieldOnce();
            }

            AimingMicroseconds += onTime ? (int)(aimedAt - firstYieldEndsAt) / 4 : 0;
            if (_delivered != _taken)
            {
                Note(yield);
                return Take(yieldedAt, now, after);
            }

            Note((int)(after - now));
            YieldedAt = after - _clockMicroseconds;
            return 0;
        }

        private long YieldOnce()
        {
            Thread.Sleep(0);
            _now = (long)HighResTimer.GetCurrent();
            return _now;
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
            YieldedAt = Latest;
            _litter.Bytes += edges * Litter.PinEventBytes;

            EventMicroseconds = (int)(after - before) / edges;
            _times.WorstEvent = EventMicroseconds > _times.WorstEvent ? EventMicroseconds : _times.WorstEvent;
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
