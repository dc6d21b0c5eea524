using nanoFramework.Hardware.Esp32;
using Wayside.Esp32.Pins;
using Wayside.Esp32.Reporting;
using Wayside.Signalling.Links;

namespace Wayside.Esp32.Cycle
{
    /// <summary>
    /// The board's one loop. It never sleeps, because a sleep would last a whole 10 ms tick. The pacer and the mains have
    /// appointments. Between those come the cycle, and the errands in turn. Every run is timed, and one is
    /// started only if what it has lately taken fits before the next appointment.
    /// </summary>
    public sealed class Scheduler
    {
        // An errand that stays due keeps its turn for this many times as long as it takes to choose one.
        private const int TurnChoices = 6;

        // This often at most, the errand after the pacer runs although it does not fit, so that none waits for ever.
        private const int OverrunningMicroseconds = 7_000;

        private readonly LoopTimes _times;
        private readonly CycleErrand _cycle;
        private readonly ReportQueue _reports;
        private readonly Errand _console;
        private Errand _turn;
        private Errand _lastAdded;
        private int _choosingMicroseconds;
        private long _mayOverrunAt;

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

        /// <summary>Null, or one of the errands, which does not wait for its turn.</summary>
        internal Errand Impatient;

        // A board that has appointments or makes garbage has the last two.
        internal MainsInput Mains;
        internal RelayDriver Relays;
        internal Collector Collector;

        /// <summary>Does a short piece of work. Returns false if it only waited.</summary>
        public bool Step()
        {
            long now = (long)HighResTimer.GetCurrent();
            long appointment = Pacer.At;
            if (appointment - now <= _choosingMicroseconds)
            {
                if (now < appointment && !Pacer.MayStartEarly)
                {
                    return false;
                }

                Pacer.Run(now);
                return AfterAppointment(now, !Pacer.Resting && now >= _mayOverrunAt);
            }

            MainsInput mains = Mains;
            if (mains != null)
            {
                if (now >= mains.Due && mains.Attend(now, appointment))
                {
                    return AfterAppointment(now, false);
                }

                appointment = now >= mains.Due || appointment < mains.Due ? appointment : mains.Due;
            }

            if (appointment - now <= _choosingMicroseconds)
            {
                return false;
            }

            if (Relays != null && now >= Relays.RepeatAt)
            {
                Relays.Repeat(now);
                return true;
            }

            if (_cycle.JustEnded && Pacer.At == long.MaxValue && Collector != null && Collector.RunIfNeeded(now))
            {
                return true;
            }

            return RunErrand(now, appointment - now, false);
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

        private bool AfterAppointment(long started, bool mayOverrun)
        {
            long now = (long)HighResTimer.GetCurrent();
            if (now - started > _times.WorstStep)
            {
                _times.NoteStep(now - started);
            }

            if (now >= Relays.RepeatAt)
            {
                Relays.Repeat(now);
                now = (long)HighResTimer.GetCurrent();
            }

            Pacer pacer = Pacer;
            if (pacer.Resting)
            {
                pacer.Resting = false;
                if (Collector.RunIfNeeded(now))
                {
                    return true;
                }
            }

            _mayOverrunAt = mayOverrun ? now + OverrunningMicroseconds : _mayOverrunAt;
            long room = (Mains == null || !Mains.Clock.Tracking || pacer.At < Mains.Due ? pacer.At : Mains.Due) - now;
            if (mayOverrun || room > _choosingMicroseconds)
            {
                RunErrand(now, room, mayOverrun);
            }

            return true;
        }

        private bool RunErrand(long now, long room, bool mayOverrun)
        {
            Errand errand = Choose(now, mayOverrun ? long.MaxValue : room);
            if (errand == null)
            {
                _choosingMicroseconds += ((int)((long)HighResTimer.GetCurrent() - now) - _choosingMicroseconds) / 8;
                return false;
            }

            long turnEnds = now + (TurnChoices * _choosingMicroseconds);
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
                    errand.RoomMicroseconds -= (errand.RoomMicroseconds - (int)taken) >> 5;
                }

                now += taken;
                room -= taken;
            }
            while (now >= errand.Due && errand.RoomMicroseconds < room && now < turnEnds && !_cycle.JustEnded);

            return true;
        }

        private Errand Choose(long now, long room)
        {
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

            if (_reports.Urgent && _console.RoomMicroseconds <= room)
            {
                return _console;
            }

            Errand impatient = Impatient;
            if (impatient != null && now >= impatient.Due && impatient.RoomMicroseconds <= room)
            {
                return impatient;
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
