using Wayside.Bench.VirtualBoard.Peripherals;

namespace Wayside.Bench.Tests.Volts;

[TestClass]
public sealed class ConverterTests
{
    // The last four are points of Espressif's tables of the bend.
    [TestMethod]
    [DataRow(1100, 0.14, 0)]
    [DataRow(1000, 0.4, 352)]
    [DataRow(1100, 1.2, 1313)]
    [DataRow(1200, 2.2, 2342)]
    [DataRow(1200, 3.3, 4095)]
    [DataRow(1000, 2.457, 3136)]
    [DataRow(1000, 3.030, 4032)]
    [DataRow(1200, 2.956, 3456)]
    [DataRow(1100, 2.868, 3520)]
    public void It_follows_Espressifs_line(int reference, double volts, int counts) =>
        Assert.AreEqual(counts, new Converter(1, reference).Counts(volts), 0.5);

    [TestMethod]
    public void Seeds_give_references_over_the_whole_range()
    {
        int[] references = [.. Enumerable.Range(0, 2000).Select(seed => new Converter(seed).ReferenceMillivolts)];

        Assert.AreEqual((1000, 1200), (references.Min(), references.Max()));
        Assert.AreEqual(1100, references.Average(), 5);
    }
}
