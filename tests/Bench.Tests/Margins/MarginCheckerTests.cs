using System.Text.Json;
using Wayside.Bench.Cli;
using Wayside.Bench.Layouts;
using Wayside.Bench.Layouts.Scenarios;
using Wayside.Bench.Layouts.Systems;
using Wayside.Bench.Simulation;
using Wayside.Bench.Simulation.Studies;
using Wayside.Bench.Tests.Support;

namespace Wayside.Bench.Tests.Margins;

/// <summary>The benchmark runs what it says, and notices each kind of planted trouble.</summary>
[TestClass]
public sealed class MarginCheckerTests
{
    private const string Reset = "[[action]]\nat = 1\nkind = \"reset\"\n";
    private const string Train = "[[train]]\nname = \"A\"\nstart = 3\nspeed = 1.0\n";

    private static readonly string Block = Trial.Sections(2, 2)
        + "[[board]]\nname = \"block\"\n[board.counted_block]\nsections = [\"1T\", \"2T\"]\n"
        + "detectors = \"current-transformer\"\nproved = true\nreset = \"direct\"\n";

    [TestMethod]
    [DataRow(Train, "1T of block moved")]
    [DataRow("[[fault]]\nat = 3\nkind = \"dead-relay\"\ntarget = \"1T\"\n", "block: fault")]
    [DataRow("[[expect]]\nevent = \"section\"\noccupied = true\nat = 3\n", "scenario.toml")]
    public void Planted_trouble_upsets_a_run(string planted, string cause)
    {
        MarginRun usual = RunBlock("");
        Dictionary<string, int> moves = MarginRun.FewestMoves([usual]);

        Assert.IsNull(usual.Upset(moves));
        Assert.Contains(cause, RunBlock(planted).Upset(moves) ?? "");
    }

    [TestMethod]
    public void A_planted_false_clear_is_counted()
    {
        static string Welded(string relay) => $"[[fault]]\nat = 2.5\nkind = \"welded\"\ntarget = \"{relay}\"\n";
        Scenario scenario = Trial.ScenarioOf(Block, 5, Reset + Train + Welded("1T") + Welded("check"));

        MarginRow row = MarginStudy.Run([new MarginStudy("welded", 50, (_, _) => scenario)], [MarginCondition.Undisturbed], 2).Single();

        Assert.IsGreaterThan(0, row.FalseClears);
        CollectionAssert.AreEqual(new[] { (1, "a false clear or proceed"), (2, "a false clear or proceed") }, row.Upsets.ToArray());
    }

    [TestMethod]
    public void An_extra_move_in_one_undisturbed_run_is_not_taken_as_usual()
    {
        MarginRun odd = RunBlock(Train);

        Assert.IsNotNull(odd.Upset(MarginRun.FewestMoves([odd, RunBlock("")])));
    }

    [TestMethod]
    public void The_supply_the_front_end_and_the_long_slots_reach_the_layout()
    {
        static Layout LayoutOf(string example, MarginCondition condition) =>
            new MarginStudy(example, 60, BuiltInExamples.Edited).Build(condition, 1).Scenario.Layout;
        static FrontEnd FrontEndOf(string example) =>
            LayoutOf(example, MarginCondition.Undisturbed).Boards[^1].Part<CabReceiverPlan>()!.FrontEnd;
        static byte[] Circuits(MarginCondition condition) => LayoutOf("track-circuits", condition).Boards[0].Configuration();

        Assert.DoesNotContain(example => LayoutOf(example, MarginCondition.Undisturbed).Line.MainsHertz != 60, BuiltInExamples.Chapters);
        Assert.AreEqual((FrontEnd.Adc, FrontEnd.I2s), (FrontEndOf("cab-signal"), FrontEndOf(MarginStudy.I2sExample)));
        CollectionAssert.AreNotEqual(Circuits(MarginCondition.Undisturbed), Circuits(MarginCondition.Undisturbed with { HasLongSlots = true }));
    }

    [TestMethod]
    public void The_command_measures_the_rows_that_were_picked()
    {
        JsonElement row = Tool.Run("benchmark margins --json --seeds 1 --mains 60 --example tap-position --condition vref=1000".Split(' '))
            .Succeeds().Of("margin").Single();

        Assert.AreEqual(
            "tap-position 60 vref=1000 1 0",
            string.Join(' ', "example hertz condition runs upset".Split(' ').Select(field => row.GetProperty(field))));
    }

    [TestMethod]
    [DataRow("margins --seeds 0", "--seeds must be from 1")]
    [DataRow("margins --example tram", "tram")]
    [DataRow("margins --condition slow=7", "slow=7")]
    [DataRow("margins --plot margins.png", "no curves")]
    [DataRow("margins --front-end i2s", "--front-end is for the cab-signal benchmark")]
    [DataRow("cab-signal --seeds 3", "--seeds is for the margins benchmark")]
    [DataRow("cab-signal --front-end usb", "one of adc, i2s")]
    public void The_command_refuses_what_it_cannot_measure(string arguments, string message) =>
        Tool.Run(["benchmark", .. arguments.Split(' ')]).IsRefused(message);

    private static MarginRun RunBlock(string more) => MarginRun.Of(new World(Trial.ScenarioOf(Block, 5, Reset + more)));
}
