namespace Wayside.Signalling.Configuration
{
    /// <summary>
    /// Moves range-checked values to or from bytes. Each method returns the value read, or when writing the value given.
    /// A number is stored as its distance from its minimum, seven bits a byte, low bits first.
    /// </summary>
    public sealed class SettingsCodec
    {
        public const int LongestName = 24;
        public const int NoPin = -1;
        private const int HighestPin = 39;

        private readonly byte[] _bytes;
        private readonly int _end;

        public SettingsCodec(byte[] bytes, int start, int end, bool writing)
        {
            _bytes = bytes;
            _end = end;
            Position = start;
            Writing = writing;
        }

        public int Position { get; private set; }

        public bool Writing { get; }

        /// <summary>The version of the file. Values that later versions added are left as they are.</summary>
        public int Version { get; set; } = int.MaxValue;

        /// <summary>When reading, whether every byte has been read.</summary>
        internal bool AtEnd => Position == _end;

        public int Number(int value, int minimum, int maximum)
        {
            long result = Writing ? value : minimum + Read();
            if (result < minimum || result > maximum)
            {
                throw new ConfigurationException("corrupt: the value before byte " + Position.ToString() + " is out of range");
            }

            if (Writing)
            {
                Write(value - minimum);
            }

            return (int)result;
        }

        public bool Flag(bool value) => Number(value ? 1 : 0, 0, 1) == 1;

        public int Pin(int gpio) => Number(gpio, NoPin, HighestPin);

        public int[] Pins(int[] gpios, int mostPins) => Numbers(gpios, mostPins, 0, HighestPin);

        public int[] Numbers(int[] values, int mostValues, int minimum, int maximum)
        {
            int[] result = new int[Number(values.Length, 0, mostValues)];
            for (int index = 0; index < result.Length; index++)
            {
                result[index] = Number(Writing ? values[index] : 0, minimum, maximum);
            }

            return result;
        }

        public string Name(string text)
        {
            char[] characters = new char[Number(text.Length, 1, LongestName)];
            for (int index = 0; index < characters.Length; index++)
            {
                characters[index] = (char)Number(Writing ? text[index] : ' ', ' ', char.MaxValue);
            }

            return new string(characters);
        }

        public string[] Names(string[] texts, int mostNames)
        {
            string[] result = new string[Number(texts.Length, 0, mostNames)];
            for (int index = 0; index < result.Length; index++)
            {
                result[index] = Name(Writing ? texts[index] : string.Empty);
            }

            return result;
        }

        /// <summary>Transfers a part that may be absent (null). When reading, <paramref name="blank"/> is filled in.</summary>
        public Settings Optional(Settings part, Settings blank) => Flag(part != null) ? Part(part, blank) : null;

        /// <summary>Transfers a part that is always there. When reading, <paramref name="blank"/> is filled in.</summary>
        internal Settings Part(Settings part, Settings blank)
        {
            Settings result = Writing ? part : blank;
            result.Transfer(this);
            return result;
        }

        /// <summary>Refuses values that are each in range but do not fit together.</summary>
        public void Require(bool condition)
        {
            if (!condition)
            {
                throw new ConfigurationException("corrupt: the values before byte " + Position.ToString() + " do not fit together");
            }
        }

        private long Read()
        {
            long value = 0;
            for (int shift = 0; shift < 35; shift += 7)
            {
                int part = _bytes[Advance()];
                value |= (long)(part & 0x7F) << shift;
                if (part < 0x80)
                {
                    return value;
                }
            }

            throw new ConfigurationException("corrupt: a number is too long");
        }

        private void Write(int value)
        {
            for (; value >= 0x80; value >>= 7)
            {
                _bytes[Advance()] = (byte)(0x80 | (value & 0x7F));
            }

            _bytes[Advance()] = (byte)value;
        }

        private int Advance()
        {
            if (Position == _end)
            {
                throw new ConfigurationException("corrupt: the values run past the end");
            }

            return Position++;
        }
    }
}
