using System.Xml.Linq;
using Wayside.Bench.Exchange.Mqtt;
using Wayside.Bench.Live;
using Wayside.Bench.Tests.Counting;
using Wayside.Bench.Tests.Hosts;
using Wayside.Bench.Tests.Support;

namespace Wayside.Bench.Tests.Exchange;

[TestClass]
public sealed class LinesideExchangeTests
{
    private const string Reverse = "[[action]]\nat = 7\nkind = 'throw'\npoints = 'P1'\nto = 'reverse'\n";

    private static readonly string[] Signals = ["S1", "S2", "S3", "S4"];

    [TestMethod]
    public void The_exported_masts_and_turnouts_follow_a_cmri_board_until_it_dies()
    {
        string layout = SignalLayouts.Oval + SignalLayouts.Cmri;
        Trial trial = new(layout, 15, SignalLayouts.Standing("West") + Reverse + Blocks.Fault("hang", 12));
        JmriHost host = new(trial.World);
        JmriModel jmri = new(Export(layout).File, sensor => host.Inputs is { } inputs ? ((inputs >> (NumberOf(sensor) - 1)) & 1) != 0 : null);
        string At(double seconds)
        {
            trial.World.RunUntil(seconds);
            return $"{string.Join(' ', Signals.Select(jmri.Aspect))} {jmri.Turnout("P1")}";
        }

        Assert.AreEqual("Stop Stop Stop Stop unknown", At(0.1));
        Assert.AreEqual("Approach Stop Clear Clear closed", At(7));
        Assert.AreEqual("Approach Stop Approach Stop inconsistent", At(7.35));
        Assert.AreEqual("Approach Stop Approach Stop thrown", At(11));

        int hold = 1 << (NumberOf(jmri.SystemNameOf("S3 hold at stop")) - 1);
        host.Set((byte)hold, (byte)(hold >> 8), (byte)(hold >> 16));
        Assert.AreEqual("Approach Stop Stop Stop thrown", At(12));
        Assert.AreEqual("Stop Stop Stop Stop unknown", At(15));
        trial.Passes();
    }

    [TestMethod]
    public void A_direction_has_two_sensors_and_two_turnouts()
    {
        JmriModel jmri = new(Export(SignalLayouts.SingleLine + SignalLayouts.Cmri).File, _ => null);
        string[] names = ["Single not up", "Single not down", "Single ask for up", "Single ask for down"];

        Assert.AreEqual("CS15 CS16 CT25 CT26", string.Join(' ', names.Select(jmri.SystemNameOf)));
    }

    [TestMethod]
    public void The_export_names_a_larger_node_only_for_a_board_that_needs_one()
    {
        Assert.Contains("USIC_SUSIC with 32-bit cards: 1 input card and 1 output card", Export(SignalLayouts.Ring + SignalLayouts.Cmri).Notes);
        Assert.AreEqual("", Export(SignalLayouts.Oval + SignalLayouts.Cmri).Notes);
    }

    [TestMethod]
    public void The_topics_of_a_running_board_are_those_of_the_exported_names()
    {
        Trial trial = new(SignalLayouts.Oval, 13, SignalLayouts.Standing("West") + Reverse + Blocks.Fault("hang", 11));
        WorldWatch watch = new(trial.World);
        JmriModel jmri = new(Export(SignalLayouts.Oval, "--link", "mqtt").File, _ => null);
        string[] topics =
        [
            .. Signals.Select(signal => $"track/signalmast/{jmri.SystemNameOf($"{signal} lineside signal").Split('(')[1][1..^1]}"),
            $"track/turnout/{jmri.SystemNameOf("P1 points")[2..]}",
            $"track/sensor/{jmri.SystemNameOf("P1 locked")[2..]}",
        ];
        string At(double seconds)
        {
            trial.World.RunUntil(seconds);
            Dictionary<string, string> payloads = Reading.Of(watch.View()).ToDictionary(reading => reading.Path, reading => reading.Payload);
            return string.Join(' ', topics.Select(topic => payloads[topic].Replace("; Lit; Unheld", "", StringComparison.Ordinal)));
        }

        Assert.AreEqual("Approach Stop Clear Clear CLOSED INACTIVE", At(7));
        Assert.AreEqual("Approach Stop Approach Stop THROWN INACTIVE", At(11));
        Assert.AreEqual("Stop Stop Stop Stop UNKNOWN ACTIVE", At(12.2));
    }

    [TestMethod]
    [DataRow(false, null)]
    [DataRow(true, "Stop")]
    [DataRow(null, "Stop")]
    public void Jmri_puts_the_mqtt_masts_to_stop_unless_the_monitor_is_online(bool? offline, string? aspect) =>
        Assert.AreEqual(aspect, new JmriModel(Export(SignalLayouts.Oval, "--link", "mqtt").File, sensor => sensor == "MSwayside.offline" ? offline : false).Aspect("S3"));

    [TestMethod]
    public void A_monitor_that_is_stopped_leaves_the_broker_with_stop_and_unknown()
    {
        using Mosquitto broker = new();
        using ScratchFolder folder = new();
        using ConsoleRig rig = new(folder.Write("layout.toml", SignalLayouts.Oval));
        rig.Say("signals", "alive 63 0 0 0\nlineside 255 0 5 2");
        using Subscriber jmri = new(broker);
        using (rig.PublishTo(new Broker(broker.Address)))
        {
            Eventually.True(() => jmri.Sensor("wayside.offline") == "INACTIVE");
            Assert.AreEqual(("Clear; Lit; Unheld", "CLOSED"), (jmri.Mast("S4.signal"), jmri.Latest["track/turnout/P1.points"]));
        }

        Eventually.True(() => jmri.Sensor("P1.locked") == "ACTIVE");
        Assert.AreEqual(("Stop; Lit; Unheld", "UNKNOWN"), (jmri.Mast("S4.signal"), jmri.Latest["track/turnout/P1.points"]));
    }

    [TestMethod]
    [DataRow("cmri")]
    [DataRow("dcc-ex")]
    [DataRow("mqtt")]
    public void Awkward_names_stay_text_and_stay_distinct(string link)
    {
        string[] names = ["a:(b)<&", "Süd/#+", "East", "S1C1"];
        string layout = Signals.Zip(names).Aggregate(SignalLayouts.Oval, (text, pair) => text.Replace($"\"{pair.First}\"", $"'{pair.Second}'"));
        XElement file = Export(layout.Replace("\"P1\"", "'East'"), "--link", link).File;

        JmriExportTests.KeepsTheSchemasRules(file);
        JmriModel jmri = new(file, _ => null);
        foreach (string name in names)
        {
            Assert.AreEqual("Stop", jmri.Aspect(name));
            Assert.MatchesRegex(@"^IF\$(vsm|mqm):basic:one-searchlight\(\$[\w~.-]+\)$", jmri.SystemNameOf($"{name} lineside signal"));
        }
    }

    private static int NumberOf(string systemName) => int.Parse(systemName[2..], provider: null);

    private static (XElement File, string Notes) Export(string layout, params string[] options)
    {
        using ScratchFolder folder = new();
        Tool tool = Tool.Run(["export", "jmri", folder.Write("layout.toml", layout), .. options]).Succeeds();
        return (XElement.Parse(tool.Output), tool.Error);
    }
}
