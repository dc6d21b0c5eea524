using Wayside.Bench.Tests.Support;
using Wayside.Bench.Workshop.Boards;

namespace Wayside.Bench.Tests.Boards;

/// <summary>Each check of a board must find a fault that is put into a copy of the detector.</summary>
[TestClass]
public sealed class PlantedFaultTests
{
    private readonly KitBoard _board = KitBoard.Read("detector");
    private readonly Expression _file = KitBoardTests.Committed("detector");

    [TestMethod]
    public void KiCad_finds_a_removed_track_a_short_lettering_on_a_pad_and_a_missing_courtyard()
    {
        Needs.KiCad();
        _file.Children.Remove(TracksOf("level_4").MaxBy(track => track["start"].Point.DistanceTo(track["end"].Point))!);
        Point from = Footprint("J1")["at"].Point;
        Point to = Footprint("J2")["at"].Point;
        _file.Children.Add(Expression.Parse(
            $"(segment (start {from.X} {from.Y}) (end {to.X} {to.Y}) (width 1) (layer \"F.Cu\") {TracksOf("bus").First()["net"]})"));
        _file.Children.Add(Expression.Parse(
            $"(gr_text \"X\" (at {to.X} {to.Y}) (layer \"F.SilkS\") (effects (font (size 2 2) (thickness 0.2))))"));
        Footprint("R101").Children.RemoveAll(shape => shape.IsOn("F.CrtYd"));

        using ScratchFolder folder = new();
        string[] violations = KiCad.Violations(Saved(folder));
        Assert.Contains(entry => entry.StartsWith("[unconnected_items]", StringComparison.Ordinal)
            && entry.Contains("[level_4]"), violations);
        Assert.Contains(entry => entry.Contains("[bus]") && entry.Contains("[feed_3]"), violations);
        Assert.Contains(entry => entry.StartsWith("[silk_over", StringComparison.Ordinal), violations);

        // KiCad ignores this one unless it has read our rules.
        Assert.Contains(entry => entry.StartsWith("[missing_courtyard]", StringComparison.Ordinal), violations);
    }

    [TestMethod]
    public void A_diode_with_its_pins_swapped_disagrees_with_the_netlist()
    {
        foreach (Expression pad in Footprint("D101").All("pad"))
        {
            pad.Words[0] = pad.Text(0) == "1" ? "2" : "1";
        }

        string[] faults = [.. BoardCheck.Disagreements(_board, _file)];
        Assert.HasCount(4, faults);
        Assert.Contains("The netlist has D101 pin 1 on 0, but the board does not.", faults);
    }

    [TestMethod]
    public void A_changed_value_and_a_missing_part_disagree_with_the_netlist()
    {
        Footprint("R101").All("fp_text").Single(text => text.Text(0) == "value").Words[1] = "9.1Meg";
        _file.Children.Remove(Footprint("C1"));
        string faults = string.Join('\n', BoardCheck.Disagreements(_board, _file));
        Assert.Contains("The board has R101 as 9.1Meg", faults);
        Assert.Contains("The netlist has C1 pin 1 on v3", faults);
    }

    [TestMethod]
    public void A_thin_traction_track_and_a_small_via_are_found()
    {
        TracksOf("feed_2").First()["width"].Words[0] = "1.9";
        _file.Children.Add(Expression.Parse($"(via (at 1 1) (size 0.8) (drill 0.4) {TracksOf("bus").First()["net"]})"));
        CollectionAssert.AreEqual(
            new[] { "feed_2 carries traction current through only 1.9 mm of copper.",
                "bus carries traction current through only 0.72 mm of copper." },
            BoardCheck.ThinTraction(_board, _file).ToArray());
    }

    [TestMethod]
    public void A_board_with_a_fault_gets_no_files_for_a_board_house()
    {
        Needs.KiCad();
        TracksOf("feed_2").First()["width"].Words[0] = "1.9";
        using ScratchFolder folder = new();
        Assert.IsNotEmpty(Fabrication.Write(_board, Saved(folder), folder.PathOf("order"), TextWriter.Null));
        Assert.IsFalse(Directory.Exists(folder.PathOf("order")));
    }

    private Expression Footprint(string designator) =>
        _file.All("footprint").Single(part => BoardCheck.Field(part, "reference") == designator);

    private IEnumerable<Expression> TracksOf(string net)
    {
        string number = _file.All("net").Single(entry => entry.Text(1) == net).Text(0);
        return _file.All("segment").Where(track => track["net"].Text(0) == number);
    }

    private string Saved(ScratchFolder folder)
    {
        // KiCad refuses a line as long as a whole board.
        string path = folder.Write("detector.kicad_pcb", _file.ToString().Replace(") (", ")\n("));
        Rules.WriteBeside(path);
        return path;
    }
}
