using System.Buffers.Binary;
using Wayside.Bench.VirtualBoard.Metering;

namespace Wayside.Bench.VirtualBoard.Peripherals;

/// <summary>
/// An I2S bus that receives 16-bit stereo as its master, as the runtime drives it. The hardware fills blocks of 256 frames,
/// a read waits for them with no time-out, and when the queue is full the oldest block is dropped without a word.
/// </summary>
internal sealed class I2sReceiver
{
    public const int BlockFrames = 256;
    private const int FrameBytes = 4;

    // The hardware stores 32 bits a channel, whatever the program asks for.
    private const int StoredBlockBytes = BlockFrames * 8;

    private readonly Processor _processor;
    private readonly AudioConverter _converter;
    private readonly long _startedAt;
    private readonly double _frameNanoseconds;
    private readonly int _queuedBlocks;
    private long _nextFrame;

    public I2sReceiver(Processor processor, AudioConverter converter, double hertz, int bufferBytes)
    {
        int blocks = bufferBytes / StoredBlockBytes;
        _queuedBlocks = blocks is >= 2 and <= 128 ? blocks - 1 : throw new ArgumentException("An I2S buffer holds 2 to 128 blocks.");
        (_processor, _converter, _startedAt, _frameNanoseconds) = (processor, converter, processor.Now, 1e9 / hertz);
    }

    public void Read(Span<byte> into)
    {
        if (into.Length % FrameBytes != 0)
        {
            throw new ArgumentException("The runtime would write past the end of a buffer that is not a whole number of frames.");
        }

        // Making the span and passing it on leaves two structs behind.
        _processor.AllocateForRuntime(2 * 4 * HeapSize.Unit);
        _processor.Spend("(i2s)", _processor.Costs.Clock);
        for (int offset = 0; offset < into.Length; offset += FrameBytes, _nextFrame++)
        {
            if (_nextFrame % BlockFrames == 0)
            {
                TakeBlock();
            }

            (short left, short right) = _converter.Convert(TimeOf(_nextFrame));
            BinaryPrimitives.WriteInt16LittleEndian(into[offset..], left);
            BinaryPrimitives.WriteInt16LittleEndian(into[(offset + 2)..], right);
        }
    }

    // Nine calls of the driver and a pass over 2048 bytes, which is taken to cost as much as a reading of the ADC.
    private void TakeBlock()
    {
        long filled = (long)((_processor.Now - _startedAt) / _frameNanoseconds) / BlockFrames;
        long block = Math.Max(_nextFrame / BlockFrames, filled - _queuedBlocks);
        _processor.Statistics.AudioBlocksLost += block - (_nextFrame / BlockFrames);
        _nextFrame = block * BlockFrames;
        if (block >= filled)
        {
            _processor.Wait("(i2s wait)", Math.Max(0, TimeOf(_nextFrame + BlockFrames) - _processor.Now));
        }

        _processor.Spend("(i2s)", _processor.Costs.Adc);
    }

    private long TimeOf(long frame) => _startedAt + (long)(frame * _frameNanoseconds);
}
