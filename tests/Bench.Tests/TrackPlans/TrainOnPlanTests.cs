using Wayside.Bench.Files;
using Wayside.Bench.Railway.Trains;
using Wayside.Bench.Tests.Support;
using static Wayside.Bench.Tests.TrackPlans.PlanText;

namespace Wayside.Bench.Tests.TrackPlans;

[TestClass]
public sealed class TrainOnPlanTests
{
    // An oval of 3.4 m, with a siding off it.
    private static readonly string Oval = Opening
        + Section("A") + Section("P", "next = ['B', 'Siding']", 0.4) + Section("B", "next = 'A'") + Section("Siding", "end = 'buffer'")
        + Board("all", "A P B Siding", "");

    [TestMethod]
    public void A_train_lies_across_the_join_of_an_oval_lap_after_lap()
    {
        Trial trial = new Trial(Oval, 30, Train("T", "A", "front = 0.2\nmoves = [{ run = 10.2 }]")).Passes();
        Train train = trial.World.Train("T");

        Assert.AreEqual(0.2, train.Front, 1e-6);
        Assert.AreEqual(0.6, train.Parts.Sum(part => part.Length), 1e-6);
        Assert.AreEqual("A B", Occupied(trial));
        Assert.HasCount(3, trial.Changes("P", restrictive: true));
    }

    [TestMethod]
    public void It_follows_the_points_stops_at_the_buffer_and_sets_back_from_there()
    {
        Trial trial = new(Oval, 20, Throw(0, "P", "reverse") + Train("T", "A", "front = 0.7\nmoves = [{ run = 50, wait = 3 }, { run = -1.2 }]"));
        trial.World.RunUntil(8.5);
        Assert.AreEqual("Siding", Occupied(trial));

        trial.Passes();
        Assert.AreEqual("P Siding", Occupied(trial));
        Assert.AreEqual(("Siding", 0.29), (trial.Of("train")[^1]["section"], trial.Of("train")[^1].Number("front")));
    }

    [TestMethod]
    public void Trains_couple_and_part_across_the_join()
    {
        string scenario = Train("T", "B", "length = 0.4\nfront = 1.0\nmoves = [{ run = 0.6 }]") + Train("Wagon", "A", "length = 0.2\nfront = 0.3\nmoves = []")
            + "[[action]]\nat = 4\nkind = 'couple'\ntrain = 'T'\nwith = 'Wagon'\n"
            + "[[action]]\nat = 5\nkind = 'uncouple'\ntrain = 'T'\nname = 'Van'\nlength = 0.2\n";
        Trial trial = new Trial(Oval, 6, scenario).Passes();

        Assert.AreEqual(0.3, trial.World.Train("T").Front, 1e-6);
        Assert.AreEqual(3.3, trial.World.Train("Van").Front, 1e-6);
    }

    [TestMethod]
    [DataRow("[[train]]\nname = 'T'\n", "'section' is missing")]
    [DataRow("[[train]]\nname = 'T'\nsection = 'A'\nmoves = [{ to = 2 }]\n", "as in run = 2.5")]
    [DataRow("[[train]]\nname = 'T'\nsection = 'A'\nfront = 2\n", "from 0 to 1.5")]
    [DataRow("[[action]]\nat = 0\nkind = 'throw'\npoints = 'Q'\nto = 'normal'\n", "no set of points called")]
    public void A_scenario_that_does_not_fit_the_plan_is_refused(string scenario, string words) =>
        Assert.Contains(words, Assert.ThrowsExactly<InputException>(() => Trial.ScenarioOf(Oval, 1, scenario)).Message);

    private static string Occupied(Trial trial) =>
        string.Join(' ', trial.World.Scenario.Layout.Line.Sections.Where(section => trial.World.ShowsOccupied(section) == true).Select(section => section.Name));
}
