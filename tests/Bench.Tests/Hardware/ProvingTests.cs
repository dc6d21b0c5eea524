using Wayside.Bench.Layouts.Systems;
using Wayside.Bench.Railway;
using Wayside.Bench.Railway.Detectors;
using Wayside.Bench.Simulation.Wiring;
using Wayside.Bench.Tests.Support;
using Wayside.Signalling.Counting;

namespace Wayside.Bench.Tests.Hardware;

/// <summary>The test signal of proved = true. A reading is the input's band with the key on, and then with it off.</summary>
[TestClass]
public sealed class ProvingTests
{
    private const string Follows = "high low";
    private const string Filled = "high high";
    private const string Silent = "low low";

    private const double KeyOn = 0.1e-3;
    private const double KeyOff = 3.6e-3;
    private const double End = 7.1e-3;
    private const double Settling = 2.5e-3;

    private const string Empty = "1G";
    private const string Wheelset = "10k";
    private const string Locomotive = "15";
    private const string FromCarrier = "Xdriver carrier key wire0 back proving_driver";
    private const string FromTrack = "Xdriver key feed 0 wire0 back track_prover";
    private const string Train = "Rtrain feed0 contact0 1";

    private static readonly (string, string) CutSecondary = ("n1 0 AS-103", "cut 0 AS-103");

    [TestMethod]
    [DataRow("current-transformer", 1)]
    [DataRow("current-transformer", 5)]
    [DataRow("current-transformer", 8)]
    [DataRow("contact", 8)]
    public void The_firmware_reads_no_detector_before_it_has_settled(string detectors, int sections)
    {
        Trial trial = new($"format = 1\n{Trial.Sections(sections, 2)}[[board]]\nname = 'b'\n[board.counted_block]\nsections = {Trial.SectionList(sections)}\ndetectors = '{detectors}'\nproved = true", 3);
        OutputLine key = trial.Board.Harness.Output(BlockPlan.KeyPin);
        long? keyedAt = null;
        List<double> waits = [];
        key.Changed += at => keyedAt = at;
        foreach (AnalogueInput input in trial.Board.Plan.Pins.Inputs.Take(trial.Board.Plan.Pins.FastInputs).Select(input => trial.Board.Harness.Input(input.Name)))
        {
            Func<long, double> source = input.Source;
            input.Source = at =>
            {
                waits.AddRange(keyedAt is { } since ? [Time.ToSeconds(at - since)] : []);
                return source(at);
            };
        }

        trial.Passes();

        Console.WriteLine($"The soonest read is {waits.Min() * 1e3:0.00} ms after the key changes.");
        Assert.IsGreaterThan(Settling, waits.Min());
    }

    [TestMethod]
    public void An_empty_transformer_follows_the_key_while_trains_fill_the_gaps_of_its_neighbours()
    {
        Wave[] levels = Transformers([Empty, Wheelset, Locomotive]);

        CollectionAssert.AreEqual(new[] { Follows, Filled, Filled }, levels.Select(Reading).ToArray());
        IsNearTheModel(levels[0], 0.05);
    }

    [TestMethod]
    [DataRow("C3 level 0 82n", "C3 level 0 820n")]
    [DataRow("R3 n4 out 220", "R3 n4 out 2.2k")]
    public void A_slow_detector_or_a_weak_test_signal_is_caught(string part, string wrong) => Assert.AreNotEqual(Follows, Reading(Transformers([Empty], (part, wrong))[0]));

    [TestMethod]
    [DataRow(FromCarrier)]
    [DataRow(FromTrack)]
    public void A_transformer_with_too_little_gain_fails_its_test_before_it_misses_a_wheelset(string driver) =>
        FailsItsTestFirst([820, 680, 560, 470], ohms => Transformers([Empty, Wheelset], ("R1 n1 0 1.5k", $"R1 n1 0 {ohms}"), driver: driver));

    [TestMethod]
    public void A_wheelset_too_weak_to_be_seen_does_not_help_the_test_signal_to_pass()
    {
        // One run holds wheelsets on either side of the weakest that a transformer with a sixth of its gain can see.
        string[] wheelsets = ["7k", "8k", "9k", "10k", "12k"];
        string[] Readings(string raisedBy) =>
            [.. Transformers(wheelsets, (@"(?s)R1 n1 0 1\.5k(.*)R10 key", $"R1 n1 0 240$1R10 {raisedBy}"), stray: "1p", driver: FromTrack).Select(Reading)];

        Assert.DoesNotContain(Follows, Readings("key"));
        Assert.Contains(Follows, Readings("0"));
    }

    [TestMethod]
    public void A_test_signal_strong_enough_to_pass_a_deaf_transformer_is_caught() =>
        Assert.AreEqual(Follows, Reading(Transformers([Wheelset], (" 220", " 33"), driver: $"{FromCarrier}\nRdeaf X0.n1 0 220")[0]));

    [TestMethod]
    [DataRow(FromCarrier)]
    [DataRow(FromTrack)]
    public void A_cut_secondary_does_not_follow(string driver) =>
        Assert.AreEqual(Silent, Reading(Transformers([Wheelset], CutSecondary, driver: driver)[0]));

    [TestMethod]
    public void A_test_wire_that_couples_past_the_core_is_caught() => Assert.AreEqual(Follows, Reading(Transformers([Wheelset], CutSecondary, stray: "1n")[0]));

    [TestMethod]
    public void A_cut_test_wire_does_not_follow() => Assert.AreEqual(Silent, Reading(Transformers([Empty], ("R4 back", "R4 cut"))[0]));

    [TestMethod]
    public void A_transformer_that_is_tested_from_the_track_follows_the_key_only_while_the_booster_is_on()
    {
        Wave[] levels = Transformers([Empty, Wheelset, Locomotive], driver: FromTrack);

        CollectionAssert.AreEqual(new[] { Follows, Filled, Filled }, levels.Select(Reading).ToArray());
        IsNearTheModel(levels[0], 0.05);
        Assert.AreEqual(Silent, Reading(Transformers([Locomotive], driver: FromTrack, trackVolts: 0)[0]));
        Assert.AreEqual(Follows, Reading(Transformers([Locomotive], trackVolts: 0)[0]));
    }

    [TestMethod]
    public void A_test_wire_from_the_track_that_is_threaded_backwards_hides_no_wheelset()
    {
        string[] readings = [.. Transformers([Empty, Wheelset], driver: "Xdriver key 0 feed wire0 back track_prover").Select(Reading)];

        Assert.AreEqual(Follows, readings[0]);
        Assert.EndsWith("high", readings[1]);
    }

    [TestMethod]
    public void A_track_voltage_too_low_to_show_a_wheelset_fails_the_test_first() =>
        FailsItsTestFirst([10, 8, 6], volts => Transformers([Empty, Wheelset], driver: FromTrack, trackVolts: volts));

    [TestMethod]
    public void Ten_open_contacts_follow_the_key_and_a_closed_one_fills_the_gaps()
    {
        Wave[] open = Contacts(10);

        CollectionAssert.AreEqual(Enumerable.Repeat(Follows, 10).ToArray(), open.Select(Reading).ToArray());
        IsNearTheModel(open[0], 0.15);
        CollectionAssert.AreEqual(new[] { Filled, Follows }, Contacts(2, Train).Select(Reading).ToArray());
    }

    [TestMethod]
    public void A_starved_optocoupler_is_caught() => Assert.AreNotEqual(Follows, Reading(Contacts(10, fault: ("R1 out n1 470", "R1 out n1 47k"))[0]));

    [TestMethod]
    [DataRow("feed")]
    [DataRow("contact")]
    [DataRow("out")]
    [DataRow("back")]
    public void A_contact_with_any_wire_cut_does_not_follow(string wire) =>
        CollectionAssert.AreEqual(new[] { Silent, Follows }, Contacts(2, cut: $"{wire}0").Select(Reading).ToArray());

    [TestMethod]
    public void A_prover_that_bypasses_the_contacts_feed_is_caught() =>
        Assert.AreEqual(Follows, Reading(Contacts(1, Train, "feed0", ("back feed n2", "back v3 n2"))[0]));

    [TestMethod]
    [DataRow("X1 v3 0 track track proving_driver", "D1 v5 n4 1N4148", "R9 v5 n4 1")]
    [DataRow("X1 0 0 v3 track contact_prover", "D1 n2 contact BAT85", "R9 n2 contact 1")]
    public void Track_voltage_on_the_wires_feeds_no_supply_unless_the_diode_is_shorted(string wiring, string diode, string shorted)
    {
        double Amperes((string, string)? fault) => -new Rig($"V1 track 0 24\n{wiring}") { Fault = fault }.Transient(1e-4, 10e-6, "i(V1)")[0].Values[^1];

        Assert.IsLessThan(10e-6, Amperes(null));
        Assert.IsGreaterThan(10e-3, Amperes((diode, shorted)));
    }

    /// <summary>Weakens an empty core and one with a wheelset step by step. The wheelset must still be seen when the test first fails.</summary>
    private static void FailsItsTestFirst(double[] steps, Func<double, Wave[]> levelsAt)
    {
        foreach (double step in steps)
        {
            string[] readings = [.. levelsAt(step).Select(Reading)];
            Console.WriteLine($"At {step}: empty {readings[0]}, wheelset {readings[1]}.");
            Assert.DoesNotContain("low", readings[1]);
            if (readings[0] != Follows)
            {
                return;
            }
        }

        Assert.Fail("The test never failed.");
    }

    /// <summary>One core for each load on 15 V DCC. The test wire makes one turn to the feeder's three, and has some capacitance to each secondary's leads.</summary>
    private static Wave[] Transformers(string[] loads, (string, string)? fault = null, string stray = "10p", string driver = FromCarrier, double trackVolts = 15) => new Rig($"""
        V1 carrier 0 {Rig.Square(BlockSettings.CheckInHertz)}
        V2 key 0 {Rig.Toggles([KeyOn, KeyOff])}
        V3 feed 0 {Rig.Square(8_620, low: -trackVolts, high: trackVolts)}
        {driver}
        Lwire wire{loads.Length} back 10u
        {string.Concat(loads.Select((load, core) => $"""
            X{core} feed track{core} level{core} 0 stop{core} wire{core} wire{core + 1} key current_transformer
            Rload{core} track{core} 0 {load}
            Cstray{core} wire{core} X{core}.n1 {stray}

            """))}
        """)
    { Fault = fault }.Transient(End, 2e-6, [.. loads.Select((_, core) => $"v(level{core})")]);

    /// <summary>Each contact is at the end of four wires of its own.</summary>
    private static Wave[] Contacts(int count, string train = "", string cut = "", (string, string)? fault = null)
    {
        string Wire(string far, string near) => far == cut ? $"C{far} {far} {near} 10p" : $"R{far} {far} {near} 1";

        return new Rig($"""
            V1 key 0 {Rig.Toggles([KeyOn, KeyOff])}
            Xdriver v3 key out back proving_driver
            {train}
            {string.Concat(Enumerable.Range(0, count).Select(at => $"""
                Xprover{at} out{at} back{at} feed{at} contact{at} contact_prover
                Xinput{at} near{at} level{at} contact_input
                {Wire($"out{at}", "out")}
                {Wire($"back{at}", "back")}
                {Wire($"feed{at}", "v3")}
                {Wire($"contact{at}", $"near{at}")}

                """))}
            """)
        { Fault = fault }.Transient(End, 10e-6, [.. Enumerable.Range(0, count).Select(at => $"v(level{at})")]);
    }

    private static string Reading(Wave level) => $"{Band(level.Between(KeyOn + Settling, KeyOff))} {Band(level.Between(KeyOff + Settling, End))}";

    private static string Band(double[] volts) => RealChip.Band(volts.Min(), volts.Max()) is ("low" or "high") and var band ? band : "neither";

    private static void IsNearTheModel(Wave level, double volts)
    {
        double high = level.Scale.First(at => at > KeyOn && RealChip.Band(level.At(at)) == "high") - KeyOn;
        double low = level.Scale.First(at => at > KeyOff && RealChip.Band(level.At(at)) == "low") - KeyOff;
        Console.WriteLine($"High after {high * 1e3:0.00} ms, at {level.At(KeyOff):0.00} V. Low after {low * 1e3:0.00} ms, at {level.At(End):0.00} V.");
        EnvelopeDetector model = new();
        model.SetLevel(Time.FromSeconds(KeyOn), 1);
        Assert.AreEqual(model.VoltsAt(Time.FromSeconds(KeyOff)), level.At(KeyOff), volts);
        model.SetLevel(Time.FromSeconds(KeyOff), 0);
        Assert.AreEqual(model.VoltsAt(Time.FromSeconds(End)), level.At(End), volts);
    }
}
