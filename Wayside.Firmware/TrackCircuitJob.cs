using Wayside.Esp32;
using Wayside.Esp32.TrackCircuits;
using Wayside.Signalling.TrackCircuits;

namespace Wayside.Firmware
{
    /// <summary>Takes the track circuits' verdicts to the relays.</summary>
    internal sealed class TrackCircuitJob : CalibratedJob
    {
        // The verdicts are only as good as the slots that keep renewing them.
        private const int StaleMicroseconds = TimeDivision.LongCycleMicroseconds * 3 / 2;
        private const int ReadsPerRun = 3;

        // A slot that finds a train stops its relay's pump at once, so a slower cycle does not show the train later.
        private const int LongestCycleMicroseconds = 30_000;

        private readonly CircuitGroup _group;
        private readonly CircuitCalibration _calibration;
        private readonly int _staleMicroseconds;
        private int _seenCycle;
        private long _staleAt;

        private TrackCircuitJob(Board board, CircuitGroup group, CircuitCalibration calibration)
            : base(board, "track-circuits", calibration)
        {
            _group = group;
            _calibration = calibration;
            TrackCircuitSettings settings = board.Settings.TrackCircuits;
            _staleMicroseconds = settings.Stretch(StaleMicroseconds);
            board.Pace(new SlotPacer(board, settings, group), ReadsPerRun);
            Brief = true;
            board.LongestCycleMicroseconds = LongestCycleMicroseconds;
            board.SlowCycleText = "too-slow cycle: raise reaction in [board.track_circuits], or list fewer sections";
            board.Add(new StatusErrand(board, group, this));
            UseStored();
        }

        public static TrackCircuitJob Create(Board board)
        {
            CircuitGroup group = new(board.Settings.TrackCircuits, board.Settings.SystemSections);
            return new TrackCircuitJob(board, group, new CircuitCalibration(group));
        }

        public override bool Run(long now)
        {
            if (_group.Cycles != _seenCycle)
            {
                _seenCycle = _group.Cycles;
                _staleAt = now + _staleMicroseconds;
            }

            if (Calibrating)
            {
                // Storing the outcome stalls the slots, so they must be seen to run again.
                _staleAt = 0;
                _calibration.Update();
                FollowCalibration();
            }

            Show(Ready && now < _staleAt, _group.Clear);
            return true;
        }

        protected override void Commission(int[] values) => _group.Commission(values);
    }
}
