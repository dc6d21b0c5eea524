using Wayside.Esp32.Cycle;
using Wayside.Esp32.Pins;

namespace Wayside.Esp32.TrackCircuits
{
    /// <summary>
    /// The last job on a board with track circuits and solid-state outputs: it pumps the check relay and writes the outputs,
    /// less those of circuits that a slot has since found occupied. Between the slots, the read-backs would take too long to
    /// find a register that cannot be written, so that drops the check relay here.
    /// </summary>
    internal sealed class VetoedOutputs : Job
    {
        private const int CheckRelay = 1;

        // One may be a spike on the echo.
        private const int MostRefusals = 2;

        private readonly RelayDriver _relays;
        private readonly OutputRegister _register;
        private bool _pumped;
        private bool _shifting;
        private int _word;
        private int _refusals;

        public VetoedOutputs(RelayDriver relays, OutputRegister register)
        {
            _relays = relays;
            _register = register;
        }

        public override bool Run(long now)
        {
            if (!_pumped)
            {
                _relays.Wanted &= _refusals < MostRefusals ? ~0 : ~CheckRelay;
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
