using System.Runtime.CompilerServices;
using Wayside.Bench.VirtualBoard.Peripherals;

namespace Wayside.Bench.VirtualBoard.Metering;

/// <summary>The interpreter of one board since its last reset: its clock, its heap and the moments at which events get through.</summary>
internal sealed class Processor
{
    /// <summary>The 79 KB that a board is reported to have, less about 21 KB for the tables of the assemblies.</summary>
    public const int HeapBytes = 58 * 1024;
    private const long Tick = 10_000_000;
    private const long Quantum = 20_000_000;
    private const long LongestStep = 10_000_000_000;
    private const long MeanBetweenInterruptions = 100_000_000;

    private readonly Chance _chance;
    private long _instruction;
    private long _call;
    private long _callReach;
    private long _quantumEnd;
    private long _interruptionAt;
    private long _attendAt;
    private long _stepStart;
    private int _garbage;
    private bool _delivering;

    public Processor(long now, CostTable costs, IBoardWiring wiring, Chance chance)
    {
        Now = now;
        Costs = costs;
        _chance = chance;
        _quantumEnd = now + Quantum;
        _interruptionAt = now + chance.WaitFor(MeanBetweenInterruptions);
        Events = new EventQueue(this, wiring);
        Console = new ConsolePort(this, wiring);
    }

    public long Now { get; set; }

    public CostTable Costs
    {
        get;
        set => (field, _instruction, _call, _callReach) = (value, value.Instruction, value.Call, (long)(value.Call * value.Variation));
    }

    public BoardStatistics Statistics { get; set; } = new();

    public Profile? Profile { get; set; }

    public EventQueue Events { get; }

    public ConsolePort Console { get; }

    public int LiveBytes { get; set; }

    public long WaitedInStep { get; set; }

    public int FreeBytes => HeapBytes - LiveBytes - _garbage;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Call(string method)
    {
        long taken = _chance.Around(_call, _callReach);
        Now += taken;
        Profile?.Add(method, 0, 1, taken);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Run(string method, int instructions)
    {
        Now += instructions * _instruction;
        if (Profile is not null || Now >= _attendAt)
        {
            Attend(method, instructions);
        }
    }

    /// <summary>Charges for work that the runtime does natively.</summary>
    public void Spend(string work, long cost) => Wait(work, Varied(cost));

    /// <summary>Charges for native work that acts halfway through, and returns that moment.</summary>
    public long SpendAround(string work, long cost)
    {
        long taken = Varied(cost);
        Pass(taken / 2);
        long middle = Now;
        Pass(taken - (taken / 2));
        Profile?.Add(work, 0, 1, taken);
        return middle;
    }

    /// <summary>Stands the interpreter still for an exact time.</summary>
    public void Wait(string work, long nanoseconds)
    {
        Pass(nanoseconds);
        Profile?.Add(work, 0, 1, nanoseconds);
    }

    public void BeginStep() => (_stepStart, WaitedInStep) = (Now, 0);

    public void Allocate(int bytes)
    {
        Statistics.FirmwareBytes += bytes;
        Litter(bytes);
    }

    /// <summary>An allocation that the runtime makes for itself.</summary>
    public void AllocateForRuntime(int bytes)
    {
        Statistics.RuntimeBytes += bytes;
        Litter(bytes);
    }

    public void Collect()
    {
        _garbage = 0;
        Statistics.Collections++;
        Spend("(collection)", Costs.Collection);
    }

    public void Sleep(int milliseconds)
    {
        if (milliseconds > 0)
        {
            Now = (Now + (milliseconds * 1_000_000L) + Tick - 1) / Tick * Tick;
        }

        Yield();
    }

    private void Litter(int bytes)
    {
        if (bytes > FreeBytes)
        {
            Statistics.UnplannedCollections++;
            Collect();
        }

        _garbage += bytes;
    }

    private long Varied(long cost) => _chance.Around(cost, (long)(cost * Costs.Variation));

    private void Pass(long nanoseconds)
    {
        Now += nanoseconds;
        if (Now >= _interruptionAt)
        {
            Now += Costs.Interruption;
            _interruptionAt = Now + _chance.WaitFor(MeanBetweenInterruptions);
        }
    }

    private void Yield()
    {
        Spend("(yield)", Costs.Yield);
        _quantumEnd = Now + Quantum;
        if (!_delivering && Events.NextDue <= Now)
        {
            _delivering = true;
            Events.Deliver();
            _delivering = false;
        }
    }

    private void Attend(string method, int instructions)
    {
        Profile?.Add(method, instructions, 0, instructions * _instruction);
        if (Now - _stepStart > LongestStep)
        {
            throw new BoardStoppedException(BoardState.Hung);
        }

        Pass(0);
        if (Now >= _quantumEnd)
        {
            Yield();
        }

        _attendAt = Math.Min(_quantumEnd, _interruptionAt);
    }
}
