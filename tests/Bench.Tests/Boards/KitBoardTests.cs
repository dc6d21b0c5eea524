using System.Text.Json;
using Wayside.Bench.Tests.Support;
using Wayside.Bench.Workshop.Boards;

namespace Wayside.Bench.Tests.Boards;

/// <summary>The committed boards. When one of these fails after a circuit has changed, run the workshop's command "boards".</summary>
[TestClass]
public sealed class KitBoardTests
{
    public static IEnumerable<string> Boards => KitBoard.Names;

    [TestMethod]
    [DynamicData(nameof(Boards))]
    public void KiCad_finds_no_violation_and_nothing_unconnected(string name)
    {
        Needs.KiCad();
        Assert.AreEqual("", string.Join('\n', KiCad.Violations(KitBoard.FileOf(name))));
    }

    [TestMethod]
    [DynamicData(nameof(Boards))]
    public void No_check_is_switched_off_and_no_violation_is_excused(string name)
    {
        string project = File.ReadAllText(Path.ChangeExtension(KitBoard.FileOf(name), "kicad_pro"));
        Assert.AreEqual(Rules.Project, project);
        using JsonDocument document = JsonDocument.Parse(project);
        JsonElement settings = document.RootElement.GetProperty("board").GetProperty("design_settings");
        Assert.IsTrue(settings.GetProperty("rule_severities").EnumerateObject().All(check => check.Value.GetString() == "error"));
        Assert.IsFalse(settings.TryGetProperty("drc_exclusions", out _));
    }

    [TestMethod]
    [DynamicData(nameof(Boards))]
    public void The_board_agrees_with_its_netlist_pin_for_pin(string name) =>
        Assert.AreEqual("", string.Join('\n', BoardCheck.Disagreements(KitBoard.Read(name), Committed(name))));

    [TestMethod]
    [DynamicData(nameof(Boards))]
    public void Traction_tracks_are_2_mm_wide_and_warm_by_under_10_degrees_at_3_amperes(string name)
    {
        KitBoard board = KitBoard.Read(name);
        (string Net, double Width)[] copper = [.. BoardCheck.TractionCopper(board, Committed(name))];
        CollectionAssert.AreEquivalent(board.TractionNets.ToArray(), copper.Select(piece => piece.Net).Distinct().ToArray());
        Assert.IsEmpty(BoardCheck.ThinTraction(board, Committed(name)));

        // IPC-2221 for an outer layer: amperes = 0.048 * rise^0.44 * area^0.725, with the area in square mils.
        double area = copper.Min(piece => piece.Width) / 0.0254 * (0.035 / 0.0254);
        Assert.IsLessThan(10, Math.Pow(3 / (0.048 * Math.Pow(area, 0.725)), 1 / 0.44));
    }

    [TestMethod]
    [DynamicData(nameof(Boards))]
    public void Each_terminal_has_its_number_and_label_behind_its_screw(string name)
    {
        Expression file = Committed(name);
        (Point At, string Net)[] screws = [.. file.All("footprint")
            .Where(part => part.Text(0).StartsWith("TerminalBlock", StringComparison.Ordinal)).SelectMany(Pads)];
        foreach (Terminal terminal in KitBoard.Read(name).Terminals)
        {
            Point[] Places(string text) =>
                [.. file.All("gr_text").Where(label => label.Text(0).Replace("\\n", " ") == text).Select(label => label["at"].Point)];
            bool IsBehind(Point label, Point screw) =>
                label.DistanceTo(screw) < 17 && Math.Min(Math.Abs(label.X - screw.X), Math.Abs(label.Y - screw.Y)) < 0.1;
            Assert.Contains(
                screw => screw.Net == terminal.Net
                    && Places($"{terminal.Number}").Any(label => IsBehind(label, screw.At))
                    && Places(terminal.Label).Any(label => IsBehind(label, screw.At)),
                screws,
                $"terminal {terminal.Number}");
        }
    }

    [TestMethod]
    [DynamicData(nameof(Boards))]
    public void Each_decoupling_capacitor_is_within_10_mm_of_its_supply_pin(string name)
    {
        Dictionary<string, Expression> footprints = Committed(name).All("footprint")
            .ToDictionary(part => BoardCheck.Field(part, "reference"));
        (Part Capacitor, Part Chip)[] pairs = [.. Tie.DecouplingPairs(KitBoard.Read(name).Parts)];
        Assert.IsNotEmpty(pairs);
        foreach ((Part capacitor, Part chip) in pairs)
        {
            (Point at, string supply) = Pads(footprints[capacitor.Designator]).Single(pad => pad.Net != KitBoard.Ground);
            Assert.IsLessThan(10, Pads(footprints[chip.Designator]).Where(pad => pad.Net == supply)
                .Min(pad => pad.At.DistanceTo(at)), capacitor.Designator);
        }
    }

    [TestMethod]
    [DynamicData(nameof(Boards))]
    public void The_silk_screen_says_that_the_design_is_untested(string name) =>
        Assert.Contains(text => text.IsOn("F.SilkS") && text.Text(0).Contains("Untested design"), Committed(name).All("gr_text"));

    [TestMethod]
    public void A_circuit_is_flattened_with_its_supply_pins_and_its_own_inner_nets()
    {
        Part[] amplifiers = [.. KitBoard.Read("detector").Parts.Where(part => part.Value == "MCP6022")];
        CollectionAssert.AreEqual(new[] { "U101", "U201", "U301", "U401" }, amplifiers.Select(part => part.Designator).ToArray());
        Assert.IsTrue(amplifiers.All(part => part.Nets.Count == 8 && part.Nets["8"] == "v3" && part.Nets["4"] == "0"));
        Assert.HasCount(4, amplifiers.Select(part => part.Nets["1"]).Distinct());
    }

    [TestMethod]
    public void Traction_current_is_followed_between_diodes_and_between_relays()
    {
        KitBoard board = KitBoard.Read("output");
        Assert.IsTrue(board.Parts.Where(part => part.Value is "UF5404" or "SB540")
            .SelectMany(part => part.Nets.Values).All(board.TractionNets.Contains));
        Assert.Contains("order_checked", board.TractionNets);
        Assert.DoesNotContain("fed", board.TractionNets);
    }

    internal static Expression Committed(string name) => Expression.Parse(File.ReadAllText(KitBoard.FileOf(name)));

    private static IEnumerable<(Point At, string Net)> Pads(Expression footprint) => footprint.All("pad").SelectMany(pad =>
        pad.All("net").Select(net => (footprint["at"].Point + pad["at"].Point.Turned((int)footprint["at"].Number(2)), net.Text(1))));
}
