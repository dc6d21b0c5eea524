using Wayside.Signalling.Lineside;

namespace Wayside.Signalling.Hosts
{
    /// <summary>
    /// What a board tells others of its signals, then its points, then its two-way stretches. A set bit is the restrictive state.
    /// It goes by the outputs that are driven and also read back as on, so it never says more than the lamps do.
    /// </summary>
    public sealed class LinesideInputs
    {
        /// <summary>At stop, and not at proceed.</summary>
        public const int BitsPerSignal = 2;

        /// <summary>Not normal, not reverse, and locked.</summary>
        public const int BitsPerPoints = 3;

        /// <summary>Not up, and not down.</summary>
        public const int BitsPerTwoWay = 2;

        private const int CheckRelay = 1;

        // The conditions are the board's outputs, and from this bit on a PointsLie in two bits for each set of points.
        private const int FirstLie = 32;

        private readonly PointsLock[] _points;
        private readonly int _outputs = CheckRelay;
        private int _on;
        private long _met;

        public LinesideInputs(InterlockingSettings settings, PointsLock[] points)
        {
            _points = points;
            Indications = new Indication[settings.Signals.Length + settings.Points.Length + settings.TwoWays.Length];
            int index = 0;
            foreach (SignalSettings signal in settings.Signals)
            {
                Indications[index++] = new Indication(Count, signal.GoOutput, signal.GoOutput | signal.ProceedOutput, 0);
                _outputs |= signal.GoOutput | signal.ProceedOutput;
                Count += BitsPerSignal;
            }

            long normal = 1L << FirstLie;
            foreach (PointsSettings set in settings.Points)
            {
                Indications[index++] = new Indication(Count, normal, normal << 1, set.FreeOutput);
                _outputs |= set.FreeOutput;
                Count += BitsPerPoints;
                normal <<= 2;
            }

            foreach (TwoWaySettings stretch in settings.TwoWays)
            {
                Indications[index++] = new Indication(Count, stretch.UpOutput, stretch.DownOutput, 0);
                _outputs |= stretch.UpOutput | stretch.DownOutput;
                Count += BitsPerTwoWay;
            }

            All = (1L << Count) - 1;
            Bits = All;
        }

        public readonly Indication[] Indications;
        public readonly int Count;
        public readonly long All;

        public long Bits;

        /// <summary>Takes the board's outputs, one bit each. Returns whether the indications need an <see cref="Update"/>.</summary>
        public bool Take(int driven, int readBack)
        {
            // Read-backs are scanned one by one, so a signal that goes straight to proceed would seem to pass through caution.
            int wanted = driven & _outputs;
            int on = wanted & readBack;
            _on = on == wanted ? on : on & _on;
            long met = 0;
            for (int index = _points.Length - 1; index >= 0; index--)
            {
                met = (met << 2) | (long)(int)_points[index].Lie;
            }

            met = (met << FirstLie) + ((_on & CheckRelay) != 0 ? _on : 0);
            bool changed = met != _met;
            _met = met;
            return changed;
        }

        /// <summary>Brings one indication up to date. Returns the bits of its state that have changed.</summary>
        public int Update(Indication indication)
        {
            int changed = indication.StateWithout(~_met) ^ indication.State;
            indication.State ^= changed;
            Bits ^= (long)changed << indication.FirstBit;
            return changed;
        }
    }
}
