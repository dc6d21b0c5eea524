using nanoFramework.TestFramework;
using Wayside.Signalling.Inputs;

namespace Wayside.Signalling.Tests.Inputs
{
    [TestClass]
    public class AdcLineTests
    {
        [TestMethod]
        [DataRow(1000, 400, 352)]
        [DataRow(1100, 400, 320)]
        [DataRow(1200, 400, 294)]
        [DataRow(1000, 2200, 2810)]
        [DataRow(1100, 1200, 1313)]
        [DataRow(1200, 2200, 2342)]
        [DataRow(1100, 142, 0)]
        [DataRow(1100, 113, -36)]
        public void Counts_and_millivolts_convert_both_ways(int reference, int millivolts, int counts)
        {
            AdcLine line = new(reference);

            Assert.AreEqual(counts, line.Counts(millivolts));
            Assert.AreEqual(millivolts, line.Millivolts(counts));
        }

        [TestMethod]
        public void A_swing_has_no_offset()
        {
            Assert.AreEqual(1138, new AdcLine(1200).SwingCounts(1000));
            Assert.AreEqual(-1000, new AdcLine(1200).SwingMillivolts(-1138));
        }

        [TestMethod]
        public void An_assumed_line_takes_its_upper_limit_from_the_chip_that_reads_most()
        {
            Assert.AreEqual(3109, new AdcLine().MostCounts(2420));
            Assert.AreEqual(2827, new AdcLine(1100).MostCounts(2420));
        }

        [TestMethod]
        [DataRow(192, InputLevels.RailedBand)]
        [DataRow(208, InputLevels.LowBand)]
        [DataRow(892, InputLevels.LowBand)]
        [DataRow(908, InputLevels.MiddleBand)]
        [DataRow(1492, InputLevels.MiddleBand)]
        [DataRow(1508, InputLevels.HighBand)]
        [DataRow(2412, InputLevels.HighBand)]
        [DataRow(2428, InputLevels.RailedBand)]
        public void The_bands_end_at_the_same_voltages_on_every_chip(int millivolts, int band)
        {
            for (int reference = 1000; reference <= 1200; reference += 50)
            {
                AdcLine line = new(reference);
                int found = InputLevels.Bands(line)[line.Counts(millivolts) >> InputLevels.BandShift];
                Assert.AreEqual(band, found);
            }
        }
    }
}
