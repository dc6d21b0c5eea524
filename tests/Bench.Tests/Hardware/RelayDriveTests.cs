using Wayside.Bench.Railway;
using Wayside.Bench.Railway.Detectors;

namespace Wayside.Bench.Tests.Hardware;

[TestClass]
public sealed class RelayDriveTests
{
    // The inverters give the pump an edge at power-up, so the pin waits until that has drained.
    private const double Start = 0.1;

    private static readonly double Hold = Time.ToSeconds(PumpedRelay.Hold);
    private static readonly double PickUp = Time.ToSeconds(PumpedRelay.PickUp);
    private static readonly double Drop = Time.ToSeconds(PumpedRelay.Drop);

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

        // Floating from high is itself an edge, because R1 pulls the pin down.
        double last = times[^1] + (floats ? 1e-3 : 0);
        Wave[] waves = Simulate(times, floats ? last : 1);
        double[] changes = waves[0].Crossings(0.5);

        Assert.HasCount(2, changes);
        Console.WriteLine($"Up after {(changes[0] - Start) * 1e3:0.0} ms, and down {(changes[1] - last) * 1e3:0.0} ms after the last edge.");
        Assert.IsInRange(PickUp, 1.15 * PickUp, changes[0] - Start);
        Assert.IsInRange(Hold, Hold + Drop, changes[1] - last);
        Assert.AreEqual(EnvelopeDetector.RestVolts, waves[1].At(last), 0.05);
        Assert.AreEqual(EnvelopeDetector.FullVolts, waves[1].Values[^1], 0.05);
        waves[1].IsSafeForAPin();
    }

    [TestMethod]
    [DataRow(0.0005, 2)]
    [DataRow(0.001, 30)]
    [DataRow(0.03, 2)]
    [DataRow(0.04, 8)]
    public void Glitches_at_boot_and_slow_edges_never_pick_it_up(double gap, int edges) => Assert.IsLessThan(0.1, Simulate(Edges(gap, edges), 1)[0].Values.Max());

    [TestMethod]
    public void A_shorted_pump_capacitor_holds_it_up_and_shows_on_the_read_back()
    {
        Wave[] waves = Simulate(Edges(0.01, 16), 1, (@"C1 (\w+ \w+) 1u", "Rshort $1 1"));

        Assert.IsGreaterThan(0.9, waves[0].Values[^1]);
        Assert.AreEqual(EnvelopeDetector.RestVolts, waves[1].Values[^1], 0.05);
    }

    private static double[] Edges(double gap, int count) => [.. Enumerable.Range(0, count).Select(edge => Start + (edge * gap))];

    private static Wave[] Simulate(double[] edges, double floatsAt, (string, string)? fault = null) => new Rig($"""
        Vpin driver 0 {Rig.Toggles(edges)}
        Bpin driver pin I = v(driver, pin) / 30 * (time < {floatsAt})
        Cpin pin 0 20p
        Vcommon common 0 1
        Rlamp front 0 1k
        X1 pin readback common front 0 0 relay_drive
        """)
    { Fault = fault }.Transient(edges[^1] + 0.15, 100e-6, "v(front)", "v(readback)");
}
