using Wayside.Bench.Railway;
using Wayside.Bench.Simulation.Events;
using Wayside.Bench.Simulation.Wiring;
using Wayside.Bench.Tests.Counting;
using Wayside.Bench.Tests.Support;
using Wayside.Bench.VirtualBoard;
using static Wayside.Bench.Tests.TrackCircuits.Circuits;

namespace Wayside.Bench.Tests.TrackCircuits;

[TestClass]
public sealed class CircuitFaultTests
{
    private const string All = "1T 2T 3T 4T 5T 6T 7T 8T";

    [TestMethod]
    public void Eight_circuits_show_a_train_within_120_ms_on_80_percent_of_the_processor()
    {
        Trial trial = Run(130, string.Concat(Enumerable.Range(0, 16).Select(number => Blocks.Train($"{number}", 1 + (7 * number), "rusty = true", 1 - (number / 300.0))))).Passes();

        Assert.IsInRange(90_000_000, 120_000_000, trial.World.Judge.LongestReaction);
        Assert.IsLessThanOrEqualTo(0.8, trial.Board.Chip.Statistics.Load);
        Assert.HasCount(16, trial.Changes("5T", restrictive: true));
        Assert.AreEqual((0L, 0), (trial.Board.Chip.Statistics.FirmwareBytes, trial.Board.Chip.Statistics.UnplannedCollections));
    }

    [TestMethod]
    [DataRow("oscillator-stuck", "", All)]
    [DataRow("feed-selector-stuck", "target = \"4T\"", All)]
    [DataRow("receive-selector-stuck", "target = \"4T\"", All)]
    [DataRow("receive-selector-stuck", "target = \"8T\"", All)]
    [DataRow("pin-stuck-low", "target = \"track_strobe\"", All)]
    [DataRow("pin-stuck-high", "target = \"track_strobe\"", All)]
    [DataRow("pin-stuck-high", "target = \"address_0\"", All)]
    [DataRow("pin-stuck-low", "target = \"address_2\"", All)]
    [DataRow("pin-stuck-low", "target = \"track_carrier\"", All)]
    [DataRow("pulses-lost", "target = \"track_pulses\"", All)]
    [DataRow("input-stuck", "target = \"track_level\"\nvolts = 0", All)]
    [DataRow("input-stuck", "target = \"track_level\"\nvolts = 1.4", All)]
    [DataRow("input-stuck", "target = \"track_level\"\nvolts = 3.3", All)]
    [DataRow("broken-rail", "target = \"4T\"", "4T")]
    [DataRow("broken-common-rail", "target = \"4T\"", "4T")]
    [DataRow("feed-cut", "target = \"4T\"", "4T")]
    [DataRow("failed-joint", "target = \"4T\"", "4T 5T")]
    public void A_fault_ends_occupied_and_stays_so(string kind, string more, string occupied)
    {
        Trial trial = Run(4, Blocks.Fault(kind, 1, more)).Passes();

        Assert.AreEqual(occupied, trial.Occupied());
        Assert.IsEmpty(trial.Of("section").Where(change => change.Seconds > 1.4));
    }

    [TestMethod]
    public void A_cycle_of_the_wrong_length_drops_every_circuit()
    {
        Trial trial = Run(2, Blocks.Fault("overrun", 1, "until = 1.025")).Passes();

        Assert.HasCount(8, trial.Of("section").Where(change => change.Seconds > 1 && Equals(change["occupied"], true)));
        Assert.IsTrue(trial.AllClear());
    }

    [TestMethod]
    [DataRow(0.1)]
    [DataRow(2.0)]
    [DataRow(60.0)]
    public void Cutting_the_feed_under_one_axle_never_clears(double seconds) =>
        Assert.IsEmpty(Run(seconds + 3, Standing(0) + On("3T", "feed-cut", 1, $"until = {1 + seconds}")).Passes().Changes("3T", restrictive: false));

    [TestMethod]
    public void With_a_release_delay_drop_outs_give_one_occupation()
    {
        string dropOuts = string.Concat(new[] { 0.01, 0.03, 0.1, 0.2, 0.5 }.Select((length, index) => Blocks.Fault("dropout", 2.8 + (0.7 * index), $"train = \"A\"\nuntil = {2.8 + (0.7 * index) + length}")));
        Trial trial = Run(16, Blocks.Train("A", 1, speed: 0.4) + dropOuts, "release = 0.6").Passes();

        Assert.AreEqual((1, 2), (trial.Changes("1T", restrictive: true).Length, trial.Changes("1T", restrictive: false).Length));
    }

    [TestMethod]
    public void A_neighbour_20_decibels_down_neither_hides_a_train_nor_disturbs_a_clear_circuit() =>
        Assert.AreEqual("2T 3T", Run(3, Standing(1) + On("3T", "interference", 0, "volts = 0.1\nhertz = 8000") + On("6T", "interference", 0, "volts = 0.1\nhertz = 11000")).Passes().Occupied());

    [TestMethod]
    public void A_foreign_carrier_at_the_right_level_cannot_clear_a_shunted_circuit() =>
        Assert.IsEmpty(Run(5, Standing(0) + On("3T", "interference", 0, "volts = 1.1\nhertz = 8000")).Passes().Changes("3T", restrictive: false));

    [TestMethod]
    [DataRow(9000)]
    [DataRow(12000)]
    public void Lasting_interference_drops_no_other_circuit_of_a_board_that_is_a_little_slow(int hertz)
    {
        Trial trial = Run(60, On("4T", "interference", 1, $"volts = 0.8\nhertz = {hertz}"));
        trial.Board.Chip.Costs = CostTable.Default.Scaled(1.1);
        trial.Passes();

        Assert.AreEqual("4T", string.Join(' ', trial.Of("section").Where(change => change.Seconds > 1).Select(change => change["name"])));
    }

    [TestMethod]
    public void A_noisy_adc_with_spikes_makes_no_flicker()
    {
        Trial trial = Run(30, "");
        AnalogueInput level = trial.Board.Harness.Input("track_level");
        (Func<long, double> quiet, Random random, int reads) = (level.Source, new Random(1), 0);
        level.Source = at => quiet(at) + (0.023 * random.NextGaussian()) + (++reads % 97 == 0 ? random.Between(-1, 1) : 0);

        Assert.IsEmpty(trial.Passes().Of("section").Where(change => change.Seconds > 1));
    }

    [TestMethod]
    public void Status_lines_count_up_and_a_damaged_one_is_dropped()
    {
        Trial trial = Run(3, Standing(1));
        List<string> lines = [];
        trial.Board.Harness.ConsoleWritten += (_, line) => lines.Add(line);
        BenchEvent[] reports = trial.Passes().Of("status");

        CollectionAssert.AreEqual(Enumerable.Range(0, reports.Length).Select(number => (double)number).ToArray(), reports.Select(report => report.Number("sequence")).ToArray());
        Assert.AreEqual(-60, reports.Last(report => Equals(report["name"], "3T")).Number("margin"), 3);
        Assert.AreEqual(40, reports.Last(report => Equals(report["name"], "6T")).Number("margin"), 4);
        string good = lines.Last(line => line.StartsWith("status", StringComparison.Ordinal));
        string[] names = trial.Board.Plan.Settings.Sections;
        Assert.IsNotNull(ConsoleLines.Parse(0, good, names));
        Assert.IsTrue(Enumerable.Range(7, 16).All(digit => ConsoleLines.Parse(0, good[..digit] + (good[digit] == '1' ? '2' : '1') + good[(digit + 1)..], names) is null));
    }
}
