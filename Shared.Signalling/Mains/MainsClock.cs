namespace Wayside.Signalling.Mains
{
    /// <summary>
    /// Predicts the zero crossings of a 50 or 60 Hz supply. An edge is known only to lie within a window, and the narrower
    /// that is, the more it moves the prediction. After the search it needs to be told of only a few of the crossings.
    /// </summary>
    public sealed partial class MainsClock
    {
        /// <summary>Fine times are in 1/256 of a microsecond.</summary>
        public const int FineBits = 8;

        /// <summary>An edge further than this from the prediction is not that crossing, unless the spread is wider still.</summary>
        public const int GateMicroseconds = 900;

        private const int NarrowestSpreadMicroseconds = 400;
        private const int WidestSpreadMicroseconds = 3_000;
        private const int EchoMicroseconds = 2_000;
        private const int PullInHalfCycles = 24;
        private const int LockHalfCycles = 54;
        private const int LockDeviationMicroseconds = 200;

        // A crossing of the real mains lies about 15 µs from its place, and one that was missed may have been 200 µs further off.
        private const double OwnVariance = 15 * 15;
        private const double MissedVariance = 200 * 200;

        // The ends of a window are themselves uncertain, by about an eighth of its width.
        private const int BlurShare = 8;
        private const int SpreadInDeviations = 3;
        private const double ReachInDeviations = 2.5;

        // Good edges earn back one point each. Five missing in a row, or steady strays, lose the lock.
        private const int MissingPenalty = 4;
        private const int StrayPenalty = 2;
        private const int PenaltyLimit = 20;

        private readonly MainsSearch _search = new();
        private readonly CrossingFilter _filter = new();
        private int _unmeasured;
        private int _pulledIn;
        private int _penalty;
        private long _markFine;
        private int _halfCyclesSinceMark;

        public bool Locked;

        /// <summary>Whether there is a prediction. It comes before the lock, and is rough until then.</summary>
        public bool Tracking;

        /// <summary>The first crossing that it has neither been told of nor coasted past.</summary>
        public long NextCrossing;

        public long NextCrossingFine;
        public int HalfCycleFine;

        /// <summary>How far the next crossing may lie from its prediction.</summary>
        public int SpreadMicroseconds = NarrowestSpreadMicroseconds;

        /// <summary>How far to either side of the prediction an edge still counts as the crossing.</summary>
        public int GateWidthMicroseconds = GateMicroseconds;

        /// <summary>Whether more than one crossing has lately been missed. Each should then be watched, to settle the matter.</summary>
        public bool InDoubt => _penalty > MissingPenalty;

        /// <summary>Takes an edge that came after <paramref name="earliest"/> and no later than <paramref name="latest"/>.</summary>
        public void Edge(long earliest, long latest)
        {
            while (Tracking && earliest > NextCrossing + GateWidthMicroseconds)
            {
                Miss();
            }

            if (!Tracking)
            {
                Search(earliest, latest);
            }
            else if (latest >= NextCrossing - GateWidthMicroseconds)
            {
                Follow(earliest, latest);
            }
            else if (earliest - (NextCrossing - (HalfCycleFine >> FineBits)) > EchoMicroseconds)
            {
                // Contact noise just after a crossing is normal; edges elsewhere mean this is not the mains.
                Penalise(StrayPenalty);
            }
        }

        /// <summary>Goes past a crossing that was looked for and has not come within the gate.</summary>
        public void Miss()
        {
            _filter.Doubt(MissedVariance);
            SetSpread(SpreadMicroseconds + (SpreadMicroseconds >> 1));
            Advance(1);
            Penalise(MissingPenalty);
        }

        /// <summary>Goes past the crossings before a time, which nobody looked for. Returns the next one.</summary>
        public long CoastTo(long time)
        {
            if (time > NextCrossing)
            {
                Advance((int)((FineCrossingAfter(time) - NextCrossingFine) / HalfCycleFine));
            }

            return NextCrossing;
        }

        /// <summary>The first predicted crossing after a time. Call it only while tracking.</summary>
        public long FineCrossingAfter(long time)
        {
            long fine = time << FineBits;
            long ahead = (NextCrossingFine - fine) % HalfCycleFine;
            return fine + (ahead > 0 ? ahead : ahead + HalfCycleFine);
        }

        /// <summary>The mean frequency since the last call, or since shortly before the lock. Call it only while locked.</summary>
        public int TakeMillihertz()
        {
            // Over only a few half-cycles, one correction of the time would pass for a change of frequency.
            long halfCycleFine = HalfCycleFine;
            if (_halfCyclesSinceMark >= PullInHalfCycles)
            {
                halfCycleFine = (NextCrossingFine - _markFine) / _halfCyclesSinceMark;
                Mark();
            }

            return (int)(((500_000_000L << FineBits) + (halfCycleFine >> 1)) / halfCycleFine);
        }

        // 47 to 53 Hz or 57 to 63 Hz.
        private static bool IsMains(int halfCycleFine)
        {
            int microseconds = halfCycleFine >> FineBits;
            return (microseconds >= 9_434 && microseconds <= 10_638) || (microseconds >= 7_937 && microseconds <= 8_772);
        }

        private static double VarianceOf(double width) => OwnVariance + (width * width / 12);

        private void Search(long earliest, long latest)
        {
            if (!_search.Take(earliest, latest))
            {
                return;
            }

            long edge = (earliest + latest) >> 1;
            HalfCycleFine = (int)(((edge - _search.First) << FineBits) / MainsSearch.HalfCycles);
            if (IsMains(HalfCycleFine))
            {
                Tracking = true;
                _pulledIn = 0;
                _penalty = 0;
                _filter.Start(VarianceOf(_search.FirstWidth), VarianceOf(latest - earliest), MainsSearch.HalfCycles);
                _unmeasured = 0;
                SetSpread((int)(latest - earliest) + (_search.FirstWidth / 2));
                NextCrossingFine = edge << FineBits;
                Advance(1);
            }
        }

        private void Follow(long earliest, long latest)
        {
            // A delivery so late that its window is wider than the gate shows only that there was a crossing.
            if (latest - earliest <= 2 * GateWidthMicroseconds)
            {
                Correct((int)(earliest - NextCrossing), (int)(latest - NextCrossing));
            }

            Locked |= _pulledIn >= LockHalfCycles && _penalty == 0 && _filter.Deviation < LockDeviationMicroseconds;
            if (_pulledIn <= PullInHalfCycles)
            {
                Mark();
            }

            Advance(1);
            Penalise(_penalty == 0 ? 0 : -1);
        }

        // The window is counted from the prediction, and the crossing is likely to be in the part of it that is nearest to
        // that. So even a wide window says much, if one of its ends lies at the prediction.
        private void Correct(int from, int to)
        {
            CrossingFilter filter = _filter;
            filter.Advance(_unmeasured);
            _unmeasured = 0;
            SetSpread((int)(SpreadInDeviations * filter.Deviation));

            int blur = (to - from) / BlurShare;
            int reach = (int)(ReachInDeviations * (filter.Deviation + (blur / 2)));
            int first = to < 0 ? to - reach : -reach;
            int last = from > 0 ? from + reach : reach;
            first = first > from ? first : from;
            last = last < to ? last : to;
            filter.Measure(VarianceOf(last - first) + (blur * blur));

            int errorFine = (first + last) << (FineBits - 1);
            NextCrossingFine += (long)(errorFine * filter.TimeGain);
            HalfCycleFine += (int)(errorFine * filter.LengthGain);
        }

        private void Advance(int halfCycles)
        {
            NextCrossingFine += (long)halfCycles * HalfCycleFine;
            NextCrossing = NextCrossingFine >> FineBits;
            _halfCyclesSinceMark += halfCycles;
            _pulledIn += Locked ? 0 : halfCycles;
            _unmeasured += halfCycles;
        }

        private void SetSpread(int microseconds)
        {
            SpreadMicroseconds = microseconds < NarrowestSpreadMicroseconds ? NarrowestSpreadMicroseconds
                : microseconds < WidestSpreadMicroseconds ? microseconds
                : WidestSpreadMicroseconds;
            GateWidthMicroseconds = SpreadMicroseconds > GateMicroseconds ? SpreadMicroseconds : GateMicroseconds;
        }

        private void Mark()
        {
            _markFine = NextCrossingFine;
            _halfCyclesSinceMark = 0;
        }

        private void Penalise(int points)
        {
            _penalty += points;
            if (_penalty >= PenaltyLimit || !IsMains(HalfCycleFine))
            {
                Locked = false;
                Tracking = false;
            }
        }
    }
}
