namespace Wayside.Signalling.Links
{
    /// <summary>
    /// Lines waiting for the console. A line is a text made at set-up followed by up to four numbers, and leaves in
    /// pieces, so that reporting neither allocates nor holds up the cycle.
    /// </summary>
    public sealed class ReportQueue
    {
        /// <summary>In place of a count: all four numbers, as four hexadecimal digits each, with no spaces.</summary>
        public const int HexWords = -1;

        private const int Stride = 5;

        private readonly int _capacity;
        private readonly string[] _texts;
        private readonly int[] _numbers;
        private readonly string[] _digits = { "0", "1", "2", "3", "4", "5", "6", "7", "8", "9", "A", "B", "C", "D", "E", "F" };
        private readonly string[] _firstDigits = { " 0", " 1", " 2", " 3", " 4", " 5", " 6", " 7", " 8", " 9" };
        private readonly string _minus = " -";
        private readonly string _endOfLine;
        private readonly string _lostText = "lost-reports";
        private int _first;
        private int _lost;
        private int _field;
        private int _value;
        private int _divisor;

        public ReportQueue(int capacity = 32, string endOfLine = "\r\n")
        {
            _endOfLine = endOfLine;
            _capacity = capacity;
            _texts = new string[capacity];
            _numbers = new int[capacity * Stride];
        }

        /// <summary>The lines not yet written out in full.</summary>
        public int Count;

        /// <summary>Set it after posting a line that must not wait for other work. It lasts until the queue is empty.</summary>
        public bool Urgent;

        /// <summary>Whether the next piece is a line's text, which is far longer than the others.</summary>
        public bool AtText = true;

        public void Post(string text) => Post(text, 0, 0, 0, 0, 0);

        public void Post(string text, int count, int first, int second, int third, int fourth)
        {
            if (Count == _capacity)
            {
                _lost++;
                return;
            }

            int slot = (_first + Count++) % _capacity;
            _texts[slot] = text;
            int[] numbers = _numbers;
            slot *= Stride;
            numbers[slot] = count;
            numbers[slot + 1] = first;
            numbers[slot + 2] = second;
            numbers[slot + 3] = third;
            numbers[slot + 4] = fourth;
        }

        /// <summary>Takes the next piece of text to write. Call it only while <see cref="Count"/> is above zero.</summary>
        public string NextPiece()
        {
            int divisor = _divisor;
            if (divisor < 0)
            {
                // Hexadecimal: it counts the bits still to be written.
                return _digits[(_value >> -(_divisor = divisor + 4)) & 15];
            }

            if (divisor != 0)
            {
                _divisor = divisor / 10;
                return _digits[_value / divisor % 10];
            }

            int field = _field++;
            if (field == 0)
            {
                AtText = false;
                return _texts[_first];
            }

            int count = _numbers[_first * Stride];
            if (count == HexWords && field < Stride)
            {
                _divisor = -12;
                return _digits[((_value = _numbers[(_first * Stride) + field]) >> 12) & 15];
            }

            return field > count ? EndLine() : StartNumber(_numbers[(_first * Stride) + field]);
        }

        private string StartNumber(int value)
        {
            int size = _value = value >= 0 ? value : value == int.MinValue ? int.MaxValue : -value;
            int divisor = 1;
            for (; size >= 10; size /= 10)
            {
                divisor *= 10;
            }

            _divisor = value < 0 ? divisor : divisor / 10;
            return value < 0 ? _minus : _firstDigits[size];
        }

        private string EndLine()
        {
            _field = 0;
            AtText = true;
            _first = (_first + 1) % _capacity;
            Count--;
            Urgent &= Count != 0;
            if (Count == 0 && _lost != 0)
            {
                Post(_lostText, 1, _lost, 0, 0, 0);
                _lost = 0;
            }

            return _endOfLine;
        }
    }
}
