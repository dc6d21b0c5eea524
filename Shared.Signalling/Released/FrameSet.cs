namespace Wayside.Signalling.CabSignal
{
    /// <summary>The frames of up to eight circuits, turned so that one byte holds one symbol of them all. Only earlier programs use it.</summary>
    public sealed class FrameSet
    {
        private const int SymbolsPerWord = 7;
        private const int Words = 7;
        private const int LowerWords = 4;

        // Multiplying seven bits by the first and masking with the second moves each to a byte of its own.
        private const long Spread = 0x40810204081;
        private const long LowBits = 0x1010101010101;

        private readonly long[] _words = new long[Words];

        /// <summary>Stores half of a frame from <see cref="CabFormat.Encode"/>. Circuit 0 comes first, and clears the others.</summary>
        public void PutHalf(int circuit, long symbols, bool upper)
        {
            long[] words = _words;
            long keep = circuit == 0 ? 0 : -1;
            int word = upper ? LowerWords : 0;
            symbols >>= word * SymbolsPerWord;
            for (int end = upper ? Words : LowerWords; word < end; word++, symbols >>= SymbolsPerWord)
            {
                words[word] = (words[word] & keep) + ((((symbols & 0x7F) * Spread) & LowBits) << circuit);
            }
        }

        /// <summary>The circuits whose symbol is minus, one bit each. The last symbol sent is number 0.</summary>
        public int MinusAt(int symbol) => (int)((_words[symbol / SymbolsPerWord] >> ((symbol % SymbolsPerWord) << 3)) & 0xFF);
    }
}
