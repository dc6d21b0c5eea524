using Wayside.Bench.VirtualBoard.Metering;

namespace Wayside.Bench.VirtualBoard.Peripherals;

/// <summary>
/// An open serial port, with the runtime's receive buffer and the chip's transmit FIFO. As in the runtime, a full buffer
/// keeps its old bytes and drops the new ones without a word.
/// </summary>
internal sealed class Uart(
    Processor processor, IBoardWiring wiring, int receiveGpio, int transmitGpio, int baud, int stopBits, int bufferBytes)
{
    public const int UsualBufferBytes = 256;
    private const int FifoBytes = 128;

    // The driver hands bytes over when its FIFO is nearly full, or when the line has been idle for this many characters.
    private const int HandOverBytes = 120;
    private const int IdleCharacters = 10;

    // A sender that outruns the line by more than this many nanoseconds loses the rest, as behind a full serial adapter.
    private const long LongestBacklog = 60_000_000_000;

    private readonly long _character = (9L + stopBits) * 1_000_000_000 / baud;

    // A receiver needs only one stop bit, however many it sends.
    private readonly long _receivedCharacter = 10L * 1_000_000_000 / baud;
    private readonly int _bufferBytes = Math.Max(bufferBytes, FifoBytes + 1);
    private readonly Queue<(long At, byte[] Bytes)> _arriving = new();
    private readonly Queue<byte> _buffer = new();
    private long _receivingUntil;
    private long _sendingUntil;

    public int ReceiveGpio => receiveGpio;

    /// <summary>With this many bytes waiting, each hand-over posts an event.</summary>
    public int Threshold { get; set; } = 1;

    public int Waiting
    {
        get
        {
            while (_arriving.TryPeek(out (long At, byte[] Bytes) next) && next.At <= processor.Now)
            {
                HandOver(_arriving.Dequeue().Bytes);
            }

            return _buffer.Count;
        }
    }

    public void Receive(long at, byte[] bytes)
    {
        foreach (byte[] chunk in bytes.Chunk(HandOverBytes))
        {
            if (_receivingUntil - at > LongestBacklog)
            {
                return;
            }

            _receivingUntil = Math.Max(_receivingUntil, at) + (chunk.Length * _receivedCharacter);
            _arriving.Enqueue((_receivingUntil + (chunk.Length < HandOverBytes ? IdleCharacters * _character : 0), chunk));
        }
    }

    public int Read(Span<byte> into)
    {
        // The real call would wait for the rest, by default for ever.
        if (into.Length > Waiting)
        {
            throw new BoardStoppedException(BoardState.Hung);
        }

        foreach (ref byte slot in into)
        {
            slot = _buffer.Dequeue();
        }

        return into.Length;
    }

    public void Write(ReadOnlySpan<byte> bytes)
    {
        long start = Math.Max(processor.Now, _sendingUntil);
        _sendingUntil = start + (bytes.Length * _character);
        wiring.SerialSent(transmitGpio, start, bytes);
        if (_sendingUntil - processor.Now > FifoBytes * _character)
        {
            processor.Wait("(serial wait)", _sendingUntil - processor.Now);
        }
    }

    private void HandOver(byte[] bytes)
    {
        foreach (byte value in bytes.Take(_bufferBytes - _buffer.Count))
        {
            _buffer.Enqueue(value);
        }

        if (_buffer.Count >= Threshold)
        {
            processor.Events.PostUnheard();
        }
    }
}
