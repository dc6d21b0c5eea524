extern alias packages;

using packages::nanoFramework.Hardware.Esp32;
using packages::System.Device.I2s;
using Wayside.Bench.Railway;
using SpanByte = packages::System.SpanByte;

namespace Wayside.Bench.Tests.VirtualBoard;

[TestClass]
public sealed class I2sReceiverTests
{
    private const long Block = 16 * Time.Millisecond;
    private const int QueuedBlocks = 3;

    private readonly BareChip _bench = new(BareChip.Steady) { Volts = 0.75 };
    private I2sDevice _bus = null!;

    [TestMethod]
    public void A_read_waits_until_a_whole_block_of_256_frames_is_full()
    {
        long[] times = _bench.TimesOf(() => Open(0), () => Read(1), () => Read(255), () => Read(1));

        CollectionAssert.AreEqual(new[] { 0.0, 16, 0, 16 }, times.Select(time => Math.Round(time / 1e6)).ToArray());
    }

    [TestMethod]
    [DataRow(QueuedBlocks, 0)]
    [DataRow(QueuedBlocks + 2, 2)]
    public void An_overrun_drops_the_oldest_blocks_without_a_word(int unread, int lost)
    {
        long[] times = _bench.TimesOf(() => Open(0), () => Read(256), () => _bench.Chip.Stall(unread * Block), () => Read(256));

        Assert.IsLessThan(Time.Millisecond, times[3]);
        Assert.AreEqual((lost * Block) + (Block / 256), _bench.AudioTimes[256] - _bench.AudioTimes[255]);
    }

    [TestMethod]
    [DataRow(0, 16_384, 20)]
    [DataRow(4, 0, 0)]
    [DataRow(null, 0, 0)]
    public void The_converter_gives_left_then_right_and_zeros_without_its_master_clock(int? clockGpio, int level, int tolerance)
    {
        byte[] bytes = [];
        _bench.TimesOf(() => Open(clockGpio), () => bytes = Read(1));

        Assert.AreEqual(level, BitConverter.ToInt16(bytes, 0), tolerance);
        Assert.AreEqual(-level, BitConverter.ToInt16(bytes, 2), tolerance);
    }

    private void Open(int? clockGpio)
    {
        if (clockGpio is { } gpio)
        {
            Configuration.SetPinFunction(gpio, DeviceFunction.I2S1_MCK);
        }

        Configuration.SetPinFunction(18, DeviceFunction.I2S1_BCK);
        Configuration.SetPinFunction(19, DeviceFunction.I2S1_WS);
        Configuration.SetPinFunction(39, DeviceFunction.I2S1_MDATA_IN);
        _bus = new I2sDevice(new I2sConnectionSettings(1)
        {
            Mode = I2sMode.Master | I2sMode.Rx,
            SampleRate = 16_000,
            BufferSize = (QueuedBlocks + 1) * 256 * 8,
        });
    }

    private byte[] Read(int frames)
    {
        byte[] bytes = new byte[4 * frames];
        _bus.Read(new SpanByte(bytes));
        return bytes;
    }
}
