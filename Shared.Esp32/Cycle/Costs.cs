using Wayside.Signalling.Links;

namespace Wayside.Esp32.Cycle
{
    /// <summary>What this board's interpreter takes, in nanoseconds, as timed at boot.</summary>
    public sealed partial class Costs
    {
        private const int Rows = 10;

        private readonly string[] _texts = new string[Rows];
        private readonly int[] _values = new int[Rows];
        private int _count;

        public int Instruction = 1;
        public int Call;
        public int Clock;
        public int Adc;
        public int Yield;
        public int Collection;

        /// <summary>One pass of an empty counting loop.</summary>
        public int Pass = 1;

        internal int Count => _count;

        internal void Add(string text, int nanoseconds)
        {
            _texts[_count] = text;
            _values[_count++] = nanoseconds;
        }

        /// <summary>Returns false if there is no such row.</summary>
        internal bool Post(int row, ReportQueue lines)
        {
            if (row < _count)
            {
                lines.Post(_texts[row], 1, _values[row], 0, 0, 0);
            }

            return row < _count;
        }
    }
}
