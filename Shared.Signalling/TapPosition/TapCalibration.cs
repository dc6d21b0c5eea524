using Wayside.Signalling.Configuration;
using Wayside.Signalling.Inputs;
using Wayside.Signalling.Supervision;

namespace Wayside.Signalling.TapPosition
{
    /// <summary>Learns the empty block's level, and then one steady level for each zone as a train runs through in either direction.</summary>
    public sealed class TapCalibration : Calibration
    {
        /// <summary>The empty level that the receiver's gain is set for.</summary>
        public const int NominalClearMillivolts = 1_600;

        /// <summary>The least difference between two zones' levels.</summary>
        public const int SmallestStepMillivolts = 53;

        // The same two in counts, as a version 1 calibration was held to them on any chip.
        public const int NominalClear = 2_113;
        public const int SmallestStep = 70;

        public const int SteadyReadings = 4;

        private const int LowestClearPercent = 90;
        private const int HighestClearPercent = 120;
        private const int MostAveraged = 64;

        private readonly int _zones;
        private readonly int _nominalClear;
        private readonly int _smallestStep;
        private int _sum;
        private int _readings;
        private int _found;
        private int _lastLevel;

        public TapCalibration(int zones)
            : this(zones, new AdcLine())
        {
        }

        public TapCalibration(int zones, AdcLine line)
            : base(zones + 1)
        {
            _zones = zones;
            _nominalClear = line.SwingCounts(NominalClearMillivolts);
            _smallestStep = line.SwingCounts(SmallestStepMillivolts);
        }

        public override void Start()
        {
            base.Start();
            _found = -1;
            _readings = 0;
            _sum = 0;
        }

        public override bool Accepts(int[] values) => Fit(values, _nominalClear, _smallestStep);

        /// <summary>The values are this chip's own counts in every version, so they are held to the limits that they were learnt under.</summary>
        public override int[] Restore(int[] values, int madeWithMillivolts, AdcLine line)
        {
            if (madeWithMillivolts == StoredCalibration.NoReference)
            {
                return Fit(values, NominalClear, SmallestStep) ? values : null;
            }

            AdcLine then = new(madeWithMillivolts);
            return Fit(values, then.SwingCounts(NominalClearMillivolts), then.SwingCounts(SmallestStepMillivolts)) ? values : null;
        }

        public void Take(int level)
        {
            int offset = _readings == 0 ? 0 : level - (_sum / _readings);
            if (offset > _smallestStep / 2 || offset < -_smallestStep / 2)
            {
                _sum = 0;
                _readings = 0;
            }

            if (_readings == MostAveraged)
            {
                return;
            }

            _sum += level;
            if (++_readings >= SteadyReadings)
            {
                Steady(_sum / _readings);
            }
        }

        private static bool Fit(int[] values, int nominalClear, int smallestStep)
        {
            int below = 0;
            foreach (int level in values)
            {
                if (level < below + smallestStep)
                {
                    return false;
                }

                below = level;
            }

            return below >= nominalClear * LowestClearPercent / 100 && below <= nominalClear * HighestClearPercent / 100;
        }

        private void Steady(int level)
        {
            if (_found < 0)
            {
                _found = 0;
                _lastLevel = level;
                Outcome = level == KeyedLevel.Invalid ? CalibrationOutcome.RefusedInterference
                    : level < _nominalClear * LowestClearPercent / 100 ? CalibrationOutcome.RefusedShunted
                    : level > _nominalClear * HighestClearPercent / 100 ? CalibrationOutcome.RefusedTooStrong
                    : CalibrationOutcome.Running;
            }

            if (level < _lastLevel + _smallestStep && level > _lastLevel - _smallestStep)
            {
                Values[_found == 0 ? _zones : _found - 1] = level;
                return;
            }

            _lastLevel = level;
            bool empty = level > Values[_zones] - _smallestStep;
            if (empty || _found == _zones)
            {
                Finish(empty ? _found : _found + 1);
                return;
            }

            Values[_found++] = level;
        }

        private void Finish(int found)
        {
            for (int low = 0, high = Values[0] > Values[_zones - 1] ? _zones - 1 : 0; low < high; low++, high--)
            {
                int level = Values[low];
                Values[low] = Values[high];
                Values[high] = level;
            }

            Outcome = found == _zones && Accepts(Values) ? CalibrationOutcome.Done : CalibrationOutcome.RefusedUnsteady;
            Detail = Outcome == CalibrationOutcome.Done ? 0 : found;
        }
    }
}
