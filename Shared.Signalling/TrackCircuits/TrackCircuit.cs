namespace Wayside.Signalling.TrackCircuits
{
    /// <summary>
    /// One circuit's verdict and transmit level. Levels are true volts above the receiver's rest, times <see cref="LevelPerVolt"/>,
    /// on every chip. Drive is in thousandths of the full amplitude.
    /// </summary>
    public sealed class TrackCircuit
    {
        public const int LevelPerVolt = 1_320;

        /// <summary>The level that calibration and feedback aim for: one volt.</summary>
        public const int Target = LevelPerVolt;

        public const int DropLevel = Target * 60 / 100;
        public const int PickUpLevel = Target * 75 / 100;
        public const int HighestLevel = Target * 165 / 100;

        /// <summary>A circuit that is not being fed must stay under this.</summary>
        public const int QuietLevel = Target / 4;

        /// <summary>The drive that the receiver's gain is set for.</summary>
        public const int NominalDrive = 450;

        /// <summary>No calibration or feedback goes past this, so a shunt that drops the circuit at this drive always does.</summary>
        public const int HighestDrive = 750;

        // Weather is slow, so the feedback takes one small step in this many cycles. It does not follow a sudden fall.
        private const int CyclesPerStep = 8;
        private const int FollowsAbove = Target * 85 / 100;
        private const int DeadBand = Target / 50;

        private readonly int _cyclesToClear;
        private readonly bool _feedback;
        private int _goodCycles;
        private int _cyclesToStep = CyclesPerStep;
        private int _lowestDrive;
        private int _highestDrive;
        private bool _disturbed;

        public TrackCircuit(TrackCircuitSettings settings)
        {
            _cyclesToClear = 2 + settings.ExtraReleaseCycles;
            _feedback = settings.Feedback;
            SetDrive(NominalDrive);
        }

        public CircuitState State;
        public int Drive;

        /// <summary>The PWM duty, in parts of 10000, whose fundamental has that amplitude.</summary>
        public int Duty;

        public int Level;

        /// <summary>The level when it was last listened to without being fed.</summary>
        public int Noise;

        /// <summary>The level is off target, and the feedback can do no more about it.</summary>
        public bool Alarm;

        /// <summary>Starts from occupied with a calibrated drive. The feedback may move it from seven tenths of that to 1.4 times.</summary>
        public void Commission(int drive)
        {
            SetDrive(drive);
            _lowestDrive = drive * 7 / 10;
            _highestDrive = drive * 14 / 10 < HighestDrive ? drive * 14 / 10 : HighestDrive;
            _goodCycles = 0;
            Alarm = false;
            State = CircuitState.Train;
        }

        public void SetDrive(int drive)
        {
            // The duty is the arc sine of the amplitude over pi, here by its series.
            int square = drive * drive / 1000;
            Drive = drive;
            Duty = drive * (1000 + (square / 6) + (square * square * 3 / 40_000)) / 314;
        }

        /// <summary>Makes it occupied from outside its own slot. Its next slot then does not count as good.</summary>
        public void Disturb(CircuitState reason)
        {
            _disturbed = true;
            if (State != CircuitState.Uncalibrated)
            {
                State = reason;
            }
        }

        /// <summary>Takes what returned in its own slot. Returns whether it is clear.</summary>
        public bool Hear(int level, bool rightFrequency)
        {
            Level = level;
            CircuitState state = State;
            bool weak = level < (state == CircuitState.Clear ? DropLevel : PickUpLevel);
            if (weak || !rightFrequency || level > HighestLevel || _disturbed || state == CircuitState.Uncalibrated)
            {
                // Interference spoils the circuit's own slot too, and must not then be taken for something else.
                if (!_disturbed && state != CircuitState.Uncalibrated && (state != CircuitState.Interference || Noise < QuietLevel))
                {
                    State = weak ? CircuitState.Train : CircuitState.WrongSignal;
                }

                _disturbed = false;
                _goodCycles = 0;
                _cyclesToStep = CyclesPerStep;
                return false;
            }

            if (state != CircuitState.Clear)
            {
                State = ++_goodCycles >= _cyclesToClear ? CircuitState.Clear : state;
                return State == CircuitState.Clear;
            }

            if (--_cyclesToStep == 0)
            {
                Adjust(level);
            }

            return true;
        }

        private void Adjust(int level)
        {
            _cyclesToStep = CyclesPerStep;
            int step = level < Target - DeadBand ? 2 : level > Target + DeadBand ? -2 : 0;
            int drive = Drive + step;
            bool canFollow = _feedback && level >= FollowsAbove && drive >= _lowestDrive && drive <= _highestDrive;
            Alarm = !canFollow && (_feedback ? step != 0 : level < FollowsAbove);
            if (canFollow && step != 0)
            {
                SetDrive(drive);
            }
        }
    }
}
