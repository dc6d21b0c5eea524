using System.Text.RegularExpressions;
using System.Xml.Linq;
using Wayside.Bench.Exchange.Mqtt;
using Wayside.Bench.Tests.Support;

namespace Wayside.Bench.Tests.Exchange;

/// <summary>A bar in a name, through everything that the tool writes. It is also what parts the columns of a table.</summary>
[TestClass]
public sealed partial class BarInNameTests : IDisposable
{
    private static readonly string[] Names = ["Ea|st", "|S1", "P1|", "sig | nals"];

    private readonly ScratchFolder _folder = new();
    private readonly string _oval;

    public BarInNameTests() => _oval = _folder.Write("oval.toml", Renamed("examples/oval.toml"));

    public void Dispose() => _folder.Dispose();

    [TestMethod]
    [DataRow("cmri")]
    [DataRow("dcc-ex")]
    [DataRow("mqtt")]
    public void JMRI_gets_it_in_user_names_and_never_in_system_names(string link)
    {
        XElement file = XElement.Parse(Tool.Run("export", "jmri", _oval, "--link", link).Succeeds().Output);

        JmriExportTests.KeepsTheSchemasRules(file);
        CollectionAssert.IsSubsetOf(
            new[] { "Ea|st occupied", "|S1 lineside signal", "P1| points", "sig | nals fault" },
            file.Descendants("userName").Select(name => name.Value).ToArray());
        Assert.IsEmpty(file.Descendants("systemName").Where(name => name.Value.Contains('|')));
    }

    [TestMethod]
    public void Console_lines_reach_the_topics_of_their_names()
    {
        using Mosquitto broker = new();
        using ConsoleRig rig = new(_oval);
        using Subscriber jmri = new(broker);
        using MqttPublisher publisher = rig.PublishTo(new Broker(broker.Address));

        rig.Say("sig | nals", "alive 63 0 0 0");
        rig.Say("sig | nals", "lineside 255 0 5 2");
        Eventually.True(() => jmri.Sensor("Ea~7Cst") == "INACTIVE" && jmri.Mast("~7CS1.signal") == "Clear; Lit; Unheld");
        rig.Say("sig | nals", "signal stop |S1");

        Eventually.True(() => jmri.Mast("~7CS1.signal") == "Stop; Lit; Unheld");
        CollectionAssert.IsSubsetOf(new[] { "track/turnout/P1~7C.points", "track/sensor/sig~20~7C~20nals.fault" }, jmri.Latest.Keys.ToArray());
    }

    [TestMethod]
    public void A_run_keeps_it_in_events_and_the_report_and_out_of_the_trace()
    {
        string scenario = _folder.Write("run.toml", "format = 2\nlayout = 'oval.toml'\nduration = 3\n");

        Tool run = Tool.Run("run", scenario, "--json", "--events", "--vcd", _folder.PathOf("run.vcd"), "--report", _folder.PathOf("run.html")).Succeeds();

        Assert.Contains("Ea|st", run.Of("section").Select(line => line.GetProperty("name").GetString()));
        Assert.Contains("|S1", run.Of("signal").Select(line => line.GetProperty("name").GetString()));
        Array.ForEach(Names, name => Assert.Contains(name, File.ReadAllText(_folder.PathOf("run.html"))));
        Assert.Contains(" train_in_Ea_st $end", File.ReadAllText(_folder.PathOf("run.vcd")));
        Assert.DoesNotContain("|", File.ReadAllText(_folder.PathOf("run.vcd")));
    }

    [TestMethod]
    public void The_wiring_tables_keep_their_columns() => KeepsItsColumns(Tool.Run("wiring", _oval).Succeeds().Output, @"Ea\|st");

    [TestMethod]
    public void A_kit_keeps_it_in_its_tables_its_page_and_its_test_report()
    {
        string layout = _folder.Write("kit.toml", Renamed("examples/kit.toml"));
        string steps = Renamed("tests/HardwareInTheLoop/kit.toml").Replace("../../examples/", "");
        string plan = _folder.Write("plan.toml", string.Join("[[step]]", steps.Split("[[step]]")[..4]));

        KeepsItsColumns(Tool.Run("wiring", layout, "--page", _folder.PathOf("kit.html")).Succeeds().Output, @"1\|T");
        Tool.Run("hil", plan, "--virtual", "--junit", _folder.PathOf("kit.xml")).Succeeds();

        Assert.Contains("1|T", File.ReadAllText(_folder.PathOf("kit.html")));
        Assert.Contains("1|T", XElement.Load(_folder.PathOf("kit.xml")).Value);
    }

    private static string Renamed(string path) => new[] { "East", "S1", "P1", "signals", "1T" }.Zip([.. Names, "1|T"])
        .Aggregate(File.ReadAllText(Checkout.PathOf(path)), (text, name) => text.Replace($"\"{name.First}\"", $"\"{name.Second}\""));

    private static void KeepsItsColumns(string output, string escapedName)
    {
        int[] bars = [.. output.Split('\n').Select(line => line.StartsWith('|') ? BareBar().Count(line) : 0)];

        Assert.IsEmpty(bars.Zip(bars[1..]).Where(rows => rows.First > 0 && rows.Second > 0 && rows.First != rows.Second), output);
        Assert.Contains(escapedName, output);
    }

    [GeneratedRegex(@"(?<!\\)\|")]
    private static partial Regex BareBar();
}
