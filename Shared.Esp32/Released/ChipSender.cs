using Wayside.Esp32.Cycle;
using Wayside.Signalling.CabSignal;

namespace Wayside.Esp32.CabSignal
{
    /// <summary>Forwards to <see cref="BurstSender"/>, for earlier programs.</summary>
    public sealed class ChipSender : ChipPacer
    {
        private readonly BurstSender _sender;

        public ChipSender(Board board, CabTransmitterSettings settings, Errand composing)
            : base(board)
        {
            Loader loader = new(this, composing, settings.Pins.Length);
            _sender = new BurstSender(board, settings, loader);
            board.Add(loader);
        }

        public FrameSet Next = new();

        public bool NextIsReady;

        public override void Run(long now)
        {
            _sender.Run(now);
            At = _sender.At;
            Resting = _sender.Resting;
        }

        // Asks the program for its frames, and then loads one circuit in each run.
        private sealed class Loader : Errand
        {
            private readonly ChipSender _owner;
            private readonly Errand _composing;
            private readonly int _circuits;
            private int _index;

            public Loader(ChipSender owner, Errand composing, int circuits)
            {
                _owner = owner;
                _composing = composing;
                _circuits = circuits;
            }

            public override void Run(long now)
            {
                if (!_owner.NextIsReady)
                {
                    _composing.Due = 0;
                    return;
                }

                long symbols = 0;
                for (int symbol = 0; symbol < CabFormat.Symbols; symbol++)
                {
                    symbols |= (long)((_owner.Next.MinusAt(symbol) >> _index) & 1) << symbol;
                }

                BurstSender sender = _owner._sender;
                sender.BeginLoading(_index, symbols);
                while (!sender.ContinueLoading(_index))
                {
                    // It takes a few calls.
                }

                _index = (_index + 1) % _circuits;
                if (_index == 0)
                {
                    _owner.NextIsReady = false;
                    Due = long.MaxValue;
                    sender.Seal(now);
                    _owner.At = sender.At;
                }
            }
        }
    }
}
