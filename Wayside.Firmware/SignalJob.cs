using Wayside.Esp32;
using Wayside.Esp32.Cycle;
using Wayside.Esp32.Pins;
using Wayside.Signalling.Inputs;
using Wayside.Signalling.Lineside;

namespace Wayside.Firmware
{
    /// <summary>Connects the interlocking to the board's contacts and sections, and adds its outputs to the cycle's verdict.</summary>
    internal sealed class SignalJob : Job
    {
        private readonly KeyedContacts _contacts;
        private readonly RelayDriver _relays;
        private readonly DetectionJob _detection;
        private bool _busy;

        public SignalJob(Board board, DetectionJob detection)
        {
            Interlocking = new Interlocking(board.Settings.Interlocking);
            _contacts = board.Contacts;
            _relays = board.Relays;
            _detection = detection;
        }

        public readonly Interlocking Interlocking;

        /// <summary>The signals that the host keeps at stop, one bit each.</summary>
        public int Holds { get; set; }

        /// <summary>The host's wish for each two-way stretch: a <see cref="Way"/> in two bits.</summary>
        public int Ways { get; set; }

        public override bool Run(long now)
        {
            _busy = _busy ? Interlocking.Step(now) : Begin(now);
            if (!_busy && _relays.Wanted != 0)
            {
                _relays.Wanted |= Interlocking.Outputs;
            }

            return !_busy;
        }

        // With the check relay down every signal shows stop, and the interlocking must know that.
        private bool Begin(long now) => _relays.Wanted == 0
            ? Interlocking.Take(now, 0, 0, Interlocking.AllHeld, 0)
            : Interlocking.Take(now, _contacts.Closed, _detection.Clear & ~_detection.Holds, Holds, Ways);
    }
}
