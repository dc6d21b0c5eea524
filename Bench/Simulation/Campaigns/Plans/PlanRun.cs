using Wayside.Bench.Layouts;
using Wayside.Bench.Railway;
using Wayside.Bench.Railway.Trains;
using Wayside.Bench.Simulation.Events;
using Wayside.Bench.Simulation.Judging;
using Wayside.Bench.Simulation.Judging.Lineside;
using Wayside.Bench.Simulation.Lineside;
using Wayside.Bench.VirtualBoard;

namespace Wayside.Bench.Simulation.Campaigns.Plans;

/// <summary>One run of a plan's traffic with its owner at work. It lasts until time is up, or no train has anywhere left to go.</summary>
internal sealed class PlanRun
{
    private const double StepSeconds = 0.25;

    // The run goes on until each train has moved in its last so many seconds, or has been found stuck.
    private const double LastLookSeconds = 10;

    // A train's board is switched on before the train is put down.
    private const double NoticeSeconds = 1;

    private readonly Traffic _traffic;
    private readonly PlanTraffic _plan;
    private readonly string _faults;
    private readonly World _world;
    private readonly Random _random;
    private readonly List<(double Seconds, string Entry)> _log = [];
    private double _nextArrival;

    public PlanRun(Traffic traffic, PlanTraffic plan, ChipModel chip, double leastSeconds, string faults)
    {
        _traffic = traffic;
        _plan = plan;
        _faults = faults;
        _world = new World(traffic.Scenario(traffic.LongestSeconds + leastSeconds, faults), chip);
        _random = new Random(traffic.Seed);
        EndSeconds = Math.Max(leastSeconds, plan.Seconds);
    }

    private double EndSeconds { get; }

    public Outcome Run()
    {
        Func<Verdict> verdict = Verdict.Follow(_world);
        Owner owner = new(_world, _plan, _random, (seconds, entry) => _log.Add((seconds, entry)));
        ProgressWatch progress = new(_world, _plan);
        string? problem = null;
        _world.Happened += benchEvent => problem ??= IsTrouble(benchEvent) ? Availability.Describe(benchEvent) : null;
        bool over = false;
        while (problem is null && !over)
        {
            _world.RunUntil(_world.Seconds + StepSeconds);
            owner.Work(StepSeconds);
            problem ??= progress.Look();
            bool moreToCome = BringTrainsOn();
            over = _world.Seconds >= EndSeconds
                ? progress.HaveAllMovedSince(EndSeconds - LastLookSeconds)
                : progress.Running is [] && !moreToCome;
        }

        return new Outcome("no fault", _traffic.With(_log), _faults, verdict(), problem);
    }

    private bool IsTrouble(BenchEvent benchEvent) => Availability.IsTrouble(benchEvent, _traffic)
        || (benchEvent.Kind is Incidents.Event or "disturbed" && benchEvent.Seconds > _plan.OpensAtSeconds);

    // A short run has only its first trains, because a fault may keep them where a later one would be put down.
    private bool BringTrainsOn()
    {
        Section[][] free = [.. _plan.Tide.Approaches.Where(approach => !approach.Any(section => _world.HasTrainIn(section.Stretch)))];
        if (_plan.IsShort || free.Length == 0 || _world.Seconds > EndSeconds - LastLookSeconds)
        {
            return false;
        }

        bool waiting = _world.Trains.Any(train => train.State != TrainState.Gone && !HasComeOn(train));
        bool room = _world.TrainsOnTrack.Count < _plan.Capacity;
        if (room && !waiting && _world.Seconds >= _nextArrival)
        {
            double start = _world.Seconds + NoticeSeconds;
            string entry = _plan.Arrival(_world.TrainCount + 1, free[_random.Next(free.Length)][0], start, _random);
            _world.Add(_traffic.ReadTrain(entry, start));
            _log.Add((start, entry));
            _nextArrival = start + _random.RoundedBetween(2, 20);
        }

        return room || waiting;
    }

    private bool HasComeOn(Train train) => train.OnTrack
        && (_world.LeadSection(train) is not null || train.Distance > train.Length + _world.Scenario.Layout.Line.Speed + 1);
}
