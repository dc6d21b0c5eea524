using Wayside.Esp32;
using Wayside.Esp32.Storage;
using Wayside.Signalling.Counting;
using Wayside.Signalling.Inputs;
using Wayside.Signalling.Supervision;

namespace Wayside.Firmware
{
    /// <summary>Detection that needs a calibration. Without one, and while it is being made, nothing shows clear.</summary>
    internal abstract class CalibratedJob : DetectionJob
    {
        private readonly CalibrationStore _store;
        private readonly Calibration _calibration;
        private readonly AdcLine _line;
        private readonly string _notTrustedText = "calibration not-trusted";
        private readonly string _notStoredText = "calibration not-stored";

        // In the order of CalibrationOutcome.
        private readonly string[] _texts =
        {
            "calibration needed", "calibration started", "calibration refused-shunted", "calibration refused-interference",
            "calibration refused-too-strong", "calibration refused-unsteady", "calibration done",
        };

        protected CalibratedJob(Board board, string system, Calibration calibration)
            : base(board)
        {
            _calibration = calibration;
            _line = board.Adc;
            _store = new CalibrationStore(system, board.Settings.Sections, calibration.Values.Length);
        }

        /// <summary>Whether a calibration is in use.</summary>
        protected bool Ready;

        protected bool Calibrating;

        public override Restriction Restriction => Ready ? Restriction.None : Restriction.Uncalibrated;

        public override bool Calibrate()
        {
            Ready = false;
            Calibrating = true;
            _calibration.Start();
            Reports.Post(_texts[(int)CalibrationOutcome.Running]);
            return true;
        }

        public override ResetOutcome Reset() => !Ready && !Calibrating && Calibrate() ? ResetOutcome.Accepted : ResetOutcome.NotNeeded;

        protected abstract void Commission(int[] values);

        protected void UseStored()
        {
            int[] values = _store.Values == null ? null : _calibration.Restore(_store.Values, _store.ReferenceMillivolts, _line);
            Ready = values != null;
            if (Ready)
            {
                Commission(values);
                return;
            }

            // Sound values that were learnt by another ADC line. The number is that line's reference.
            if (_store.Values != null && _calibration.Accepts(_store.Values))
            {
                Reports.Post(_notTrustedText, 1, _store.ReferenceMillivolts, 0, 0, 0);
            }

            Reports.Post(_texts[(int)CalibrationOutcome.Idle]);
        }

        /// <summary>Once there is an outcome, stores it or goes back to the calibration before.</summary>
        protected void FollowCalibration()
        {
            CalibrationOutcome outcome = _calibration.Outcome;
            if (outcome == CalibrationOutcome.Running)
            {
                return;
            }

            Calibrating = false;
            Reports.Post(_texts[(int)outcome], 1, _calibration.Detail, 0, 0, 0);
            if (outcome == CalibrationOutcome.Done)
            {
                Supervisor.ExcusePause();
                if (!_store.Save(_calibration.Values, _line.ReferenceMillivolts))
                {
                    Reports.Post(_notStoredText);
                }
            }

            UseStored();
        }
    }
}
