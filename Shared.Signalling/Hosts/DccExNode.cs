using Wayside.Signalling.Links;

namespace Wayside.Signalling.Hosts
{
    /// <summary>Poses as a DCC-EX command station that has sensors and nothing else. No message to it changes anything.</summary>
    public sealed class DccExNode
    {
        private const int Outside = -1;
        private const int MostInputs = 63;
        private const int Version = 1;
        private const int Notice = 2;
        private const int Slots = 4;
        private const int Refusal = 8;

        private readonly long _used;
        private readonly string[] _activeTexts = new string[MostInputs];
        private readonly string[] _inactiveTexts = new string[MostInputs];
        private readonly string[] _definitions = new string[MostInputs];

        // In the order of their bits in _replies. JMRI takes the version apart, so its fields have no spaces.
        // None reports the track power, which this board does not know, so a host goes on showing it as unknown.
        private readonly string[] _replyTexts =
        {
            "<iDCC-EX V-5.0.0 / ESP32 / WAYSIDE G-0>", "<* Sensors only: NO power switch, NO emergency stop *>", "<# 0>", "<X>",
        };

        private int _replies;
        private long _statesDue;
        private long _definitionsDue;
        private long _sent;
        private long _seen;
        private int _command = Outside;
        private bool _hasArguments;

        public DccExNode(HostSettings settings, int used)
            : this(settings, (long)used)
        {
        }

        public DccExNode(HostSettings settings, long used)
        {
            _used = used;
            _statesDue = used;
            for (int bit = 0; (used >> bit) > 0; bit++)
            {
                if ((used & (1L << bit)) != 0)
                {
                    string id = (settings.FirstSensor + bit).ToString();
                    _activeTexts[bit] = "<Q " + id + ">";
                    _inactiveTexts[bit] = "<q " + id + ">";
                    _definitions[bit] = "<Q " + id + " " + id + " 0>";
                }
            }
        }

        public void Take(byte[] bytes, int count) => Take(bytes, 0, count);

        public void Take(byte[] bytes, int index, int end)
        {
            for (; index < end; index++)
            {
                int value = bytes[index];
                if (value == '<')
                {
                    _command = 0;
                    _hasArguments = false;
                }
                else if (value == '>')
                {
                    Obey();
                }
                else if (value > ' ' && _command != Outside)
                {
                    _hasArguments = _command != 0;
                    _command = _hasArguments ? _command : value;
                }
            }
        }

        /// <summary>Notes the inputs, so that one which is set only for a moment is still sent.</summary>
        public void Observe(long inputs) => _seen |= inputs & ~_sent;

        public void Observe(int inputs) => Observe((long)inputs);

        public bool Speak(int inputs, ReportQueue lines) => Speak((long)inputs, lines);

        /// <summary>Posts the next message, if there is one. A sensor that has become active goes before anything else.</summary>
        public bool Speak(long inputs, ReportQueue lines)
        {
            inputs |= _seen;
            long states = inputs & ~_sent;
            if (states == 0 && _replies != 0)
            {
                lines.Post(_replyTexts[Lowest(_replies)]);
                _replies &= _replies - 1;
                return true;
            }

            states = states != 0 ? states : _statesDue | (inputs ^ _sent);
            long due = states != 0 ? states : _definitionsDue;
            if (due == 0)
            {
                return false;
            }

            long bit = due & -due;
            lines.Post((states == 0 ? _definitions : (inputs & bit) != 0 ? _activeTexts : _inactiveTexts)[Lowest(due)]);
            _definitionsDue &= states == 0 ? ~bit : -1;
            bit &= states;
            _sent = (_sent & ~bit) | (inputs & bit);
            _seen &= ~bit;
            _statesDue &= ~bit;
            return true;
        }

        private static int Lowest(long bits)
        {
            int bit = (bits & 0xFFFF) != 0 ? 0 : (int)bits != 0 ? 16 : 32;
            while (((bits >> bit) & 1) == 0)
            {
                bit++;
            }

            return bit;
        }

        private void Obey()
        {
            int command = _command;
            _command = Outside;
            if (command == Outside)
            {
                return;
            }

            if (!_hasArguments && (command == 's' || command == 'Q' || command == 'S'))
            {
                _replies |= command == 's' ? Version | Notice : 0;
                _statesDue |= _used;
                _definitionsDue |= command == 'S' ? _used : 0;
            }
            else if (command == '0' || command == '1' || command == '!')
            {
                _replies |= Notice | Refusal;
            }
            else
            {
                _replies |= command == '#' && !_hasArguments ? Slots : Refusal;
            }
        }
    }
}
