using Wayside.Bench.Layouts;
using Wayside.Bench.Railway;
using Wayside.Bench.Railway.Trains;
using Wayside.Bench.Simulation.Campaigns.Plans;
using Wayside.Bench.Simulation.Events;
using Wayside.Bench.Simulation.Judging;
using Wayside.Bench.Simulation.Studies;
using Wayside.Bench.VirtualBoard;

namespace Wayside.Bench.Simulation.Campaigns;

/// <summary>Runs traffic with no fault. No board may lock out, an empty line must show clear, and every train must arrive.</summary>
public static class Availability
{
    private const double LongestRunSeconds = 1800;

    // Beyond a section's own release delay.
    private const double ReleaseSeconds = 3;

    public static (int Runs, Verdict Total, Outcome[] Failures) Run(Layout layout, double hours, int seed, CostTable costs, IProgress<double>? progress) =>
        Run(layout, hours, seed, new ChipModel(costs), progress);

    public static Outcome Run(Traffic traffic, CostTable costs, double leastSeconds = 0, string faults = "") =>
        Run(traffic, new ChipModel(costs), leastSeconds, faults);

    /// <summary>Keeps the traffic of the failures only, so that more hours take no more memory.</summary>
    public static (int Runs, Verdict Total, Outcome[] Failures) Run(Layout layout, double hours, int seed, ChipModel chip, IProgress<double>? progress)
    {
        (int runs, double seconds) = Divide(hours);

        // On a plan every train may reach a buffer stop early. Further seeds then make up the time.
        List<(Verdict, Outcome?)> Fill(int first)
        {
            List<(Verdict, Outcome?)> done = [];
            for (double left = seconds; left > 0;)
            {
                Outcome outcome = Run(new Traffic(layout, first + (done.Count * runs), 1, left), chip, left);
                done.Add((outcome.Verdict, outcome.Problem is null ? null : outcome));
                left = outcome.Problem is null ? left - outcome.Verdict.Seconds : 0;
            }

            return done;
        }

        (Verdict Verdict, Outcome? Failure)[] results = [.. Study.Sweep([.. Enumerable.Range(seed, runs)], Fill, progress).SelectMany(done => done)];
        return (results.Length, results.Select(result => result.Verdict).Aggregate((sum, next) => sum.Plus(next)), [.. results.Select(result => result.Failure).OfType<Outcome>()]);
    }

    /// <param name="faults">For showing that this check can fail.</param>
    public static Outcome Run(Traffic traffic, ChipModel chip, double leastSeconds = 0, string faults = "")
    {
        if (traffic.OnPlan is { } plan)
        {
            return new PlanRun(traffic, plan, chip, leastSeconds, faults).Run();
        }

        World world = new(traffic.Scenario(traffic.LongestSeconds + leastSeconds, faults), chip);
        Func<Verdict> verdict = Verdict.Follow(world);
        string? problem = null;
        world.Happened += benchEvent => problem ??= IsTrouble(benchEvent, traffic) ? Describe(benchEvent) : null;
        double patience = ReleaseSeconds + world.Boards.Max(board => board.Plan.Detection?.ReleaseSeconds ?? 0);
        (double busyAt, double arrivedAt) = (traffic.OpensAtSeconds, double.PositiveInfinity);
        while (problem is null && world.Seconds < Math.Max(leastSeconds, arrivedAt + patience + 1))
        {
            world.RunUntil(world.Seconds + 0.25);
            int onTheirWay = world.Trains.Count(train => train.State is not (TrainState.Gone or TrainState.Arrived));
            arrivedAt = onTheirWay == 0 ? Math.Min(arrivedAt, world.Seconds) : arrivedAt;
            busyAt = world.TrainsOnTrack.Any(train => train.State == TrainState.Moving || train.Body.Overlaps(traffic.Layout.Line.Extent)) ? Math.Max(busyAt, world.Seconds) : busyAt;
            Section? held = world.Seconds <= busyAt + patience ? null : traffic.Layout.Line.Sections.FirstOrDefault(section => world.ShowsOccupied(section) == true);
            problem ??= held is not null ? $"{held.Name} shows occupied on an empty line at {world.Seconds:0.0} s"
                : onTheirWay > 0 && world.Seconds >= world.Scenario.DurationSeconds ? $"{onTheirWay} of {world.Trains.Count} trains have not arrived after {world.Seconds:0} s"
                : null;
        }

        return new Outcome("no fault", traffic, faults, verdict(), problem);
    }

    internal static (int Runs, double SecondsEach) Divide(double hours)
    {
        int runs = (int)Math.Ceiling(hours * 3600 / LongestRunSeconds);
        return (runs, hours * 3600 / runs);
    }

    internal static string Describe(BenchEvent benchEvent) => $"{benchEvent.Kind} {EventText.Fields(benchEvent.Fields)} at {benchEvent.Seconds:0.000} s";

    // A vehicle's check relay is down until its board has started, and follows no latch.
    internal static bool IsTrouble(BenchEvent benchEvent, Traffic traffic) => benchEvent.Kind switch
    {
        "false-clear" or "false-proceed" or "halted" => true,
        "fault" => benchEvent["reason"] is not ("none" or "starting"),
        "relay" => benchEvent["name"] is BoardPlan.CheckRelay && benchEvent["up"] is false && benchEvent["train"] is null && benchEvent.At > Time.FromSeconds(traffic.OpensAtSeconds),
        _ => false,
    };
}
