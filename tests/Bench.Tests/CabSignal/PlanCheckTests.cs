using Wayside.Bench.Files;
using Wayside.Bench.Layouts;
using Wayside.Bench.Layouts.Systems;
using Wayside.Bench.Tests.Support;
using Wayside.Signalling.CabSignal;
using static Wayside.Bench.Tests.CabSignal.CabPlans;
using static Wayside.Bench.Tests.TrackPlans.PlanText;

namespace Wayside.Bench.Tests.CabSignal;

/// <summary>What is worked out for the cab signal on a track plan, and what is refused.</summary>
[TestClass]
public sealed class PlanCheckTests
{
    private const string ForkSections = "In Points Long Short";

    public static IEnumerable<(string, string)> Refusals =>
    [
        (Layout(Fork.Replace("length = 0.5", "length = 0.2"), ForkSections), "a train needs 0.24 m of it"),
        (Layout(Fork.Replace("length = 1\n", "length = 0.3\n"), ForkSections), "at step 1 (0.15 m/s) is 0.363 m long"),
        (Layout(Fork.Replace("length = 1\n", "length = 1\nspeed = 0.1\n"), ForkSections), "above a speed limit"),
        (Layout(Oval, "A B C D", "A B A"), "\"A\" is listed twice"),
        (Layout(Oval, "A B C D", "A C") + "[[board]]\nname = 'more'\n[board.cab_transmitter]\nsections = ['B', 'C']", "sends on some of the same sections"),
        (Layout(Oval + Signal("S", "A") + Signal("R", "C"), "A B C D").Replace("[board.cab_transmitter]", "[board.signals]\n[board.cab_transmitter]"),
            "Move the cab transmitter to a board of its own"),
        (Layout(Section("P1", "next = ['A', 'B']") + Section("A") + Section("B") + Section("P2", "from = ['A', 'B']\nnext = 'P1'"), "P1 A B P2"),
            "too few for sections \"P1\", \"A\", \"B\", \"P2\""),
    ];

    [TestMethod]
    [DynamicData(nameof(Refusals))]
    public void What_cannot_work_is_explained(string layout, string words) =>
        Assert.Contains(words, Assert.ThrowsExactly<InputException>(() => Trial.LayoutOf(layout)).Message);

    [TestMethod]
    [DataRow(2)]
    [DataRow(4)]
    [DataRow(5)]
    [DataRow(7)]
    public void Neighbours_round_an_oval_have_different_codes(int count)
    {
        string track = Trial.Sections(count, 1.5) + "next = '1T'\n";
        string others = string.Join(' ', Enumerable.Range(2, count - 1).Select(number => $"{number}T"));
        int[] codes = CodesOf(Layout(track, others) + "[[board]]\nname = 'more'\n[board.cab_transmitter]\nsections = ['1T']");

        Assert.HasCount(count, codes);
        Assert.IsTrue(codes.Index().All(each => each.Item != codes[(each.Index + 1) % count]), string.Join(' ', codes));
    }

    [TestMethod]
    public void The_two_roads_of_a_loop_differ_from_each_other_and_from_both_sets_of_points()
    {
        // In turn, the roads would both have code 0.
        string track = Section("Main") + Section("P1", "next = ['Main', 'Loop']") + Section("P2", "from = ['Main', 'Loop']\nnext = 'Back'")
            + Section("Loop") + Section("Back", "next = 'P1'");
        int[] codes = CodesOf(Layout(track, "Main P1 P2 Loop Back"));

        Assert.HasCount(3, codes[0..2].Append(codes[3]).Distinct());
        Assert.AreEqual(codes[1], codes[2]);
        Assert.AreNotEqual(codes[1], codes[4]);
    }

    [TestMethod]
    [DataRow("", "2/2 2/2 0/0", "3/1 2/1")]
    [DataRow(Curve, "2/2 2/2 3/0", "3/1 3/1")]
    public void No_way_ends_on_points_and_each_is_slow_enough_to_hear_them(string rules, string before, string within)
    {
        SentCircuit[] circuits = Trial.LayoutOf(Layout(Fork, ForkSections, rules: rules)).Boards[1].Settings.CabTransmitter.PlanCircuits;
        static string Ways(SentCircuit circuit) => string.Join(' ', circuit.Ways.Select(way => $"{way.Step}/{way.Clear}"));

        Assert.AreEqual((before, within), (Ways(circuits[0]), Ways(circuits[1])));
    }

    [TestMethod]
    public void A_vehicle_is_told_the_shorter_leg_and_what_follows_missed_points()
    {
        CircuitLinks links = Trial.LayoutOf(Layout(Fork, ForkSections)).Boards[2].Settings.CabReceiver.Links[0];

        Assert.AreEqual("2; 3 4; 500 1500", string.Join("; ", new[] { links.Next, links.Later, links.ClearMillimetres }.Select(each => string.Join(' ', each))));
    }

    [TestMethod]
    public void Points_that_no_signal_guards_are_warned_of_once()
    {
        string twoVehicles = $"[[board]]\nname = 'other'\nfirmware = 'on-board'\n[board.cab_receiver]\n{Wheel}";
        string Warnings(string sent) => string.Join('\n', Trial.LayoutOf(Layout(Merge + Signal("S", "In"), "In Points Out Side", sent, signals: "S") + twoVehicles)
            .Warnings.Select(warning => warning.Cure));

        Assert.AreEqual("Add a [[signal]] with after = \"Side\".", Warnings("In Points Out Side"));
        Assert.AreEqual("", Warnings("In Points Out"));
        Assert.Contains("turn it towards another", Trial.LayoutOf(Layout(Fork, ForkSections)).Warnings.Single().Problem);
        Assert.IsEmpty(Trial.LayoutOf(Trial.Example("passing-loop")).Warnings);
    }

    private static int[] CodesOf(string text)
    {
        Layout layout = Trial.LayoutOf(text);
        return
        [
            .. from board in layout.Boards
               from each in (board.Part<CabTransmitterPlan>()?.Circuits ?? []).Index()
               orderby each.Item.Index
               select board.Settings.CabTransmitter.CodeAt(each.Index),
        ];
    }
}
