using Wayside.Bench.Files;
using Wayside.Bench.Live;
using Wayside.Bench.Tests.Support;
using Wayside.Bench.Tests.TrackPlans;
using Wayside.Signalling.Lineside;

namespace Wayside.Bench.Tests.Panel;

[TestClass]
public sealed class PlanControlTests
{
    [TestMethod]
    public void A_train_is_driven_round_the_oval_and_set_back_into_the_siding()
    {
        ServedRailway railway = Served(Trial.Example("oval"), PlanText.Train("A", "East", "moves = []"));
        string Sections() => string.Join(' ', railway.Look()[0].Vehicles[0].Places.Select(place => $"{place.Section.Name}{place.Leg}"));
        void RunUntil(string sections)
        {
            for (int step = 0; step < 300 && Sections() != sections; step++)
            {
                railway.Advance(0.1);
            }

            Assert.AreEqual(sections, Sections());
        }

        railway.Drive(0, "A", 0.5);
        RunUntil("South JunctionNormal East");
        RunUntil("East");
        railway.Drive(0, "A", 0);
        railway.ThrowPoints(0, "p1", PointsLie.Reverse);
        railway.Advance(3);
        railway.Drive(0, "A", -0.25);

        RunUntil("Siding JunctionReverse East");
        RunUntil("Siding");
    }

    [TestMethod]
    public void A_train_that_is_driven_off_an_open_end_has_gone()
    {
        ServedRailway railway = Served(Plans.Ladder(1), PlanText.Train("A", "In", "moves = []"));

        railway.Drive(0, "A", -0.5);
        railway.Advance(5);
        railway.Advance(3);

        Assert.IsEmpty(railway.Look()[0].Vehicles);
    }

    [TestMethod]
    public void A_cut_wire_of_proved_occupancy_puts_the_signal_before_it_to_stop()
    {
        ServedRailway railway = Served(Trial.Example("oval"), "");
        Assert.AreEqual(Aspect.Proceed, railway.Look()[0].Signals[0].Aspect);

        railway.CutWire(0, "North", true);
        railway.Advance(1);

        Assert.AreEqual((Occupancy.Occupied, Aspect.Stop), (railway.Look()[0].Sections[1].Occupancy, railway.Look()[0].Signals[0].Aspect));
    }

    [TestMethod]
    public void No_train_can_be_added_to_a_plan() =>
        Assert.Contains("Add a [[train]]", Assert.ThrowsExactly<InputException>(() => Served(Plans.Ladder(1), "").AddTrain(0)).Message);

    private static ServedRailway Served(string layout, string trains)
    {
        ServedRailway railway = new([Trial.ScenarioOf(layout, 5, "format = 2\n" + trains)]);
        railway.Advance(3);
        return railway;
    }
}
