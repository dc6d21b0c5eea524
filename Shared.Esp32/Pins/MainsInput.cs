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
        private const int LockedPause = 8;
        private const int ShortestLockedPauseMicroseconds = 25_000;

        private readonly EdgeListener _listener;
        private long _quietFrom = long.MaxValue;
        private int _watchMicroseconds;

        internal MainsInput(Chip chip, int gpio, ReportQueue reports, Costs costs, LoopTimes times)
        {
            _listener = new EdgeListener(chip, gpio, reports, costs, times);
            Reporter = new MainsReporter(Clock, reports);
        }

        public readonly MainsClock Clock = new();

        internal readonly MainsReporter Reporter;

        /// <summary>When the scheduler is next to call <see cref="Attend(long, long)"/>.</summary>
        internal long Due;

        /// <summary>It is then always due, because it has to yield between any two pieces of work.</summary>
        internal bool Searching;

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

            if (now > Due + (Clock.SpreadMicroseconds >> 1) + (_listener.StartMicroseconds >> 1) || now + _watchMicroseconds > until)
            {
                Plan(now);
                return false;
            }

            Watch(now);
            return true;
        }

        /// <summary>Watches every crossing before the given time and, while the lock lasts, none after it.</summary>
        internal void WatchUntil(long now, long until)
        {
            _quietFrom = until;
            if (Clock.Tracking)
            {
                Plan(now);
            }
        }

        private bool Search(long now)
        {
            EdgeListener listener = _listener;
            if (!Searching)
            {
                Searching = true;
                listener.Start(now);
                now = listener.Now;
            }

            int edges = listener.Await(now, now);
            for (int edge = 0; edge < edges && !Clock.Tracking; edge++)
            {
                Clock.Edge(listener.Earliest, listener.Latest);
            }

            if (Clock.Tracking)
            {
                listener.Stop();
                Searching = false;
                Plan(listener.Now);
            }

            return edges != 0;
        }

        private void Watch(long now)
        {
            MainsClock clock = Clock;
            EdgeListener listener = _listener;
            listener.Start(now);
            listener.Aim(clock.NextCrossing);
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

            Reporter.Notice();
            _watchMicroseconds += ((int)(listener.Now - now) + listener.StartMicroseconds - _watchMicroseconds) / 4;
            if (clock.Tracking)
            {
                Plan(listener.Now + Pause());
            }
        }

        private int Pause()
        {
            if (!Clock.Locked)
            {
                return _watchMicroseconds;
            }

            int pause = _watchMicroseconds * LockedPause;
            return Missed || _quietFrom != long.MaxValue ? 0 : pause > ShortestLockedPauseMicroseconds ? pause : ShortestLockedPauseMicroseconds;
        }

        // Chooses the first crossing that there is time to get ready for.
        private void Plan(long from)
        {
            MainsClock clock = Clock;
            long crossing = clock.CoastTo(from + Lead());
            bool quiet = clock.Locked && crossing >= _quietFrom;
            Due = quiet ? long.MaxValue : crossing - Lead();
        }

        // The interrupt must be on before the earliest that the crossing may come, even if the scheduler is a little late.
        private int Lead() => Clock.SpreadMicroseconds + (3 * _listener.StartMicroseconds / 2);
    }
}
