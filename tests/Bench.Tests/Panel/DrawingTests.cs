using Wayside.Bench.Layouts;
using Wayside.Bench.Layouts.Plans;
using Wayside.Bench.Panel.Drawing;
using Wayside.Bench.Tests.Support;
using Wayside.Bench.Tests.TrackPlans;

namespace Wayside.Bench.Tests.Panel;

[TestClass]
public sealed class DrawingTests
{
    private static readonly Dictionary<string, string> Ordinary = new()
    {
        ["oval"] = Trial.Example("oval"),
        ["oval with long names"] = Trial.Example("oval").Replace("South", "South station approach").Replace("\"S3\"", "\"West home\""),
        ["passing-loop"] = Trial.Example("passing-loop"),
        ["oval with a loop"] = Plans.OvalWithLoop,
        ["double oval"] = Plans.DoubleOval,
        ["two-way loop"] = Plans.PassingLoop,
        ["junction"] = PlanText.Junction + PlanText.Board("board", "Main Approach Points Out Last Branch", "A B C"),
        ["crossovers"] = Plans.Crossovers,
        ["ladder"] = Plans.Ladder(12),
        ["fan"] = Plans.Ladder(5, fromDivergingLegs: true),
    };

    public static IEnumerable<string> OrdinaryPlans => Ordinary.Keys;

    [TestMethod]
    [DynamicData(nameof(OrdinaryPlans))]
    public void An_ordinary_plan_joins_up_and_nothing_in_it_overlaps(string name)
    {
        Layout layout = Trial.LayoutOf(Ordinary[name]);
        IReadOnlyList<Sheet> sheets = Sheet.AllOf(layout);

        string[] faults = [.. DrawingFaults.Breaks(layout.Line.Plan, sheets),
            .. sheets.SelectMany(sheet => DrawingFaults.Overlaps(layout.Line.Plan, sheet))];

        Assert.IsEmpty(faults, string.Join('\n', faults));
    }

    [TestMethod]
    public void A_siding_that_is_drawn_on_the_main_line_and_a_label_on_another_are_found()
    {
        Layout layout = Trial.LayoutOf(Trial.Example("oval"));
        Sheet sheet = Sheet.AllOf(layout).Single();
        DrawnSection north = sheet.Sections[1];
        DrawnSection siding = sheet.Sections[5] with { Rail = north.Rail, Label = north.Label };
        DrawnSection east = sheet.Sections[0] with { Label = Box.Around(north.Rail[0], 2000, 10) };
        Sheet spoiled = sheet with { Sections = [east, .. sheet.Sections.Skip(1).SkipLast(1), siding] };

        Assert.AreEqual("Siding does not meet Junction", DrawingFaults.Breaks(layout.Line.Plan, [spoiled]).Single());
        CollectionAssert.IsSubsetOf(
            new[] { "North touches Siding", "Siding covers North", "East is on North", "East is off the sheet" },
            DrawingFaults.Overlaps(layout.Line.Plan, spoiled).ToArray());
    }

    [TestMethod]
    public void The_oval_has_its_sections_where_their_names_say_and_its_signals_face_the_trains()
    {
        Sheet sheet = Sheet.AllOf(Trial.LayoutOf(Trial.Example("oval"))).Single();
        DrawnSection[] ring = [.. sheet.Sections.Take(4)];
        string Furthest(Func<Spot, double> way) => ring.MaxBy(section => section.Rail.Average(way))!.Title;

        Assert.AreEqual("East North West South",
            $"{Furthest(spot => spot.X)} {Furthest(spot => -spot.Y)} {Furthest(spot => -spot.X)} {Furthest(spot => spot.Y)}");
        CollectionAssert.AreEqual(new double[] { -1, -1, 1, 1 },
            sheet.Signals.Select(signal => Math.Round(double.CosPi(signal.At.Degrees / 180))).ToArray());
        CollectionAssert.AreEqual(ring.Select(section => section.Rail[^1]).ToArray(),
            sheet.Signals.Select(signal => signal.At.Spot()).ToArray());
        Assert.AreEqual((sheet.Sections[5].Rail[0], TrackEnd.Buffer), (sheet.Ends.Single().At.Spot(), sheet.Ends.Single().Kind));
    }

    [TestMethod]
    public void A_down_signal_stands_at_the_start_of_its_berth_on_the_other_side()
    {
        Sheet sheet = Sheet.AllOf(Trial.LayoutOf(Plans.PassingLoop)).Single();
        IReadOnlyList<Spot> main = sheet.Sections[2].Rail;
        (DrawnSignal up, DrawnSignal down) = (sheet.Signals[0], sheet.Signals[3]);

        Assert.AreEqual((main[^1], 0, true), (up.At.Spot(), up.At.Degrees, up.Head.Bottom < main[0].Y));
        Assert.AreEqual((main[0], 180, true), (down.At.Spot(), down.At.Degrees, down.Head.Top > main[0].Y));
    }

    [TestMethod]
    public void Ovals_that_do_not_join_have_a_sheet_each() =>
        CollectionAssert.AreEqual(new[] { 14, 2 },
            Sheet.AllOf(Trial.LayoutOf(Plans.DoubleOval)).Select(sheet => sheet.Sections.Count).ToArray());

    [TestMethod]
    public void The_sidings_of_a_short_ladder_keep_to_one_side_and_a_long_one_does_not_grow_ever_deeper()
    {
        Sheet sheet = Sheet.AllOf(Trial.LayoutOf(Plans.Ladder(4))).Single();

        Assert.HasCount(4, sheet.Sections.Where(section => section.Rail[0].Y > sheet.Sections[0].Rail[0].Y));
        Assert.IsLessThan(1000, Sheet.AllOf(Trial.LayoutOf(Plans.Ladder(60))).Select(deep => deep.Bounds.Bottom - deep.Bounds.Top).Single());
    }

    [TestMethod]
    public void Any_plan_is_drawn_whole_and_joined_up()
    {
        Random random = new(13);
        string[] plans = [.. Enumerable.Range(0, 90).Select(number => Plans.Tangle(2 + (number / 3), random)), Plans.Tangle(1000, random)];
        foreach (string text in plans)
        {
            Layout layout = Trial.LayoutOf(text);
            IReadOnlyList<Sheet> sheets = Sheet.AllOf(layout);

            Assert.AreEqual(layout.Line.Sections.Count, sheets.Sum(sheet => sheet.Sections.Count(section => section.Rail.Count > 1)), text);
            Assert.IsEmpty(DrawingFaults.Breaks(layout.Line.Plan, sheets), text);
            Assert.IsTrue(sheets.All(sheet =>
                double.IsFinite(sheet.Bounds.Right - sheet.Bounds.Left + sheet.Bounds.Bottom - sheet.Bounds.Top)), text);
        }
    }
}
