using nanoFramework.Hardware.Esp32;
using Wayside.Esp32.Pins;
using Wayside.Esp32.Reporting;
using Wayside.Signalling.Links;

namespace Wayside.Esp32.Cycle
{
    /// <summary>
    /// The board's one loop. It never sleeps, because a sleep would last a whole 10 ms tick. The pacer and the mains have
    /// appointments. Between those come the relays' pumps, the cycle, and the errands in turn. Every run is timed, and one is
    /// started only if what it has lately taken fits before the next appointment.
    /// </summary>
    public sealed class Scheduler
    {
        // An errand that stays due keeps its turn for this long, which saves choosing again.
        private const int TurnMicroseconds = 2_000;

        private readonly LoopTimes _times;
        private readonly CycleErrand _cycle;
        private readonly ReportQueue _reports;
        private readonly Errand _console;
        private Errand _turn;
        private Errand _lastAdded;
        private int _choosingMicroseconds;

        /// <summary>A loop with a cycle and a console, and nothing else.</summary>
        public Scheduler(Job[] jobs, int cycleMicroseconds, ReportQueue reports)
            : this(new CycleErrand(jobs, cycleMicroseconds), reports, new LoopTimes())
        {
        }

        internal Scheduler(CycleErrand cycle, ReportQueue reports, LoopTimes times)
        {
            _cycle = cycle;
            _times = times;
            _reports = reports;
            _console = new ConsoleErrand(reports);
            _console.Next = _console;
            _turn = _console;
            _lastAdded = _console;
        }

        internal Pacer Pacer = new();

        // Each of these may be null.
        internal MainsInput Mains;
        internal Errand Pumps;
        internal Collector Collector;

        /// <summary>Does a short piece of work. Returns false if it only waited.</summary>
        public bool Step()
        {
            long now = (long)HighResTimer.GetCurrent();
            long appointment = Pacer.At;
            if (appointment - now <= _choosingMicroseconds)
            {
                Pacer.Run(now);
                return AfterAppointment(now);
            }

            MainsInput mains = Mains;
            if (mains != null)
            {
                if (now >= mains.Due && mains.Attend(now, appointment))
                {
                    return AfterAppointment(now);
                }

                appointment = mains.Searching || appointment < mains.Due ? appointment : mains.Due;
            }

            return appointment - now > _choosingMicroseconds && RunErrand(now, appointment - now, true);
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

        // The gap will get no longer than it is now, so the first errand in it runs even if it does not fit.
        private bool AfterAppointment(long started)
        {
            long now = (long)HighResTimer.GetCurrent();
            if (now - started > _times.WorstStep)
            {
                _times.NoteStep(now - started);
            }

            bool resting = Pacer.Resting || Pacer.At == long.MaxValue;
            Pacer.Resting = false;
            if (!resting || !Collector.RunIfNeeded(now))
            {
                RunErrand(now, (Mains == null || Pacer.At < Mains.Due ? Pacer.At : Mains.Due) - now, false);
            }

            return true;
        }

        private bool RunErrand(long now, long room, bool mustFit)
        {
            Errand errand = Choose(now, mustFit ? room : long.MaxValue);
            if (errand == null)
            {
                _choosingMicroseconds += ((int)((long)HighResTimer.GetCurrent() - now) - _choosingMicroseconds) / 8;
                return false;
            }

            long turnEnds = now + TurnMicroseconds;
            do
            {
                errand.Run(now);
                long taken = (long)HighResTimer.GetCurrent() - now;
                if (taken > errand.RoomMicroseconds)
                {
                    _times.Lengthen(errand, taken);
                }
                else
                {
                    errand.RoomMicroseconds--;
                }

                now += taken;
                room -= taken;
            }
            while (now >= errand.Due && errand.RoomMicroseconds < room && now < turnEnds && !_cycle.JustEnded);

            return true;
        }

        private Errand Choose(long now, long room)
        {
            Errand pumps = Pumps;
            if (pumps != null && now >= pumps.Due && pumps.RoomMicroseconds <= room)
            {
                return pumps;
            }

            // However late the cycle is, an errand gets one turn after it. Even a board with no time to spare can then say so.
            CycleErrand cycle = _cycle;
            bool waiting = now >= cycle.Due;
            if (cycle.JustEnded)
            {
                cycle.JustEnded = false;
            }
            else if (waiting && cycle.RoomMicroseconds <= room)
            {
                return cycle;
            }

            // An errand that is due and does not fit keeps its turn, while others that fit go ahead.
            _console.Due = _reports.Count == 0 ? long.MaxValue : 0;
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

            _times.Idle += waiting || turnKept ? 0 : _choosingMicroseconds;
            return null;
        }
    }
}
