using Wayside.Bench.Layouts;
using Wayside.Bench.Layouts.Plans;
using Wayside.Bench.Layouts.Systems;
using Wayside.Bench.Railway;
using Wayside.Bench.Simulation.Judging;
using Wayside.Bench.Simulation.Lineside;
using Wayside.Signalling.CabSignal;
using Wayside.Signalling.Lineside;

namespace Wayside.Bench.Simulation.Budgets;

/// <summary>Times a board's reactions: to the workload's trains, and then to losing its signals and to a hang.</summary>
internal sealed class ReactionProbe
{
    private const long PositionLossBound = 300 * Time.Millisecond;
    private const long SignalBound = 250 * Time.Millisecond;

    // After a start, a signal that locks points stays at stop for as long as a train could take to brake.
    private const double LongestWaitForSignalSeconds = 30;

    // The telegrams' time-out, and then the time that relays are allowed after any fault.
    private const long SignalLossBound = (AspectRules.TimeoutMicroseconds * Time.Microsecond) + SafetyJudge.FaultReactionTime;

    private readonly World _world;
    private readonly BenchBoard _board;
    private readonly Exposure[] _sections;
    private readonly Exposure[] _signals;
    private bool _showedClear;

    public ReactionProbe(World world, BenchBoard board)
    {
        _world = world;
        _board = board;
        _sections = [.. board.Plan.Sections.Select(section => new Exposure(world, () => world.HasTrainIn(section.Stretch) && world.ShowsOccupied(section) == false))];
        _signals = [.. (board.Plan.Part<SignalsPlan>()?.Signals ?? []).Select(ExposureOf)];
        world.Happened += change => _showedClear |= Equals(change["board"], board.Plan.Name) && Equals(change["occupied"], false);
    }

    /// <summary>Runs on from the end of the workload, and leaves the board hung.</summary>
    public IReadOnlyList<Reaction> Finish()
    {
        BoardPlan plan = _board.Plan;
        List<Reaction> reactions = plan.Detection is null ? [] : [new("train-enters", _showedClear ? Longest(_sections) ?? 0 : null, plan.ReactionTime)];
        if (_signals is not [])
        {
            reactions.Add(new(Reaction.SignalStops, SignalReaction(), SignalBound));
        }

        List<Wait> waits = [];
        if (plan.Part<CabReceiverPlan>() is not null)
        {
            int brake = _board.IndexOfRelay(CabReceiverPlan.BrakeRelay);
            waits.Add(new("cab-signal-lost", SignalLossBound, () => _board.OutputClosed(brake, _world.Now)));
        }

        if (plan.Part<LinePositionPlan>() is not null)
        {
            waits.Add(new("position-lost", PositionLossBound, () => _board.Latest("position")?["metres"] is not null));
        }

        _board.Train?.DroppedOut = true;
        reactions.AddRange(Measure(waits));
        _board.Chip.Hang();
        reactions.AddRange(Measure(plan.Relays.Count == 0 ? [] : [new("program-hangs", SafetyJudge.FaultReactionTime, () => _board.OutputClosed(0, _world.Now))]));
        return reactions;
    }

    private static long? Longest(Exposure[] exposures) => exposures.Max(exposure => exposure.Longest);

    // A section whose board is left out of the run has a stand-in that takes no time, so it does not count.
    private Exposure ExposureOf(Signal signal)
    {
        SignalHead head = _world.Trackside.Signals[signal];
        Section beyond = _world.Scenario.Layout.Line.Plan.Beyond(signal.Berth, signal.Facing)[0];
        bool detected = _world.ShowsOccupied(beyond) is not null;
        return new Exposure(_world, () => detected && head.Aspect != Aspect.Stop && _world.HasTrainIn(beyond.Stretch));
    }

    private long? SignalReaction()
    {
        double until = _world.Seconds + LongestWaitForSignalSeconds;
        while (_world.Seconds < until && (Longest(_signals) is null || Array.Exists(_signals, signal => signal.Lasts)))
        {
            _world.RunUntil(_world.Seconds + Time.ToSeconds(SignalBound));
        }

        return Longest(_signals);
    }

    // A wait is given up at twice its bound.
    private Reaction[] Measure(List<Wait> waits)
    {
        long start = _world.Now;
        Dictionary<Wait, long> taken = [];
        for (List<Wait> open = waits.FindAll(wait => wait.IsPermissive()); open.Count > 0; open.RemoveAll(wait => !wait.IsPermissive() || taken[wait] >= 2 * wait.Bound))
        {
            _world.RunUntil(Time.ToSeconds(_world.Now + (World.Tick / 2)));
            open.ForEach(wait => taken[wait] = _world.Now - start);
        }

        return [.. waits.Select(wait => new Reaction(wait.Cause, taken.TryGetValue(wait, out long time) ? time : null, wait.Bound))];
    }

    private sealed record Wait(string Cause, long Bound, Func<bool> IsPermissive);
}
