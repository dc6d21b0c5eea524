using System.Text.RegularExpressions;
using Wayside.Bench.Railway;
using Wayside.Bench.Railway.Detectors;

namespace Wayside.Bench.Tests.Hardware;

[TestClass]
public sealed class RelayDriveTests
{
    private const double Start = 0.005;
    private const double LatestPickUp = 0.11;

    // The firmware lowers an idle pin this long after it has stopped pumping it.
    private const double RunDown = 0.04;

    private static readonly double Hold = Time.ToSeconds(PumpedRelay.Hold);
    private static readonly double PickUp = Time.ToSeconds(PumpedRelay.PickUp);
    private static readonly double Open = Time.ToSeconds(PumpedRelay.Hold + PumpedRelay.Drop);
    private static readonly double Transit = Time.ToSeconds(PumpedRelay.Transit);

    [TestMethod]
    [DataRow(0.010, 15, false)]
    [DataRow(0.010, 16, false)]
    [DataRow(0.010, 15, true)]
    [DataRow(0.020, 8, false)]
    [DataRow(0.027, 7, false)]
    [DataRow(0.027, 8, false)]
    public void It_picks_up_holds_and_drops_with_the_pin_left_high_low_or_floating(double gap, int edges, bool floats)
    {
        double[] times = Edges(gap, edges);

        // Floating from high can itself be an edge, because R1 and R2 pull the pin down.
        double last = times[^1] + (floats ? 1e-3 : 0);
        Wave[] waves = Simulate(RelayCorner.Nominal, times, floats ? last : 1);

        FollowsTheModel(waves, last);
        Assert.AreEqual(EnvelopeDetector.RestVolts, waves[1].At(last), 0.02);
        Assert.AreEqual(EnvelopeDetector.FullVolts, waves[1].Values[^1], 0.005);
        waves[1].IsSafeForAPin();
        CollectionAssert.AreEqual(waves[0].Crossings(0.5), waves[2].Crossings(0.5));
    }

    [TestMethod]
    [DataRow(-1, 10.8)]
    [DataRow(-1, 13.2)]
    [DataRow(1, 10.8)]
    [DataRow(1, 13.2)]
    public void The_model_bounds_every_corner_of_tolerance_and_supply(int slowness, double volts)
    {
        double[] times = Edges(Hold, 6);

        FollowsTheModel(Simulate(new RelayCorner(slowness, volts), times), times[^1]);
    }

    [TestMethod]
    [DataRow(0.0005, 2)]
    [DataRow(0.001, 31)]
    [DataRow(0.03, 2)]
    [DataRow(0.034, 8)]
    public void Glitches_at_boot_and_slow_edges_never_pick_up_even_the_quickest_relay(double gap, int edges) =>
        Assert.IsLessThan(0.1, Simulate(new RelayCorner(-1, 13.2), Edges(gap, edges))[0].Values.Max());

    [TestMethod]
    [DataRow(@"(?m)^C1 (\w+ \w+) .*", "Rshort $1 1")]
    [DataRow(@"XQ1 (\w+) \w+ (\w+) .*", "Rshort $1 $2 1")]
    [DataRow(@"XQ1 (\w+ \w+) .*", "$0\nRshort $1 1")]
    [DataRow(@"XQ2 (\w+) \w+ (\w+) .*", "Rshort $1 $2 1")]
    [DataRow(@"(?m)^R10 .*", "")]
    [DataRow(@"XU3D .*", "")]
    public void With_one_part_failed_the_slowest_relay_drops_in_time_and_the_lowering_of_its_pin_leaves_it_down(string part, string failed)
    {
        double[] times = Edges(0.01, 15);

        FollowsTheModel(Simulate(new RelayCorner(1, 13.2), [.. times, times[^1] + RunDown], fault: (part, failed)), times[^1]);
    }

    [TestMethod]
    [DataRow(15)]
    [DataRow(16)]
    public void With_both_switches_shorted_it_is_late_but_the_pump_still_runs_down(int edges)
    {
        double[] times = Edges(0.01, edges);
        (string, string) shorted = (@"XQ([12]) (\w+) \w+ (\w+) .*", "Rshort$1 $2 $3 1");
        Wave front = Simulate(new RelayCorner(1, 13.2), times, fault: shorted, after: 0.7)[0];

        Assert.IsInRange(Open, 0.65, front.Crossings(0.5)[^1] - times[^1]);
        Assert.IsLessThan(0.1, front.Values[^1]);
    }

    [TestMethod]
    public void The_back_contacts_switch_their_least_load_of_1_mA_at_5_V()
    {
        Wave[] waves = Simulate(new RelayCorner(1, 10.8), Edges(0.01, 15), fault: (@"R21 (\w+) (\w+) (\S+)", "R21 $1 wet $3\nVwet wet $2 0"),
            probes: ["v(x1.back)", "i(v.x1.vwet)"]);

        Assert.IsGreaterThan(5, waves[0].At(0.14));
        Assert.IsGreaterThan(1e-3, waves[1].Values[^1]);
    }

    [TestMethod]
    public void The_model_closes_neither_contact_while_its_armature_falls()
    {
        PumpedRelay relay = new();
        Assert.IsTrue(relay.IsDown(0));
        const long Last = 4 * PumpedRelay.Hold;
        for (long at = 0; at <= Last; at += PumpedRelay.Hold)
        {
            relay.Edge(at);
        }

        const long Opens = Last + PumpedRelay.Hold + PumpedRelay.Drop;
        long[] times = [Opens - 1, Opens, Opens + PumpedRelay.Transit - 1, Opens + PumpedRelay.Transit];
        CollectionAssert.AreEqual(
            new[] { (true, false), (false, false), (false, false), (false, true) }, times.Select(at => (relay.IsUp(at), relay.IsDown(at))).ToArray());
    }

    private static void FollowsTheModel(Wave[] waves, double lastEdge)
    {
        double[] changes = waves[0].Crossings(0.5);
        Assert.HasCount(2, changes);
        double readsDropped = waves[1].Crossings(2)[^1] - lastEdge;
        Console.WriteLine($"Up after {(changes[0] - Start) * 1e3:0.0} ms. Open {(changes[1] - lastEdge) * 1e3:0.0} ms after the last edge, "
            + $"and reads so after {readsDropped * 1e3:0.0} ms.");
        Assert.IsInRange(PickUp, LatestPickUp, changes[0] - Start);
        Assert.IsInRange(Hold, Open, changes[1] - lastEdge);
        Assert.IsInRange(changes[1] - lastEdge, Open + Transit, readsDropped);
    }

    private static double[] Edges(double gap, int count) => [.. Enumerable.Range(0, count).Select(edge => Start + (edge * gap))];

    private static Wave[] Simulate(
        RelayCorner corner, double[] edges, double floatsAt = 1, (string Part, string Failed)? fault = null, double after = 0.07, string[]? probes = null)
    {
        string circuit = corner.Netlist();
        if (fault is var (part, failed))
        {
            Assert.MatchesRegex(part, circuit);
            circuit = Regex.Replace(circuit, part, failed);
        }

        return new Rig($"""
            {circuit}
            Vpin driver 0 {Rig.Toggles(edges)}
            Bpin driver pin I = v(driver, pin) / 30 * (time < {floatsAt})
            Cpin pin 0 20p
            Vcommon common 0 1
            Rlamp front 0 1k
            Rlamp2 front2 0 1k
            X1 pin readback common front common front2 {RelayCorner.Name}
            """)
        { Supply = $"Vsupply v12 0 {corner.Volts}\nVlogic v3 0 {Rig.LogicVolts}" }
            .Transient(edges[^1] + after, 100e-6, probes ?? ["v(front)", "v(readback)", "v(front2)"]);
    }
}
