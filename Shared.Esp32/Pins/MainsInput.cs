using nanoFramework.Hardware.Esp32;
using Wayside.Esp32.Cycle;
using Wayside.Esp32.Reporting;
using Wayside.Signalling.Links;
using Wayside.Signalling.Mains;

namespace Wayside.Esp32.Pins
{
    /// <summary>
    /// The zero-crossing interrupt, on both edges of the mains square wave. A pin event is dear, so the interrupt stays on
    /// only during the search. After that it watches single crossings: on just before, and off just after.
    /// </summary>
    public sealed partial class MainsInput
    {
        // After a watch it leaves this many times as long for other work.
        private const int LockedPause = 4;
        private const int ShortestLockedPauseMicroseconds = 15_000;

        // Events that come faster than the board can take them would leave it no time for anything else.
        private const int MostEdgesAtOnce = 3;
        private const int SwampedPauseMicroseconds = 300_000;

        private readonly EdgeListener _listener;
        private long _quietFrom = long.MaxValue;
        private bool _interruptOn;

        // What switching the interrupt on, and a whole watch, have lately taken.
        private int _switchingMicroseconds;
        private int _watchMicroseconds;

        internal MainsInput(Chip chip, int gpio, ReportQueue reports, Costs costs, LoopTimes times)
        {
            _listener = new EdgeListener(chip, gpio, reports, costs, times);
            Reporter = new MainsReporter(Clock, reports);
        }

        public readonly MainsClock Clock = new();

        internal readonly MainsReporter Reporter;

        /// <summary>When the scheduler is next to call <see cref="Attend(long, long)"/>. During the search, that is at every step.</summary>
        internal long Due;

        /// <summary>Whether the search has been put off, because its events were piling up.</summary>
        internal bool Swamped;

        /// <summary>Whether the last watch saw no crossing.</summary>
        internal bool Missed;

        /// <summary>Returns false if it only yielded, or put its watch off.</summary>
        /// <param name="now">The latest reading of the clock.</param>
        /// <param name="until">When the pacer needs the processor.</param>
        internal bool Attend(long now, long until)
        {
            if (!Clock.Tracking)
            {
                return Search(now);
            }

            bool late = now > Due + Clock.SpreadMicroseconds + _listener.AimingMicroseconds;
            bool inTheWay = _quietFrom == long.MaxValue && now + _watchMicroseconds > until;
            if (!_interruptOn && (late || inTheWay))
            {
                Plan(now + 1);
                return false;
            }

            Watch(now);
            return true;
        }

        /// <summary>Watches every crossing before the given time and, while the lock lasts, none after it.</summary>
        internal void WatchUntil(long now, long until)
        {
            _quietFrom = until;
            if (Clock.Tracking && !_interruptOn)
            {
                Plan(now);
            }
        }

        private bool Search(long now)
        {
            SwitchOn(now);
            int edges = _listener.Await(now, now);
            Swamped = edges > MostEdgesAtOnce;
            if (Swamped)
            {
                SwitchOff();
                Due = _listener.Latest + SwampedPauseMicroseconds + (edges * _listener.EventMicroseconds);
                return true;
            }

            for (int edge = 0; edge < edges && !Clock.Tracking; edge++)
            {
                Clock.Edge(_listener.Earliest, _listener.Latest);
            }

            if (Clock.Tracking)
            {
                SwitchOff();
                Plan(_listener.Latest + (2 * _listener.EventMicroseconds));
            }

            return edges != 0;
        }

        private void Watch(long now)
        {
            MainsClock clock = Clock;
            EdgeListener listener = _listener;
            long crossing = clock.NextCrossing;
            SwitchOn(now);
            Missed = listener.Await(crossing, crossing + clock.GateWidthMicroseconds) == 0;

            // A slow board would miss the next crossing if it switched the interrupt off and on again. That matters in a
            // rest, and after a miss.
            bool inRest = clock.Locked && _quietFrom != long.MaxValue;
            if (!Missed && (!inRest || crossing + (clock.HalfCycleFine >> MainsClock.FineBits) >= _quietFrom))
            {
                SwitchOff();
            }

            if (Missed)
            {
                clock.Miss();
            }
            else
            {
                long gateOpened = crossing - clock.GateWidthMicroseconds;
                clock.Edge(listener.Earliest > gateOpened ? listener.Earliest : gateOpened, listener.Latest);
            }

            Reporter.Notice();
            long end = (long)HighResTimer.GetCurrent();
            _watchMicroseconds += ((int)(end - now) - _watchMicroseconds) / 4;
            if (!clock.Tracking)
            {
                return;
            }

            if (_interruptOn)
            {
                Due = clock.NextCrossing - (3 * listener.AimingMicroseconds);
            }
            else
            {
                Plan(end + (!clock.Locked ? _watchMicroseconds : inRest ? 0 : LockedPauseMicroseconds()));
            }
        }

        private int LockedPauseMicroseconds()
        {
            int pause = _watchMicroseconds * LockedPause;
            return pause > ShortestLockedPauseMicroseconds ? pause : ShortestLockedPauseMicroseconds;
        }

        // Chooses the first crossing that there is time to get ready for.
        private void Plan(long from)
        {
            MainsClock clock = Clock;
            int lead = clock.SpreadMicroseconds + _switchingMicroseconds + (2 * _listener.AimingMicroseconds);
            long crossing = clock.CoastTo(from + lead);
            Due = clock.Locked && crossing >= _quietFrom ? long.MaxValue : crossing - lead;
        }

        private void SwitchOn(long now)
        {
            if (!_interruptOn)
            {
                _interruptOn = true;
                _listener.Start();
                _switchingMicroseconds += ((int)(_listener.YieldedAt - now) - _switchingMicroseconds) / 2;
            }
        }

        private void SwitchOff()
        {
            _interruptOn = false;
            _listener.Stop();
        }
    }
}
