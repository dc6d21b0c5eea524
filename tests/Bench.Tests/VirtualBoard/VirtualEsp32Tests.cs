extern alias packages;

using packages::nanoFramework.Hardware.Esp32;
using packages::System.Device.Adc;
using packages::System.Device.Gpio;
using packages::System.Device.Pwm;
using Wayside.Bench.Railway;
using Wayside.Bench.VirtualBoard;
using Wayside.Bench.VirtualBoard.Metering;
using Wayside.Signalling.Links;

namespace Wayside.Bench.Tests.VirtualBoard;

[TestClass]
public sealed class VirtualEsp32Tests
{
    private readonly BareChip _bench = new(BareChip.Steady);

    private VirtualEsp32 Chip => _bench.Chip;

    [TestMethod]
    public void Woven_code_is_charged_for_each_instruction_and_call()
    {
        Crc16 crc = new();
        long[] times = [.. new[] { 4, 8, 12 }.Select(bits => _bench.TimeOf(() => crc.Add(0, 0, bits)))];

        long pass = times[1] - times[0];
        Assert.AreEqual(pass, times[2] - times[1]);
        Assert.AreEqual(0, pass % 1_500);
        Assert.IsInRange(20, 35, pass / 1_500);
        Assert.IsInRange(25_000 + (8 * 1_500), 25_000 + (16 * 1_500), times[0] - pass);
    }

    [TestMethod]
    public void Hardware_calls_cost_what_the_table_says()
    {
        Assert.AreEqual(40_000, _bench.TimeOf(() => HighResTimer.GetCurrent()));
        Assert.AreEqual(200_000, _bench.TimeOf(() => new AdcController().OpenChannel(0).ReadValue()));
        Assert.AreEqual(330_000 + 20_000, _bench.TimeOf(() => new GpioController().OpenPin(25, PinMode.Output).Toggle()));
        Assert.AreEqual(5 * 15_000, _bench.TimeOf(() => RuntimeCalls.WriteLine("abc")));
    }

    [TestMethod]
    public void A_sleep_ends_on_the_10_ms_tick()
    {
        _bench.TimeOf(() => RuntimeCalls.Sleep(1));

        Assert.AreEqual((10 * Time.Millisecond) + Chip.Costs.Yield, Chip.Now);
    }

    [TestMethod]
    [DataRow(true, 2.3, 2.5)]
    [DataRow(false, 21.4, 21.5)]
    public void A_pin_event_waits_for_a_yield_or_the_end_of_the_quantum(bool yields, double earliest, double latest)
    {
        _bench.EdgeEvery = Time.Millisecond;
        List<long> handled = [];
        _bench.Start(() => new GpioController().OpenPin(35, PinMode.Input).ValueChanged += (_, _) => handled.Add(Chip.Now), () =>
        {
            if (yields)
            {
                RuntimeCalls.Sleep(0);
            }
        });
        Chip.RunUntil(30 * Time.Millisecond);

        Assert.IsInRange(earliest, latest, handled[0] / 1e6);
    }

    [TestMethod]
    public void A_handler_that_has_been_removed_gets_no_events()
    {
        _bench.EdgeEvery = 10 * Time.Millisecond;
        int handled = 0;
        GpioPin pin = null!;
        void Handle(object sender, PinValueChangedEventArgs change) => handled++;
        _bench.Start(
            () =>
            {
                pin = new GpioController().OpenPin(35, PinMode.Input);
                pin.ValueChanged += Handle;
            },
            () =>
            {
                RuntimeCalls.Sleep(0);
                if (handled == 2)
                {
                    pin.ValueChanged -= Handle;
                }
            });
        Chip.RunUntil(Time.Second);

        Assert.AreEqual((BoardState.Running, 2), (Chip.State, handled));
        Assert.AreEqual(2, Chip.Statistics.Events);
    }

    [TestMethod]
    public void Events_overflow_their_ring_and_fill_the_heap()
    {
        _bench.EdgeEvery = 100 * Time.Microsecond;
        _bench.Start(() => new GpioController().OpenPin(35, PinMode.Input).ValueChanged += (_, _) => { }, () => RuntimeCalls.Sleep(20));
        Chip.RunUntil(Time.Second);

        Assert.IsGreaterThan(0, Chip.Statistics.EventsLost);
        Assert.AreEqual(Chip.Statistics.Events * 150, Chip.Statistics.RuntimeBytes);
        Assert.AreEqual(Chip.Statistics.RuntimeBytes / (58 * 1024), Chip.Statistics.UnplannedCollections);
    }

    [TestMethod]
    public void The_firmwares_own_allocation_is_counted()
    {
        _bench.Start(() => { }, () => _ = new Crc16());
        Chip.RunUntil(1);

        // Its table of 16 numbers. The object itself is made by this test, which is not woven.
        Assert.AreEqual(20 + (16 * 4), Chip.Statistics.FirmwareBytes);
    }

    [TestMethod]
    [DataRow(0.1, 0.0, 0.0)]
    [DataRow(1.0, 1065.0, 12.4)]
    [DataRow(3.3, 4095.0, 0.0)]
    public void The_adc_has_a_range_and_noise(double volts, double mean, double deviation)
    {
        _bench.Volts = volts;
        int[] counts = [];
        _bench.TimeOf(() =>
        {
            AdcChannel channel = new AdcController().OpenChannel(0);
            counts = [.. Enumerable.Range(0, 4000).Select(_ => channel.ReadValue())];
        });

        Assert.AreEqual(mean, counts.Average(), 0.5);
        Assert.AreEqual(deviation, Math.Sqrt(counts.Average(count => Math.Pow(count - mean, 2))), 0.3);
    }

    [TestMethod]
    [DataRow(34, "input-only")]
    [DataRow(7, "cannot be used")]
    public void An_unsuitable_output_ends_the_program(int gpio, string words)
    {
        _bench.TimeOf(() => new GpioController().OpenPin(gpio, PinMode.Output));

        Assert.Contains(words, Chip.Crash!.Message);
    }

    [TestMethod]
    public void Outputs_and_carriers_outlive_a_crash_but_not_the_power()
    {
        _bench.Start(
            () =>
            {
                new GpioController().OpenPin(25, PinMode.Output).Toggle();
                Configuration.SetPinFunction(26, DeviceFunction.PWM1);
                PwmChannel.CreateFromPin(26, 1000).Start();
            },
            () => throw new InvalidOperationException());
        Chip.RunUntil(Time.Second);

        Assert.AreEqual((BoardState.Crashed, PinDrive.High), (Chip.State, _bench.Drive));
        Assert.AreEqual(1001.6, _bench.Hertz, 0.05);
        Chip.PowerOff(Time.Second);
        Assert.AreEqual((PinDrive.Floating, 0.0), (_bench.Drive, _bench.Hertz));
    }

    [TestMethod]
    public void An_endless_loop_hangs_the_board_and_not_the_bench()
    {
        _bench.Start(() => { }, () => new Crc16().Add(0, 0, int.MaxValue));
        Chip.RunUntil(1);

        Assert.AreEqual(BoardState.Hung, Chip.State);
    }
}
