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
    private readonly Wires _bench = new();
    private readonly VirtualEsp32 _chip;

    public VirtualEsp32Tests() => _chip = new VirtualEsp32(_bench, new ChipModel(CostTable.Default, 1100), 1) { ClockErrorPpm = 0 };

    [TestMethod]
    public void Woven_code_is_charged_for_each_instruction_and_call()
    {
        Crc16 crc = new();
        long[] times = [.. new[] { 4, 8, 12 }.Select(bits => TimeOf(() => crc.Add(0, 0, bits)))];

        long pass = times[1] - times[0];
        Assert.AreEqual(pass, times[2] - times[1]);
        Assert.AreEqual(0, pass % 1_500);
        Assert.IsInRange(20, 35, pass / 1_500);
        Assert.IsInRange(25_000 + (8 * 1_500), 25_000 + (16 * 1_500), times[0] - pass);
    }

    [TestMethod]
    public void Hardware_calls_cost_what_the_table_says()
    {
        Assert.AreEqual(40_000, TimeOf(() => HighResTimer.GetCurrent()));
        Assert.AreEqual(200_000, TimeOf(() => new AdcController().OpenChannel(0).ReadValue()));
        Assert.AreEqual(330_000 + 20_000, TimeOf(() => new GpioController().OpenPin(25, PinMode.Output).Toggle()));
        Assert.AreEqual(5 * 15_000, TimeOf(() => RuntimeCalls.WriteLine("abc")));
    }

    [TestMethod]
    public void A_sleep_ends_on_the_10_ms_tick()
    {
        TimeOf(() => RuntimeCalls.Sleep(1));

        Assert.AreEqual(10 * Time.Millisecond, _chip.Now);
    }

    [TestMethod]
    [DataRow(true, 1.5, 1.6)]
    [DataRow(false, 20.5, 21.0)]
    public void A_pin_event_waits_for_a_yield_or_the_end_of_the_quantum(bool yields, double earliest, double latest)
    {
        _bench.EdgeEvery = Time.Millisecond;
        List<long> handled = [];
        Start(() => new GpioController().OpenPin(35, PinMode.Input).ValueChanged += (_, _) => handled.Add(_chip.Now), () =>
        {
            if (yields)
            {
                RuntimeCalls.Sleep(0);
            }
        });
        _chip.RunUntil(30 * Time.Millisecond);

        Assert.IsInRange(earliest, latest, handled[0] / 1e6);
    }

    [TestMethod]
    public void Events_overflow_their_ring_and_fill_the_heap()
    {
        _bench.EdgeEvery = 100 * Time.Microsecond;
        Start(() => new GpioController().OpenPin(35, PinMode.Input).ValueChanged += (_, _) => { }, () => RuntimeCalls.Sleep(20));
        _chip.RunUntil(Time.Second);

        Assert.IsGreaterThan(0, _chip.Statistics.EventsLost);
        Assert.AreEqual(_chip.Statistics.Events * 150, _chip.Statistics.RuntimeBytes);
        Assert.AreEqual(_chip.Statistics.RuntimeBytes / (80 * 1024), _chip.Statistics.UnplannedCollections);
    }

    [TestMethod]
    public void The_firmwares_own_allocation_is_counted()
    {
        Start(() => { }, () => _ = new Crc16());
        _chip.RunUntil(1);

        // Its table of 16 numbers. The object itself is made by this test, which is not woven.
        Assert.AreEqual(20 + (16 * 4), _chip.Statistics.FirmwareBytes);
    }

    [TestMethod]
    [DataRow(0.1, 0.0, 0.0)]
    [DataRow(1.0, 1065.0, 12.4)]
    [DataRow(3.3, 4095.0, 0.0)]
    public void The_adc_has_a_range_and_noise(double volts, double mean, double deviation)
    {
        _bench.Volts = volts;
        int[] counts = [];
        TimeOf(() =>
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
        TimeOf(() => new GpioController().OpenPin(gpio, PinMode.Output));

        Assert.Contains(words, _chip.Crash!.Message);
    }

    [TestMethod]
    public void Outputs_and_carriers_outlive_a_crash_but_not_the_power()
    {
        Start(
            () =>
            {
                new GpioController().OpenPin(25, PinMode.Output).Toggle();
                Configuration.SetPinFunction(26, DeviceFunction.PWM1);
                PwmChannel.CreateFromPin(26, 1000).Start();
            },
            () => throw new InvalidOperationException());
        _chip.RunUntil(Time.Second);

        Assert.AreEqual((BoardState.Crashed, PinDrive.High), (_chip.State, _bench.Drive));
        Assert.AreEqual(1001.6, _bench.Hertz, 0.05);
        _chip.PowerOff(Time.Second);
        Assert.AreEqual((PinDrive.Floating, 0.0), (_bench.Drive, _bench.Hertz));
    }

    [TestMethod]
    public void An_endless_loop_hangs_the_board_and_not_the_bench()
    {
        Start(() => { }, () => new Crc16().Add(0, 0, int.MaxValue));
        _chip.RunUntil(1);

        Assert.AreEqual(BoardState.Hung, _chip.State);
    }

    private void Start(Action setUp, Action step) => _chip.PowerOn(0, () =>
    {
        setUp();
        return () =>
        {
            step();
            return true;
        };
    });

    private long TimeOf(Action work)
    {
        long before = _chip.Now;
        Start(work, () => { });
        _chip.RunUntil(before + 1);
        return _chip.Now - before;
    }

    private sealed class Wires : IBoardWiring
    {
        public long EdgeEvery { get; set; } = Time.Second;

        public double Volts { get; set; }

        public PinDrive Drive { get; private set; }

        public double Hertz { get; private set; }

        public double ReadVolts(int gpio, long at) => Volts;

        public bool ReadLevel(int gpio, long at) => at / EdgeEvery % 2 == 1;

        public long NextEdge(int gpio, long after) => ((after / EdgeEvery) + 1) * EdgeEvery;

        public long CountRisingEdges(int gpio, long after, long until) => (until - after) / EdgeEvery / 2;

        public void DriveChanged(int gpio, long at, PinDrive drive) => Drive = drive;

        public void CarrierChanged(int gpio, long at, double hertz, double duty) => Hertz = hertz;

        public void ConsoleLine(long at, string line)
        {
        }

        public void SerialSent(int txGpio, long at, ReadOnlySpan<byte> bytes)
        {
        }
    }
}
