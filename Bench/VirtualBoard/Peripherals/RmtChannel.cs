using System.Buffers.Binary;
using Wayside.Bench.VirtualBoard.Metering;

namespace Wayside.Bench.VirtualBoard.Peripherals;

/// <summary>
/// One transmitting channel of the RMT peripheral. It plays a list of levels and their lengths by itself, so a burst that
/// has been started outlives the program.
/// </summary>
internal sealed class RmtChannel(Processor processor, Pins pins, int gpio, double tickNanoseconds)
{
    private const int ItemBytes = 4;
    private const int LevelBit = 0x8000;

    private readonly Queue<(long At, bool High)> _levels = new();
    private long _busyUntil;

    public void Send(ReadOnlySpan<byte> items)
    {
        if (items.Length == 0 || items.Length % ItemBytes != 0)
        {
            throw new ArgumentException("RMT data is a whole number of 4-byte items.");
        }

        // The runtime would overwrite the items that are still being sent, and then wait with no time-out.
        if (processor.Now < _busyUntil)
        {
            throw new InvalidOperationException($"GPIO {gpio} was sent a burst during a burst.");
        }

        // A managed wrapper and one call of the driver, like a reading of the ADC.
        processor.Spend("(rmt)", processor.Costs.Adc);
        long ticks = 0;
        for (int offset = 0; offset < items.Length; offset += ItemBytes / 2)
        {
            int half = BinaryPrimitives.ReadUInt16LittleEndian(items[offset..]);
            if ((half & ~LevelBit) == 0)
            {
                break;
            }

            _levels.Enqueue((processor.Now + (long)(ticks * tickNanoseconds), (half & LevelBit) != 0));
            ticks += half & ~LevelBit;
        }

        _busyUntil = processor.Now + (long)(ticks * tickNanoseconds);
        _levels.Enqueue((_busyUntil, false));
    }

    public void PlayUntil(long at)
    {
        while (_levels.TryPeek(out (long At, bool High) next) && next.At <= at)
        {
            pins.Drive(gpio, next.At, _levels.Dequeue().High ? PinDrive.High : PinDrive.Low);
        }
    }
}
