using Wayside.Bench.Cli;
using Wayside.Bench.Simulation.Judging;
using Wayside.Bench.Simulation.Studies;

namespace Wayside.Bench.Tests.Margins;

/// <summary>A sample of "wayside benchmark margins", which takes too long to run whole.</summary>
[TestClass]
public sealed class MarginTests
{
    /// <summary>The conditions are dealt out among the examples and supplies, so that each is tried once.</summary>
    [TestMethod]
    [DataRow("counted-block", 50, "vref=1000 slow=2 double-gpio-write")]
    [DataRow("cab-signal", 60, "slow=0.3 double-instruction double-pin-event double-yield double-collection")]
    [DataRow("cab-signal-i2s", 60, "slow=2 double-console-character")]
    [DataRow("track-circuits", 50, "vref=1200 double-adc double-call double-interruption")]
    [DataRow("tap-position", 60, "vref=1100 slow=2")]
    [DataRow("oval", 50, "slow=2")]
    [DataRow("passing-loop", 60, "double-instruction")]
    public void An_example_within_its_margin_has_no_needless_brake_or_relay_move(string example, int hertz, string conditions)
    {
        foreach (MarginRow row in Measure(example, hertz, conditions, seeds: 2))
        {
            Assert.IsEmpty(row.Upsets, $"{row.Condition}: {string.Join("; ", row.Upsets)}");
        }
    }

    /// <summary>This misses the target of none: see docs/reference/figures.md.</summary>
    [TestMethod]
    public void The_delay_line_seldom_has_a_needless_brake_or_relay_move()
    {
        MarginRow[] rows = Measure("delay-line", 50, "double-toggle double-clock", seeds: 6);

        Assert.IsLessThanOrEqualTo(3, rows.Sum(row => row.Upsets.Count));
        Assert.AreEqual(0, rows.Sum(row => row.FalseClears + row.FalseProceeds));
    }

    [TestMethod]
    [DataRow("cab-signal", 60, "slow=2")]
    [DataRow("track-circuits", 60, "slow=2")]
    [DataRow("delay-line", 60, "slow=2 double-instruction")]
    public void An_example_that_misses_its_target_gives_no_false_clear_or_proceed(string example, int hertz, string conditions)
    {
        foreach (MarginRow row in Measure(example, hertz, conditions, seeds: 2))
        {
            Assert.AreEqual((0, 0), (row.FalseClears, row.FalseProceeds), row.Condition);
        }
    }

    /// <summary>The seeds at which the whole benchmark has found one.</summary>
    [TestMethod]
    [DataRow("cab-signal-i2s", 5)]
    [DataRow("delay-line", 13)]
    [DataRow("delay-line", 26)]
    [DataRow("delay-line", 33)]
    public void The_worst_seed_at_twice_the_costs_gives_no_false_clear_or_proceed(string example, int seed)
    {
        MarginCondition slow = MarginCondition.Targets.Single(condition => condition.Name == "slow=2");

        Verdict verdict = Verdict.Of(new MarginStudy(example, 60, BuiltInExamples.Edited).Build(slow, seed));

        Assert.AreEqual((0, 0), (verdict.FalseClears, verdict.FalseProceeds));
    }

    private static MarginRow[] Measure(string example, int hertz, string conditions, int seeds) => MarginStudy.Run(
        [new MarginStudy(example, hertz, BuiltInExamples.Edited)],
        [.. conditions.Split(' ').Select(name => MarginCondition.Targets.Single(condition => condition.Name == name))],
        seeds);
}
