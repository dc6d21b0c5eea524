using Wayside.Bench.Layouts.Plans;
using Wayside.Bench.Railway;
using Wayside.Bench.Simulation.Lineside;
using Wayside.Signalling.Lineside;

namespace Wayside.Bench.Simulation.Judging.Lineside;

/// <summary>Compares a signal's lamps with the track ahead of it.</summary>
internal sealed class AspectJudge
{
    private readonly World _world;
    private readonly SafetyJudge _judge;
    private readonly LinesideJudge _lineside;
    private readonly ClearClaim _noTrain;
    private readonly ClearClaim[] _forGoing;
    private readonly ClearClaim _forProceeding;
    private Occupation[] _sections = [];
    private DirectionJudge?[] _stretches = [];
    private SignalHead? _next;
    private bool _faulty;
    private bool _movesUnseen;

    public AspectJudge(World world, SignalHead head, SafetyJudge judge, LinesideJudge lineside)
    {
        _world = world;
        _judge = judge;
        _lineside = lineside;
        Head = head;
        Way = new SignalWay(world, head.Signal);
        ClearClaim Claim(string output, Func<bool> forbidden) => new(
            output,
            new Occupation(head.Signal.Name, () => !_movesUnseen && forbidden()),
            (at, word, name) => judge.FalseProceed(head.Board, at, word, name));
        _noTrain = Claim(Outputs.SignalOverTrain, () => Array.Exists(_sections, static section => section.Held));
        _forGoing = [_noTrain, Claim(Outputs.SignalOverPoints, () => !Way.PointsAreSet), Claim(Outputs.SignalAgainstDirection, IsAgainstDirection)];
        _forProceeding = Claim(Outputs.ProceedBeforeStop, IsBeforeStop);
        FollowWay();
    }

    public SignalHead Head { get; }

    public SignalWay Way { get; }

    public bool IsOff => Head.Aspect != Aspect.Stop;

    /// <summary>When blades on its way last moved.</summary>
    public long WayChangedAt { get; private set; } = -Time.Second;

    /// <summary>Returns for how long a train has been ahead of it, unless it shows stop.</summary>
    public long Tick(long now, bool faulty, long allowed)
    {
        _faulty = faulty;
        if (Way.Tick())
        {
            WayChangedAt = now;
            FollowWay();
        }

        foreach (ClearClaim claim in _forGoing)
        {
            claim.Place.Tick(now);
            claim.Judge(now, IsOff, allowed);
        }

        _forProceeding.Place.Tick(now);
        _forProceeding.Judge(now, Head.Aspect == Aspect.Proceed, allowed);
        return IsOff ? _noTrain.Exposure(now) : 0;
    }

    private void FollowWay()
    {
        _sections = [.. Way.Sections.Select(section => _judge.Sections[section.Index])];
        _stretches = [.. Way.Sections.Select(_lineside.TwoWayOf).OfType<TwoWay>().Distinct().Select(_lineside.DirectionOf)];
        _next = Way.NextSignal is { } next ? _world.Trackside.Signals.GetValueOrDefault(next) : null;

        // A contact that is stuck closed gives itself away only when the blades arrive and close the other.
        _movesUnseen = Array.Exists(Way.Motoring, _judge.Faults.HasContactStuckClosed);
    }

    private bool IsAgainstDirection()
    {
        foreach (DirectionJudge? stretch in _stretches)
        {
            if (stretch?.Given != Head.Signal.Facing)
            {
                return true;
            }
        }

        return false;
    }

    // A board learns that the next signal's output is dead only by trying it, so under a fault the time runs from the green light.
    private bool IsBeforeStop() => Head.Signal.Aspects == 3
        && (Way.EndsAtBuffer || (Way.NextSignal is not null && (_next?.Aspect ?? Aspect.Stop) == Aspect.Stop))
        && (!_faulty || Head.Aspect == Aspect.Proceed);
}
