using Wayside.Bench.Packages;
using Wayside.Bench.VirtualBoard.Metering;
using Wayside.Bench.VirtualBoard.Peripherals;

namespace Wayside.Bench.VirtualBoard;

/// <summary>An ESP32 that runs woven firmware in virtual time, in nanoseconds. Its clock moves by the cost of what it executes.</summary>
public sealed class VirtualEsp32(IBoardWiring wiring, ChipModel model, int seed)
{
    // A burst is put on the wires this far ahead, because a board that listens may be in the middle of a long step.
    private const long BurstLead = 12_000_000;

    private readonly Chance _chance = new(seed);
    private readonly Converter _converter = new(seed, model.ReferenceMillivolts ?? Converter.ReferenceFor(seed));
    private Processor? _processor;
    private ModelledHardware? _hardware;
    private Hardware? _seenHardware;
    private Tape? _tape;
    private Func<Func<bool>>? _setUp;
    private Func<bool>? _step;
    private int? _powerCutAfterBytes;

    public VirtualEsp32(IBoardWiring wiring, CostTable costs, int seed)
        : this(wiring, new ChipModel(costs), seed)
    {
    }

    /// <summary>The reference of its ADC.</summary>
    public int ReferenceMillivolts => _converter.ReferenceMillivolts;

    /// <summary>The internal drive, which outlives the power.</summary>
    public Dictionary<string, byte[]> Drive { get; } = new(StringComparer.OrdinalIgnoreCase);

    public BoardState State { get; private set; }

    public Exception? Crash { get; private set; }

    public long Now => _processor?.Now ?? 0;

    /// <summary>What its work costs from the next power-up on.</summary>
    public CostTable Costs { get; set; } = model.Costs;

    /// <summary>What the microsecond clock reads at the next power-up.</summary>
    public long UptimeAtBootMicroseconds { get; set; }

    /// <summary>The error of the crystal from the next power-up on. Each seed has its own, as each board does.</summary>
    public double ClockErrorPpm { get; set; } = (new Random(seed).NextDouble() * 40) - 20;

    public BoardStatistics Statistics { get; private set; } = new();

    /// <summary>The heap that the firmware's objects took when set-up ended.</summary>
    public int LiveBytes => _processor?.LiveBytes ?? 0;

    internal Gaussian AudioNoise { get; } = new(~seed);

    /// <summary>Starts, or restarts, a firmware. Its set-up returns the step of its loop, which says whether it did any work.</summary>
    public void PowerOn(long at, Func<Func<bool>> setUp)
    {
        PowerOff(at);
        _processor = new Processor(Math.Max(at, Now), Costs, wiring, _chance);
        _hardware = new ModelledHardware(this, _processor, wiring, _converter);
        _seenHardware = _tape is null ? _hardware : new TracedHardware(_tape, _hardware);
        (_setUp, _step, Crash, State) = (setUp, null, null, BoardState.Running);
    }

    public void PowerOff(long at)
    {
        _hardware?.Pins.Release(Math.Max(at, Now));
        (_hardware, State) = (null, BoardState.Off);
    }

    /// <summary>Runs whole steps until the clock has passed the given time.</summary>
    public void RunUntil(long at)
    {
        if (State == BoardState.Running && _processor!.Now < at)
        {
            RunFirmware(_processor, at);
        }

        _hardware?.PlayBurstsUntil(at + BurstLead);
    }

    public void Hang() => State = State == BoardState.Running ? BoardState.Hung : State;

    public void ThrowInFirmware() => _step = () => throw new InvalidOperationException("injected exception");

    /// <summary>Stops the interpreter for a while, as a long collection or a flash write does.</summary>
    public void Stall(long nanoseconds) => _processor?.Now += nanoseconds;

    public void CutPowerDuringNextWrite(int afterBytes) => _powerCutAfterBytes = afterBytes;

    public void ReceiveSerial(int gpio, long at, byte[] bytes)
    {
        if (State == BoardState.Running)
        {
            _hardware!.ReceiveSerial(gpio, at, bytes);
        }
    }

    /// <summary>Call this when the future of a digital input has changed.</summary>
    public void ForgetEdges() => _processor?.Events.Forget();

    public void ResetStatistics()
    {
        Statistics = new BoardStatistics();
        _processor?.Statistics = Statistics;
    }

    /// <summary>Records where the time goes from now until the next restart. It slows the bench several times.</summary>
    public Profile StartProfile() => _processor!.Profile = new Profile();

    public void StopProfile() => _processor?.Profile = null;

    /// <summary>Records every call to the hardware from the next power-up on. The function returned gives the trace so far.</summary>
    public Func<byte[]> StartTrace() => (_tape = new Tape()).Recorded;

    internal int? TakePowerCut()
    {
        (int? bytes, _powerCutAfterBytes) = (_powerCutAfterBytes, null);
        return bytes;
    }

    private void RunFirmware(Processor processor, long at)
    {
        (Meter.Current, Hardware.Current) = (processor, _seenHardware);
        try
        {
            Run(processor, _step ?? SetUp(processor), at);
        }
        catch (BoardStoppedException stop)
        {
            State = stop.State;
        }
        catch (BoardRebootedException)
        {
            PowerOn(Now, _setUp!);
        }
        catch (Exception error) when (error is not Files.InputException)
        {
            (State, Crash) = (BoardState.Crashed, error);
        }
        finally
        {
            (Meter.Current, Hardware.Current) = (null, null);
        }
    }

    private Func<bool> SetUp(Processor processor)
    {
        processor.BeginStep();
        _step = _setUp!();
        processor.LiveBytes = HeapSize.OfEverythingReachedFrom(_step.Target);
        processor.Statistics = Statistics;
        return _step;
    }

    private void Run(Processor processor, Func<bool> step, long until)
    {
        BoardStatistics statistics = Statistics;
        while (processor.Now < until && State == BoardState.Running)
        {
            (long start, int collections) = (processor.Now, statistics.Collections);
            processor.BeginStep();

            // The loop in Main, which the bench stands in for.
            processor.Run("Board.RunForever", 4);
            bool worked = step();
            processor.Profile?.EndStep(worked);
            if (!worked)
            {
                statistics.Waiting += processor.Now - start;
                continue;
            }

            statistics.Waiting += processor.WaitedInStep;
            statistics.Busy += processor.Now - start - processor.WaitedInStep;
            if (collections == statistics.Collections)
            {
                statistics.LongestStep = Math.Max(statistics.LongestStep, processor.Now - start);
            }
        }
    }
}
