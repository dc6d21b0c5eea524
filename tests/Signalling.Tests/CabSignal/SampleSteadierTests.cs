using nanoFramework.TestFramework;
using Wayside.Signalling.CabSignal;

namespace Wayside.Signalling.Tests.CabSignal
{
    [TestClass]
    public class SampleSteadierTests
    {
        private const int Usual = 280;
        private const int Rest = 1_700;

        private static SampleSteadier Steadier => new(Usual, Rest);

        [TestMethod]
        public void A_reading_on_time_is_used_as_it_is()
        {
            SampleSteadier steadier = Steadier;

            Assert.AreEqual(1_900, steadier.Take(0, 1_900, steadier.UsualMicroseconds));
            Assert.AreEqual(0, steadier.Missing);
        }

        [TestMethod]
        public void A_reading_that_is_much_too_late_gives_way_to_the_last_one_of_its_place()
        {
            SampleSteadier steadier = Steadier;
            steadier.Take(9, 1_800, Usual);

            Assert.AreEqual(1_800, steadier.Take(9, 4_000, 3 * Usual));
            Assert.AreEqual(Rest, steadier.Skip(2));
            Assert.AreEqual((1 << 9) | (1 << 2), steadier.Missing);
        }

        [TestMethod]
        [DataRow(2)]
        [DataRow(-2)]
        public void It_learns_to_take_off_what_a_slope_adds_to_a_late_reading(int countsPerMicrosecond)
        {
            SampleSteadier steadier = Steadier;
            int random = 1;
            for (int cycle = 0; cycle < 600; cycle++)
            {
                random = ((random * 75) + 74) % 65_537;
                int late = (random % 121) - 60;
                int error = steadier.Take(0, Rest + (countsPerMicrosecond * late), Usual + late) - Rest;
                Assert.IsTrue(cycle < 400 || (error > -12 && error < 12), error.ToString());
            }
        }

        [TestMethod]
        public void The_usual_time_follows_a_slower_board_but_not_one_stall()
        {
            SampleSteadier steadier = Steadier;
            steadier.Take(1, Rest, 100_000);
            Assert.IsTrue(steadier.UsualMicroseconds < Usual * 11 / 10);

            for (int cycle = 0; cycle < 200; cycle++)
            {
                steadier.Take(1, Rest, 2 * Usual);
            }

            Assert.IsTrue(steadier.UsualMicroseconds > Usual * 18 / 10 && steadier.UsualMicroseconds <= 2 * Usual);
        }

        [TestMethod]
        [DataRow(0, 0, 3)]
        [DataRow(1, 0, 0)]
        [DataRow(2, CabFormat.Chips, 1)]
        public void A_missing_chip_changes_as_the_others_did_whichever_code_was_last_heard(int code, int firstPlace, int missing)
        {
            SampleSteadier steadier = Steadier;
            Despreader despreader = new(new CabDecoder { Code = 1 }, 13);
            long error = 0;
            for (int chip = 0; chip < despreader.Chips; chip++)
            {
                int counts = Rest + (CabFormat.ChipIsMinus(code, chip) ? -50 : 50);
                int sample = chip == missing ? steadier.Skip(firstPlace + chip) : steadier.Take(firstPlace + chip, counts, Usual);
                error += despreader.Weights[chip] * (sample - counts);
            }

            Assert.AreEqual(CabDecoder.SumOf(-error, code), CabDecoder.SumOf(steadier.Mend(firstPlace, despreader), code));
            Assert.AreEqual(0, steadier.Missing);
        }

        [TestMethod]
        public void With_every_chip_missing_no_signal_is_made_up()
        {
            SampleSteadier steadier = Steadier;
            Despreader despreader = new(new CabDecoder(), 13);
            for (int chip = 0; chip < despreader.Chips; chip++)
            {
                steadier.Take(chip, Rest + 50, Usual);
                steadier.Skip(chip);
            }

            Assert.AreEqual(0L, steadier.Mend(0, despreader));
        }
    }
}
