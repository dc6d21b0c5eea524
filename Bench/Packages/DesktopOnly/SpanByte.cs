namespace System
{
    /// <summary>nanoFramework's core library has this type, and desktop .NET has not.</summary>
    public readonly ref struct SpanByte
    {
        private readonly byte[] _array;
        private readonly int _start;

        public SpanByte(byte[] array)
            : this(array, 0, array.Length)
        {
        }

        public SpanByte(byte[] array, int start, int length)
        {
            _array = array;
            _start = start;
            Length = length;
        }

        public int Length { get; }

        public void CopyTo(SpanByte destination) => Array.Copy(_array, _start, destination._array, destination._start, Length);
    }
}
