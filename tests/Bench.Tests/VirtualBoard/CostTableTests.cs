using Wayside.Bench.Files;
using Wayside.Bench.Tests.Counting;
using Wayside.Bench.Tests.Support;
using Wayside.Bench.VirtualBoard;

namespace Wayside.Bench.Tests.VirtualBoard;

[TestClass]
public sealed class CostTableTests
{
    private const string OneCost = "board x\ncost adc 150000\n";

    [TestMethod]
    [DataRow(1.0, 0.0)]
    [DataRow(0.4, 0.0)]
    [DataRow(1.0, 0.3)]
    [DataRow(0.4, 0.3)]
    public void The_costs_that_the_firmware_prints_are_the_boards_own(double factor, double variation)
    {
        CostTable real = CostTable.Default.Scaled(factor) with { Variation = variation };
        Trial trial = new(Blocks.Layout().Replace("command_port", "mains = true\ncommand_port"), 4, costs: real);
        List<string> log = [];
        trial.Board.Harness.ConsoleWritten += (_, line) => log.Add($"12:00:00.000 -> {line}");
        trial.Passes();

        string[] costs = [.. log.Where(line => line.Contains(" cost ", StringComparison.Ordinal))];
        CostTable printed = CostTable.Parse(string.Join("\r\n", costs), "log.txt");

        void AreClose(double share, params Func<CostTable, long>[] rows) =>
            Array.ForEach(rows, row => Assert.AreEqual(1, row(printed) / (double)row(real), share, $"{printed}"));
        Assert.HasCount(10, costs.DistinctBy(line => line.Split(' ')[^2]));
        AreClose(0.15, t => t.Instruction, t => t.Call, t => t.Adc, t => t.GpioWrite, t => t.Toggle, t => t.Clock, t => t.Yield);

        // These are timed one at a time, so their variation does not average out. The console's one line of 50
        // characters may be interrupted as well.
        double share = Math.Max(0.15, variation + 0.05);
        AreClose(share, t => t.PinEvent, t => t.Collection);
        AreClose(share + (variation == 0 ? 0 : real.Interruption / (50.0 * real.ConsoleCharacter)), t => t.ConsoleCharacter);
    }

    [TestMethod]
    public void Worst_cases_that_the_table_explains_change_no_cost()
    {
        CostTable table = CostTable.Parse(OneCost + "worst step 0\nworst yield 500\nworst event 2000\nworst collection 10400", "log.txt");

        Assert.AreEqual(CostTable.Default with { Adc = 150_000, WorstStep = ("x", 0) }, table);
    }

    [TestMethod]
    public void The_probes_heading_does_not_rename_the_board() => Assert.AreEqual(
        "x", CostTable.Parse(OneCost + "costs are in nanoseconds, as timed by this board\nworst step 900", "log.txt").WorstStep?.Board);

    [TestMethod]
    public void The_greatest_worst_case_raises_its_cost_until_the_model_can_reach_it()
    {
        CostTable table = CostTable.Parse(
            OneCost + "worst yield 2000\nworst event 6000\nworst collection 20000\nworst collection 9000\nworst step 1800", "log.txt");
        double Reach(long cost) => ((cost + table.Clock) * (1 + table.Variation)) + table.Interruption;

        Assert.AreEqual(2e6, Reach(table.Yield), 10);
        Assert.AreEqual(6e6, Reach(table.Yield + table.PinEvent), 10);
        Assert.AreEqual(20e6, Reach(table.Collection), 10);
        Assert.AreEqual(("x", 1_800_000L), table.WorstStep);
    }

    [TestMethod]
    [DataRow("board x", "no line here")]
    [DataRow("board cost\n12:00 section clear Cost centre", "no line here")]
    [DataRow("\ncost adc fast", "log.txt:2: a cost is")]
    [DataRow("cost dac 5", "no cost called \"dac\"")]
    [DataRow("worst step 900", "no line here")]
    [DataRow(OneCost + "worst step", "log.txt:3: a worst case is a name and a whole number of microseconds")]
    [DataRow(OneCost + "worst step -1", "log.txt:3: a worst case is")]
    [DataRow(OneCost + "worst step 1.5", "log.txt:3: a worst case is")]
    [DataRow(OneCost + "worst step 99999999999999999", "log.txt:3: a worst case is")]
    [DataRow(OneCost + "worst nap 5", "no worst case called \"nap\". Use one of step, yield, event, collection")]
    public void A_bad_log_is_refused(string text, string words) =>
        Assert.Contains(words, Assert.ThrowsExactly<InputException>(() => CostTable.Parse(text, "log.txt")).Message);
}
