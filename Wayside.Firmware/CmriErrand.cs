using Wayside.Esp32;
using Wayside.Esp32.Cycle;
using Wayside.Esp32.Links;
using Wayside.Signalling.Hosts;
using Wayside.Signalling.Links;

namespace Wayside.Firmware
{
    /// <summary>Serves a C/MRI bus in short runs between cycles. Whenever it may have missed the host's outputs, it holds everything.</summary>
    internal sealed class CmriErrand : Errand
    {
        private const int ListenMicroseconds = 10_000;

        // While the bus is in use, a poll may come at any moment, and on a paced board its answer has gaps to wait for.
        private const int AttentiveMicroseconds = 5_000;

        // A read of this many bytes means a busy bus, where fewer and longer reads save time.
        private const int FullBusBytes = 100;
        private const int FullBusMicroseconds = 20_000;

        // This node's own frames are dear. A pause after each keeps a flood of them from starving the other errands.
        private const int FrameMicroseconds = 1_200;

        // At 9600 baud the driver hands bytes over as seldom as every 150 ms.
        private const int CutOffMicroseconds = 250_000;

        private readonly BoardView _view;
        private readonly OperatorJob _operator;
        private readonly SignalJob _signals;
        private readonly SerialLink _link;
        private readonly DccExErrand _dccEx;
        private readonly WatchedReceiver _receiver;
        private readonly CmriReader _reader;
        private readonly CmriInbox _inbox;
        private readonly CmriNode _node;
        private readonly LossReporter _reporter;
        private long _listenAt;
        private long _cutOffAt;
        private bool _hasFrame;

        /// <param name="signals">Null on a board with none.</param>
        /// <param name="dccEx">Null, or the errand that shares the port.</param>
        public CmriErrand(Board board, SerialLink link, BoardView view, OperatorJob operatorJob, SignalJob signals, DccExErrand dccEx)
        {
            HostSettings settings = board.Settings.Host;
            _view = view;
            _operator = operatorJob;
            _signals = signals;
            _link = link;
            _dccEx = dccEx;
            _reader = new CmriReader(settings.Address);
            _inbox = new CmriInbox(_reader, settings.Address);
            _receiver = new WatchedReceiver(link, settings.Baud, _inbox.Bytes, CmriInbox.Offset, CmriInbox.Capacity);
            _node = new CmriNode(settings, view.InputBits);
            _reporter = new LossReporter(board.Reports);
            view.Hold(_node.Holds(0));
            if (signals != null)
            {
                OrderSignals(0);
            }

            Due = 0;
        }

        // It stays due until a step says otherwise.
        public override void Run(long now)
        {
            if (_hasFrame)
            {
                TakeFrame(now);
            }
            else if (_inbox.Busy)
            {
                _hasFrame = _inbox.Sift();
                if (_reader.Damaged)
                {
                    _reader.Damaged = false;
                    Lose(now, _reporter.DamagedText);
                }

                if (!_inbox.Busy && !_hasFrame)
                {
                    Due = _listenAt;
                }
            }
            else
            {
                Listen(now);
            }
        }

        private void Listen(long now)
        {
            WatchedReceiver receiver = _receiver;
            int count = receiver.Read(now);
            if (count == 0)
            {
                Due = now + (now < _cutOffAt ? AttentiveMicroseconds : ListenMicroseconds);
                if (_reader.InFrame && now >= _cutOffAt)
                {
                    _inbox.Break();
                    Lose(now, _reporter.DamagedText);
                }
            }
            else if (receiver.Stale)
            {
                _inbox.Break();
                Lose(now, _reporter.OverflowText);
                return;
            }
            else
            {
                _inbox.Add(count);
                _cutOffAt = now + CutOffMicroseconds;
                int pause = count < FullBusBytes ? ListenMicroseconds : FullBusMicroseconds;
                _listenAt = count == CmriInbox.Capacity ? now : now + pause;
            }

            long inputs = _view.Inputs();
            _node.Observe(inputs);
            _view.Hold(_node.Holds(now));
            if (_signals != null)
            {
                OrderSignals(now);
            }

            _dccEx?.Overhear(inputs, _inbox.Bytes, CmriInbox.Offset, count);
            if (_reporter.Pending)
            {
                _reporter.Report(_node.OutputsLost);
            }
        }

        private void TakeFrame(long now)
        {
            long rested = now + FrameMicroseconds;
            Due = _inbox.Busy || _listenAt < rested ? rested : _listenAt;
            _hasFrame = false;
            if (_node.Take(now, _reader))
            {
                Answer();
            }
            else if (_node.Misfit)
            {
                Lose(now, _reporter.DamagedText);
            }
            else if (_node.ResetWanted)
            {
                _node.ResetWanted = false;
                _operator.Obey(Command.Reset);
            }
        }

        // If more has arrived, the host has given up on that poll, and an answer would collide with what it is sending.
        private void Answer()
        {
            if (!_inbox.Busy && _link.Waiting == 0)
            {
                // The host keeps what it last heard while the node is silent, so before that it hears the worst.
                long unhealthy = _node.OutputsLost ? _view.FailedInputs : 0;
                _link.Write(_node.Reply, _node.Answer(_view.Inputs() | unhealthy));
            }
        }

        private void Lose(long now, string text)
        {
            if (!_node.OutputsLost)
            {
                _reporter.Note(text);
            }

            _node.LoseOutputs();
            _view.Hold(CmriNode.AllHeld);
            if (_signals != null)
            {
                OrderSignals(now);
            }
        }

        private void OrderSignals(long now)
        {
            _signals.Holds = _node.SignalHolds(now);
            _signals.Ways = _node.Ways(now);
        }
    }
}
