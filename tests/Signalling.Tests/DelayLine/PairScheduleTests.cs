using nanoFramework.TestFramework;
using Wayside.Signalling.DelayLine;

namespace Wayside.Signalling.Tests.DelayLine
{
    [TestClass]
    public class PairScheduleTests
    {
        private const int Pairs = 64;

        private const long Start = 5_000_000_000;

        [TestMethod]
        [DataRow(200)]
        [DataRow(275)]
        [DataRow(330)]
        public void Pairs_come_unevenly_at_the_mean_interval_all_round_the_wave_and_in_both_orders(int hertz)
        {
            PairSchedule schedule = Schedule(hertz);
            int period = 1_000_000 / hertz;
            int[] quarters = new int[4];
            int firsts = 0;
            int uneven = 0;
            long now = Start;
            for (int pair = 0; pair < Pairs; pair++)
            {
                long due = schedule.Next(now);
                long error = due - now - schedule.MeanIntervalMicroseconds;
                Assert.IsTrue(due - now > period);
                uneven += error * error * 16 > (long)period * period ? 1 : 0;
                firsts += schedule.AFirst ? 1 : 0;
                quarters[(int)((due - Start) % period * 4 / period)]++;
                now = due;
            }

            long drift = ((now - Start) / Pairs) - schedule.MeanIntervalMicroseconds;
            Assert.IsTrue(drift >= -1 && drift <= 1);
            Assert.AreEqual(Pairs / 2, firsts);
            Assert.IsTrue(uneven > Pairs / 4);
            foreach (int count in quarters)
            {
                Assert.IsTrue(count >= Pairs / 8);
            }
        }

        [TestMethod]
        [DataRow(1_000, 0)]
        [DataRow(PhaseMeter.WindowMicroseconds, PhaseMeter.WindowMicroseconds)]
        public void A_late_pair_is_caught_up_with_and_a_stall_is_not(int late, int moved)
        {
            PairSchedule punctual = Schedule(275);
            PairSchedule delayed = Schedule(275);
            long due = punctual.Next(Start);
            delayed.Next(Start);

            Assert.AreEqual(punctual.Next(due) + moved, delayed.Next(due + late));
        }

        [TestMethod]
        public void It_is_starved_only_while_pairs_keep_coming_too_seldom()
        {
            PairSchedule schedule = Schedule(275);
            long now = Start;
            for (int pair = 0; pair < 5 * Pairs; pair++)
            {
                now += PhaseMeter.WindowMicroseconds / 5;
                schedule.Next(now);
                Assert.IsFalse(pair < Pairs && schedule.Starved);
            }

            Assert.IsTrue(schedule.Starved);
            Run(schedule, now);
            Assert.IsFalse(schedule.Starved);
        }

        private static PairSchedule Schedule(int hertz) => new(new DelayLineSettings { Hertz = hertz });

        private static void Run(PairSchedule schedule, long now)
        {
            for (int pair = 0; pair < Pairs; pair++)
            {
                now = schedule.Next(now);
            }
        }
    }
}
