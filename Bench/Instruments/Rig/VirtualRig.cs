using System.Diagnostics;
using System.Text;
using Wayside.Bench.Instruments.Generators;
using Wayside.Bench.Instruments.Plans;
using Wayside.Bench.Instruments.Serial;
using Wayside.Bench.Layouts.Pins;
using Wayside.Bench.Layouts.Scenarios;
using Wayside.Bench.Simulation;

namespace Wayside.Bench.Instruments.Rig;

/// <summary>A plan's bench with no hardware: a generator on loopback, and an uncalibrated board on serial lines. One thread runs it all, no faster than real time.</summary>
public sealed class VirtualRig : IDisposable
{
    private const double LongestSeconds = 7 * 24 * 3600;

    // Time that a busy computer loses beyond this is not made up, or reports would come in a burst and seem late.
    private const double LongestStrideSeconds = 0.02;

    private readonly World _world;
    private readonly VirtualCable _console = VirtualCable.Open(SerialLine.ConsoleBaud);
    private readonly VirtualCable? _commands;
    private readonly VirtualHands? _hands;
    private readonly VirtualInstrument? _instrument;
    private readonly Thread _thread;
    private long _now;
    private volatile bool _powered;
    private volatile bool _closing;

    public VirtualRig(TestPlan plan, Maker maker)
        : this(plan, maker, null)
    {
    }

    /// <summary>Wires this instrument to the board, and leaves <see cref="Generator"/> unconnected.</summary>
    public VirtualRig(TestPlan plan, VirtualInstrument instrument)
        : this(plan, Maker.Rigol, instrument)
    {
    }

    private VirtualRig(TestPlan plan, Maker maker, VirtualInstrument? instrument)
    {
        _instrument = instrument;
        _world = new World(new Scenario(plan.Layout with { Boards = [plan.Board] }, LongestSeconds) { Calibrated = false });
        _commands = plan.SendsCommands ? VirtualCable.Open(SerialLine.CommandBaud) : null;
        Generator = new VirtualGenerator(maker);
        Server = new ScpiServer(Generator);
        RigWiring.Connect(_world, instrument?.Channels ?? Generator.Channels, plan.Wires);
        Generator.Changed += _world.Boards[0].Chip.ForgetEdges;
        instrument?.Changed += _world.Boards[0].Chip.ForgetEdges;
        _hands = plan.IsByHand ? new VirtualHands(_world) : null;
        _world.Boards[0].Harness.ConsoleWritten += (_, line) => _console.BoardEnd.Write(Encoding.UTF8.GetBytes(line + "\r\n"));
        _thread = new Thread(Run) { IsBackground = true };
        _thread.Start();
    }

    public VirtualGenerator Generator { get; }

    public ScpiServer Server { get; }

    /// <summary>The board has no power until it is restarted.</summary>
    public BoardConnection Connection => new(_console.HostEnd, _commands?.HostEnd, () => _powered = true)
    {
        Clock = () => Interlocked.Read(ref _now),
        Hands = _hands,
    };

    public void Dispose()
    {
        _closing = true;
        _thread.Join();
        Server.Dispose();
        _console.Dispose();
        _commands?.Dispose();
    }

    private void Run()
    {
        double seconds = 0;
        for (long last = Stopwatch.GetTimestamp(); !_closing; Thread.Sleep(2))
        {
            Server.Serve(_world.Now);
            _instrument?.Serve(_world.Now);
            if (_commands?.BoardEnd.Read() is { Length: > 0 } command)
            {
                _world.Boards[0].Receive(PinNames.CommandPort, _world.Now, command);
            }

            long stamp = Stopwatch.GetTimestamp();
            seconds += _powered ? Math.Min(Stopwatch.GetElapsedTime(last, stamp).TotalSeconds, LongestStrideSeconds) : 0;
            last = stamp;
            _world.RunUntil(seconds);
            Interlocked.Exchange(ref _now, _world.Now);
        }
    }
}
