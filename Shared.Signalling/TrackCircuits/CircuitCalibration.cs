using Wayside.Signalling.Configuration;
using Wayside.Signalling.Inputs;
using Wayside.Signalling.Supervision;

namespace Wayside.Signalling.TrackCircuits
{
    /// <summary>Finds the drive that brings each empty circuit to its target level. All the circuits show occupied meanwhile.</summary>
    public sealed class CircuitCalibration : Calibration
    {
        public const int LowestDrive = 300;

        /// <summary>A circuit that needs more has something across it.</summary>
        public const int HighestDrive = TrackCircuit.NominalDrive * 5 / 4;

        // One of each frequency, and one more in which the new drive may not have been in use.
        private const int CyclesPerPass = 4;
        private const int Passes = 3;
        private const int Tolerance = TrackCircuit.Target / 16;

        // The reading that a version 1 calibration aimed for, whatever voltage that is on the chip.
        private const int FirstVersionTargetCounts = 1_848;

        private const int TargetMillivolts = TrackCircuit.Target * 1000 / TrackCircuit.LevelPerVolt;
        private const int MostLineChangePercent = 4;

        private readonly CircuitGroup _group;
        private readonly int[] _sums;
        private int _seenCycle;
        private int _cycles;

        public CircuitCalibration(CircuitGroup group)
            : base(group.Count)
        {
            _group = group;
            _sums = new int[group.Count];
        }

        public override void Start()
        {
            base.Start();
            _cycles = 0;
            _seenCycle = _group.Cycles;
            _group.Clear = 0;
            for (int slot = 0; slot < _group.Count; slot++)
            {
                _sums[slot] = 0;
                _group.Circuits[slot].State = CircuitState.Uncalibrated;
                _group.Circuits[slot].SetDrive(TrackCircuit.NominalDrive);
            }
        }

        public override bool Accepts(int[] values)
        {
            foreach (int drive in values)
            {
                if (drive < LowestDrive || drive > HighestDrive)
                {
                    return false;
                }
            }

            return true;
        }

        public override int[] Restore(int[] values, int madeWithMillivolts, AdcLine line)
        {
            if (!Accepts(values))
            {
                return null;
            }

            if (madeWithMillivolts == StoredCalibration.NoReference)
            {
                return Migrate(values, line);
            }

            // A chip's line does not change, so a reference is wrong now or was then. Levels read too high would hide a poor shunt.
            int change = (line.ReferenceMillivolts - madeWithMillivolts) * 100;
            int allowed = madeWithMillivolts * MostLineChangePercent;
            return change <= allowed && change >= -allowed ? values : null;
        }

        /// <summary>Call it more often than the cycles come, until there is an outcome.</summary>
        public void Update()
        {
            if (_group.Cycles == _seenCycle)
            {
                return;
            }

            _seenCycle = _group.Cycles;
            int cycleOfPass = _cycles++ % CyclesPerPass;
            for (int slot = 0; slot < _group.Count && cycleOfPass >= CyclesPerPass - 2 && Outcome == CalibrationOutcome.Running; slot++)
            {
                _sums[slot] += _group.Circuits[slot].Level;
                if (cycleOfPass == CyclesPerPass - 1)
                {
                    EndPass(slot);
                }
            }

            if (_cycles == CyclesPerPass * Passes && Outcome == CalibrationOutcome.Running)
            {
                Outcome = CalibrationOutcome.Done;
            }
        }

        private static int[] Migrate(int[] drives, AdcLine line)
        {
            int millivolts = line.Millivolts(FirstVersionTargetCounts) - InputLevels.RestMillivolts;
            int[] migrated = new int[drives.Length];
            for (int slot = 0; slot < drives.Length; slot++)
            {
                migrated[slot] = drives[slot] * TargetMillivolts / millivolts;
            }

            return migrated;
        }

        private void EndPass(int slot)
        {
            TrackCircuit circuit = _group.Circuits[slot];
            int level = _sums[slot] >> 1;
            int drive = level > 0 ? circuit.Drive * TrackCircuit.Target / level : int.MaxValue;
            bool settled = _cycles < CyclesPerPass * Passes || (level > TrackCircuit.Target - Tolerance && level < TrackCircuit.Target + Tolerance);
            _sums[slot] = 0;
            Outcome = circuit.Noise >= TrackCircuit.QuietLevel ? CalibrationOutcome.RefusedInterference
                : drive > HighestDrive ? CalibrationOutcome.RefusedShunted
                : drive < LowestDrive ? CalibrationOutcome.RefusedTooStrong
                : settled ? CalibrationOutcome.Running
                : CalibrationOutcome.RefusedUnsteady;
            Detail = Outcome == CalibrationOutcome.Running ? 0 : slot + 1;
            if (Outcome == CalibrationOutcome.Running)
            {
                circuit.SetDrive(Values[slot] = drive);
            }
        }
    }
}
