using Wayside.Bench.Railway.Detectors;

namespace Wayside.Bench.Tests.Hardware;

/// <summary>The relay of a stop section or a point motor, on 15 V with a load of 3 A.</summary>
[TestClass]
public sealed class OutputRelayTests
{
    private const double On = 0.01;
    private const double Off = 0.05;
    private const double End = 0.1;

    private static readonly (string, string) Welded = (@"XK1 fed load common front \w+ G5Q-1-DC12", "Rcoil fed load 360\nRweld common front 0.1");

    [TestMethod]
    [DataRow(true, true, "live low")]
    [DataRow(true, false, "dead high")]
    [DataRow(false, true, "dead low")]
    [DataRow(false, false, "dead high")]
    public void The_rail_is_live_only_with_the_output_and_the_check_relay_closed(bool check, bool go, string state) =>
        Assert.AreEqual(state, StateOf(check, go));

    [TestMethod]
    public void A_welded_contact_shows_on_the_read_back_and_the_check_relay_then_cuts_the_rail()
    {
        Assert.AreEqual("live low", StateOf(check: true, go: false, Welded));
        Assert.AreEqual("dead low", StateOf(check: false, go: false, Welded));
    }

    [TestMethod]
    [DataRow(true, 15)]
    [DataRow(false, 0)]
    public void The_repeater_cuts_a_point_motors_welded_relay_when_the_check_relay_drops(bool check, double volts)
    {
        Wave motor = new Rig($"""
            Vorder order 0 15
            Vfed fed 0 PWL(0 0 1m 12 {Off} 12 {Off + 1e-3} {(check ? 12 : 0)})
            X1 fed order checked output_repeater
            X2 fed load readback checked motor sense output_relay
            Rmotor motor 0 100
            """)
        { Fault = Welded }.Transient(End, 200e-6, "v(motor)")[0];

        Assert.AreEqual(volts, motor.Values[^1], 0.1);
    }

    [TestMethod]
    public void A_read_back_of_the_transistor_alone_would_miss_the_weld() =>
        Assert.AreEqual("live high", StateOf(check: true, go: false, ($@"(?s){Welded.Item1}(.*)D2 readback n4 1N4148", $"{Welded.Item2}$1")));

    [TestMethod]
    [DataRow("XU1 v12 0 sense common", "XU1 0 0 sense common")]
    [DataRow("R1 sense n2 330", "")]
    public void Lost_sensing_reads_as_a_weld(string part, string wrong) => Assert.AreEqual("dead low", StateOf(check: true, go: false, (part, wrong)));

    [TestMethod]
    public void It_needs_no_track_power_to_read_dropped() => Assert.AreEqual("dead high", StateOf(check: true, go: false, volts: 0));

    [TestMethod]
    public void It_follows_its_output_well_within_one_round_of_inputs()
    {
        Wave[] waves = Simulate(check: true, Rig.Toggles([On, Off]), null, 15);
        double[] changes = waves[0].Crossings(7);
        double readsOpen = waves[1].Crossings(1.5)[^1] - Off;

        Console.WriteLine($"Live after {(changes[0] - On) * 1e3:0.0} ms, and dead after {(changes[1] - Off) * 1e3:0.0} ms.");
        Assert.HasCount(2, changes);
        Assert.IsInRange(0, 0.015, changes[0] - On);
        Assert.IsInRange(changes[1] - Off, 0.015, readsOpen);
        Assert.AreEqual(EnvelopeDetector.RestVolts, waves[1].At(Off), 0.05);
        Assert.AreEqual(EnvelopeDetector.FullVolts, waves[1].At(End), 0.05);
        waves[1].IsSafeForAPin();
    }

    private static string StateOf(bool check, bool go, (string, string)? fault = null, double volts = 15)
    {
        double[] ends = [.. Simulate(check, Rig.Toggles(go ? [On] : [2 * End]), fault, volts).Select(wave => wave.Values[^1])];
        return $"{(ends[0] > 14 ? "live" : Math.Abs(ends[0]) < 0.1 ? "dead" : "weak")} {RealChip.Band(ends[1])}";
    }

    private static Wave[] Simulate(bool check, string drive, (string, string)? fault, double volts) => new Rig($"""
        Vdrive drive 0 {drive}
        Vtrack bus 0 {volts}
        {OutputRig.Contact("v12", "fed", check)}
        {OutputRig.Contact("bus", "live", check)}
        X1 drive load readback output_switch
        X2 fed load readback live rail sense output_relay
        X3 live sense relay_sensing
        Rtrain rail 0 5
        """)
    { Fault = fault }.Transient(End, 200e-6, "v(rail)", "v(readback)");
}
