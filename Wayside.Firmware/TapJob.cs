using Wayside.Esp32;
using Wayside.Esp32.Pins;
using Wayside.Signalling.Counting;
using Wayside.Signalling.Supervision;
using Wayside.Signalling.TapPosition;

namespace Wayside.Firmware
{
    /// <summary>Connects the summed taps to their pins. The zone's relay is up only while the train is known to be elsewhere.</summary>
    internal sealed class TapJob : CalibratedJob
    {
        // Zones are as little as 53 mV apart, so each sample is the mean of four readings. Two fit into one run.
        private const int RunsPerSample = 2;
        private const int ReadingsPerSample = 2 * RunsPerSample;

        private readonly TapSettings _settings;
        private readonly TapCalibration _calibration;
        private readonly ZoneTracker _tracker;
        private readonly KeyedLevel _keyed;
        private readonly AnaloguePin _sum;
        private readonly OutputPin _key;

        // In the order of TapState.
        private readonly string[] _texts = { "zone unknown", "zone occupied", "zone clear" };
        private TapBands _bands;
        private int _runs;
        private int _total;
        private bool _newLevel;
        private int _reported = -1;

        public TapJob(Board board, TapCalibration calibration)
            : base(board, "tap-position", calibration)
        {
            _settings = board.Settings.Taps;
            _calibration = calibration;
            _keyed = new KeyedLevel(board.Adc);
            _tracker = new ZoneTracker(_settings);
            _sum = board.Chip.OpenAnalogue(_settings.SumPin);
            _key = board.Chip.OpenOutput(_settings.KeyPin);
            Carrier = board.Chip.OpenCarrier(_settings.CarrierPin, TapSettings.Hertz);
            UseStored();
        }

        // Kept because collecting the channel would stop it.
        private Carrier Carrier { get; }

        public override Restriction Restriction => Ready && _tracker.State == TapState.Unknown ? Restriction.PositionUnknown : base.Restriction;

        public override bool Run(long now)
        {
            if (_runs < RunsPerSample)
            {
                _total += _sum.Read() + _sum.Read();
                _runs++;
                if (_runs == RunsPerSample)
                {
                    _newLevel = _keyed.Take(_total / ReadingsPerSample);
                    _key.Set(_keyed.KeyOn);
                }

                return false;
            }

            _total = 0;
            _runs = 0;
            if (_newLevel)
            {
                Take(now, _keyed.Level);
            }

            ZoneTracker tracker = _tracker;
            TapState state = Ready ? tracker.State : TapState.Unknown;
            bool known = state != TapState.Unknown && tracker.LevelsProved;
            bool elsewhere = _settings.RelayZone != 0 && known && tracker.Zone != _settings.RelayZone;
            Show(Ready, state == TapState.Clear ? 1 : 0, elsewhere ? 2 : 0);
            ClearZones = known ? 0xFF & ~(1 << tracker.Zone >> 1) : 0;
            int status = (int)state + (tracker.Zone << 2);
            if (status != _reported && !_newLevel)
            {
                _reported = status;
                Reports.Post(_texts[(int)state], state == TapState.Occupied ? 3 : 0, tracker.Zone, tracker.Direction, tracker.Speed, 0);
            }

            return true;
        }

        public override ResetOutcome Reset()
        {
            if (!Ready || _tracker.State == TapState.Clear)
            {
                return base.Reset();
            }

            if (!_tracker.ReadsEmpty)
            {
                return ResetOutcome.RefusedTrainDetected;
            }

            _tracker.Forget();
            return ResetOutcome.Accepted;
        }

        protected override void Commission(int[] values) => _bands = new TapBands(values);

        // Trains are followed during a calibration too, so that it cannot make the block forget one that has vanished.
        private void Take(long now, int level)
        {
            if (_bands != null)
            {
                _tracker.Update(now, _bands.Classify(level));
                if (_tracker.State == TapState.Clear)
                {
                    _bands.Drift(level);
                }
            }

            if (Calibrating)
            {
                _calibration.Take(level);
                FollowCalibration();
            }
        }
    }
}
