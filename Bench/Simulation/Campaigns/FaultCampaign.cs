using Wayside.Bench.Layouts;
using Wayside.Bench.Layouts.Scenarios;
using Wayside.Bench.Railway.Trains;
using Wayside.Bench.Simulation.Judging;
using Wayside.Bench.Simulation.Studies;
using Wayside.Bench.VirtualBoard;

namespace Wayside.Bench.Simulation.Campaigns;

/// <summary>Injects faults into seeded traffic, through the whole firmware, and judges every output against ground truth.</summary>
public sealed class FaultCampaign
{
    private const int TrainsPerRun = 2;
    private const int MostTraffics = 8;
    private const int TrafficsPerChase = 4;
    private const double PairSeconds = 4;

    // An aimed fault comes up to this long before its moment, and the run ends this long after.
    // A restriction takes a while to reach a train, and can be lost anywhere on its way.
    private const double LeadSeconds = 0.3;
    private const double RestrictionLeadSeconds = 2;
    private const double AftermathSeconds = 8;
    private const int RoamingShots = 8;

    // Longer than a board takes to restart or to recover.
    private const int ShutDownSeconds = 3;

    private readonly ChipModel _chip;
    private readonly Lazy<Rehearsal[]> _rehearsals;
    private readonly int _seed;

    public FaultCampaign(Layout layout, int seed, CostTable costs)
        : this(layout, seed, new ChipModel(costs))
    {
    }

    public FaultCampaign(Layout layout, int seed, ChipModel chip)
    {
        _seed = seed;
        _chip = chip;
        Traffic TrafficOf(int each) => (each - seed) % TrafficsPerChase == TrafficsPerChase - 1
            ? Traffic.Chase(layout, each)
            : new Traffic(layout, each, TrainsPerRun);
        Baselines = Study.Sweep([.. Enumerable.Range(seed, MostTraffics)], each => Availability.Run(TrafficOf(each), chip), null);
        _rehearsals = new(() => Study.Sweep(Baselines, baseline => new Rehearsal(baseline, chip), null));
    }

    /// <summary>The same traffic with no fault. Unless it gets through, surviving a fault proves nothing.</summary>
    public IReadOnlyList<Outcome> Baselines { get; }

    /// <summary>
    /// Each fault at random moments in successive parts of a run, and as often at the worst moments, or more often if it
    /// can happen anywhere. The outcomes are in the order of the faults.
    /// </summary>
    public Outcome[] Singles(IReadOnlyList<SingleFault> faults, int moments, IProgress<double>? progress) =>
        Study.Sweep([.. faults.SelectMany(fault => RunsOf(fault, moments))], run => run(), progress);

    /// <summary>A weld of each relay with one of its check relay, and then pairs drawn at random, mostly on one board.</summary>
    public Outcome[] Pairs(IReadOnlyList<SingleFault> faults, int count, IProgress<double>? progress)
    {
        Random random = new(_seed);
        faults = [.. faults.Where(fault => !fault.StandsAlone)];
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
        return Study.Sweep([.. welds.Concat(drawn).Take(count)], pair => RunAtRandom(pair, 0, 1), progress);
    }

    private static string Entry(SingleFault fault, Rehearsal rehearsal, double at, string? aimedAt, Random random)
    {
        double? until = at + fault.Lasts(random, aimed: aimedAt is not null);
        if (fault.Kind == FaultKind.Dropout)
        {
            until = rehearsal.EndOfDropout(at, until!.Value);
            at = Math.Min(at, until.Value);
        }

        return fault.Entry(rehearsal.Traffic, at, until, aimedAt, random);
    }

    // No fault is still to come or to be repaired, and every train stands behind the signals of boards that have given up.
    private static bool IsShutDown(World world) => world.Trackside.Signals.Count > 0
        && world.Scenario.Faults.All(fault => world.Seconds > (double.IsFinite(fault.UntilSeconds) ? fault.UntilSeconds : fault.AtSeconds))
        && world.Trackside.Signals.Values.All(head => !head.Board.OutputClosed(0, world.Now))
        && world.TrainsOnTrack.All(train => train.Speed == 0);

    private IEnumerable<Func<Outcome>> RunsOf(SingleFault fault, int moments)
    {
        Aim aim = new(fault, _rehearsals.Value);
        int shots = !aim.Exists ? 0 : fault.Roams ? RoamingShots * moments : moments;
        return
        [
            .. Enumerable.Range(0, moments).Select<int, Func<Outcome>>(moment => () => RunAtRandom([fault], moment, moments)),
            .. Enumerable.Range(0, shots).Select<int, Func<Outcome>>(shot => () => RunAimed(fault, aim, shot)),
        ];
    }

    // From the subject, so that a fault meets the same moments whichever others are tried with it.
    private Random RandomFor(string subject, int run) =>
        new(subject.Aggregate((_seed * 1009) + run, (hash, character) => (hash * 31) + character));

    private Outcome RunAtRandom(SingleFault[] faults, int moment, int moments)
    {
        string subject = string.Join<SingleFault>(" + ", faults);
        Random random = RandomFor(subject, moment);
        Rehearsal rehearsal = _rehearsals.Value[random.Next(MostTraffics)];
        double opens = rehearsal.Traffic.OpensAtSeconds - 1;
        double at = opens + (0.7 * Math.Max(0, rehearsal.Seconds - opens) * (moment + random.NextDouble()) / moments);
        double TimeOf(int index) => Math.Min(rehearsal.Seconds, at + (index * PairSeconds * random.NextDouble()));
        string entries = string.Concat(faults.Select((fault, index) => Entry(fault, rehearsal, TimeOf(index), null, random)));
        return Run(subject, rehearsal, entries, at, rehearsal.Seconds);
    }

    private Outcome RunAimed(SingleFault fault, Aim aim, int shot)
    {
        Random random = RandomFor($"{fault} aimed", shot);
        (Rehearsal rehearsal, Moment moment) = aim.Draw(shot, random);
        double lead = moment.Kind == MomentKind.Closing ? RestrictionLeadSeconds : LeadSeconds;
        double at = Math.Max(0, moment.Seconds - (lead * random.NextDouble()));
        string entry = Entry(fault, rehearsal, at, moment.Train, random);
        return Run($"{fault}", rehearsal, entry, at, Math.Min(rehearsal.Seconds, at + AftermathSeconds));
    }

    private Outcome Run(string subject, Rehearsal rehearsal, string entries, double at, double until)
    {
        Traffic traffic = rehearsal.Traffic;
        World world = new(traffic.Scenario(Math.Max(rehearsal.Seconds, traffic.LastStartSeconds), entries), _chip);
        Func<Verdict> verdict = Verdict.Follow(world);
        string? problem = null;
        world.Happened += benchEvent => problem ??= benchEvent.Kind is "false-clear" or "false-proceed" ? Availability.Describe(benchEvent) : null;
        bool AnythingToSee() => world.Seconds < at + PairSeconds || world.Trains.Any(train => train.State != TrainState.Gone);
        int shutDownFor = 0;
        while (problem is null && world.Seconds < until && AnythingToSee() && shutDownFor < ShutDownSeconds)
        {
            world.RunUntil(world.Seconds + 1);
            shutDownFor = IsShutDown(world) ? shutDownFor + 1 : 0;
        }

        return new Outcome(subject, traffic, entries, verdict(), problem);
    }
}
