using Wayside.Bench.Layouts;
using Wayside.Bench.Layouts.Scenarios;
using Wayside.Bench.Railway.CabSignal;
using Wayside.Bench.Railway.Trains;
using Wayside.Bench.Tests.Support;
using Wayside.Signalling.CabSignal;
using Wayside.Signalling.Configuration;
using static Wayside.Bench.Tests.CabSignal.CabPlans;
using static Wayside.Bench.Tests.TrackPlans.PlanText;

namespace Wayside.Bench.Tests.CabSignal;

/// <summary>Trains under the cab signal on track plans, through the whole firmware. Their drivers never let up.</summary>
[TestClass]
public sealed class PlanRunningTests
{
    private const string ForkSections = "In Points Long Short";
    private const string MergeSections = "In Points Out Side";

    // The signal after A is at stop for a train in C, although B is clear.
    private static readonly string Signalled = Oval + Signal("S", "A", stop: "none") + Signal("R", "C", stop: "none");

    [TestMethod]
    [DataRow(Wheel)]
    [DataRow("")]
    public void A_train_runs_lap_after_lap_with_no_check_at_the_join(string receiver)
    {
        Trial trial = new Trial(Layout(Oval, "A B C D", "C A D B", receiver: receiver), 29, Fitted("C")).Passes();

        Assert.StartsWith("3 4 1 2 3 4 1 2 3", Heard(trial));
        Assert.AreEqual("0 3", string.Join(' ', trial.Values("aspect", "speed")));
        Assert.IsEmpty(trial.Of("refused"));
    }

    [TestMethod]
    [DataRow(false)]
    [DataRow(true)]
    public void A_stop_on_a_joint_strands_a_train_unless_its_driver_puts_it_off(bool careful)
    {
        string layout = Trial.Example("passing-loop");
        string train = $"[[train]]\nname = 'T'\nboard = 'cab'\nsection = 'West'\nfront = 1\nspeed = 0.5\ncareful = {(careful ? "true" : "false")}\n"
            + "moves = [{ run = 1, wait = 2 }, { run = 2 }]\n";

        Assert.AreEqual(careful ? 1 : 0, new Trial(layout, 25, train).Passes().Verdict.TrainsArrived);
    }

    [TestMethod]
    public void Neighbours_on_an_oval_of_four_put_different_codes_on_the_wire()
    {
        Trial trial = new(Layout(Oval, "A B C D", "C A D B"), 2);
        string[] codes = new string[4];
        foreach ((int index, CabLoop? loop) in trial.World.Trackside.CabLoops.Index())
        {
            loop!.Sent += (at, _) =>
            {
                double crossing = Math.Floor(trial.World.Mains.HalfCyclesAt(at)) - 1;
                int Level(int chip) => loop.LevelAt(trial.World.Mains.TimeOf(crossing + ((chip + 0.5) / 7)));
                codes[index] = string.Concat(Enumerable.Range(0, 7).Select(chip => Level(chip) == Level(0) ? '+' : '-'));
            };
        }

        trial.Passes();
        Assert.IsEmpty(codes.Except(["+++-+--", "+-+--++", "+--+++-"]), string.Join(' ', codes));
        Assert.IsTrue(codes.Index().All(each => each.Item != codes[(each.Index + 1) % 4]), string.Join(' ', codes));
    }

    [TestMethod]
    public void A_board_sends_from_its_own_sections_and_stops_a_train_short_of_one_beyond_the_join()
    {
        string layout = Layout(Oval, "D B A C", "A B C D").Replace("[[board]]\nname = 'sender'\n", "");
        Trial trial = new Trial(layout, 14, Fitted("B") + Train("Standing", "A", "moves = []")).Passes();

        AssertStandsIn("D", trial);
    }

    [TestMethod]
    public void A_vehicle_picks_the_signal_up_again_after_track_with_no_loop()
    {
        Trial trial = new Trial(Layout(Oval, "A B C D", "A B", Curve), 26, Fitted("A")).Passes();

        Assert.StartsWith("1 2 1 2", Heard(trial));
    }

    [TestMethod]
    [DataRow("normal", "Long", "", "1 2 3", 0.1)]
    [DataRow("reverse", "Short", "", "1 2 4", 0.1)]
    [DataRow("normal", "Long", Curve, "1 2 3", 1.9)]
    [DataRow("reverse", "Short", Curve, "1 2 4", 0.4)]
    public void A_train_takes_either_leg_and_stops_short_of_its_buffer_stop(string lie, string leg, string rules, string heard, double leastMetres)
    {
        Trial trial = new Trial(Layout(Fork, ForkSections, rules: rules), 15, Fitted("In") + Throw(0, "P", lie)).Passes();

        Assert.AreEqual(heard, Heard(trial));
        Assert.IsGreaterThan(leastMetres, AssertStandsIn(leg, trial));
    }

    [TestMethod]
    [DataRow(true, "unknown", "Short")]
    [DataRow(false, "unknown", "Out")]
    [DataRow(false, "normal", "Out")]
    public void A_train_waits_for_points_that_are_unknown_or_against_it(bool facing, string lie, string beyond)
    {
        string layout = facing ? Layout(Fork, ForkSections) : Layout(Merge, MergeSections);
        Trial trial = new(layout, 15, Fitted("In") + Throw(0, "P", lie, byHand: true) + Throw(6, "P", "reverse"));
        trial.World.RunUntil(6.8);

        AssertStandsIn("In", trial);
        AssertStandsIn(beyond, trial.Passes());
    }

    [TestMethod]
    public void No_train_is_sent_on_to_points_that_it_could_not_leave() =>
        AssertStandsIn("In", new Trial(Layout(Fork, ForkSections), 7, Fitted("In") + Train("Standing", "Long", "moves = []")).Passes());

    [TestMethod]
    [DataRow("")]
    [DataRow(Curve)]
    public void A_train_stops_at_a_signal_although_the_section_beyond_is_clear(string rules) =>
        AssertStandsIn("A", new Trial(Layout(Signalled, "A B C D", rules: rules, signals: "S R"), 13, TowardsSignal()).Passes());

    [TestMethod]
    public void A_train_that_rolls_through_silent_points_hears_the_circuit_beyond()
    {
        string fault = Fault(0, "pin-stuck-low", "board = 'sender'\ntarget = 'cab_Points'");
        string heavy = Fitted("In") + "acceleration = 0.1\n";
        Trial trial = new Trial(Layout(Fork, ForkSections, rules: "braking = 0.1"), 12, heavy + fault).Passes();

        Assert.AreEqual("1 3", Heard(trial));
    }

    [TestMethod]
    public void The_judge_catches_a_transmitter_that_ignores_a_signal()
    {
        Scenario scenario = Trial.ScenarioOf(Layout(Signalled, "A B C D", signals: "S R"), 13, TowardsSignal());

        AssertCaught("brake loop overrun", Ignoring("contact_go_S", scenario));
    }

    [TestMethod]
    public void The_judge_catches_a_transmitter_that_ignores_points()
    {
        Scenario scenario = Trial.ScenarioOf(Layout(Merge, MergeSections), 8, Fitted("In"));

        AssertCaught("brake loop overrun", Ignoring("reverse_P normal_P", scenario));
    }

    [TestMethod]
    public void The_judge_catches_a_transmitter_that_ignores_a_train_beyond_the_join()
    {
        Scenario scenario = Trial.ScenarioOf(Layout(Oval, "A B C D"), 11, Fitted("C") + Train("Standing", "A", "moves = []\nfront = 0.6"));

        AssertCaught("collision loop overrun", Ignoring("contact_A", scenario));
    }

    [TestMethod]
    public void The_judge_catches_a_vehicle_that_runs_up_to_a_buffer_stop()
    {
        Scenario scenario = Trial.ScenarioOf(Layout(Fork, ForkSections, rules: Curve), 13, Fitted("In") + Throw(0, "P", "reverse"));

        AssertCaught("collision", Changed("cab", scenario, settings =>
        {
            settings.CabReceiver.CircuitMillimetres[3] *= 2;
            settings.CabReceiver.Links[1].ClearMillimetres[0] *= 2;
        }));
    }

    private static string TowardsSignal() => Fitted("D") + Train("Standing", "C", "moves = []");

    private static string Heard(Trial trial)
    {
        string[] circuits = trial.Values("telegram", "circuit");
        return string.Join(' ', circuits.Where((circuit, index) => index == 0 || circuit != circuits[index - 1]));
    }

    // Returns how far into the section it is.
    private static double AssertStandsIn(string name, Trial trial)
    {
        Train train = trial.World.Train("T");
        Section section = trial.World.Scenario.Layout.Line.SectionAt(train.Front)!;
        Assert.AreEqual((name, 0), (section.Name, train.Speed), trial.Log());
        Assert.IsGreaterThan(0.09, section.Stretch.To - train.Front);
        return train.Front - section.Stretch.From;
    }

    private static void AssertCaught(string outputs, Scenario scenario)
    {
        Trial trial = new(scenario);
        Assert.IsFalse(trial.Verdict.Passed);
        Assert.IsEmpty(outputs.Split(' ').Except(trial.Values("false-proceed", "output")), trial.Log());
    }

    private static Scenario Ignoring(string inputs, Scenario scenario)
    {
        int ignored = inputs.Split(' ').Sum(input => 1 << scenario.Layout.Boards[1].Pins.InputIndex(input));
        return Changed("sender", scenario, settings =>
        {
            foreach (WaySettings way in settings.CabTransmitter.PlanCircuits.SelectMany(circuit => circuit.Ways))
            {
                way.ClosedContacts &= ~ignored;
                way.OpenContacts &= ~ignored;
            }
        });
    }

    private static Scenario Changed(string name, Scenario scenario, Action<BoardSettings> change) => scenario with
    {
        Layout = scenario.Layout with { Boards = [.. scenario.Layout.Boards.Select(board => board.Name == name ? board.WithSettings(change) : board)] },
    };
}
