using System.Text.Json;
using Wayside.Bench.DeviceCheck.RealInterpreter;
using Wayside.Bench.Railway;
using Wayside.Bench.Simulation.Budgets;
using Wayside.Bench.Tests.Support;

namespace Wayside.Bench.Tests.Budgets;

[TestClass]
public sealed class BudgetTests
{
    public static IEnumerable<string> Examples => Directory.GetFiles(Checkout.PathOf("examples"), "*.toml").Select(path => Path.GetFileName(path));

    [TestMethod]
    [DynamicData(nameof(Examples))]
    public void Every_example_board_is_within_its_targets(string example)
    {
        JsonElement[] boards = Budget(example, "--json").Of("budget");

        Assert.IsNotEmpty(boards);
        foreach (JsonElement board in boards)
        {
            Assert.IsInRange(1, example == "track-circuits.toml" ? 80 : 70, board.GetProperty("loadPercent").GetDouble(), $"{board}");
            Assert.AreEqual(0, board.GetProperty("allocatedBytes").GetInt32(), $"{board}");
            Assert.IsInRange(1_000, 40_000, board.GetProperty("heapBytes").GetInt32(), $"{board}");
            Assert.IsInRange(40_000, 200_000, board.GetProperty("imageBytes").GetInt32(), $"{board}");
        }
    }

    [TestMethod]
    [DataRow("counted-block.toml", "block", "train-enters", 20, 81)]
    [DataRow("counted-block.toml", "block", "program-hangs", 10, 250)]
    [DataRow("delay-line.toml", "car-1", "cab-signal-lost", 900, 1_750)]
    [DataRow("delay-line.toml", "car-1", "position-lost", 100, 300)]
    public void A_reaction_is_timed_against_its_bound(string example, string board, string cause, int least, int bound)
    {
        JsonElement reaction = Budget(example, "--json").Of("reaction").Single(row => row.GetProperty("board").GetString() == board && row.GetProperty("cause").GetString() == cause);

        Assert.IsInRange(least, bound, reaction.GetProperty("milliseconds").GetInt32());
        Assert.AreEqual(bound, reaction.GetProperty("boundMilliseconds").GetInt32());
    }

    [TestMethod]
    public void Only_a_reaction_beyond_its_bound_is_a_problem()
    {
        Assert.IsNull(new Reaction("train-enters", null, 60 * Time.Millisecond).Problem);
        Assert.IsNull(new Reaction("train-enters", 60 * Time.Millisecond, 60 * Time.Millisecond).Problem);
        Assert.Contains("in 61 ms, and the limit is 60 ms", new Reaction("train-enters", 61 * Time.Millisecond, 60 * Time.Millisecond).Problem!);
    }

    [TestMethod]
    public void The_tables_fit_in_100_columns_and_check_gives_the_same_load()
    {
        string[] lines = Budget("track-circuits.toml", "--hottest", "3").Output.Split('\n');
        double load = Budget("first-bench.toml", "--json").Of("budget")[0].GetProperty("loadPercent").GetDouble();

        Assert.IsLessThanOrEqualTo(100, lines.Max(line => line.Length));
        Assert.Contains(line => line.Contains("(adc)"), lines);
        Assert.AreEqual(load / 100, Tool.Run("check", Checkout.PathOf("examples/first-bench.toml"), "--json").Succeeds().Of("board")[0].GetProperty("load").GetDouble(), 1e-6);
    }

    [TestMethod]
    public void Rank_correlation_heeds_order_alone_and_shares_ties()
    {
        Assert.AreEqual(1, RankCorrelation.Of([1, 2, 3], [1, 10, 1_000]), 1e-9);
        Assert.AreEqual(-1, RankCorrelation.Of([1, 2, 3], [9, 5, 4]), 1e-9);
        Assert.AreEqual(Math.Sqrt(0.75), RankCorrelation.Of([1, 2, 3], [7, 7, 8]), 1e-9);
    }

    private static Tool Budget(string example, params string[] options) => Tool.Run(["budget", Checkout.PathOf($"examples/{example}"), .. options]).Succeeds();
}
