using Wayside.Esp32.Cycle;
using Wayside.Esp32.Reporting;
using Wayside.Signalling.Mains;

namespace Wayside.Esp32.Pins
{
    /// <summary>
    /// The zero-crossing interrupt, on both edges of the mains square wave. A pin event is dear, so the interrupt stays on
    /// only during the search. After that this errand watches single crossings: on just before, and off just after.
    /// </summary>
    public sealed partial class MainsInput : Errand
    {
        // After a watch it leaves this many times as long for other work.
        private const int LockedPause = 8;
        private const int ShortestLockedPauseMicroseconds = 25_000;

        private readonly EdgeListener _listener;
        private readonly MainsReporter _reporter;
        private readonly Delay _delay;
        private readonly LoopTimes _times;
        private long _quietFrom = long.MaxValue;

        internal MainsInput(Board board, int gpio)
        {
            _listener = new EdgeListener(board, gpio);
            _reporter = board.MainsReporter;
            _delay = board.Delay;
            _times = board.Times;
            Clock = board.MainsClock;
            Due = 0;
        }

        public readonly MainsClock Clock;

        /// <summary>While this is set, the scheduler calls <see cref="Search"/> before every errand.</summary>
        internal bool Searching;

        /// <summary>Whether the last watch saw no crossing.</summary>
        internal bool Missed;

        public override void Run(long now)
        {
            MainsClock clock = Clock;
            if (!clock.Tracking)
            {
                _listener.Start(now);
                Searching = true;
                Due = long.MaxValue;
                return;
            }

            int lead = clock.SpreadMicroseconds + _listener.StartMicroseconds;
            long crossing = clock.CoastTo(now + lead);
            if (clock.Locked && crossing >= _quietFrom)
            {
                Due = long.MaxValue;
                return;
            }

            // It has to be due early enough for any other errand to end in time.
            Due = crossing - lead - _times.LongestErrand;
            if (now >= Due)
            {
                Watch(crossing - lead);
            }
        }

        /// <summary>Watches every crossing before the given time and, while the lock lasts, none after it.</summary>
        internal void WatchUntil(long at)
        {
            _quietFrom = at;
            Due = Searching ? Due : 0;
        }

        /// <summary>Yields once. Returns whether an edge was delivered.</summary>
        internal bool Search(long now)
        {
            EdgeListener listener = _listener;
            int edges = listener.Await(now, now);
            for (int edge = 0; edge < edges && !Clock.Tracking; edge++)
            {
                Clock.Edge(listener.Earliest, listener.Latest);
            }

            if (Clock.Tracking)
            {
                listener.Stop();
                Searching = false;
                Due = 0;
            }

            return edges != 0;
        }

        private void Watch(long from)
        {
            MainsClock clock = Clock;
            EdgeListener listener = _listener;
            _delay.Until(from);
            listener.Start(from);
            Missed = listener.Await(listener.Now, clock.GateClosesAt) == 0;
            listener.Stop();
            if (Missed)
            {
                clock.Miss();
            }
            else
            {
                clock.Edge(listener.Earliest, listener.Latest);
            }

            _reporter.Notice();
            Due = listener.Now + PauseAfter(listener.Now - from);
        }

        private long PauseAfter(long watch)
        {
            if (!Clock.Locked)
            {
                return watch;
            }

            bool eager = Missed || _quietFrom != long.MaxValue;
            return eager ? 0 : watch * LockedPause > ShortestLockedPauseMicroseconds ? watch * LockedPause : ShortestLockedPauseMicroseconds;
        }
    }
}
