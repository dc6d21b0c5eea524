using System.Text.Json;
using System.Xml.Linq;
using Wayside.Bench.Tests.Support;
using Wayside.Bench.Workshop;

namespace Wayside.Bench.Tests.Kit;

[TestClass]
public sealed class KitWiringTests
{
    private const string Unbuilt = "Nobody has built these boards";

    [TestMethod]
    [DataRow("detector 1, terminal 3: the feeder of 2T")]
    [DataRow("detector 2, terminal 5: the feeder of 8T")]
    [DataRow("jumper ECHO in position 0")]
    [DataRow("10-way ribbon to the controller's socket DETECTOR 2")]
    [DataRow(Unbuilt)]
    public void The_example_is_wired_in_the_silk_screens_words(string words) => Assert.Contains(words, Wiring(Trial.Example("kit")).Output);

    [TestMethod]
    public void The_wire_from_a_stop_sections_relay_passes_through_its_berths_transformer()
    {
        Dictionary<string, string> wires = Terminals(Kits.Oval);

        Assert.AreEqual("detector 1, terminal 11 (RELAY 3)", wires["output board 2 A RELAY"]);
        Assert.AreEqual("the stop rail of signal S3", wires["detector 1 STOP 3"]);
        Assert.AreEqual("the stop rail of signal S3", wires["output board 2 A STOP RAIL"]);
        Assert.AreEqual("the feeder of West", wires["output board 2 A FEEDER"]);
        Assert.Contains("controller, terminal 4 (LIVE)", wires["output board 2 LIVE"]);
        Assert.AreEqual(wires["detector 2 BUS"], wires["controller BUS"]);
        Assert.Contains("P1 lie reverse", wires["output board 1 REVERSE"]);
        Assert.Contains("position 2", Wiring(Kits.Oval).Output);
    }

    [TestMethod]
    public void A_signal_that_faces_down_swaps_two_terminals_and_one_of_two_aspects_has_green_on_yellow()
    {
        string layout = Kits.Line(2) + "[[signal]]\nname = 'D'\nafter = '2T'\nfacing = 'down'\nstop = 'abc'\naspects = 2\n"
            + Kits.Board + Kits.Occupancy(2) + "[board.signals]";
        Dictionary<string, string> wires = Terminals(layout);

        Assert.AreEqual("the stop rail of signal D", wires["output board 1 A FEEDER"]);
        Assert.AreEqual("the feeder of 2T", wires["output board 1 A STOP RAIL"]);
        Assert.AreEqual("the green lamp of signal D", wires["output board 1 A YELLOW"]);
        Assert.DoesNotContain("output board 1 A GREEN", wires.Keys);
        Assert.Contains("A FEEDER and A STOP RAIL swap", Wiring(layout).Output);
    }

    [TestMethod]
    [DataRow("abc", "fit the diodes D601", 4)]
    [DataRow("cut", "fit the resistors R701", 0)]
    public void Only_the_stop_section_that_a_signal_needs_is_fitted_and_billed(string stop, string words, int diodes)
    {
        Tool run = Wiring(Kits.Line(2) + Kits.Signals(1, $"stop = '{stop}'") + Kits.Board + Kits.Occupancy(2) + "[board.signals]", "--json");

        Assert.Contains(words, string.Concat(run.Of("fitting").Select(row => Text(row, "text"))));
        Assert.AreEqual(diodes, run.Of("part").Where(row => Text(row, "value") == "UF5404").Sum(row => row.GetProperty("count").GetInt32()));
    }

    [TestMethod]
    public void Two_kits_name_each_others_terminals()
    {
        string layout = Kits.Line(2) + Kits.Signals(1, "stop = 'cut'") + Kits.Board + Kits.Occupancy(2) + "[[board]]\nname = 's'\nkit = true\n[board.signals]";
        string text = Wiring(layout).Output;

        Assert.Contains("detector 1, terminal 7: board s, output board 1, terminal 7", text);
        Assert.Contains("output board 1, terminal 7: board k, detector 1, terminal 7", text);
        Assert.Contains("controller, terminal 12: the output-contact of 2T for board s", text);
        Assert.Contains("controller, terminal 20: the output-contact of 2T, on board k", text);
    }

    [TestMethod]
    public void The_example_costs_what_its_three_boards_parts_do_and_at_most_15_euros_a_section()
    {
        static decimal Listed(string folder) => HardwareFolder.Rows($"{folder}/parts.csv").Sum(row => row[0].Split(' ').Length * decimal.Parse(row[3], null));
        static decimal Board(string name) => Listed($"kit/{name}") + Netlist.Parse(HardwareFolder.Read($"kit/{name}/board.cir")).Elements
            .Where(element => element.Name[0] == 'N').Sum(circuit => Listed(circuit.Model.Replace('_', '-')));
        Tool run = Wiring(Trial.Example("kit"), "--json");
        JsonElement cost = run.Of("cost").Single();
        decimal euros = Board("controller") + (2 * Board("detector"));

        Assert.AreEqual(euros, cost.GetProperty("euros").GetDecimal());
        Assert.AreEqual(euros, run.Of("part").Sum(row => row.GetProperty("euros").GetDecimal()));
        Assert.AreEqual(Math.Round(euros / 8, 2), cost.GetProperty("eurosPerSection").GetDecimal());
        Assert.IsLessThanOrEqualTo(15m, euros / 8);
    }

    [TestMethod]
    public void The_page_stands_alone_has_every_wire_and_keeps_names_as_text()
    {
        const string Name = "<b>&</text>";
        string layout = Kits.Oval.Replace("\"Siding\"", $"'{Name}'").Replace("\"Oval\"", "\"</title><script>\\u0001\"");
        using ScratchFolder folder = new();
        Tool run = Wiring(layout, "--json", "--page", folder.PathOf("kit.html"));
        XElement page = XDocument.Parse(File.ReadAllText(folder.PathOf("kit.html"))).Root!;
        string[] drawn = [.. page.Descendants("text").Select(text => text.Value)];

        CollectionAssert.IsSubsetOf(run.Of("terminal").Select(row => Text(row, "text")).ToArray(), page.Descendants("td").Select(cell => cell.Value).ToArray());
        Assert.HasCount(run.Of("terminal").Length, page.Descendants("rect").Where(box => box.Attribute("class")!.Value == "terminal used"));
        Assert.Contains($"the feeder of {Name}", drawn);
        Assert.Contains(Unbuilt, page.Value);
        Assert.IsEmpty(page.Descendants().Where(element => element.Name.LocalName is "script" or "b" or "link" or "img"));
    }

    [TestMethod]
    public void A_page_needs_a_kit_and_may_not_replace_the_layout()
    {
        using ScratchFolder folder = new();
        string kit = folder.Write("kit.toml", Trial.Example("kit"));

        Tool.Run("wiring", Checkout.PathOf("examples/oval.toml"), "--page", folder.PathOf("oval.html")).IsRefused("Add kit = true");
        Tool.Run("wiring", kit, "--page", kit).IsRefused("own inputs");
    }

    private static string Text(JsonElement row, string field) => $"{row.GetProperty(field)}";

    private static Dictionary<string, string> Terminals(string layout) =>
        Wiring(layout, "--json").Of("terminal").ToDictionary(row => $"{Text(row, "unit")} {Text(row, "label")}", row => Text(row, "to"));

    private static Tool Wiring(string layout, params string[] options)
    {
        using ScratchFolder folder = new();
        return Tool.Run(["wiring", folder.Write("layout.toml", layout), .. options]).Succeeds();
    }
}
