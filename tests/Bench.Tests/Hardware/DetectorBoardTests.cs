using Wayside.Bench.Workshop;

namespace Wayside.Bench.Tests.Hardware;

/// <summary>The kit's whole detector board on 15 V DCC, wired by its terminals' labels and read at its ribbon's pins.</summary>
[TestClass]
public sealed class DetectorBoardTests
{
    private const double Settled = 2.5e-3;

    private static readonly string Board = HardwareFolder.Read("kit/detector/board.cir");

    // The controller's end of the ribbon.
    private static readonly string[] Ribbon = ["v3", "0", "first", "second", "third", "fourth", "0", "keying", "v5", "0"];

    [TestMethod]
    [DataRow("FEED1", "high low low low")]
    [DataRow("FEED2", "low high low low")]
    [DataRow("FEED3", "low low high low")]
    [DataRow("FEED4", "low low low high")]
    [DataRow("STOP1", "high low low low")]
    [DataRow("STOP2", "low high low low")]
    [DataRow("STOP3", "low low high low")]
    [DataRow("STOP4", "low low low high")]
    public void A_wheelset_raises_its_own_level_only(string terminal, string bands)
    {
        string closedRelay = $"Rrelay BUS RELAY{terminal[^1]} 0.2";

        Assert.AreEqual(bands, Bands(Levels($"Rwheels {terminal} COMMON 10k\n{closedRelay}", "0", Settled), Settled));
    }

    [TestMethod]
    [DataRow(15, "high high high high")]
    [DataRow(0, "low low low low")]
    public void All_four_follow_the_key_only_while_the_booster_is_on(double volts, string keyed)
    {
        Wave[] levels = Levels("", Rig.Toggles([1e-6, Settled]), 2 * Settled, volts);

        Assert.AreEqual(keyed, Bands(levels, Settled));
        Assert.AreEqual("low low low low", Bands(levels, 2 * Settled));
    }

    [TestMethod]
    public void A_test_wire_that_misses_a_core_is_caught()
    {
        string board = Board.Replace("test_2 test_3", "spare_2 spare_3").Replace("test_3 test_4", "test_2 test_4");

        Assert.AreEqual("high high low high", Bands(Levels("", "3.3", Settled, board: board), Settled));
    }

    [TestMethod]
    public void A_stop_sections_primary_is_wound_the_same_way_as_its_feeder()
    {
        // Wound against each other, two equal loads would cancel.
        string loads = string.Concat(Enumerable.Range(1, 4).Select(section => $"""
            Rrelay{section} BUS RELAY{section} 0.2
            Rfeed{section} FEED{section} COMMON 10k
            Rstop{section} STOP{section} COMMON 10k

            """));

        Assert.AreEqual("high high high high", Bands(Levels(loads, "0", Settled), Settled));
    }

    private static string Bands(Wave[] levels, double at) => string.Join(' ', levels.Select(level => RealChip.Band(level.At(at))));

    /// <summary>The track floats, and each level has 30 cm of ribbon beside the key.</summary>
    private static Wave[] Levels(string loads, string key, double seconds, double volts = 15, string? board = null)
    {
        Netlist netlist = Netlist.Parse(board ?? Board);
        IEnumerable<string> labels = HardwareFolder.Rows(HardwareFolder.PathOf("kit/detector/terminals.csv")).Select(row => row[1].Replace(" ", ""));
        Dictionary<string, string> outside = NetsOf(netlist, "TERMINAL").Zip(labels).Concat(NetsOf(netlist, "IDC-10").Zip(Ribbon)).Distinct().ToDictionary();
        Assert.IsTrue(outside.All(pin => netlist.Ports.Contains(pin.Key) || pin.Key == pin.Value), "A supply is on the wrong pin.");

        return new Rig($"""
            {board ?? Board}
            Xboard {string.Join(' ', netlist.Ports.Select(port => outside[port]))} {netlist.Name}
            Vtrack BUS COMMON {Rig.Square(8_620, low: -volts, high: volts)}
            Rleak COMMON 0 1Meg
            Vkey keying 0 {key}
            {string.Join('\n', Ribbon[2..6].Select(level => $"C{level} keying {level} 20p"))}
            {loads}
            """).Transient(seconds, 2e-6, [.. Ribbon[2..6].Select(level => $"v({level})")]);
    }

    private static IEnumerable<string> NetsOf(Netlist netlist, string connector) =>
        netlist.Elements.Where(element => element.Model.StartsWith(connector, StringComparison.Ordinal)).SelectMany(element => element.Nets);
}
