using Wayside.Bench.Files;
using Wayside.Bench.Layouts.Plans;
using Wayside.Bench.Tests.Support;
using Wayside.Signalling.Lineside;
using static Wayside.Bench.Tests.TrackPlans.PlanText;

namespace Wayside.Bench.Tests.TrackPlans;

[TestClass]
public sealed class PlanReaderTests
{
    private const string AnyBoard = "[[board]]\nname = 'any'\n";

    public static IEnumerable<(string, string)> Refusals =>
    [
        (Section("A") + Section("B", "next = 'A'") + Section("C"), "nothing joins the end of section \"C\""),
        (Section("A") + Section("B", "end = 'buffer'"), "nothing joins the start of section \"A\""),
        (Section("A") + Section("B", "next = 'AA'"), "no section called \"AA\""),
        (Section("A", "next = 'A'"), "cannot join itself"),
        (Section("A", "next = ['B', 'b']") + Section("B"), "both legs are \"B\""),
        (Section("A", "next = 'C'") + Section("B", "next = 'C'") + Section("C"), "give it from = [\"A\", \"B\"]"),
        (Section("A", "end = 'buffer'\nstart = 'open'") + Section("B", "from = 'A'"), "but section \"B\" joins it there"),
        (Section("A", "points = 'P'") + Section("B", "next = 'A'"), "have no legs"),
        (Section("P", "start = 'open'\nnext = ['A', 'B']") + Section("A") + Section("B", "from = 'A'\nnext = 'P'"), "cannot signal a reversing loop"),
        (Section("P", "start = 'open'\nnext = ['A', 'B']") + Section("A", "next = 'B'") + Section("B"), "such as a reversing loop"),
        (Section("X", "from = ['A', 'B']\nnext = ['C', 'D']") + Section("A") + Section("B") + Section("C") + Section("D"), "as a slip or a crossing has"),
        (Section("T", "next = ['A', 'B', 'C']"), "cannot signal a turntable"),
        (Section("A") + "[[turntable]]\nname = 'T'\n", "cannot signal a turntable"),
        (Section("A", "double_slip = true"), "cannot signal a slip"),
        (Section("A") + Signal("S", "A"), "protects nothing"),
        (Section("A") + Section("B") + Signal("S", "A") + Signal("T", "A"), "stands there already"),
        (Section("A") + Section("B", "next = 'A'") + Signal("S", "A"), "An oval needs two signals"),
        (Section("A") + Section("B") + Signal("S", "A", "stop_length = 0.84"), "needs 0.85 m"),
        (Section("A") + Section("B") + Section("C") + Signal("S", "B") + Signal("T", "B", "facing = 'down'"), "at least 1.7 m long"),
        (Section("A", length: 0.6) + Section("B") + Signal("S", "A"), "does not fit into section \"A\""),
        (Section("A") + Section("B") + Signal("S", "A"), "no board works signal \"S\""),
        (Section("A") + Section("B") + Signal("S", "A") + Board("one", "A", "S"), "whether section \"B\" is clear"),
        (Section("A") + Section("B") + Signal("S", "A") + Board("one", "B", "S") + Board("two", "", "S"), "another board works signal \"S\""),
        (Section("A") + Board("one", "A a", ""), "listed twice"),
        (Section("A") + Section("B") + "[[two_way]]\nname = 'W'\nsections = ['A']\n", "no signal leads into \"W\""),
    ];

    [TestMethod]
    [DynamicData(nameof(Refusals))]
    public void A_plan_that_cannot_work_is_explained(string plan, string words)
    {
        string message = Refusal(Opening + plan + AnyBoard);

        Assert.MatchesRegex(@"^layout\.toml:\d+:", message);
        Assert.Contains(words, message);
    }

    [TestMethod]
    public void Format_1_has_no_plans() => Assert.Contains("needs format 2", Refusal(Section("A") + Section("B", "next = 'A'") + AnyBoard));

    [TestMethod]
    public void Signals_that_face_each_other_need_a_direction() =>
        Assert.Contains("[[two_way]] with a name and sections = [\"1T\", \"2T\"]", Refusal(SingleLine + Board("all", "West 1T 2T East", "UpIn UpOut DownIn DownOut")));

    [TestMethod]
    public void A_cut_feed_is_refused_where_it_would_strand_trains_that_go_the_other_way() => Assert.Contains(
        "would strand the trains that signal \"DownOut\"",
        Refusal(SingleLine.Replace("abc", "cut") + "[[two_way]]\nname = 'W'\nsections = ['1T', '2T']\n" + Board("all", "West 1T 2T East", "UpIn UpOut DownIn DownOut")));

    [TestMethod]
    public void A_berth_must_leave_room_to_stop_for_points_that_move_at_the_last_moment() => Assert.Contains(
        "at least 1.5 m long",
        Refusal(Junction.Replace("'Main'\nlength = 1.5", "'Main'\nlength = 1.4") + Board("all", "Main Approach Points Out Last Branch", "A B C")));

    [TestMethod]
    public void Sections_that_say_nothing_are_a_plain_line()
    {
        TrackPlan plan = Trial.LayoutOf(Trial.Sections(3, 2) + AnyBoard).Line.Plan;

        Assert.IsTrue(plan.IsPlainLine);
        Assert.AreEqual(6, plan.Sections[^1].Stretch.To);
        Assert.AreEqual(TrackEnd.Open, plan.EndOf(plan.Sections[0], Direction.Down));
    }

    [TestMethod]
    public void The_normal_leg_is_the_first_in_the_points_own_list()
    {
        string text = Section("A", "start = 'open'\nnext = 'P'") + Section("B", "start = 'buffer'") + Section("P", "FROM = ['b', 'A']\nend = 'Open'");
        Points points = Trial.LayoutOf(Opening + text + AnyBoard).Line.Plan.Points.Single();

        Assert.AreEqual(("P", "B", "A", Direction.Down), (points.Name, points.Normal.Name, points.Reverse.Name, points.Facing));
    }

    [TestMethod]
    public void A_signal_before_facing_points_has_a_route_to_each_leg()
    {
        string text = Section("In", "start = 'open'") + Section("P", "next = ['Main', 'Siding']") + Section("Main", "end = 'open'") + Section("Siding", "end = 'buffer'");
        TrackPlan plan = Trial.LayoutOf(Opening + text + Signal("S", "In") + Board("all", "In P Main Siding", "S")).Line.Plan;

        Assert.AreEqual(
            "Normal: P Main, Reverse: P Siding",
            string.Join(", ", Route.From(plan.Signals[0], plan).Select(route => $"{route.Points.Single().Lie}: {string.Join(' ', route.Sections.Select(section => section.Name))}")));
        Assert.AreEqual("Siding", plan.Protected(plan.Signals[0], _ => PointsLie.Reverse)[^1].Name);
    }

    private static string Refusal(string layout) => Assert.ThrowsExactly<InputException>(() => Trial.LayoutOf(layout)).Message;
}
