using Wayside.Esp32.Cycle;
using Wayside.Esp32.Pins;
using Wayside.Signalling.Inputs;

namespace Wayside.Esp32.TrackCircuits
{
    /// <summary>
    /// The last job on a board with track circuits and solid-state outputs: it pumps the check relay and writes the outputs,
    /// less those of circuits that a slot has since found occupied. Between the slots the supervisor's rounds are slow, so a
    /// register that cannot be written, or an output that stays on, drops the check relay here before it becomes a fault.
    /// </summary>
    internal sealed class VetoedOutputs : Job
    {
        private const int CheckRelay = 1;

        // One may be a spike on the echo.
        private const int MostRefusals = 2;

        // A read-back is read in every second cycle. By the fifth it has been read twice since the write.
        private const int MostCyclesStuck = 5;

        private readonly RelayDriver _relays;
        private readonly OutputRegister _register;
        private readonly InputLevels _levels;
        private readonly int _firstReadBack;
        private readonly int _outputs;
        private bool _pumped;
        private bool _shifting;
        private int _word;
        private int _refusals;
        private int _stuck;
        private int _cyclesStuck;

        public VetoedOutputs(Board board, OutputRegister register)
        {
            _relays = board.Relays;
            _register = register;
            _levels = board.Levels;
            _firstReadBack = board.Settings.FirstReadBackInput;
            _outputs = ((1 << board.Settings.RelayCount) - 1) & ~CheckRelay;
        }

        public override bool Run(long now)
        {
            if (!_pumped)
            {
                // A read-back is high while its output is off.
                int stuck = _outputs & ~(_relays.Driven | (_levels.High >> _firstReadBack));
                bool lasts = (stuck & _stuck) != 0;
                _stuck = lasts ? stuck & _stuck : stuck;
                _cyclesStuck = !lasts ? 1 : _cyclesStuck < MostCyclesStuck ? _cyclesStuck + 1 : MostCyclesStuck;
                _relays.Wanted &= _refusals < MostRefusals && _cyclesStuck < MostCyclesStuck ? ~0 : ~CheckRelay;
                _relays.Run(now);
            }

            _pumped = !Write(now);
            return !_pumped;
        }

        /// <summary>Does a little of the writing. Returns true once the outputs are as they should be, or it has given up for now.</summary>
        public bool Write(long now)
        {
            RelayDriver relays = _relays;
            relays.Driven &= ~relays.Vetoed;
            if (_shifting && !_register.Run(now))
            {
                return false;
            }

            // The register starts again if the word has changed meanwhile, or if it refused to latch it.
            int word = relays.Driven >> 1;
            _shifting = !_register.Run(now);
            _refusals = !_shifting ? 0 : word == _word && _refusals < MostRefusals ? _refusals + 1 : _refusals;
            _word = word;
            if (_refusals < MostRefusals)
            {
                return !_shifting;
            }

            relays.Driven &= ~CheckRelay;
            return true;
        }
    }
}
