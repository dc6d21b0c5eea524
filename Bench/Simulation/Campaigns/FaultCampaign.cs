using Wayside.Bench.Layouts;
using Wayside.Bench.Layouts.Scenarios;
using Wayside.Bench.Railway.Trains;
using Wayside.Bench.Simulation.Judging;
using Wayside.Bench.Simulation.Studies;
using Wayside.Bench.VirtualBoard;

namespace Wayside.Bench.Simulation.Campaigns;

/// <summary>Injects faults into seeded traffic, through the whole firmware, and judges the relays and brakes against ground truth.</summary>
public sealed class FaultCampaign
{
    private const int TrainsPerRun = 2;
    private const int MostTraffics = 8;
    private const double PairSeconds = 4;

    private readonly ChipModel _chip;
    private readonly int _seed;

    public FaultCampaign(Layout layout, int seed, CostTable costs)
        : this(layout, seed, new ChipModel(costs))
    {
    }

    public FaultCampaign(Layout layout, int seed, ChipModel chip)
    {
        _seed = seed;
        _chip = chip;
        Baselines = Study.Sweep([.. Enumerable.Range(seed, MostTraffics)], each => Availability.Run(new Traffic(layout, each, TrainsPerRun), chip), null);
    }

    /// <summary>The same traffic with no fault. Unless it gets through, surviving a fault proves nothing.</summary>
    public IReadOnlyList<Outcome> Baselines { get; }

    /// <summary>The moments of each fault lie in successive parts of the run. The outcomes are in the order of the faults.</summary>
    public Outcome[] Singles(IReadOnlyList<SingleFault> faults, int moments, IProgress<double>? progress) =>
        Study.Sweep([.. faults.SelectMany(fault => Enumerable.Range(0, moments).Select(moment => (fault, moment)))], run => Run([run.fault], run.moment, moments), progress);

    /// <summary>A weld of each relay with one of its check relay, and then pairs drawn at random, mostly on one board.</summary>
    public Outcome[] Pairs(IReadOnlyList<SingleFault> faults, int count, IProgress<double>? progress)
    {
        Random random = new(_seed);
        SingleFault[] Draw()
        {
            SingleFault first = faults[random.Next(faults.Count)];
            SingleFault[] others = random.Next(4) == 0 ? [.. faults] : [.. faults.Where(other => other.Board == first.Board)];
            return [first, others[random.Next(others.Length)]];
        }

        IEnumerable<SingleFault[]> welds =
            from check in faults
            where check is { Kind: FaultKind.Welded, Target: BoardPlan.CheckRelay }
            from other in faults
            where other.Kind == FaultKind.Welded && other.Board == check.Board && other != check
            select new[] { check, other };
        IEnumerable<SingleFault[]> drawn = Enumerable.Range(0, faults.Count < 2 ? 0 : 4 * count).Select(_ => Draw()).Where(pair => pair[0] != pair[1]);
        return Study.Sweep([.. welds.Concat(drawn).Take(count)], pair => Run(pair, 0, 1), progress);
    }

    private Outcome Run(SingleFault[] faults, int moment, int moments)
    {
        string subject = string.Join<SingleFault>(" + ", faults);

        // From the subject, so that a fault meets the same moments whichever others are tried with it.
        Random random = new(subject.Aggregate((_seed * 1009) + moment, (hash, character) => (hash * 31) + character));
        Outcome baseline = Baselines[random.Next(Baselines.Count)];
        (Traffic traffic, double seconds) = (baseline.Traffic, baseline.Verdict.Seconds);
        double opens = traffic.OpensAtSeconds - 1;
        double at = opens + (0.7 * Math.Max(0, seconds - opens) * (moment + random.NextDouble()) / moments);
        string entries = string.Concat(faults.Select((fault, index) => fault.Entry(traffic, Math.Min(seconds, at + (index * PairSeconds * random.NextDouble())), random)));

        World world = new(traffic.Scenario(Math.Max(seconds, traffic.LastStartSeconds), entries), _chip);
        Func<Verdict> verdict = Verdict.Follow(world);
        string? problem = null;
        world.Happened += benchEvent => problem ??= benchEvent.Kind is "false-clear" or "false-proceed" ? Availability.Describe(benchEvent) : null;
        while (problem is null && world.Seconds < seconds && (world.Seconds < at + PairSeconds || world.Trains.Any(train => train.State != TrainState.Gone)))
        {
            world.RunUntil(world.Seconds + 1);
        }

        return new Outcome(subject, traffic, entries, verdict(), problem);
    }
}
