extern alias packages;

using packages::nanoFramework.Hardware.Esp32;
using Wayside.Bench.Railway;
using Wayside.Bench.VirtualBoard;
using Wayside.Bench.VirtualBoard.Metering;
using Wayside.Signalling.Supervision;

namespace Wayside.Bench.Tests.VirtualBoard;

[TestClass]
public sealed class ProcessorTests
{
    private static readonly CostTable Varying = CostTable.Default with { Interruption = 0, Instruction = 0 };

    [TestMethod]
    [DataRow(true, 40_000)]
    [DataRow(false, 25_000)]
    public void Native_work_and_calls_vary_by_30_per_cent_about_their_cost(bool native, int cost)
    {
        Action work = native ? () => HighResTimer.GetCurrent() : () => SpareTime.Trend(0);
        long[] times = new BareChip(Varying with { Yield = 0 }).TimesOf(Enumerable.Repeat(work, 4_000));

        Assert.IsInRange(0.70, 0.72, times.Min() / (double)cost);
        Assert.IsInRange(1.28, 1.30, times.Max() / (double)cost);
        Assert.AreEqual(1, times.Average() / cost, 0.01);
    }

    [TestMethod]
    public void The_variation_repeats_with_the_seed()
    {
        CollectionAssert.AreEqual(Readings(CostTable.Default, 7, 100), Readings(CostTable.Default, 7, 100));
        CollectionAssert.AreNotEqual(Readings(CostTable.Default, 7, 100), Readings(CostTable.Default, 8, 100));
    }

    [TestMethod]
    public void The_operating_system_takes_300_microseconds_about_ten_times_a_second()
    {
        long[] times = Readings(CostTable.Default with { Variation = 0 }, 1, 1_000_000);

        CollectionAssert.AreEquivalent(new[] { 40_000L, 340_000L }, times.Distinct().ToArray());
        Assert.AreEqual(10, times.Count(time => time > 40_000) / Time.ToSeconds(times.Sum()), 1.5);
    }

    [TestMethod]
    public void A_yield_has_its_price() => Assert.AreEqual(150_000, new BareChip(BareChip.Steady).TimeOf(() => RuntimeCalls.Sleep(0)));

    [TestMethod]
    public void A_program_that_never_yields_pays_for_one_at_the_end_of_each_quantum()
    {
        long[] times = new BareChip(BareChip.Steady).TimesOf(Enumerable.Repeat<Action>(() => SpareTime.Trend(0), 30_000));
        long[] extras = [.. times.Select(time => time - times[0]).Where(extra => extra != 0)];

        Assert.AreEqual(150_000, extras.Distinct().Single());
        Assert.AreEqual(times.Sum() / 20.15e6, extras.Length, 1.5);
    }

    [TestMethod]
    public void The_console_is_paid_for_as_a_line_ends_or_its_buffer_fills()
    {
        BareChip bench = new(BareChip.Steady);
        long[] times = bench.TimesOf(
            () => RuntimeCalls.Write("abc"), () => RuntimeCalls.WriteLine("de"), () => RuntimeCalls.Write(new string('x', 81)));

        CollectionAssert.AreEqual(new[] { 0L, 7 * 15_000, 81 * 15_000 }, times);
        Assert.AreEqual("abcde", bench.Lines.Single());
    }

    private static long[] Readings(CostTable costs, int seed, int count) =>
        new BareChip(costs, seed).TimesOf(Enumerable.Repeat<Action>(() => HighResTimer.GetCurrent(), count));
}
