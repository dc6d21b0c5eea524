using Wayside.Bench.Layouts.Interlocking;
using Wayside.Bench.Layouts.Plans;
using Wayside.Bench.Railway;

namespace Wayside.Bench.Simulation.Judging.Lineside;

/// <summary>A two-way stretch may turn only while it is empty and every signal into it shows stop.</summary>
internal sealed class DirectionJudge(TwoWay stretch, BenchBoard board, SafetyJudge judge)
{
    // From the board's report of a reset to its outputs.
    private const long ResetTime = Time.Second;

    private readonly int _up = board.IndexOfRelay(Fact.SetFor(stretch, Direction.Up).Output);
    private readonly int _down = board.IndexOfRelay(Fact.SetFor(stretch, Direction.Down).Output);
    private Direction? _last;
    private bool _boardWasDown;

    public TwoWay Stretch => stretch;

    /// <summary>The signals that can lead into it.</summary>
    public AspectJudge[] Signals { get; set; } = [];

    /// <summary>What its outputs say, or null if that is neither or both.</summary>
    public Direction? Given { get; private set; }

    public void Tick(long now, long allowed)
    {
        bool up = board.OutputClosed(_up, now);
        bool down = board.OutputClosed(_down, now);
        Given = up == down ? null : up ? Direction.Up : Direction.Down;
        _boardWasDown |= Given is null && !board.OutputClosed(0, now);
        if (Given is null)
        {
            return;
        }

        if (_last is not null && Given != _last && !MayTurn(now, allowed))
        {
            judge.FalseClearOn(board)(now, Outputs.Direction, stretch.Name);
        }

        _last = Given;
        _boardWasDown = false;
    }

    // A board that has restarted knows no direction, and a reset is then the operator's word for the trains in the stretch.
    private bool MayTurn(long now, long allowed)
    {
        bool vouchedFor = _boardWasDown && now - board.Latest("reset")?.At < ResetTime;
        bool empty = !stretch.Sections.Any(section => judge.Sections[section.Index].HeldLongerThan(allowed, now));
        return (empty || vouchedFor) && !Signals.Any(signal => signal.IsOff && signal.Way.Sections.Intersect(stretch.Sections).Any());
    }
}
