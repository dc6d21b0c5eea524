using nanoFramework.Hardware.Esp32;
using Wayside.Esp32.Pins;
using Wayside.Esp32.Reporting;
using Wayside.Signalling.Links;

namespace Wayside.Esp32.Cycle
{
    /// <summary>
    /// The board's one loop. It never sleeps, because a sleep would last a whole 10 ms tick. It serves the pacer first, then
    /// the urgent errands in their order, the cycle, and the other errands in turn. It times every step, and starts an errand
    /// only if what that has lately taken fits before the pacer's next run.
    /// </summary>
    public sealed class Scheduler
    {
        // One step that was held up, as by a write to the drive, must not make an errand look too long for any gap.
        private const int LargestSurpriseMicroseconds = 2_000;

        private readonly LoopTimes _times;
        private readonly CycleErrand _cycle;

        // These never run. They stand for the other kinds of step, so that those are timed in the same way.
        private readonly Errand _pacing = new Placeholder();
        private readonly Errand _waiting = new Placeholder();
        private readonly Errand _choosing = new Placeholder();

        private Errand _urgent;
        private Errand _turn;
        private Errand _lastAdded;
        private Errand _timed;
        private long _timedFrom;
        private bool _gapBegins;

        /// <summary>A loop with a cycle and a console, and nothing else.</summary>
        public Scheduler(Job[] jobs, int cycleMicroseconds, ReportQueue reports)
            : this(new CycleErrand(jobs, cycleMicroseconds), reports, new LoopTimes())
        {
        }

        internal Scheduler(CycleErrand cycle, ReportQueue reports, LoopTimes times)
        {
            _cycle = cycle;
            _urgent = cycle;
            _times = times;
            _timed = new Placeholder();
            _turn = new ConsoleErrand(reports);
            _turn.Next = _turn;
            _lastAdded = _turn;
        }

        internal Pacer Pacer = new();
        internal Delay Delay;
        internal MainsInput Mains;
        internal Collector Collector;

        /// <summary>Does at most one short piece of work. Returns false if it only waited.</summary>
        public bool Step()
        {
            long now = (long)HighResTimer.GetCurrent();
            Errand timed = _timed;
            if (now - _timedFrom > timed.RoomMicroseconds)
            {
                Lengthen(timed, now - _timedFrom);
            }
            else
            {
                timed.RoomMicroseconds--;
            }

            _timedFrom = now;
            long room = _gapBegins ? long.MaxValue : Pacer.At - now;
            if (room > _choosing.RoomMicroseconds)
            {
                return RunErrand(now, room);
            }

            if (room > _waiting.RoomMicroseconds)
            {
                _timed = _waiting;
                return false;
            }

            Pacer pacer = Pacer;
            Delay.For(room);
            pacer.Run(now);
            _gapBegins = pacer.LeavesGap;
            _timed = _pacing;
            return true;
        }

        /// <summary>Puts an errand ahead of the cycle, and of the urgent errands that were added before.</summary>
        internal void AddUrgent(Errand errand)
        {
            errand.Next = _urgent;
            _urgent = errand;
        }

        internal void Add(Errand errand)
        {
            errand.Next = _lastAdded.Next;
            _lastAdded.Next = errand;
            _lastAdded = errand;
        }

        internal int LongestErrandMicroseconds()
        {
            int longest = _cycle.RoomMicroseconds;
            Errand errand = _turn;
            do
            {
                longest = errand.RoomMicroseconds > longest ? errand.RoomMicroseconds : longest;
                errand = errand.Next;
            }
            while (errand != _turn);

            return longest;
        }

        // Room rises quickly and falls slowly, so it settles just under the worst case.
        private void Lengthen(Errand errand, long taken)
        {
            long surprise = taken - errand.RoomMicroseconds;
            errand.RoomMicroseconds += (int)((surprise < LargestSurpriseMicroseconds ? surprise : LargestSurpriseMicroseconds) >> 1);
            if (taken > _times.WorstStep && errand != Collector && _timedFrom != 0)
            {
                _times.WorstStep = (int)taken;
            }
        }

        private bool RunErrand(long now, long room)
        {
            if (Mains != null && Mains.Searching && Mains.Search(now))
            {
                _timed = Mains;
                return true;
            }

            Errand errand = _gapBegins || _cycle.JustEnded ? ChooseAfterBreak(now, room) : Choose(_urgent, now, room);
            if (errand == null)
            {
                _timed = _choosing;
                return false;
            }

            _timed = errand;
            errand.Run(now);
            return true;
        }

        // A collection goes in the pacer's pause, or with no pacer straight after a cycle. And however late the cycle is,
        // one other errand gets a turn after it, so that even a board with no spare time can say why it fails.
        private Errand ChooseAfterBreak(long now, long room)
        {
            if (Pacer.Resting || Pacer.At == long.MaxValue)
            {
                Pacer.Resting = false;
                Collector?.Allow();
            }

            bool othersFirst = _cycle.JustEnded && now >= _cycle.Due;
            _gapBegins = false;
            _cycle.JustEnded = false;
            return Choose(othersFirst ? null : _urgent, now, room);
        }

        private Errand Choose(Errand urgent, long now, long room)
        {
            bool anyDue = false;
            for (; urgent != null; urgent = urgent.Next)
            {
                if (now >= urgent.Due)
                {
                    anyDue = true;
                    if (urgent.RoomMicroseconds <= room)
                    {
                        return urgent;
                    }
                }
            }

            // One that is due and does not fit keeps its turn, while others that fit go ahead.
            Errand first = _turn;
            Errand errand = first;
            bool turnKept = false;
            do
            {
                if (now >= errand.Due)
                {
                    bool fits = errand.RoomMicroseconds <= room;
                    _turn = turnKept ? _turn : fits ? errand.Next : errand;
                    turnKept = true;
                    if (fits)
                    {
                        return errand;
                    }
                }

                errand = errand.Next;
            }
            while (errand != first);

            _times.Idle += anyDue || turnKept ? 0 : _choosing.RoomMicroseconds;
            return null;
        }

        private sealed class Placeholder : Errand
        {
            public override void Run(long now)
            {
            }
        }
    }
}
