using Wayside.Esp32.Cycle;
using Wayside.Esp32.Pins;

namespace Wayside.Esp32.TrackCircuits
{
    /// <summary>Writes the solid-state outputs of a board with track circuits, less those of circuits that a slot has since found occupied.</summary>
    internal sealed class VetoedOutputs : Job
    {
        // A write that is under way has the old word, so another must follow it.
        private const int WritesAfterVeto = 2;

        private readonly RelayDriver _relays;
        private readonly OutputRegister _register;
        private int _writesLeft;

        public VetoedOutputs(RelayDriver relays, OutputRegister register)
        {
            _relays = relays;
            _register = register;
        }

        public bool ShowTooMuch => (_writesLeft | (_relays.Driven & _relays.Vetoed)) != 0;

        public override bool Run(long now)
        {
            RelayDriver relays = _relays;
            if ((relays.Driven & relays.Vetoed) != 0)
            {
                relays.Driven &= ~relays.Vetoed;
                _writesLeft = WritesAfterVeto;
            }

            while (_register.Run(now))
            {
                if (_writesLeft <= 1)
                {
                    _writesLeft = 0;
                    return true;
                }

                _writesLeft--;
            }

            return false;
        }
    }
}
