using Wayside.Esp32;
using Wayside.Esp32.Cycle;
using Wayside.Esp32.Links;
using Wayside.Signalling.Configuration;
using Wayside.Signalling.Counting;
using Wayside.Signalling.Inputs;
using Wayside.Signalling.Links;
using Wayside.Signalling.Supervision;

namespace Wayside.Firmware
{
    /// <summary>The reset button, the console and the host. All lead to the same rules.</summary>
    internal sealed class OperatorJob : Job
    {
        private readonly InputLevels _levels;
        private readonly BoardSupervisor _supervisor;
        private readonly ReportQueue _reports;
        private readonly DetectionJob _detection;
        private readonly SignalJob _signals;
        private readonly CommandConsole _console;
        private readonly PushButton _button = new();
        private readonly int _buttonMask;
        private readonly string _startedText = "calibration started";
        private readonly string _nothingText = "nothing to calibrate";

        // In the order of ResetOutcome.
        private readonly string[] _resetTexts =
        {
            "reset refused-board-fault", "reset refused-train-detected", "reset not-needed", "reset accepted", "reset refused-blind",
        };

        public OperatorJob(Board board, DetectionJob detection, SignalJob signals)
        {
            int input = board.Settings.ResetInput;
            _levels = board.Levels;
            _supervisor = board.Supervisor;
            _reports = board.Reports;
            _console = board.Commands;
            _detection = detection;
            _signals = signals;
            _buttonMask = input == BoardSettings.NoInput ? 0 : 1 << input;
            Brief = true;
        }

        public override bool Run(long now)
        {
            Press press = _button.Update(now, (_levels.High & _buttonMask) != 0, (_levels.Low & _buttonMask) != 0);
            if (press != Press.None)
            {
                Obey(press == Press.Brief ? Command.Reset : Command.Calibrate);
            }
            else if (_console != null && _console.Request != Command.None)
            {
                _console.Answer(Obey(_console.Request));
            }

            return true;
        }

        /// <summary>Returns the outcome in words.</summary>
        public string Obey(Command command)
        {
            if (command == Command.Calibrate)
            {
                return _detection != null && _detection.Calibrate() ? _startedText : _nothingText;
            }

            _signals?.Interlocking.Reset();
            string outcome = _resetTexts[(int)(!_supervisor.Reset() ? ResetOutcome.RefusedBoardFault : _detection == null ? ResetOutcome.Accepted : _detection.Reset())];
            _reports.Post(outcome);
            return outcome;
        }
    }
}
