using Wayside.Signalling.Configuration;
using Wayside.Signalling.Inputs;

namespace Wayside.Signalling.Supervision
{
    /// <summary>
    /// Checks each cycle before its verdict may reach the relays: that it was on time, that the multiplexer moves, and
    /// that every relay is where it was told to be. A read-back input is high while its relay's back contact is closed.
    /// </summary>
    public sealed class BoardSupervisor
    {
        public const int OverrunMicroseconds = 50_000;
        private const int RecoveryMicroseconds = 1_000_000;

        // A pump needs several cycles to pick its relay up, and a late cycle may let it fall for a moment.
        private const int PickUpRounds = 8;

        // A pump holds for 30 ms. With cycles this long on average, some are longer than that.
        private const int SlowCycleMicroseconds = 25_000;

        // What a pump bridges, less the work on either side of a collection.
        private const int LongestCollectionMicroseconds = 26_000;

        // Longer than from one collection to the next, so that the relays do not come and go.
        private const int CollectionRecoveryMicroseconds = 30_000_000;

        // A select line that is shorted to a pump's pin is wrong in only some rounds, so the two need not be successive.
        private const int ReferenceSuspectMicroseconds = 300_000;

        private const int RoundsPerPace = 8;

        private readonly InputLevels _levels;
        private readonly int _cyclesPerRound;
        private readonly int _firstReadBack;
        private readonly int _relayMask;
        private readonly SelectLineCheck _selectLines;
        private long _deadline = long.MaxValue;
        private long _recoverAt;
        private long _notPickedUpSince;
        private long _paceFrom = long.MaxValue;
        private int _paceRounds;
        private int _slowestPaceMicroseconds = int.MaxValue;
        private int _cyclesLeft;
        private int _everUp;
        private int _everUpBefore;
        private int _alwaysUp;
        private int _notDropped;
        private int _notPickedUp;
        private int _notPickedUpRounds;
        private long _referenceSuspectUntil;
        private BoardFault _atBest = BoardFault.None;

        public BoardSupervisor(BoardSettings settings, InputLevels levels)
        {
            _levels = levels;
            _cyclesPerRound = InputSettings.RoundMicroseconds / settings.CycleMicroseconds;
            _cyclesLeft = _cyclesPerRound;
            _firstReadBack = settings.FirstReadBackInput;
            _relayMask = (1 << settings.RelayCount) - 1;
            _selectLines = new SelectLineCheck(settings.Inputs);
        }

        /// <summary>A cycle that takes longer is an overrun.</summary>
        public int LongestCycleMicroseconds = OverrunMicroseconds;

        /// <summary>Whether the cycles have lately been too long on average.</summary>
        public bool Lagging;

        public BoardFault Fault;

        /// <summary>The relays at fault, one bit each, or for an overrun or a slow board the cycle's length in milliseconds.</summary>
        public int Detail;

        private bool Latched => Fault >= BoardFault.RelayNotDropped && Fault != BoardFault.None;

        /// <summary>Cycles that are much longer on average would show a train too late, and count as an overrun too.</summary>
        /// <param name="usualMicroseconds">The cycle's period.</param>
        /// <param name="longestMicroseconds">Zero, or the period that it may slow down to.</param>
        public void ExpectCycles(int usualMicroseconds, int longestMicroseconds)
        {
            _slowestPaceMicroseconds = longestMicroseconds == 0 ? usualMicroseconds * 3 / 2 : longestMicroseconds * 5 / 4;
            LongestCycleMicroseconds = 2 * _slowestPaceMicroseconds > LongestCycleMicroseconds ? 2 * _slowestPaceMicroseconds : LongestCycleMicroseconds;
        }

        /// <summary>Ends a cycle. Returns the relays to hold up: those wanted, or none.</summary>
        public int Permit(long now, int wanted)
        {
            if (now > _deadline)
            {
                Overrun(now, now - _deadline + LongestCycleMicroseconds);
            }

            _deadline = now + LongestCycleMicroseconds;
            bool roundEnds = --_cyclesLeft == 0;
            if (roundEnds)
            {
                EndRound(now);
            }

            int permitted = Fault == BoardFault.None ? wanted : 0;
            if (roundEnds)
            {
                _everUpBefore |= permitted;
            }
            else
            {
                _everUp |= permitted;
            }

            _alwaysUp &= permitted;
            return permitted;
        }

        /// <summary>Holds every relay down until the board restarts, because its ADC's line is not known.</summary>
        public void RefuseReferences()
        {
            _atBest = BoardFault.Multiplexer;
            Fault = _atBest;
        }

        /// <summary>Holds every relay down for a second, because some work has taken too long.</summary>
        public void Overrun(long now, long microseconds) => Raise(now, BoardFault.Overrun, (int)(microseconds / 1000));

        /// <summary>Allows this one cycle to take any time. Only for a cycle in which no relay is wanted.</summary>
        public void ExcusePause()
        {
            _deadline = long.MaxValue;
            _paceFrom = long.MaxValue;
        }

        /// <summary>Takes a collection's time off the present cycle. One that outlasts the pumps is an overrun, and gives false.</summary>
        public bool ExcuseCollection(long now, int microseconds)
        {
            if (_relayMask != 0 && microseconds > LongestCollectionMicroseconds)
            {
                Overrun(now, microseconds);
                _recoverAt = now + CollectionRecoveryMicroseconds;
                return false;
            }

            _deadline += _deadline == long.MaxValue ? 0 : microseconds;
            return true;
        }

        /// <summary>Whether the last verdict may be repeated: until the next cycle would be an overrun, or would confirm a weld.</summary>
        public bool StandsBy(long now) => Fault == BoardFault.None
            && (_notDropped == 0 || _cyclesLeft != 1 || (_notDropped & ~(_levels.High >> _firstReadBack)) == 0)
            && now <= _deadline && _deadline != long.MaxValue;

        /// <summary>Lets a relay fault go, if every relay now reads dropped. Returns whether the board is free of faults.</summary>
        public bool Reset()
        {
            if (Latched && ((_levels.High >> _firstReadBack) & _relayMask) == _relayMask)
            {
                Fault = _atBest;
            }

            return Fault == BoardFault.None;
        }

        private void EndRound(long now)
        {
            _cyclesLeft = _cyclesPerRound;
            _paceRounds++;
            if (_paceRounds == RoundsPerPace)
            {
                CheckPace(now);
            }

            InputLevels levels = _levels;
            bool referenceWrong = _selectLines.IsWrong(levels);
            int notDropped = ~(_everUp | _everUpBefore | (levels.High >> _firstReadBack)) & _relayMask;
            int notPickedUp = _alwaysUp & ~(levels.Low >> _firstReadBack);
            _everUpBefore = _everUp;
            _everUp = 0;
            _alwaysUp = _relayMask;

            // Each takes two rounds, so that one spike on an input stops nothing.
            if (referenceWrong && now < _referenceSuspectUntil)
            {
                Raise(now, BoardFault.Multiplexer, 0);
            }
            else if ((notDropped & _notDropped) != 0)
            {
                Raise(now, BoardFault.RelayNotDropped, notDropped & _notDropped);
            }

            if (referenceWrong)
            {
                _referenceSuspectUntil = now + ReferenceSuspectMicroseconds;
            }

            _notDropped = notDropped;
            if ((notPickedUp | _notPickedUp) != 0)
            {
                CountNotPickedUp(now, notPickedUp);
            }

            if (Fault != BoardFault.None && !Latched && !Lagging && now >= _recoverAt && !referenceWrong && notDropped == 0)
            {
                Fault = _atBest;
            }
        }

        private void CheckPace(long now)
        {
            long cycle = (now - _paceFrom) / (RoundsPerPace * _cyclesPerRound);
            _paceFrom = now;
            _paceRounds = 0;
            Lagging = cycle > _slowestPaceMicroseconds;
            if (Lagging)
            {
                Overrun(now, cycle);
            }
        }

        // A read-back that always says "dropped" would hide a welded contact, so it is a fault too.
        private void CountNotPickedUp(long now, int notPickedUp)
        {
            if ((_notPickedUp & notPickedUp) == 0)
            {
                _notPickedUp = notPickedUp;
                _notPickedUpRounds = 0;
                _notPickedUpSince = now;
            }

            _notPickedUp &= notPickedUp;
            if (++_notPickedUpRounds > PickUpRounds)
            {
                int cycle = (int)(now - _notPickedUpSince) / (PickUpRounds * _cyclesPerRound);
                bool slow = cycle >= SlowCycleMicroseconds;
                Raise(now, slow ? BoardFault.TooSlow : BoardFault.RelayNotPickedUp, slow ? cycle / 1000 : _notPickedUp);
            }
        }

        private void Raise(long now, BoardFault fault, int detail)
        {
            _recoverAt = _recoverAt > now + RecoveryMicroseconds ? _recoverAt : now + RecoveryMicroseconds;
            if (!Latched)
            {
                Fault = fault;
                Detail = detail;
            }
        }
    }
}
