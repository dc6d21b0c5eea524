extern alias packages;

using packages::nanoFramework.Hardware.Esp32.Rmt;
using Wayside.Bench.Railway;
using Wayside.Bench.VirtualBoard;

namespace Wayside.Bench.Tests.VirtualBoard;

[TestClass]
public sealed class RmtChannelTests
{
    private const int High = 0x8000;

    // In microseconds.
    private static readonly byte[] Burst =
        [.. new[] { 1_000, High | 30_000, 20_000, High | 10_000 }.SelectMany(entry => new[] { (byte)entry, (byte)(entry >> 8) })];

    private readonly BareChip _bench = new(BareChip.Steady);

    [TestMethod]
    [DataRow(false)]
    [DataRow(true)]
    public void A_burst_is_timed_by_the_hardware_and_ends_low_even_after_a_hang(bool hangs)
    {
        long sentAt = _bench.TimeOf(() => Open().SendData(Burst, false));
        if (hangs)
        {
            _bench.Chip.Hang();
        }

        _bench.Chip.RunUntil(200 * Time.Millisecond);

        Assert.IsLessThan(Time.Millisecond, sentAt);
        CollectionAssert.AreEqual(
            new[] { (1.0, PinDrive.High), (31.0, PinDrive.Low), (51.0, PinDrive.High), (61.0, PinDrive.Low) },
            _bench.Drives.Where(change => change.At > sentAt).Select(change => ((change.At - sentAt) / 1e6, change.Drive)).ToArray());
    }

    [TestMethod]
    public void A_burst_ends_with_the_power()
    {
        _bench.TimeOf(() => Open().SendData(Burst, false));
        _bench.Chip.RunUntil(10 * Time.Millisecond);
        Assert.AreEqual(PinDrive.High, _bench.Drive);

        _bench.Chip.PowerOff(10 * Time.Millisecond);
        _bench.Chip.RunUntil(200 * Time.Millisecond);

        Assert.AreEqual(PinDrive.Floating, _bench.Drive);
        Assert.IsLessThan(11 * Time.Millisecond, _bench.Drives[^1].At);
    }

    [TestMethod]
    [DataRow(60_999, "GPIO 25 was sent a burst during a burst.")]
    [DataRow(61_000, null)]
    public void A_burst_during_a_burst_ends_the_program(int microseconds, string? crash)
    {
        _bench.TimeOf(() =>
        {
            TransmitterChannel channel = Open();
            channel.SendData(Burst, false);
            _bench.Chip.Stall(microseconds * Time.Microsecond);
            channel.SendData(Burst, false);
        });

        Assert.AreEqual(crash, _bench.Chip.Crash?.Message);
    }

    private static TransmitterChannel Open() => new(new TransmitChannelSettings(25) { EnableCarrierWave = false });
}
