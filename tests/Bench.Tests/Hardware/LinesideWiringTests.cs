using System.Text.Json;
using Wayside.Bench.Cli.Wiring;
using Wayside.Bench.Layouts.Pins;
using Wayside.Bench.Simulation.Wiring;
using Wayside.Bench.Tests.Support;
using static Wayside.Bench.Tests.TrackPlans.PlanText;

namespace Wayside.Bench.Tests.Hardware;

/// <summary>What <c>wayside wiring</c> says of layouts with signals.</summary>
[TestClass]
public sealed class LinesideWiringTests
{
    private static readonly Dictionary<string, string> Layouts = new()
    {
        ["oval"] = Trial.Example("oval"),
        ["relays"] = Junction + Board("one", "Main Branch Last", "A", "outputs = 'relays'") + Board("two", "Approach Points Out", "C")
            + Board("three", "", "B"),
        ["two-way"] = SingleLine + "[[two_way]]\nname = 'Single'\nsections = ['1T', '2T']\n"
            + Board("one", "West 1T", "UpIn DownOut") + Board("two", "2T East", "UpOut DownIn"),
        ["mixed"] = Opening + Section("A") + Section("B") + Section("C") + Section("D") + Section("E") + Signal("S", "C", "aspects = 2", "cut")
            + "[[board]]\nname = 'one'\n[board.counted_block]\nsections = ['A', 'B']\ndetectors = 'current-transformer'\n"
            + "[board.occupancy]\ntransformers = ['C']\ncontacts = ['D']\n[board.signals]\n" + Board("two", "E", ""),
    };

    public static IEnumerable<string> Names => Layouts.Keys;

    [TestMethod]
    [DynamicData(nameof(Names))]
    public void Every_pin_channel_and_load_has_listed_circuits_whose_parts_make_up_the_cost(string layout)
    {
        Tool run = Wiring(Layouts[layout]);
        string[] listed = Rows(run, "circuit", "board", "name");
        foreach (JsonElement row in run.Of("pin").Concat(run.Of("channel")).Concat(run.Of("stop-section")))
        {
            string[] circuits = [.. $"{row.GetProperty("circuit")}".Split(" and ").Select(circuit => $"{row.GetProperty("board")} {circuit}")];
            Assert.IsTrue(circuits.All(listed.Contains) || $"{row}".Contains("not used"), $"{row}");
        }

        Assert.DoesNotContain("no circuit", run.Output);
        Assert.AreEqual(
            run.Of("circuit").Sum(row =>
                row.GetProperty("count").GetInt32() * PartsList.Of($"{row.GetProperty("name")}").Sum(part => part.Designators.Count * part.Euros)),
            run.Of("cost").Sum(row => row.GetProperty("euros").GetDecimal()));
    }

    [TestMethod]
    [DataRow("oval", "signals", "1 relay-drive, 2 output-register, 15 output-switch, 4 signal-head-three, 5 output-relay, 4 stop-section-abc, "
        + "4 lamp-driver-three, 1 output-repeater, 2 contact-supply, 2 relay-sensing, 3 contact-input, 6 current-transformer, 1 track-prover, 1 points-contacts")]
    [DataRow("mixed", "one", "1 lamp-driver-two, 1 signal-head-two, 1 stop-section-cut, 1 relay-sensing, 2 track-prover, 1 proving-driver, 1 contact-prover")]
    [DataRow("two-way", "one", "1 direction-switch")]
    [DataRow("relays", "one", "1 signal-head-three, 1 stop-section-abc, 1 points-contacts")]
    public void A_board_gets_the_circuits_of_its_signals(string layout, string board, string circuits) => CollectionAssert.IsSubsetOf(
        circuits.Split(", ").Select(circuit => $"{board} {circuit}").ToArray(),
        Rows(Wiring(Layouts[layout]), "circuit", "board", "count", "name"));

    [TestMethod]
    public void Relay_outputs_need_no_register_and_no_second_relay() =>
        Assert.DoesNotMatchRegex(
            "one (output-(register|switch|relay)|relay-sensing)",
            string.Join(',', Rows(Wiring(Layouts["relays"]), "circuit", "board", "name")));

    [TestMethod]
    [DataRow("relays")]
    [DataRow("two-way")]
    public void Each_wire_between_boards_is_listed_at_both_ends_with_a_contact_of_its_own(string layout)
    {
        Tool run = Wiring(Layouts[layout]);
        string[] sent =
        [
            .. run.Of("output").Where(row => $"{row.GetProperty("circuit")}" == "output-contact")
                .Select(row => $"{row.GetProperty("purpose")}: output-contact of {row.GetProperty("name")}, on board {row.GetProperty("board")}"),
        ];
        string[] received =
        [
            .. run.Of("channel").Where(row => $"{row.GetProperty("name")}".StartsWith("contact_", StringComparison.Ordinal))
                .Select(row => $"input {row.GetProperty("name")} of board {row.GetProperty("board")}: {row.GetProperty("purpose")}"),
        ];

        Assert.IsNotEmpty(sent);
        CollectionAssert.AreEquivalent(sent, received);
        Assert.AreEqual(
            sent.Length,
            run.Of("circuit").Where(row => $"{row.GetProperty("name")}" == "output-contact").Sum(row => row.GetProperty("count").GetInt32()));
    }

    [TestMethod]
    public void A_board_of_relays_with_no_signals_is_read_by_its_own_contacts() =>
        Assert.Contains("two E  input contact_E of board one", Rows(Wiring(Layouts["mixed"]), "output", "board", "name", "circuit", "purpose"));

    [TestMethod]
    public void Each_output_is_where_the_firmware_shifts_it()
    {
        Trial trial = new(Layouts["oval"], 6, "[[train]]\nname = 'A'\nsection = 'West'\nmoves = []");
        OutputLine data = trial.Board.Harness.Output(PinNames.OutputData);
        OutputLine clock = trial.Board.Harness.Output(PinNames.OutputClock);
        List<bool> shifted = [];
        clock.Changed += _ => shifted.AddRange(clock.High ? [data.High] : []);
        trial.Passes();

        // The last bit to be sent rests on the first register's q0.
        int StageOf(JsonElement row) => (8 * (row.GetProperty("register").GetInt32() - 1)) + $"{row.GetProperty("terminal")}"[1] - '0';
        IEnumerable<string> on = Wiring(Layouts["oval"]).Of("output")
            .Where(row => shifted[^(StageOf(row) + 1)]).Select(row => $"{row.GetProperty("name")}");

        Assert.AreEqual("East North South Junction Siding go_S1 go_S3 proceed_S3 go_S4 proceed_S4 free_P1", string.Join(' ', on.Distinct()));
    }

    [TestMethod]
    public void A_stop_section_ends_at_its_signal_and_its_diodes_follow_the_way_it_faces()
    {
        JsonElement[] rows = Wiring(Layouts["two-way"]).Of("stop-section");
        double length = Trial.LayoutOf(Layouts["two-way"]).Line.Plan.Signals[0].StopLength;
        string Cut(JsonElement row) =>
            string.Join(' ', new[] { "signal", "section", "length", "from", "to", "diodes" }.Select(field => row.GetProperty(field)));

        Assert.AreEqual($"UpIn West {length} {1.5 - length:0.##} 1.5 as drawn", Cut(rows[0]));
        Assert.AreEqual($"DownOut 1T {length} 0 {length} reversed", Cut(rows[1]));
    }

    private static string[] Rows(Tool run, string kind, params string[] fields) =>
        [.. run.Of(kind).Select(row => string.Join(' ', fields.Select(field => row.GetProperty(field))))];

    private static Tool Wiring(string layout)
    {
        using ScratchFolder folder = new();
        return Tool.Run("wiring", folder.Write("layout.toml", layout), "--json").Succeeds();
    }
}
