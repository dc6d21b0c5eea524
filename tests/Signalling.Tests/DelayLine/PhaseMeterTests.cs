using nanoFramework.TestFramework;
using Wayside.Signalling.DelayLine;
using Wayside.Signalling.Inputs;

namespace Wayside.Signalling.Tests.DelayLine
{
    [TestClass]
    public class PhaseMeterTests
    {
        [TestMethod]
        public void Angles_are_right_all_round()
        {
            for (int degrees = -179; degrees < 180; degrees += 7)
            {
                double error = Angles.Of(3 * Sine((degrees + 90) / 360.0), 3 * Sine(degrees / 360.0)) - degrees;
                Assert.IsTrue(error < 0.01 && error > -0.01);
            }

            Assert.IsTrue(Angles.Of(0, 0) == 0 && Angles.Of(-1, 0) == 180 && Angles.Of(0, 1) == 90);
            Assert.IsTrue(Angles.Wrap(181) == -179 && Angles.Wrap(-181) == 179 && Angles.Wrap(180) == 180 && Angles.Wrap(-180) == -180);
        }

        [TestMethod]
        [DataRow(275_000, 36, 1000, 300, 1700)]
        [DataRow(277_100, -36, 300, 1000, 1700)]
        [DataRow(272_900, 170, 70, 1500, 1700)]
        [DataRow(275_000, -100, 480, 480, 500)]
        [DataRow(275_000, 90, 290, 290, 3000)]
        public void The_lag_and_frequency_are_measured(int millihertz, int lag, int a, int b, int bias)
        {
            PhaseMeter meter = Meter();

            Assert.AreEqual("00", Run(meter, millihertz, lag, a, b, bias, 0).Substring(0, 2));
            Assert.AreEqual("1111111111", Run(meter, millihertz, lag, a, b, bias, 0, 10));
            Assert.IsTrue(meter.Lag > lag - 1 && meter.Lag < lag + 1 && meter.Variance < 0.5, meter.Lag.ToString() + " " + meter.Variance.ToString());
            Assert.IsTrue(meter.Hertz * 1000 > millihertz - 30 && meter.Hertz * 1000 < millihertz + 30);
            Assert.AreEqual(1_950_000L, meter.MeasuredAt);
        }

        [TestMethod]
        [DataRow(275_000, 50, 1000, 1700, 0)]
        [DataRow(275_000, 1000, 50, 1700, 0)]
        [DataRow(275_000, 500, 100, 500, 0)]
        [DataRow(275_000, 100, 310, 3000, 0)]
        [DataRow(275_000, 100, 100, 0, 0)]
        [DataRow(275_000, 500, 500, 1700, 300)]
        [DataRow(277_400, 500, 500, 1700, 0)]
        [DataRow(272_200, 500, 500, 1700, 0)]
        [DataRow(285_000, 500, 500, 1700, 0)]
        [DataRow(550_000, 500, 500, 1700, 0)]
        [DataRow(275_000, 1650, 500, 1650, 0)]
        [DataRow(275_000, 500, 1000, 1700, 135)]
        [DataRow(275_000, 1000, 500, 1700, 135)]
        public void Weak_clipped_noisy_and_wrong_signals_are_not_valid(int millihertz, int a, int b, int bias, int noise) =>
            Assert.AreEqual("0000000000", Run(Meter(), millihertz, 40, a, b, bias, noise));

        // The bias and the amplitude are in millivolts.
        [TestMethod]
        [DataRow(1300, 44, true)]
        [DataRow(1300, 37, false)]
        [DataRow(600, 440, true)]
        [DataRow(600, 460, false)]
        [DataRow(2200, 350, true)]
        [DataRow(2200, 370, false)]
        public void The_limits_are_the_same_voltages_on_every_chip(int bias, int amplitude, bool valid)
        {
            for (int reference = 1000; reference <= 1200; reference += 100)
            {
                AdcLine line = new(reference);
                PhaseMeter meter = new(new DelayLineSettings(), line);
                Run(meter, 275_000, 40, line.SwingCounts(300), line.SwingCounts(amplitude), line.Counts(bias), 0);

                Assert.AreEqual(valid, meter.Valid);
            }
        }

        [TestMethod]
        public void The_variance_follows_the_noise()
        {
            PhaseMeter meter = Meter();
            Run(meter, 275_000, 40, 1000, 500, 1700, 50);

            // 2 * 50^2 / 13 * (1 / 1000^2 + 1 / 500^2) in radians squared is 6.3 in degrees squared.
            Assert.IsTrue(meter.Valid && meter.Variance > 5.7 && meter.Variance < 8, meter.Variance.ToString());
        }

        [TestMethod]
        public void It_takes_a_cleaner_signal_to_find_than_to_hold_and_one_empty_window_costs_only_itself()
        {
            PhaseMeter meter = Meter();
            Assert.AreEqual(-1, Run(meter, 275_000, 40, 500, 500, 1700, 116).IndexOf("111"));
            Run(meter, 275_000, 40, 500, 500, 1700, 0, 10);
            Assert.AreEqual("1111111111", Run(meter, 275_000, 40, 500, 500, 1700, 116, 20));
            Close(meter, 3_100_000);
            Assert.IsFalse(meter.Valid);
            Assert.AreEqual("1111111111", Run(meter, 275_000, 40, 500, 500, 1700, 0, 31));
            Assert.AreEqual("0", Run(meter, 275_000, 40, 500, 500, 1700, 0, 42).Substring(0, 1));
        }

        // The first two windows find the frequency.
        [TestMethod]
        [DataRow(4, 0, 0, 500, 1000, "0")]
        [DataRow(4, 0, 0, 1000, 500, "0")]
        [DataRow(5, 0, 0, 500, 500, "1")]
        [DataRow(7, 1, 0, 500, 500, "1")]
        [DataRow(7, 2, 0, 500, 500, "0")]
        [DataRow(7, 2, 1, 500, 500, "0")]
        [DataRow(5, 1, 0, 500, 500, "1")]
        public void A_noisier_signal_is_borne_after_three_good_windows_and_until_two_bad(int clean, int bad, int cleanAgain, int a, int b, string valid)
        {
            PhaseMeter meter = Meter();
            Run(meter, 275_000, 40, 500, 500, 1700, 0, 0, clean);
            Run(meter, 275_000, 40, 500, 0, 1700, 0, clean, bad);
            Run(meter, 275_000, 40, 500, 500, 1700, 0, clean + bad, cleanAgain);

            Assert.AreEqual(valid, Run(meter, 275_000, 40, a, b, 1700, 116, clean + bad + cleanAgain, 1));
        }

        [TestMethod]
        [DataRow(6, "0000")]
        [DataRow(7, "0011")]
        public void A_window_needs_seven_pairs(int pairs, string valid) => Assert.AreEqual(valid, Run(Meter(), 275_000, 40, 500, 500, 1700, 0, 0, 4, pairs));

        [TestMethod]
        public void Samples_that_all_fall_near_one_phase_are_not_valid()
        {
            PhaseMeter meter = Meter();
            for (int window = 0; window < 5; window++)
            {
                for (int pair = 0; pair < 15; pair++)
                {
                    long time = (window * 100_000L) + (pair * 40_000 / 11) + (pair % 3 * 455);
                    int counts = 1700 + (int)(500 * Sine(275e-6 * time));
                    meter.AddA(counts, time);
                    meter.AddB(counts, time);
                    meter.Pairs++;
                }

                Close(meter, (window + 1) * 100_000L);
                Assert.IsFalse(meter.Valid);
            }
        }

        [TestMethod]
        [DataRow(49_999, "1")]
        [DataRow(50_000, "0")]
        public void A_window_that_closes_half_its_length_late_is_dropped(int late, string valid)
        {
            PhaseMeter meter = Meter();
            Run(meter, 275_000, 40, 500, 500, 1700, 0, 0, 3);

            Assert.AreEqual(valid, Run(meter, 275_000, 40, 500, 500, 1700, 0, 3, 1, 16, late));
        }

        [TestMethod]
        public void A_trusted_frequency_moves_by_halves_and_a_lost_one_starts_again_after_six_windows()
        {
            PhaseMeter meter = Meter();
            Run(meter, 276_000, 40, 500, 500, 1700, 0, 0, 3);
            Assert.IsTrue(meter.Valid && meter.Hertz > 275.4 && meter.Hertz < 275.6, meter.Hertz.ToString());

            Run(meter, 276_000, 40, 500, 500, 1700, 0, 3, 7);
            Run(meter, 276_000, 40, 0, 0, 1700, 0, 10, 5);
            Assert.IsTrue(meter.Hertz > 275.9);
            Run(meter, 276_000, 40, 0, 0, 1700, 0, 15, 1);
            Assert.IsTrue(meter.Hertz == 275);
        }

        private static PhaseMeter Meter() => new(new DelayLineSettings { TrimMillihertz = 1400 });

        private static string Run(PhaseMeter meter, int millihertz, int lag, int a, int b, int bias, int noise, int firstWindow = 0, int windows = 10, int pairs = 16, int late = 0)
        {
            string valid = string.Empty;
            for (int window = firstWindow; window < firstWindow + windows; window++)
            {
                for (int pair = 0; pair < pairs; pair++)
                {
                    long time = (window * 100_000L) + (pair * 6_364) + (pair * pair % 3 * 1_100) + (pair % 5 * 230);
                    int offset = (0x6996 >> pair & 1) == 0 ? noise : -noise;
                    meter.AddA(bias + offset + (int)(a * Sine(millihertz * 1e-9 * time)), time);
                    meter.AddB(bias - offset + (int)(b * Sine((millihertz * 1e-9 * (time + 300)) - (lag / 360.0))), time + 300);
                    meter.Pairs++;
                }

                Close(meter, ((window + 1) * 100_000L) + late);
                valid += meter.Valid ? "1" : "0";
            }

            return valid;
        }

        private static void Close(PhaseMeter meter, long now)
        {
            int runs = 1;
            while (!meter.Close(now))
            {
                runs++;
            }

            Assert.AreEqual(6, runs);
        }

        private static double Sine(double turns)
        {
            double angle = (turns + 2.5 - (long)(turns + 2.5) - 0.5) * 6.283185307179586;
            double term = angle;
            double sum = angle;
            for (int order = 3; order < 17; order += 2)
            {
                sum += term *= -angle * angle / (order * (order - 1));
            }

            return sum;
        }
    }
}
