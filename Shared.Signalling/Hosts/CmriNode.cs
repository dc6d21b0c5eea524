namespace Wayside.Signalling.Hosts
{
    /// <summary>A C/MRI node. Its outputs can only hold things at stop, or ask for a reset or a direction.</summary>
    public sealed class CmriNode
    {
        public const int AllHeld = 0xFF;
        public const int MostInputBytes = 12;

        private const int ResetBit = 1;
        private const int HoldAllBit = 2;
        private const int AnyLength = -1;
        private const int HostTimeoutMicroseconds = 5_000_000;

        // JMRI sends its outputs only on change, and again after six polls that get no answer.
        private const int PollsBeforeSilence = 8;
        private const int SilentPolls = 6;
        private const int PollsToBeBelieved = 2;

        private readonly bool _supervised;
        private int _inputBytes;
        private int _outputBytes = AnyLength;
        private int _usualOutputBytes = AnyLength;
        private int _lastOutputBytes;
        private int _holds;
        private int _signalHolds;
        private int _ways;
        private int _pollsWithoutOutputs;
        private bool _hasOutputs;
        private bool _resetWasOn = true;
        private long _hostLostAt;
        private long _seen;
        private long _seenBefore;

        public CmriNode(HostSettings settings)
            : this(settings, HostInputs.Bits)
        {
        }

        /// <param name="inputBits">How many the board uses.</param>
        public CmriNode(HostSettings settings, int inputBits)
        {
            // After a quick restart JMRI does not give the size again, and keeps the old state of any bit that a reply leaves out.
            _inputBytes = inputBits > HostInputs.Bits ? (inputBits + 7) / 8 : HostInputs.Bits / 8;
            _supervised = settings.Supervised;
            Reply[0] = Reply[1] = CmriReader.Sync;
            Reply[2] = CmriReader.Start;
            Reply[3] = (byte)(CmriReader.FirstAddress + settings.Address);
            Reply[4] = (byte)'R';
        }

        public readonly byte[] Reply = new byte[MostInputBytes + 9];

        /// <summary>Set when the reset output comes on. The caller clears it.</summary>
        public bool ResetWanted;

        /// <summary>Whether the last frame had a type or a length that was not to be expected, as when it has lost a byte.</summary>
        public bool Misfit;

        /// <summary>Set from <see cref="LoseOutputs"/> until the host has sent them again.</summary>
        public bool OutputsLost;

        /// <summary>The sections or circuits to hold at stop, one bit each.</summary>
        public int Holds(long now) => OutputsLost || (_supervised && (!_hasOutputs || now >= _hostLostAt)) ? AllHeld : _holds;

        /// <summary>The signals to hold at stop, one bit each.</summary>
        public int SignalHolds(long now) => IsInTouch(now) ? _signalHolds : AllHeld;

        /// <summary>The direction that is asked for each two-way stretch: a bit for up, and then one for down.</summary>
        public int Ways(long now) => IsInTouch(now) ? _ways : 0;

        /// <summary>Call it when a frame may have been missed. The node holds everything, and gets the host to send its outputs.</summary>
        public void LoseOutputs()
        {
            // A further loss must not start the count again, or a bad bus would keep the silence from ever coming.
            if (_pollsWithoutOutputs == 0)
            {
                _pollsWithoutOutputs = PollsBeforeSilence - PollsToBeBelieved;
            }

            OutputsLost = true;
            ResetWanted = false;
            _resetWasOn = true;
        }

        /// <summary>Notes the inputs. One that is set stays set for two replies, because JMRI believes only two alike.</summary>
        public void Observe(long inputs) => _seen |= inputs;

        public void Observe(int inputs) => Observe((long)inputs);

        /// <summary>Acts on a frame. Returns whether it is a poll that is to be answered.</summary>
        public bool Take(long now, CmriReader frame)
        {
            int type = frame.Type;
            int length = frame.Length;
            Misfit = false;
            if (type == 'P' && length == 0)
            {
                _hostLostAt = now + HostTimeoutMicroseconds;
                if (OutputsLost || (_supervised && !_hasOutputs))
                {
                    _pollsWithoutOutputs = (_pollsWithoutOutputs % (PollsBeforeSilence + SilentPolls)) + 1;
                }

                return _pollsWithoutOutputs <= PollsBeforeSilence;
            }

            if (type == 'T' && length > 0 && (_outputBytes == AnyLength || length == _outputBytes))
            {
                Misfit = _outputBytes == AnyLength && !IsUsual(length);
                SetOutputs(frame.Body, length);
            }
            else if (type == 'I' && length >= 4)
            {
                Initialise(frame.Body, length);
            }
            else
            {
                // A two-wire bus echoes the node's own replies.
                Misfit = type != 'R';
            }

            return false;
        }

        /// <summary>Fills in <see cref="Reply"/> and returns its length.</summary>
        public int Answer(long inputs)
        {
            long seen = _seen | inputs;
            long bits = seen | _seenBefore;
            _seenBefore = seen;
            _seen = 0;
            int length = 5;
            for (int count = _inputBytes; count > 0; count--, bits >>= 8)
            {
                int value = (int)bits & 0xFF;
                if (value == CmriReader.Start || value == CmriReader.End || value == CmriReader.Escape)
                {
                    Reply[length++] = CmriReader.Escape;
                }

                Reply[length++] = (byte)value;
            }

            Reply[length] = CmriReader.End;
            return length + 1;
        }

        public int Answer(int inputs) => Answer((long)inputs);

        // Counts the low bit of each pair without a loop, which would hold up the cycle.
        private static int CountLowBits(int pairs)
        {
            int sums = (pairs & 0x11111111) + ((pairs >> 2) & 0x11111111);
            return (((sums + (sums >> 4)) & 0x0F0F0F0F) * 0x01010101) >> 24;
        }

        // Until the host has given the size, earlier frames are the only guide to it. A new one is believed the second time.
        private bool IsUsual(int outputBytes)
        {
            if (_usualOutputBytes == AnyLength || outputBytes == _lastOutputBytes)
            {
                _usualOutputBytes = outputBytes;
            }

            _lastOutputBytes = outputBytes;
            return outputBytes == _usualOutputBytes;
        }

        // Holds has this written out, because every board with a host asks it after each read.
        private bool IsInTouch(long now) => !OutputsLost && (!_supervised || (_hasOutputs && now < _hostLostAt));

        private void SetOutputs(byte[] body, int length)
        {
            int first = body[0];
            bool resetOn = (first & ResetBit) != 0;
            ResetWanted |= resetOn && !_resetWasOn;
            _resetWasOn = resetOn;
            bool holdAll = (first & HoldAllBit) != 0;
            _holds = holdAll ? AllHeld : length > 1 ? body[1] : 0;
            _signalHolds = holdAll ? AllHeld : length > 2 ? body[2] : 0;
            _ways = length > 3 ? body[3] : 0;
            _hasOutputs = true;
            _pollsWithoutOutputs = 0;
            OutputsLost = false;
        }

        private void Initialise(byte[] body, int length)
        {
            int kind = body[0];
            if (kind == 'M')
            {
                Size(3, 6);
            }
            else if ((kind == 'C' || kind == 'O') && length >= 7)
            {
                Size(body[5], body[6]);
            }
            else if ((kind == 'N' || kind == 'X') && length == 4 + body[3] && length <= body.Length)
            {
                CountCards(body, length, kind == 'N' ? 3 : 4);
            }
        }

        // Two bits a card: 1 for input, 2 for output.
        private void CountCards(byte[] body, int length, int bytesPerCard)
        {
            int cards = 0;
            for (int index = 4; index < length; index++)
            {
                cards = (cards << 8) | body[index];
            }

            Size(CountLowBits(cards & ~(cards >> 1)) * bytesPerCard, CountLowBits((cards >> 1) & ~cards) * bytesPerCard);
        }

        private void Size(int inputBytes, int outputBytes)
        {
            _inputBytes = inputBytes < MostInputBytes ? inputBytes : MostInputBytes;
            _outputBytes = outputBytes;
        }
    }
}
