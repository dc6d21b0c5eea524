using Wayside.Bench.Railway;
using Wayside.Bench.VirtualBoard;

namespace Wayside.Bench.Tests.VirtualBoard;

/// <summary>A virtual ESP32 that runs a test's own code, with the same signal on every input.</summary>
internal sealed class BareChip : IBoardWiring
{
    public BareChip(CostTable costs, int seed = 1) =>
        Chip = new VirtualEsp32(this, new ChipModel(costs, 1100), seed) { ClockErrorPpm = 0 };

    /// <summary>Everything takes exactly its cost.</summary>
    public static CostTable Steady { get; } = CostTable.Default with { Variation = 0, Interruption = 0 };

    public VirtualEsp32 Chip { get; }

    public long EdgeEvery { get; set; } = Time.Second;

    public double Volts { get; set; }

    public List<(long At, PinDrive Drive)> Drives { get; } = [];

    public PinDrive Drive => Drives[^1].Drive;

    public double Hertz { get; private set; }

    public List<string> Lines { get; } = [];

    /// <summary>When each of the audio converter's frames was sampled.</summary>
    public List<long> AudioTimes { get; } = [];

    public void Start(Action setUp, Action step) => Chip.PowerOn(0, () =>
    {
        setUp();
        return () =>
        {
            step();
            return true;
        };
    });

    public long TimeOf(Action work)
    {
        long before = Chip.Now;
        Start(work, () => { });
        Chip.RunUntil(before + 1);
        return Chip.Now - before;
    }

    /// <summary>Does the pieces of work one after another, and times each.</summary>
    public long[] TimesOf(params IEnumerable<Action> pieces)
    {
        List<long> times = [];
        TimeOf(() =>
        {
            foreach (Action piece in pieces)
            {
                long before = Chip.Now;
                piece();
                times.Add(Chip.Now - before);
            }
        });
        Assert.IsNull(Chip.Crash);
        return [.. times];
    }

    public double ReadVolts(int gpio, long at) => Volts;

    public double ReadAudioVolts(int gpio, int channel, long at)
    {
        AudioTimes.AddRange(channel == 0 ? [at] : []);
        return channel == 0 ? Volts : -Volts;
    }

    public bool ReadLevel(int gpio, long at) => at / EdgeEvery % 2 == 1;

    public long NextEdge(int gpio, long after) => ((after / EdgeEvery) + 1) * EdgeEvery;

    public long CountRisingEdges(int gpio, long after, long until) => (until - after) / EdgeEvery / 2;

    public void DriveChanged(int gpio, long at, PinDrive drive) => Drives.Add((at, drive));

    public void CarrierChanged(int gpio, long at, double hertz, double duty) => Hertz = hertz;

    public void ConsoleLine(long at, string line) => Lines.Add(line);

    public void SerialSent(int txGpio, long at, ReadOnlySpan<byte> bytes)
    {
    }
}
