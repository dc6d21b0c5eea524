using nanoFramework.TestFramework;
using Wayside.Signalling.Mains;

namespace Wayside.Signalling.Tests.Mains
{
    [TestClass]
    public class SparseMainsTests
    {
        private const long Start = 5_000_000_000;
        private const long Next = Start + 1_000_000;

        [TestMethod]
        [DataRow(-25_000, 0)]
        [DataRow(0, 0)]
        [DataRow(1, 10_000)]
        [DataRow(475_000, 480_000)]
        public void Coasting_goes_past_the_crossings_before_a_time_and_keeps_the_lock(int time, int crossing)
        {
            MainsClock clock = Locked(10_000);

            Assert.AreEqual(Next + crossing, clock.CoastTo(Next + time));
            Assert.IsTrue(clock.Locked);
        }

        [TestMethod]
        [DataRow(-25_000, -20_000)]
        [DataRow(-1, 0)]
        [DataRow(0, 10_000)]
        [DataRow(475_000, 480_000)]
        public void The_crossing_after_any_time_is_known_without_moving_the_clock(int time, int crossing)
        {
            MainsClock clock = Locked(10_000);

            Assert.AreEqual((Next + crossing) << MainsClock.FineBits, clock.FineCrossingAfter(Next + time));
            Assert.AreEqual(Next, clock.NextCrossing);
        }

        [TestMethod]
        public void The_spread_widens_with_each_miss_within_the_gate_and_narrows_with_good_edges()
        {
            MainsClock clock = Locked(10_000);
            int usual = clock.SpreadMicroseconds;
            for (int miss = 0; miss < 4; miss++)
            {
                int before = clock.SpreadMicroseconds;
                clock.Miss();
                Assert.IsTrue(clock.SpreadMicroseconds > before);
                Assert.IsTrue(clock.GateWidthMicroseconds >= clock.SpreadMicroseconds && clock.GateWidthMicroseconds < 4_000);
            }

            for (int edge = 0; edge < 8; edge++)
            {
                clock.Edge(clock.NextCrossing, clock.NextCrossing);
            }

            Assert.AreEqual(usual, clock.SpreadMicroseconds);
            Assert.AreEqual(MainsClock.GateMicroseconds, clock.GateWidthMicroseconds);
        }

        [TestMethod]
        [DataRow(0, 800, 1)]
        [DataRow(-800, 0, -1)]
        [DataRow(-800, 800, 0)]
        public void A_wide_window_moves_the_prediction_only_if_it_lies_to_one_side(int from, int to, int direction)
        {
            MainsClock clock = Locked(10_000);
            clock.Edge(Next + from, Next + to);
            long moved = clock.NextCrossingFine - ((Next + 10_000) << MainsClock.FineBits);

            Assert.AreEqual(direction, moved > 0 ? 1 : moved < 0 ? -1 : 0);
            Assert.IsTrue((moved * direction) >> MainsClock.FineBits < 100);
        }

        // The frequency moves by about 0.005 Hz a second, away and back. The error must stay well within a chip.
        [TestMethod]
        [DataRow(10_000, 1)]
        [DataRow(8_333, -1)]
        public void A_wandering_frequency_is_followed_from_two_crossings_a_frame(int halfCycle, int direction)
        {
            MainsClock clock = Locked(halfCycle);
            long nanoseconds = (Start + (100 * halfCycle)) * 1_000;
            long length = halfCycle * 1_000L;
            for (int crossing = 0; crossing < 60 * 48; crossing++)
            {
                if (crossing % 48 < 2)
                {
                    long edge = nanoseconds / 1_000;
                    long error = clock.CoastTo(edge - 4_000) - edge;
                    Assert.IsTrue(clock.Locked && error > -250 && error < 250, error.ToString());
                    long earliest = edge - (crossing * 61 % 149);
                    clock.Edge(earliest, earliest + 150);
                }

                length += direction * (crossing < 30 * 48 ? 8 : -8);
                nanoseconds += length;
            }
        }

        private static MainsClock Locked(int halfCycle)
        {
            MainsClock clock = new();
            for (int edge = 0; edge < 100; edge++)
            {
                clock.Edge(Start + (edge * halfCycle), Start + (edge * halfCycle));
            }

            Assert.IsTrue(clock.Locked);
            return clock;
        }
    }
}
