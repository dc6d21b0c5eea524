using System.Xml.Linq;
using Wayside.Bench.Tests.Support;

namespace Wayside.Bench.Tests.Exchange;

[TestClass]
public sealed class JmriExportTests
{
    private static readonly string CabSignal = Checkout.PathOf("examples/cab-signal.toml");

    [TestMethod]
    [DataRow("cmri")]
    [DataRow("dcc-ex")]
    [DataRow("mqtt")]
    public void Every_example_has_distinct_names_and_blocks_whose_sensors_exist(string link)
    {
        foreach (string example in new[] { "cab-signal", "counted-block", "delay-line", "first-bench", "oval", "tap-position", "track-circuits" })
        {
            KeepsTheSchemasRules(Export(Checkout.PathOf($"examples/{example}.toml"), "--link", link));
        }
    }

    [TestMethod]
    [DataRow("cmri")]
    [DataRow("dcc-ex")]
    [DataRow("mqtt")]
    public void Awkward_names_stay_distinct_and_readable(string link)
    {
        string[] plain = ["A&B <1>", "\"Süd\" 駅 🚂", "a  b", "a b", "x/#+$(y)", "]]>", "CS1", @"Up\Down"];
        using ScratchFolder folder = new();
        string layout = ConsoleRig.LayoutOf([.. plain, "ILLEGAL", @"\uFFFE", @"\ILLEGAL"]).Replace("'ILLEGAL'", @"""\uFFFE""").Replace(@"'\ILLEGAL'", @"""\\\uFFFE""");
        XElement file = Export(folder.Write("layout.toml", layout), "--link", link);

        KeepsTheSchemasRules(file);
        CollectionAssert.AreEqual((string[])[.. plain, @"\uFFFE", @"\\uFFFE", @"\\\uFFFE"], Rows(file, "block").Values);
    }

    [TestMethod]
    public void A_cmri_node_numbers_its_bits_from_one_after_a_thousand_times_its_address()
    {
        using ScratchFolder folder = new();
        XElement file = Export(WithHost(folder, "protocol = 'cmri'\naddress = 3"));

        CollectionAssert.AreEqual(new[] { "CS3001 A occupied", "CS3002 B occupied", "CS3009 b0 fault", "CS3010 b0 alarm" }, Lines(file, "sensor"));
        CollectionAssert.AreEqual(new[] { "CT3001 b0 reset", "CT3002 b0 hold all", "CT3009 b0 hold 1 (A)", "CT3010 b0 hold 2 (B)" }, Lines(file, "turnout"));
        XElement block = file.Descendants("block").Last();
        Assert.AreEqual(("1500", "CS3002"), (block.Attribute("length")!.Value, block.Element("occupancysensor")!.Value));
    }

    [TestMethod]
    public void A_dcc_ex_board_chooses_the_link_and_numbers_from_its_first_sensor()
    {
        using ScratchFolder folder = new();
        string layout = WithHost(folder, "protocol = 'dcc-ex'\nfirst_sensor = 40");

        CollectionAssert.AreEqual(new[] { "DS40 A occupied", "DS41 B occupied", "DS48 b0 fault", "DS49 b0 alarm" }, Lines(Export(layout), "sensor"));
        Assert.IsNull(Export(layout).Element("turnouts"));
        Tool.Run("export", "jmri", layout, "--link", "cmri").IsRefused("no board has a cmri link");
    }

    [TestMethod]
    [DataRow("dcc-ex", true)]
    [DataRow("cmri", false)]
    public void Only_the_link_that_poses_as_a_command_station_warns_that_it_stops_nothing(string link, bool warns)
    {
        const string Warning = "NOT A POWER SWITCH OR AN EMERGENCY STOP";
        Tool tool = Tool.Run("export", "jmri", CabSignal, "--link", link).Succeeds();
        XElement file = XElement.Parse(tool.Output);

        Assert.AreEqual(warns, tool.Error.Contains(Warning));
        Assert.AreEqual(warns, file.FirstNode is XComment comment && comment.Value.Contains(Warning));
        Assert.IsTrue(file.Descendants("sensor").All(sensor => warns == sensor.Elements("comment").Any(row => row.Value.Contains(Warning))));
    }

    [TestMethod]
    public void Boards_without_a_host_get_the_numbers_that_they_are_served_with()
    {
        Assert.AreEqual("sender fault", Rows(Export(CabSignal), "sensor")["CS1009"]);
        Assert.AreEqual("sender fault", Rows(Export(CabSignal, "--link", "dcc-ex"), "sensor")["D2S109"]);
        Assert.EndsWith(" zone 1", Rows(Export(Checkout.PathOf("examples/tap-position.toml")), "sensor")["CS17"]);
        Assert.Contains("no [board.host]", Tool.Run("export", "jmri", CabSignal).Error);
    }

    [TestMethod]
    public void Mqtt_has_a_mast_for_each_cab_circuit_and_a_sensor_for_the_will()
    {
        using ScratchFolder folder = new();
        Tool tool = Tool.Run("export", "jmri", CabSignal, "--link", "mqtt", "--mqtt-name", "yard", "--output", folder.PathOf("out.xml"), "--json").Succeeds();
        XElement file = XElement.Load(folder.PathOf("out.xml"));

        Assert.AreEqual(5, tool.Of("export").Single().GetProperty("masts").GetInt32());
        Assert.AreEqual("1C cab signal", Rows(file, "signalmast")["IF$mqm:basic:one-searchlight($1C)"]);
        Assert.AreEqual("yard offline", Rows(file, "sensor")["MSyard.offline"]);
    }

    [TestMethod]
    public void Mistakes_are_refused()
    {
        using ScratchFolder folder = new();
        string layout = folder.Write("layout.toml", ConsoleRig.LayoutOf(["A", "B"]));

        Tool.Run("export", "rocrail", layout).IsRefused("jmri");
        Tool.Run("export", "jmri", layout, "--link", "mqt").IsRefused("Did you mean \"mqtt\"");
        Tool.Run("export", "jmri", layout, "--json").IsRefused("needs --output");
        Tool.Run("export", "jmri", layout, "--mqtt-name", "yard").IsRefused("needs --link mqtt");
        Tool.Run("export", "jmri", layout, "--output", layout).IsRefused("own inputs");
    }

    internal static void KeepsTheSchemasRules(XElement file)
    {
        Assert.AreEqual("layout-config", file.Name);
        CollectionAssert.IsSubsetOf(file.Descendants("occupancysensor").Select(sensor => sensor.Value).ToArray(), Rows(file, "sensor").Keys);
        CollectionAssert.AllItemsAreUnique(file.Descendants("systemName").Select(name => name.Value).ToArray());

        // A conditional's user name has to be unique only within its Logix.
        CollectionAssert.AllItemsAreUnique(file.Descendants("userName").Where(name => name.Parent!.Name != "conditional").Select(name => name.Value).ToArray());
        Assert.IsTrue(file.Elements().All(table => table.Attribute("class") is not null && table.Elements().All(row => row.Elements().First().Name == "systemName")), $"{file}");
        Rows(file, "sensor").Keys.ToList().ForEach(name => Assert.MatchesRegex(@"^[A-Z]\d*S\S+$", name));
        Rows(file, "turnout").Keys.ToList().ForEach(name => Assert.MatchesRegex(@"^[A-Z]\d*T\S+$", name));
    }

    private static string WithHost(ScratchFolder folder, string keys) => folder.Write("layout.toml", $"{ConsoleRig.LayoutOf(["A", "B"])}[board.host]\n{keys}\n");

    private static XElement Export(params string[] arguments) => XElement.Parse(Tool.Run(["export", "jmri", .. arguments]).Succeeds().Output);

    private static Dictionary<string, string> Rows(XElement file, string kind) => file.Descendants(kind).ToDictionary(row => row.Element("systemName")!.Value, row => row.Element("userName")!.Value);

    private static string[] Lines(XElement file, string kind) => [.. Rows(file, kind).Select(row => $"{row.Key} {row.Value}")];
}
