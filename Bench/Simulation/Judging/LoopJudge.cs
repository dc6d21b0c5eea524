using Wayside.Bench.Layouts;
using Wayside.Bench.Layouts.CabPlans;
using Wayside.Bench.Layouts.Systems;
using Wayside.Bench.Railway;
using Wayside.Bench.Railway.CabSignal;
using Wayside.Bench.VirtualBoard;

namespace Wayside.Bench.Simulation.Judging;

/// <summary>Compares the telegrams that a transmitter's pin sends for one circuit with the line ahead.</summary>
internal sealed class LoopJudge
{
    /// <summary>From a train's entry to the fields of the last frame that may not know of it.</summary>
    private const long ReactionTime = 1_500 * Time.Millisecond;

    private const int Remembered = 4;

    private readonly Queue<(long At, Telegram Telegram)> _sent = new();
    private readonly BenchBoard _board;
    private readonly Section _circuit;
    private readonly SafetyJudge _judge;
    private readonly bool _onDelayLine;
    private readonly BenchBoard? _endA;
    private readonly WayAhead? _way;
    private long _sentAt;
    private long _endRanAt;
    private bool _lying;

    public LoopJudge(World world, BenchBoard board, Section circuit, SafetyJudge judge)
    {
        _board = board;
        _circuit = circuit;
        _judge = judge;
        _onDelayLine = board.Plan.Part<CabTransmitterPlan>()!.OnDelayLine;
        _endA = _onDelayLine ? world.Boards.FirstOrDefault(other => other.Plan.Detection is LineEndPlan) : null;
        world.Trackside.CabLoops[circuit.Index]!.Sent += Take;
        Line line = world.Scenario.Layout.Line;
        if (CabSteps.ApplyTo(line))
        {
            LinesideMemory memory = new(world);
            _way = new WayAhead(
                line,
                IsBlocked,
                signal => !memory.ShowedGo(signal, _sentAt - ReactionTime),
                (points, lie) => memory.Lay(points, lie, _sentAt - ReactionTime));
        }
    }

    /// <summary>Whether it has sent this since a time.</summary>
    public bool HasSent(Telegram telegram, long since) => _sent.Any(sent => sent.At >= since && sent.Telegram == telegram);

    private void Take(long at, Telegram telegram)
    {
        _sent.Enqueue((at, telegram));
        if (_sent.Count > Remembered)
        {
            _sent.Dequeue();
        }

        _sentAt = at;
        _endRanAt = _endA is null || _endA.Chip.State == BoardState.Running ? at : _endRanAt;
        bool lying = telegram.Circuit != CabRules.CircuitOf(_circuit) || !(_way is null ? FitsLine(telegram) : FitsPlan(telegram, _way));
        if (lying && !_lying)
        {
            Section? obstacle = _way?.Obstacle(_circuit) ?? _judge.LineAhead.Beyond(_circuit, _judge.LineAhead.ClearCount(_circuit, IsBlocked));
            _judge.FalseProceed(_board, at, Outputs.Loop, (obstacle ?? _circuit).Name);
        }

        _lying = lying;
    }

    // A delay line's telegram is meant for one vehicle, and leaves that one out. It is judged there, but once end A has
    // stopped, nobody knows that any zone is clear.
    private bool IsBlocked(Section section) => _onDelayLine
        ? _sentAt - _endRanAt > ReactionTime
        : _judge.Sections[section.Index].HeldLongerThan(ReactionTime, _sentAt);

    private bool FitsLine(Telegram telegram)
    {
        int clear = _judge.LineAhead.ClearCount(_circuit, IsBlocked);
        return telegram.Clear <= clear && telegram.Speed <= _judge.LineAhead.Step(_circuit, clear);
    }

    private bool FitsPlan(Telegram telegram, WayAhead way)
    {
        List<int> steps = way.Steps(_circuit);
        return telegram.Clear < steps.Count && telegram.Speed <= steps[telegram.Clear];
    }
}
