using Wayside.Esp32;
using Wayside.Esp32.Cycle;
using Wayside.Esp32.Links;
using Wayside.Signalling.Hosts;
using Wayside.Signalling.Links;

namespace Wayside.Firmware
{
    /// <summary>Serves the host's port in spare time, a few bytes a run, so that nothing on it can delay the cycle.</summary>
    internal sealed class HostErrand : Errand
    {
        private const int BytesPerRun = 7;
        private const int BusyMicroseconds = 1_200;
        private const int IdleMicroseconds = 10_000;

        private readonly BoardView _view;
        private readonly OperatorJob _operator;
        private readonly SerialLink _link;
        private readonly CmriReader _reader;
        private readonly CmriNode _cmri;
        private readonly DccExNode _dccEx;
        private readonly TextSender _text;
        private readonly byte[] _buffer = new byte[BytesPerRun];
        private int _position;
        private int _length;
        private int _inputs;
        private bool _polled;
        private bool _spoke;

        public HostErrand(Board board, BoardView view, OperatorJob operatorJob)
        {
            HostSettings settings = board.Settings.Host;
            _view = view;
            _operator = operatorJob;
            _link = board.Chip.OpenSerial(settings.Pins, settings.Baud, settings.Cmri);
            _inputs = view.UsedInputs;
            if (settings.Cmri)
            {
                _reader = new CmriReader(settings.Address);
                _cmri = new CmriNode(settings);
                view.Hold(_cmri.Holds(0));
            }

            if (settings.DccEx)
            {
                _dccEx = new DccExNode(settings, view.UsedInputs);
                _text = new TextSender(_link, "\n");
            }

            Due = 0;
        }

        public override void Run(long now)
        {
            Due = now + BusyMicroseconds;
            if (_position < _length)
            {
                Parse(now);
                Due = _polled ? now : Due;
            }
            else if (_polled)
            {
                Answer();
            }
            else if (_text != null && (_spoke = !_spoke) && (_text.Send() || _dccEx.Speak(_inputs, _text.Lines)))
            {
                Due = now;
            }
            else
            {
                Listen(now);
            }
        }

        private void Listen(long now)
        {
            _position = 0;
            _length = _link.Read(_buffer);
            _inputs = _view.Inputs();
            _dccEx?.Observe(_inputs);
            if (_cmri != null)
            {
                _cmri.Observe(_inputs);
                _view.Hold(_cmri.Holds(now));
            }

            if (_length == 0 && (_text == null || !_text.Busy))
            {
                Due = now + IdleMicroseconds;
                _spoke = false;
            }
        }

        private void Parse(long now)
        {
            if (_dccEx != null && _position == 0)
            {
                _dccEx.Take(_buffer, _length);
            }

            _position = _cmri == null ? _length : _reader.Take(_buffer, _position, _length);
            _polled = _cmri != null && _reader.Type != 0 && _cmri.Take(now, _reader);
            if (_cmri != null && _cmri.ResetWanted)
            {
                _cmri.ResetWanted = false;
                _operator.Obey(Command.Reset);
            }
        }

        // If more has arrived, the host has given up on that poll, and an answer would collide with what it is sending.
        private void Answer()
        {
            _polled = false;
            _position = 0;
            _length = _link.Read(_buffer);
            if (_length == 0)
            {
                _link.Write(_cmri.Reply, _cmri.Answer(_view.Inputs()));
            }
        }
    }
}
