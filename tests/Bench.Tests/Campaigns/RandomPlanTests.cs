using Wayside.Bench.Layouts;
using Wayside.Bench.Layouts.Plans;
using Wayside.Bench.Railway;
using Wayside.Bench.Simulation;
using Wayside.Bench.Simulation.Campaigns;
using Wayside.Bench.Simulation.Events;
using Wayside.Bench.Simulation.Lineside;
using Wayside.Bench.Tests.Support;
using Wayside.Bench.Tests.TrackPlans;
using Wayside.Bench.VirtualBoard;
using Wayside.Signalling.Lineside;

namespace Wayside.Bench.Tests.Campaigns;

/// <summary>Properties of any plan, through the whole firmware. WAYSIDE_PLANS=N tries that many plans.</summary>
[TestClass]
public sealed class RandomPlanTests
{
    private const int UsualPlans = 10;
    private const long HandGlance = 50 * Time.Millisecond;

    public static IEnumerable<int> Seeds =>
        Enumerable.Range(0, int.TryParse(Environment.GetEnvironmentVariable("WAYSIDE_PLANS"), out int plans) ? plans : UsualPlans);

    [TestMethod]
    [DynamicData(nameof(Seeds))]
    public void Trains_make_progress_and_nothing_lies_however_the_points_are_thrown(int seed)
    {
        RandomPlan plan = new(seed);

        // The owner orders motors and switches about at any moment.
        Outcome orderly = Availability.Run(new Traffic(plan.Layout, seed, 3), CostTable.Default);
        Assert.IsNull(orderly.Problem, $"{orderly.Problem}\n{plan.Text}\n{orderly.Replay("layout.toml")}");
        Assert.IsGreaterThanOrEqualTo(orderly.Traffic.Trains.Count, orderly.Verdict.Signals!.Passed);

        Trial rough = new(orderly.Traffic.Scenario(orderly.Verdict.Seconds, OpposingTrain(plan, orderly.Traffic)));
        Random random = new(seed);
        rough.World.Ticked += now => ThrowByHand(rough.World, now, random);
        rough.World.Run();

        // Nothing can save a train that a hand sends into an occupied track, and what follows a collision means nothing.
        BenchEvent? lie = rough.Events.Find(each => each.Kind is "false-clear" or "false-proceed");
        bool diverted = lie?["output"] is "collision" && rough.Of("incident").Any(each => each.At < lie.At && Equals(each["train"], lie["train"]));
        Assert.IsTrue(lie is null || diverted, $"{(lie is null ? "" : EventJson.Of(lie))}\n{plan.Text}\n{rough.Log()}");
    }

    [TestMethod]
    public void The_usual_plans_have_every_feature()
    {
        Layout[] layouts = [.. Enumerable.Range(0, UsualPlans).Select(seed => new RandomPlan(seed).Layout)];
        TrackPlan[] plans = [.. layouts.Select(layout => layout.Line.Plan)];
        Signal[] signals = [.. plans.SelectMany(plan => plan.Signals)];

        Assert.HasCount(6, signals.Select(signal => (signal.Stop, signal.Aspects)).Distinct());
        Assert.HasCount(2, plans.SelectMany(plan => plan.Points).Select(points => points.Facing).Distinct());
        Assert.HasCount(2, layouts.Select(layout => layout.Boards.Count > 1).Distinct());
        Assert.HasCount(3, plans.Select(plan => plan.TwoWays.Count).Distinct());
    }

    // On a line that is signalled both ways, one more train waits at the far end to come the other way.
    private static string OpposingTrain(RandomPlan plan, Traffic traffic) => plan.Layout.Line.Plan.TwoWays.Count != 1 ? ""
        : traffic.Scenario(traffic.LastStartSeconds).Trains[0].Facing > 0 ? PlanText.Train("Opposing", "T4", "facing = 'down'\ncareful = true")
        : PlanText.Train("Opposing", "T1", "careful = true");

    // About every four seconds that a train is on the points or in a section beside them.
    private static void ThrowByHand(World world, long now, Random random)
    {
        TrackPlan plan = world.Scenario.Layout.Line.Plan;
        foreach (Points points in now % HandGlance == 0 ? plan.Points : [])
        {
            IEnumerable<Section> near = Directions.Both.SelectMany(direction => plan.Beyond(points.Section, direction)).Append(points.Section);
            if (near.Any(section => world.HasTrainIn(section.Stretch)) && random.Next(80) == 0)
            {
                PointsMachine machine = world.Pointwork[points.Name];
                machine.Throw(machine.Leads == PointsLie.Normal ? PointsLie.Reverse : PointsLie.Normal, byHand: true);
            }
        }
    }
}
