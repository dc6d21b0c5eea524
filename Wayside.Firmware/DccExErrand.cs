using System;
using Wayside.Esp32.Cycle;
using Wayside.Esp32.Links;
using Wayside.Signalling.Hosts;

namespace Wayside.Firmware
{
    /// <summary>Serves a DCC-EX link in spare time, a few bytes a run, so that nothing on it can delay the cycle.</summary>
    internal sealed class DccExErrand : Errand
    {
        private const int BytesPerRun = 7;
        private const int BusyMicroseconds = 1_200;
        private const int IdleMicroseconds = 10_000;

        // Less than the driver hands over at a time from a full C/MRI bus, which is therefore not searched for text.
        private const int BufferBytes = 112;

        private readonly BoardView _view;
        private readonly SerialLink _link;
        private readonly DccExNode _node;
        private readonly TextSender _text;
        private readonly bool _sharesPort;
        private readonly byte[] _buffer = new byte[BufferBytes];
        private int _position;
        private int _length;
        private long _inputs;
        private bool _spoke;

        public DccExErrand(HostSettings settings, SerialLink link, BoardView view)
        {
            _view = view;
            _link = link;
            _node = new DccExNode(settings, view.UsedInputs);
            _text = new TextSender(link, "\n");
            _sharesPort = settings.Cmri;
            _inputs = view.UsedInputs;
            Due = 0;
        }

        public override void Run(long now)
        {
            Due = now + BusyMicroseconds;
            if (_position < _length)
            {
                Parse();
            }
            else if (!_spoke && (_text.Send() || _node.Speak(_inputs, _text.Lines)))
            {
                _spoke = !_sharesPort;
                Due = _sharesPort ? Due : now;
            }
            else if (_sharesPort)
            {
                Due = long.MaxValue;
            }
            else
            {
                Listen(now);
            }
        }

        /// <summary>On a port that speaks both protocols, the C/MRI errand does the listening.</summary>
        public void Overhear(long inputs, byte[] bytes, int offset, int count)
        {
            if (inputs != _inputs)
            {
                Observe(inputs);
                Due = 0;
            }

            if (count != 0 && _length + count <= BufferBytes)
            {
                Array.Copy(bytes, offset, _buffer, _length, count);
                _length += count;
                Due = 0;
            }
        }

        private void Listen(long now)
        {
            _spoke = false;
            _length = _link.Read(_buffer);
            Observe(_view.Inputs());
            if (_length == 0 && !_text.Busy)
            {
                Due = now + IdleMicroseconds;
            }
        }

        private void Observe(long inputs)
        {
            _inputs = inputs;
            _node.Observe(inputs);
        }

        private void Parse()
        {
            int end = _position + BytesPerRun < _length ? _position + BytesPerRun : _length;
            _node.Take(_buffer, _position, end);
            _position = end;
            if (end == _length)
            {
                _position = 0;
                _length = 0;
            }
        }
    }
}
