using Wayside.Bench.Layouts;
using Wayside.Bench.Layouts.Scenarios;
using Wayside.Bench.Railway.Trains;
using Wayside.Bench.Simulation;
using Wayside.Bench.Simulation.Campaigns.Evenings;
using Wayside.Bench.Tests.Counting;
using Wayside.Bench.Tests.Support;

namespace Wayside.Bench.Tests.Campaigns;

/// <summary>What the trains of an evening really do when its scenario is run, with the board switched off.</summary>
[TestClass]
public sealed class EveningTrafficTests
{
    private const string Transformers = "detectors = \"current-transformer\"";

    [TestMethod]
    [DataRow(2, Transformers, true)]
    [DataRow(2, "detectors = \"contact\"", true)]
    [DataRow(2, Transformers + "\nproved = false", false)]
    [DataRow(2, "", false)]
    [DataRow(1, Transformers + "\nproved = true", false)]
    public void It_suits_proved_presence_detectors_in_format_2(int format, string options, bool suits) =>
        Assert.AreEqual(suits, Evening.Suits(LayoutOf(3, options, format)));

    [TestMethod]
    public void A_seed_always_gives_the_same_evening()
    {
        static string Text(int seed) => new Evening(LayoutOf(3, Transformers), seed, 100).Text("layout.toml", 100);

        Assert.AreEqual(Text(1), Text(1));
        Assert.AreNotEqual(Text(1).Replace("seed = 1", "seed = 2"), Text(2));
    }

    [TestMethod]
    [DataRow(1, Transformers, 1)]
    [DataRow(4, Transformers, 2)]
    [DataRow(3, "", 3)]
    public void Every_train_does_its_work_and_none_runs_through_another(int sections, string options, int seed)
    {
        Scenario scenario = new Evening(LayoutOf(sections, options), seed, 900).Scenario(Blocks.Fault("power-off", 0));
        Trial trial = new(scenario);
        World world = trial.World;
        (double closest, double longest) = (double.PositiveInfinity, 0);
        world.Ticked += _ =>
        {
            foreach (Train train in world.TrainsOnTrack)
            {
                longest = Math.Max(longest, train.Length);
                closest = world.TrainsOnTrack.Where(other => other != train).Select(train.GapTo).Append(closest).Min();
            }
        };
        world.Run();

        Assert.AreEqual(0, closest, 0.001);
        Assert.IsInRange(0.8, 1.000001, longest);
        Assert.IsTrue(world.Trains.All(train => train.State == TrainState.Gone));
        Assert.IsNotEmpty(trial.Of("coupled"));
        Assert.IsNotEmpty(trial.Of("parted"));
    }

    [TestMethod]
    [DataRow(Transformers, 15, 50)]
    [DataRow("detectors = \"contact\"", 0, 0)]
    public void It_has_one_reset_and_many_interruptions(string options, int fewestTrips, int mostTrips)
    {
        Scenario scenario = new Evening(LayoutOf(4, options), 1, 1800).Scenario();
        double[] Lengths(FaultKind kind) =>
            [.. scenario.Faults.Where(fault => fault.Kind == kind).Select(fault => Math.Round(fault.UntilSeconds - fault.AtSeconds, 3))];

        Assert.AreEqual(ActionKind.Reset, scenario.Actions.Single().Kind);
        Assert.IsTrue(scenario.Trains.Any(train => train.StartSeconds == 0));
        Assert.IsInRange(fewestTrips, mostTrips, Lengths(FaultKind.BoosterOff).Length);
        Assert.IsTrue(Lengths(FaultKind.BoosterOff).All(seconds => seconds is >= 0.02 and <= 10));
        Assert.IsGreaterThan(100, Lengths(FaultKind.Dropout).Count(seconds => seconds <= 0.5));
        Assert.IsTrue(Lengths(FaultKind.Dropout).Any(seconds => seconds >= 1));
        Assert.IsTrue(Lengths(FaultKind.Dropout).All(seconds => seconds is <= 0.5 or (>= 1 and <= 2)));
    }

    internal static Layout LayoutOf(int sections, string options, int format = 2) =>
        Trial.LayoutOf($"format = {format}\n{Blocks.Layout(sections, options)}");
}
