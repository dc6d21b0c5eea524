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

        // The same two in the counts of an ideal ADC. A version 1 calibration was held to these on any chip.
        public const int NominalClear = 2_113;
        public const int SmallestStep = 70;

        public const int SteadyReadings = 4;

        private const int MostAveraged = 64;

        private readonly int _zones;
        private readonly int _lowestClear;
        private readonly int _highestClear;
        private readonly int _smallestStep;
        private int _sum;
        private int _readings;
        private int _found;
        private int _lastLevel;

        /// <summary>For readings from an ideal ADC of 1321 counts a volt.</summary>
        public TapCalibration(int zones)
            : this(zones, NominalClear, SmallestStep)
        {
        }

        public TapCalibration(int zones, AdcLine line)
            : this(zones, line.SwingCounts(NominalClearMillivolts), line.SwingCounts(SmallestStepMillivolts))
        {
        }

        private TapCalibration(int zones, int nominalClear, int smallestStep)
            : base(zones + 1)
        {
            _zones = zones;
            _lowestClear = nominalClear * 9 / 10;
            _highestClear = nominalClear * 12 / 10;
            _smallestStep = smallestStep;
        }

        public override void Start()
        {
            base.Start();
            _found = -1;
            _readings = 0;
            _sum = 0;
        }

        public override bool Accepts(int[] values)
        {
            int below = 0;
            foreach (int level in values)
            {
                if (level < below + _smallestStep)
                {
                    return false;
                }

                below = level;
            }

            return below >= _lowestClear && below <= _highestClear;
        }

        /// <summary>The values are this chip's own counts in every version, so they are held to the limits that they were learnt under.</summary>
        public override int[] Restore(int[] values, int madeWithMillivolts, AdcLine line)
        {
            TapCalibration then = madeWithMillivolts == StoredCalibration.NoReference
                ? new TapCalibration(_zones)
                : new TapCalibration(_zones, new AdcLine(madeWithMillivolts));
            return then.Accepts(values) ? values : null;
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

        private void Steady(int level)
        {
            if (_found < 0)
            {
                _found = 0;
                _lastLevel = level;
                Outcome = level == KeyedLevel.Invalid ? CalibrationOutcome.RefusedInterference
                    : level < _lowestClear ? CalibrationOutcome.RefusedShunted
                    : level > _highestClear ? CalibrationOutcome.RefusedTooStrong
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
