namespace Wayside.Signalling.Hosts
{
    /// <summary>
    /// Reads one node's frames from a C/MRI bus, byte by byte. A start byte that is not escaped cannot be part of a body,
    /// so a frame that has been cut short is found at the next one.
    /// </summary>
    public sealed class CmriReader
    {
        public const int Sync = 0xFF;
        public const int Start = 2;
        public const int End = 3;
        public const int Escape = 0x10;
        public const int FirstAddress = 65;

        private const int Hunting = -4;
        private const int AtAddress = -3;
        private const int AtTypeAfterOneSync = -2;
        private const int AtType = -1;
        private const int Preamble = (Sync << 16) | (Sync << 8) | Start;
        private const int KeptBodyBytes = 8;
        private const int LongestBody = 256;

        private readonly int _address;
        private int _recent;
        private int _type;
        private bool _escaped;

        public CmriReader(int node) => _address = FirstAddress + node;

        /// <summary>As much of the body as a node of up to 16 cards needs.</summary>
        public readonly byte[] Body = new byte[KeptBodyBytes];

        /// <summary>The body's whole length. While it is negative, no body has begun.</summary>
        public int Length = Hunting;

        /// <summary>The type of the frame that the last call ended with, or 0.</summary>
        public int Type;

        /// <summary>Set when one of this node's frames breaks off or is malformed. The caller clears it.</summary>
        public bool Damaged;

        /// <summary>Whether a frame has begun and not ended.</summary>
        public bool InFrame;

        /// <summary>Takes bytes up to the end of one of this node's frames. Returns the index of the first one left.</summary>
        public int Take(byte[] bytes, int index, int end)
        {
            int length = Type == 0 ? Length : Hunting;
            int recent = _recent;
            bool escaped = _escaped;
            Type = 0;
            while (index < end)
            {
                int value = bytes[index++];
                recent = (recent << 8) | value;
                if (length < 0)
                {
                    length = TakeHeader(length, recent);
                }
                else if (escaped == (value == Start || value == End || value == Escape) && length < LongestBody)
                {
                    if (length < KeptBodyBytes)
                    {
                        Body[length] = (byte)value;
                    }

                    length++;
                    escaped = false;
                }
                else if (!escaped && value == Escape)
                {
                    escaped = true;
                }
                else if (!escaped && value == End)
                {
                    Type = _type;
                    break;
                }
                else
                {
                    Damaged = true;
                    escaped = false;
                    length = TakeHeader(Hunting, recent);
                }
            }

            _recent = recent;
            _escaped = escaped;
            Length = length;
            InFrame = length != Hunting && Type == 0;
            return index;
        }

        /// <summary>Carries on after this node's address, which the caller has found.</summary>
        internal void Begin(bool afterBothSyncs)
        {
            _recent = 0;
            _escaped = false;
            Type = 0;
            Length = afterBothSyncs ? AtType : AtTypeAfterOneSync;
            InFrame = true;
        }

        internal void Abandon()
        {
            _recent = 0;
            _escaped = false;
            Length = Hunting;
            InFrame = false;
        }

        private int TakeHeader(int stage, int recent)
        {
            int value = recent & 0xFF;
            switch (stage)
            {
                case AtType:
                    _type = value;
                    return 0;
                case AtAddress:
                    return value == _address ? AtType : Hunting;
                case AtTypeAfterOneSync:
                    // Some nodes do not escape the start byte in their replies, so only outputs count as a frame here.
                    Damaged |= value == 'T';
                    return Hunting;
                default:
                    return (recent & 0xFFFFFF) == Preamble ? AtAddress : Hunting;
            }
        }
    }
}
