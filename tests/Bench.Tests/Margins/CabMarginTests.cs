using Wayside.Bench.Railway.CabSignal;
using Wayside.Bench.Simulation.Studies;
using Wayside.Bench.VirtualBoard;

namespace Wayside.Bench.Tests.Margins;

[TestClass]
public sealed class CabMarginTests
{
    private const double Target = 0.95;

    private static readonly PickUpConditions Clean = new() { Neighbour = null };

    [TestMethod]
    [DataRow(50)]
    [DataRow(60)]
    public void I2S_bears_harmonics_of_35_dB_which_the_ADC_does_not(int hertz)
    {
        CabTrial adc = new(Clean with { Harmonics = 35, SignalVolts = CabStudy.WeakSignalVolts }, hertz, 40);

        Assert.IsGreaterThanOrEqualTo(Target, Share(adc with { MoreLayout = CabStudy.I2sKey }));
        Assert.IsLessThan(Target, Share(adc));
    }

    [TestMethod]
    public void I2S_receives_at_four_times_the_costs_at_50_Hz() => Assert.IsGreaterThanOrEqualTo(Target, Share(SlowI2s(50)));

    /// <summary>This misses the target for its share of telegrams.</summary>
    [TestMethod]
    public void I2S_receives_nothing_wrong_at_four_times_the_costs_at_60_Hz() => Assert.IsGreaterThan(0.7, Share(SlowI2s(60)));

    private static CabTrial SlowI2s(int hertz) => new(Clean, hertz, 200) { MoreLayout = CabStudy.I2sKey, Costs = CostTable.Default.Scaled(4) };

    /// <summary>Over three seeds, one for each code. A telegram that was never sent fails the test.</summary>
    private static double Share(CabTrial trial)
    {
        Reception[] runs = [.. Enumerable.Range(1, 3).Select(seed => (trial with { Seed = seed }).Run())];
        Assert.AreEqual(0, runs.Sum(run => run.Wrong));
        return runs.Sum(run => Math.Round(run.Share * trial.Frames)) / (runs.Length * trial.Frames);
    }
}
