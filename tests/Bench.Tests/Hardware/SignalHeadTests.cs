using Wayside.Bench.Railway;
using Wayside.Bench.Simulation.Lineside;
using Wayside.Bench.Tests.Support;
using Wayside.Signalling.Lineside;

namespace Wayside.Bench.Tests.Hardware;

[TestClass]
public sealed class SignalHeadTests
{
    private static readonly Drive[] Drives = [.. Enumerable.Range(0, 8).Select(bits => new Drive(bits >= 4, (bits & 2) != 0, (bits & 1) != 0))];

    [TestMethod]
    [DataRow(2, false, "red red red red red red green green")]
    [DataRow(3, false, "red red red red red red yellow green")]
    [DataRow(3, true, "red red red red red red yellow green")]
    public void Only_go_with_the_check_relay_up_puts_red_out(int aspects, bool relays, string lamps) =>
        Assert.AreEqual(lamps, string.Join(' ', Lit(aspects, relays).Values));

    [TestMethod]
    [DataRow(2)]
    [DataRow(3)]
    public void A_board_with_no_power_shows_red(int aspects) =>
        Assert.AreEqual("red", Lit(aspects, fault: ("XU1 devkit 0 v3", "XU1 0 0 v3"), supply: "0").Values.Distinct().Single());

    [TestMethod]
    public void The_lamps_are_those_of_the_benchs_signals_as_a_board_starts_runs_and_dies()
    {
        Dictionary<Drive, string> lit = Lit(3);
        Trial trial = new(Trial.Example("oval"), 8, "[[train]]\nname = 'A'\nsection = 'West'\nmoves = []\n[[fault]]\nat = 7\nkind = 'power-off'");
        HashSet<Drive> seen = [];
        foreach (double seconds in new[] { 0.01, 6.5, 8 })
        {
            trial.World.RunUntil(seconds);
            bool Closed(string output) => trial.Board.Output(output).IsUp(Time.FromSeconds(seconds));
            foreach (SignalHead head in trial.World.Trackside.Signals.Values)
            {
                Drive drive = new(Closed("check"), Closed($"go_{head.Signal.Name}"), Closed($"proceed_{head.Signal.Name}"));
                seen.Add(drive);
                Assert.AreEqual(head.Aspect switch { Aspect.Stop => "red", Aspect.Caution => "yellow", _ => "green" }, lit[drive]);
            }
        }

        Assert.IsTrue(seen.IsSupersetOf([new(true, false, false), new(true, true, false), new(true, true, true), new(false, true, true)]));
    }

    [TestMethod]
    [DataRow("Q1", "cleared")]
    [DataRow("Q2", "n3")]
    [DataRow("Q3", "n4")]
    [DataRow("Q4", "n5")]
    [DataRow("Q5", "n8")]
    public void No_shorted_transistor_lights_yellow_or_green_while_both_outputs_are_open(string transistor, string collector)
    {
        Dictionary<Drive, string> lit = Lit(3, fault: ($@"{transistor} {collector} \w+ (\w+) BC3\d7-40", $"Rshort {collector} $1 1"));

        Assert.DoesNotMatchRegex("yellow|green", lit[new Drive(true, false, false)]);
        Assert.Contains("green", lit[new Drive(true, true, true)]);
    }

    [TestMethod]
    public void A_head_that_is_fed_past_the_check_relay_is_caught() =>
        Assert.AreEqual("green", Lit(3, fault: (@"(R1|Q1 cleared n1) fed", "$1 supply"))[new Drive(false, true, true)]);

    /// <summary>A head for each state of its board. A lamp that is neither bright nor dark is marked as dim.</summary>
    private static Dictionary<Drive, string> Lit(int aspects, bool relays = false, (string, string)? fault = null, string supply = "v12")
    {
        string Output(string name, bool closed) => relays ? OutputRig.Contact(name, "0", closed) : OutputRig.Switch(name, closed);

        string size = aspects == 2 ? "two" : "three";
        string Wires(int at) => $"common{at} red{at} {(aspects == 2 ? "" : $"yellow{at}")} green{at}";

        // The coil is that of the stop section's relay, which hangs on the same output.
        string Head(Drive drive, int at) => $"""
            {OutputRig.Contact(supply, $"fed{at}", drive.Check)}
            {Output($"go{at}", drive.Go)}
            {Output($"proceed{at}", drive.Proceed)}
            Rcoil{at} fed{at} go{at} 360
            X{at} lamps fed{at} go{at} {(aspects == 2 ? "" : $"proceed{at}")} {Wires(at)} lamp_driver_{size}
            Xhead{at} {Wires(at)} signal_head_{size}
            """;

        (string Colour, string Beyond)[] lamps = aspects == 2 ? [("red", "n4"), ("green", "n5")] : [("red", "n4"), ("yellow", "n5"), ("green", "n8")];
        string[] probes = [.. Drives.SelectMany((_, at) => lamps.Select(lamp => $"v({lamp.Colour}{at},x{at}.{lamp.Beyond})"))];

        // Each lamp's resistor is of 1 kΩ.
        double[] milliamps = new Rig($"Vlamps lamps 0 12\n{string.Join('\n', Drives.Select(Head))}") { Fault = fault }.Steady(probes);
        IEnumerable<string> Names(double[] currents) =>
            lamps.Zip(currents).Where(lamp => lamp.Second > 0.005).Select(lamp => lamp.Second > 7 ? lamp.First.Colour : $"dim-{lamp.First.Colour}");
        return Drives.Zip(milliamps.Chunk(lamps.Length)).ToDictionary(head => head.First, head => string.Join('+', Names(head.Second)));
    }

    private sealed record Drive(bool Check, bool Go, bool Proceed);
}
