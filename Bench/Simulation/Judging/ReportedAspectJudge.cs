using Wayside.Bench.Layouts.Pins;
using Wayside.Bench.Layouts.Plans;
using Wayside.Bench.Layouts.Systems;
using Wayside.Bench.Simulation.Lineside;
using Wayside.Signalling.Lineside;

namespace Wayside.Bench.Simulation.Judging;

/// <summary>
/// Compares the aspects that a board gives its console and its host with its lamps. It is a false proceed to say more than
/// they have shown for as long as a message may take. As with a <see cref="Listener"/>, only a board that is alive is judged.
/// </summary>
internal sealed class ReportedAspectJudge
{
    private const string SignalLine = "signal-line";
    private const int FirstHostBit = 10;
    private const int FirstHostBitAfterZones = 24;

    private readonly BenchBoard _board;
    private readonly SafetyJudge _judge;
    private readonly Lamps[] _signals;

    private ReportedAspectJudge(World world, BenchBoard board, IEnumerable<Signal> signals, SafetyJudge judge)
    {
        _board = board;
        _judge = judge;
        _signals = [.. signals.Select(signal => new Lamps(world.Trackside.Signals[signal]))];
        world.Ticked += Tick;
        board.Harness.ConsoleWritten += TakeLine;
        if (board.Plan.Part<HostPlan>() is { } host)
        {
            int first = board.Plan.Part<TapPlan>() is null ? FirstHostBit : FirstHostBitAfterZones;
            HostReader reader = new(host, (at, link, inactive) => JudgeBits(at, link, inactive >> first));
            board.Harness.Output(PinNames.Transmit(PinNames.HostPort)).Written += reader.Take;
        }
    }

    /// <summary>Starts one for each board that has signals.</summary>
    public static void FollowAll(World world, SafetyJudge judge)
    {
        foreach (BenchBoard board in world.Boards)
        {
            if (board.Plan.Part<SignalsPlan>() is { } plan)
            {
                _ = new ReportedAspectJudge(world, board, plan.Signals, judge);
            }
        }
    }

    private static Aspect AspectOf(string word) => word is "proceed" ? Aspect.Proceed : word is "caution" ? Aspect.Caution : Aspect.Stop;

    private Lamps? Named(string name) => Array.Find(_signals, signal => signal.Name == name);

    private void Tick(long now)
    {
        foreach (Lamps signal in _signals)
        {
            signal.Tick(now);
        }
    }

    private void TakeLine(long at, string line)
    {
        switch (line.Split(' '))
        {
            case ["board", ..]:
                Array.ForEach(_signals, signal => signal.LastLine = Aspect.Stop);
                break;
            case ["signal", var aspect, .. var name] when Named(string.Join(' ', name)) is { } signal:
                signal.LastLine = AspectOf(aspect);
                Judge(at, SignalLine, signal, signal.LastLine);
                break;
            case ["lineside", var clearBits, ..] when long.TryParse(clearBits, out long clear):
                JudgeBits(at, Outputs.Heartbeat, clear);
                Array.ForEach(_signals, signal => Judge(at, SignalLine, signal, signal.LastLine));
                break;
        }
    }

    // Each signal has a bit for "at stop" and one for "not at proceed". A host may act on either of them alone.
    private void JudgeBits(long at, string output, long inactive)
    {
        foreach (Lamps signal in _signals)
        {
            Judge(at, output, signal, (inactive & 2) != 0 ? Aspect.Proceed : (inactive & 1) != 0 ? Aspect.Caution : Aspect.Stop);
            inactive >>= 2;
        }
    }

    // Each unbroken lie counts once.
    private void Judge(long at, string output, Lamps signal, Aspect said)
    {
        if (signal.HasShown(said, at - Listener.MessageTime))
        {
            signal.LyingOutputs.Remove(output);
        }
        else if (!_judge.Faults.StalledWithin(_board, Listener.MessageTime, at) && signal.LyingOutputs.Add(output))
        {
            _judge.FalseProceed(_board, at, output, signal.Name);
        }
    }

    private sealed class Lamps(SignalHead head)
    {
        private readonly long[] _shownAt = [long.MinValue, long.MinValue, long.MinValue];

        public string Name => head.Signal.Name;

        /// <summary>What the console last said of it in words.</summary>
        public Aspect LastLine { get; set; }

        public HashSet<string> LyingOutputs { get; } = [];

        public void Tick(long now) => _shownAt[(int)head.Aspect] = now;

        /// <summary>Whether they have shown this aspect, or a less restrictive one, since then.</summary>
        public bool HasShown(Aspect aspect, long since) =>
            aspect == Aspect.Stop || _shownAt[(int)aspect] >= since || _shownAt[(int)Aspect.Proceed] >= since;
    }
}
