using nanoFramework.TestFramework;
using Wayside.Signalling.Inputs;
using Wayside.Signalling.TapPosition;

namespace Wayside.Signalling.Tests.TapPosition
{
    [TestClass]
    public class TapLevelTests
    {
        [TestMethod]
        [DataRow(-1, -1, 0)]
        [DataRow(-1, 64, 0)]
        [DataRow(-1, 65, 1)]
        [DataRow(-1, 135, 1)]
        [DataRow(-1, 136, 0)]
        [DataRow(100, 145, 1)]
        [DataRow(100, 146, 0)]
        [DataRow(-1, 370, 2)]
        [DataRow(-1, 371, 0)]
        [DataRow(-1, 1346, 3)]
        [DataRow(-1, 1347, 0)]
        [DataRow(-1, 1939, 0)]
        [DataRow(-1, 1940, 4)]
        [DataRow(-1, 2060, 4)]
        [DataRow(-1, 2061, 0)]
        [DataRow(2000, 1910, 4)]
        [DataRow(2000, 1909, 0)]
        [DataRow(-1, 0, 0)]
        public void Bands_have_gaps_and_hysteresis(int before, int level, int band)
        {
            TapBands bands = Bands();
            bands.Classify(before);

            Assert.AreEqual(band, bands.Classify(level));
        }

        [TestMethod]
        [DataRow(1000, 49, 2000)]
        [DataRow(1000, 50, 1999)]
        [DataRow(3000, 100, 2002)]
        [DataRow(2000, 500, 2000)]
        [DataRow(1000, 6000, 1900)]
        [DataRow(3000, 6000, 2080)]
        [DataRow(2000, 50, 2000)]
        public void Drift_is_slow_and_limited_and_takes_the_zones_with_it(int level, int readings, int centre)
        {
            TapBands bands = Bands();
            for (int reading = 0; reading < readings; reading++)
            {
                bands.Drift(level);
            }

            int reach = centre * 30 / 1000;
            Assert.AreEqual(0, bands.Classify(centre - reach - 1));
            Assert.AreEqual(0, bands.Classify(centre + reach + 1));
            Assert.AreEqual(4, bands.Classify(centre + reach));
            bands.Classify(0);
            Assert.AreEqual(4, bands.Classify(centre - reach));
            Assert.AreEqual(3, bands.Classify((1346 * centre / 2000) - 1));
            Assert.AreEqual(0, bands.Classify((1424 * centre / 2000) + 1));
        }

        [TestMethod]
        [DataRow(528, 2528, 2000)]
        [DataRow(528, 400, 0)]
        [DataRow(687, 2528, 1991)]
        [DataRow(369, 2528, 2010)]
        [DataRow(688, 2528, -1)]
        [DataRow(368, 2528, -1)]
        public void A_keyed_level_needs_its_rest(int off, int on, int level)
        {
            KeyedLevel keyed = new();

            Assert.AreEqual(KeyedLevel.Invalid, keyed.Level);
            Assert.IsTrue(!keyed.Take(off) && keyed.KeyOn);
            Assert.IsTrue(keyed.Take(on) && !keyed.KeyOn);
            Assert.AreEqual(level, keyed.Level);
        }

        // Each level is held for four readings, or for one if it is negative.
        [TestMethod]
        [DataRow("2100 100 300 1000 2100", 6, 0)]
        [DataRow("2100 1000 -700 300 -200 100 -1500 2100", 6, 0)]
        [DataRow("2100 100 300", 1, 0)]
        [DataRow("1900", 2, 0)]
        [DataRow("1901", 1, 0)]
        [DataRow("2535", 1, 0)]
        [DataRow("2536", 4, 0)]
        [DataRow("2100 100 300 2100", 5, 2)]
        [DataRow("2100 100 300 600 1000", 5, 4)]
        [DataRow("2100 100 1000 300 2100", 5, 3)]
        [DataRow("2100 100 169 1000 2100", 5, 2)]
        [DataRow("2100 69 300 1000 2100", 5, 3)]
        [DataRow("2100 100 300 1000 2060", 6, 0)]
        [DataRow("2100 100 170 2100", 5, 2)]
        [DataRow("2100 170 100 2100", 5, 2)]
        [DataRow("2100 100 300 2030", 1, 0)]
        [DataRow("-2100", 1, 0)]
        public void A_calibration_run_needs_one_level_for_each_zone(string levels, int outcome, int detail)
        {
            TapCalibration calibration = new(3);
            calibration.Start();
            foreach (string text in levels.Split(' '))
            {
                int level = int.Parse(text);
                for (int reading = 0; reading < (level < 0 ? 1 : 4); reading++)
                {
                    calibration.Take(level < 0 ? -level : level);
                }
            }

            Assert.AreEqual(outcome, (int)calibration.Outcome);
            Assert.AreEqual(detail, calibration.Detail);
            Assert.IsTrue(outcome != 6 || (calibration.Values[0] == 100 && calibration.Values[1] == 300 && calibration.Values[2] == 1000 && calibration.Values[3] == 2100));
        }

        [TestMethod]
        public void A_calibration_averages_each_level_and_refuses_a_foreign_signal()
        {
            TapCalibration calibration = new(1);
            calibration.Start();
            for (int reading = 0; reading < 200; reading++)
            {
                calibration.Take((reading < 100 ? 2100 : 500) + (reading % 2 * 30));
            }

            Assert.AreEqual(515, calibration.Values[0]);
            Assert.AreEqual(2115, calibration.Values[1]);
            calibration.Start();
            for (int reading = 0; reading < 4; reading++)
            {
                calibration.Take(KeyedLevel.Invalid);
            }

            Assert.AreEqual(3, (int)calibration.Outcome);
        }

        [TestMethod]
        [DataRow(70, 1901, true)]
        [DataRow(70, 2535, true)]
        [DataRow(69, 2100, false)]
        [DataRow(70, 1900, false)]
        [DataRow(70, 2536, false)]
        public void Stored_levels_are_held_to_the_same_rules(int zone, int empty, bool accepted) => Assert.AreEqual(accepted, new TapCalibration(1).Accepts(new[] { zone, empty }));

        [TestMethod]
        [DataRow(464, 0)]
        [DataRow(465, 1)]
        [DataRow(565, 2)]
        public void A_band_is_as_narrow_as_its_nearer_neighbour_makes_it(int level, int band) => Assert.AreEqual(band, new TapBands(new[] { 500, 600, 2000 }).Classify(level));

        [TestMethod]
        public void A_foreign_signal_does_not_move_the_rest_level()
        {
            KeyedLevel keyed = new();
            keyed.Take(2528);
            keyed.Take(2528);
            keyed.Take(528);
            keyed.Take(2528);

            Assert.AreEqual(2000, keyed.Level);
        }

        [TestMethod]
        [DataRow(35, 2108)]
        [DataRow(-35, 2091)]
        [DataRow(36, 0)]
        [DataRow(-36, 0)]
        public void A_level_is_steady_within_half_a_step(int offset, int learnt)
        {
            TapCalibration calibration = new(1);
            calibration.Start();
            for (int reading = 0; reading < 4; reading++)
            {
                calibration.Take(2100 + (reading == 3 ? offset : 0));
            }

            Assert.AreEqual(learnt, calibration.Values[1]);
        }

        [TestMethod]
        [DataRow(1000, 189, true)]
        [DataRow(1000, 188, false)]
        [DataRow(1000, 515, true)]
        [DataRow(1000, 516, false)]
        [DataRow(1200, 158, true)]
        [DataRow(1200, 157, false)]
        [DataRow(1200, 430, true)]
        [DataRow(1200, 431, false)]
        public void The_rest_lies_from_280_to_520_millivolts_on_any_chip(int reference, int off, bool valid)
        {
            KeyedLevel keyed = new(new AdcLine(reference));
            keyed.Take(off);
            keyed.Take(2000);

            Assert.AreEqual(valid, keyed.Level != KeyedLevel.Invalid);
        }

        // A reference of 0 stands for a version 1 file.
        [TestMethod]
        [DataRow(1200, 60, 1700, true)]
        [DataRow(1200, 59, 1700, false)]
        [DataRow(1200, 60, 2200, false)]
        [DataRow(1000, 72, 2600, true)]
        [DataRow(1000, 72, 1900, false)]
        [DataRow(0, 70, 2535, true)]
        [DataRow(0, 70, 1900, false)]
        public void Stored_levels_come_back_unchanged_if_they_met_the_limits_of_their_day(int madeWith, int zone, int empty, bool used)
        {
            AdcLine today = new(1100);
            int[] values = new TapCalibration(1, today).Restore(new[] { zone, empty }, madeWith, today);

            Assert.AreEqual(used, values != null && values[0] == zone && values[1] == empty);
        }

        private static TapBands Bands() => new(new[] { 100, 300, 1075, 2000 });
    }
}
