using Wayside.Bench.Simulation.Events;
using Wayside.Bench.Tests.Support;
using static Wayside.Bench.Tests.TrackPlans.PlanText;

namespace Wayside.Bench.Tests.TrackPlans;

/// <summary>The signals through the whole firmware, on one board and shared between several.</summary>
[TestClass]
public sealed class SignalTests
{
    private const string Stands = "moves = []";

    private static readonly string OneBoard = Junction + Board("one", "Main Approach Points Out Last Branch", "A B C");

    // Each signal needs something from another board.
    private static readonly string ThreeBoards = Junction
        + Board("one", "Main Branch Last", "A", "outputs = 'relays'") + Board("two", "Approach Points Out", "C") + Board("three", "", "B");

    [TestMethod]
    [DataRow(false)]
    [DataRow(true)]
    public void Aspects_follow_a_train_to_the_buffer_stop(bool shared)
    {
        string scenario = Train("T", "Main", "start = 5")
            + Shows("A", "proceed", 4.8, 6) + Shows("A", "stop", 7, 15) + Shows("A", "caution", 16, 22)
            + Shows("C", "caution", 4.8, 12) + Shows("C", "stop", 14, 22) + Shows("B", "stop", 0, 22);
        Trial trial = new(shared ? ThreeBoards : OneBoard, 22, scenario);
        double entered = double.NaN;
        trial.World.Ticked += _ => entered = double.IsNaN(entered) && trial.World.Train("T").Front > 1.5 ? trial.World.Seconds : entered;
        trial.Passes();

        BenchEvent stop = trial.Of("signal").Last(change => change["name"] is "A" && change["aspect"] is "stop");
        Assert.IsInRange(0, 0.25, stop.Seconds - entered);
        Assert.AreEqual("Approach,Points,Out", EventText.Value(stop["protects"]));
    }

    [TestMethod]
    [DataRow(false, 5.6)]
    [DataRow(false, 7.5)]
    [DataRow(true, 5.6)]
    [DataRow(true, 7.5)]
    public void Points_thrown_by_hand_in_front_of_a_train_do_not_let_another_out(bool shared, double at)
    {
        // At the first time the train is too near its signal to stop, and at the second it has passed it.
        string scenario = Train("T", "Main", "start = 4\nfront = 0.7\nmoves = [{ run = 2 }]") + Train("Waiting", "Branch", Stands)
            + Throw(at + 0.3, "P", "reverse", byHand: true) + Shows("B", "stop", 0, 16);
        Trial trial = new Trial(shared ? ThreeBoards : OneBoard, 16, scenario).Passes();

        Assert.IsGreaterThan(1.5, trial.World.Train("T").Front);
    }

    [TestMethod]
    [DataRow(false)]
    [DataRow(true)]
    public void The_motor_waits_until_the_train_has_passed_and_the_other_signal_then_clears(bool shared)
    {
        string scenario = Train("T", "Main", "start = 5") + Train("Waiting", "Branch", Stands) + Throw(5.5, "P", "reverse") + Shows("B", "caution", 19, 20);
        Trial trial = new Trial(shared ? ThreeBoards : OneBoard, 20, scenario).Passes();

        Assert.IsGreaterThan(trial.Changes("Points", restrictive: false)[^1] - 0.1, trial.Of("points").First(change => change["lie"] is "unknown").Seconds);
    }

    [TestMethod]
    public void A_stroke_that_a_stuck_contact_hides_is_over_before_a_waiting_train_is_let_go()
    {
        // The order comes just before the signal locks the points, as the train ahead leaves its route.
        string scenario = Fault(1, "contact-stuck-closed", "target = 'normal_P'") + Train("T", "Main") + Train("Ahead", "Out", Stands)
            + "[[action]]\nat = 6\nkind = 'lift'\ntrain = 'Ahead'\n" + Throw(6.55, "P", "reverse") + Shows("A", "stop", 0, 10);

        Assert.AreEqual("normal unknown reverse", string.Join(' ', new Trial(OneBoard, 10, scenario).Passes().Values("points", "lie")));
    }

    [TestMethod]
    [DataRow("hang")]
    [DataRow("exception")]
    [DataRow("power-off")]
    [DataRow("configuration-missing")]
    public void A_failed_board_shows_red_and_stops_the_train(string kind)
    {
        string scenario = Fault(5, kind) + Train("T", "Main", "start = 5\nfront = 0.6") + Shows("A", "proceed", 4.9, 4.9) + Shows("A", "stop", 5.25, 10);
        Trial trial = new Trial(OneBoard, 10, scenario).Passes();

        Assert.AreEqual(0, trial.World.Train("T").Speed);
        Assert.IsLessThan(1.5, trial.World.Train("T").Front);
    }

    [TestMethod]
    [DataRow("pin-stuck-high", "output_data")]
    [DataRow("pin-stuck-low", "output_data")]
    [DataRow("pin-stuck-high", "output_clock")]
    [DataRow("pin-stuck-low", "output_latch")]
    [DataRow("welded", "go_A")]
    public void A_broken_output_register_turns_nothing_on_and_is_found(string kind, string target)
    {
        string scenario = Fault(5, kind, $"target = '{target}'") + Train("T", "Main", "start = 5.5") + Train("Waiting", "Branch", Stands)
            + Shows("B", "stop", 0, 10) + Shows("A", "stop", 7.2, 10);
        Trial trial = new Trial(OneBoard, 10, scenario).Passes();

        Assert.AreEqual("relay-not-dropped", trial.Values("fault", "reason")[^1]);
    }

    [TestMethod]
    [DataRow("abc", "", 1, true)]
    [DataRow("cut", "abc = false", 1, true)]
    [DataRow("abc", "abc = false", 1, false)]
    [DataRow("abc", "facing = 'down'\nfront = 0.8", -1, false)]
    [DataRow("cut", "facing = 'down'\nfront = 0.8", -1, true)]
    public void A_stop_section_acts_as_its_wiring_does(string stop, string keys, int heading, bool stops)
    {
        string layout = Opening + Section("A") + Section("B") + Section("C") + Signal("S", "B", stop: stop) + Board("one", "B", "S") + Board("two", "C", "");
        Trial trial = new(layout, 8, Fault(0, "power-off", "board = 'two'") + Train("T", heading > 0 ? "A" : "C", keys));
        trial.World.Run();

        Assert.AreEqual(stops, trial.World.Train("T") is { Speed: 0, Front: > 2 and < 3 });
        Assert.AreEqual(stops, trial.World.ShowsOccupied(trial.World.Scenario.Layout.Line.Sections[1]) == true && trial.World.Train("T").Speed == 0);
    }

    [TestMethod]
    [DataRow(false)]
    [DataRow(true)]
    public void A_single_line_turns_only_once_the_train_has_left_it(bool shared)
    {
        string boards = shared
            ? Board("one", "West 1T", "UpIn DownOut") + Board("two", "2T East", "UpOut DownIn")
            : Board("one", "West 1T 2T East", "UpIn UpOut DownIn DownOut");
        string scenario = Train("T", "West", "start = 5") + "[[action]]\nat = 5.5\nkind = 'direction'\ntwo_way = 'Single'\nto = 'down'\n"
            + Shows("DownIn", "stop", 0, 14) + Shows("DownIn", "proceed", 20, 21) + Shows("UpIn", "stop", 7, 21);
        Trial trial = new Trial(SingleLine + "[[two_way]]\nname = 'Single'\nsections = ['1T', '2T']\n" + boards, 21, scenario).Passes();

        Assert.AreEqual("neither up neither down", string.Join(' ', trial.Values("direction", "way")));
    }
}
