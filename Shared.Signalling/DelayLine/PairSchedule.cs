namespace Wayside.Signalling.DelayLine
{
    /// <summary>
    /// When to sample the two envelopes: every one and three quarter periods on average, which spreads the samples round the
    /// wave. The intervals are uneven, so that another frequency does not look like the right one. The order varies, so that
    /// an error in the time between the two readings cancels.
    /// </summary>
    public sealed class PairSchedule
    {
        private const int Turns = 32;

        // A bit for each turn: half and half, with no rhythm.
        private const long Orders = 0x69969669;
        private const long Delays = 0x4B3E375A;

        // A window needs seven pairs.
        private const int SlowestRoundMicroseconds = Turns * PhaseMeter.WindowMicroseconds / 8;
        private const int SlowRoundsBorne = 4;

        private readonly int[] _intervals = new int[Turns];
        private int _turn;
        private int _slowRounds;
        private long _due;
        private long _roundStartedAt = long.MaxValue;

        public PairSchedule(DelayLineSettings settings)
        {
            int period = 1_000_000 / settings.Hertz;
            MeanIntervalMicroseconds = period * 7 / 4;
            for (int turn = 0; turn < Turns; turn++)
            {
                _intervals[turn] = MeanIntervalMicroseconds + (period * (Offset(turn + 1) - Offset(turn)) / 16);
            }
        }

        public readonly int MeanIntervalMicroseconds;

        public bool AFirst;

        /// <summary>Whether pairs have lately come too seldom for a window to be sure of a measurement.</summary>
        public bool Starved;

        /// <summary>Call it after each pair. Returns when the next is due.</summary>
        public long Next(long now)
        {
            int turn = (_turn + 1) % Turns;
            _turn = turn;
            AFirst = ((Orders >> turn) & 1) != 0;
            if (turn == 0)
            {
                EndRound(now);
            }

            _due = (now - _due > PhaseMeter.WindowMicroseconds / 4 ? now : _due) + _intervals[turn];
            return _due;
        }

        private void EndRound(long now)
        {
            _slowRounds = now - _roundStartedAt > SlowestRoundMicroseconds ? _slowRounds + 1 : 0;
            _roundStartedAt = now;
            Starved = _slowRounds > SlowRoundsBorne;
        }

        // In sixteenths of a period. Half a period leaves the spread round the wave as good as it was.
        private static int Offset(int turn) => (int)(((Delays >> (turn % Turns)) & 1) * 8) + (turn % Turns * 7 % 3);
    }
}
