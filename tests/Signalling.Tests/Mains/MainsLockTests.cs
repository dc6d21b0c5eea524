using nanoFramework.TestFramework;
using Wayside.Signalling.Mains;

namespace Wayside.Signalling.Tests.Mains
{
    // The edges here are known exactly, so that each rule shows by itself.
    [TestClass]
    public class MainsLockTests
    {
        private const long Start = 1_000_000;

        [TestMethod]
        [DataRow(7_936, false)]
        [DataRow(7_937, true)]
        [DataRow(8_772, true)]
        [DataRow(8_773, false)]
        [DataRow(9_433, false)]
        [DataRow(9_434, true)]
        [DataRow(10_638, true)]
        [DataRow(10_639, false)]
        public void Only_the_two_bands_are_tracked(int halfCycle, bool tracked) => Assert.AreEqual(tracked, After(13, halfCycle).Tracking);

        [TestMethod]
        [DataRow(12, false, false)]
        [DataRow(13, true, false)]
        [DataRow(66, true, false)]
        [DataRow(67, true, true)]
        public void The_lock_takes_a_search_and_a_pull_in(int edges, bool tracking, bool locked)
        {
            MainsClock clock = After(edges, 10_000);

            Assert.AreEqual(tracking, clock.Tracking);
            Assert.AreEqual(locked, clock.Locked);
            Assert.AreEqual(tracking ? Start + (edges * 10_000) : 0, clock.NextCrossing);
        }

        [TestMethod]
        [DataRow(6_499, false)]
        [DataRow(6_500, true)]
        [DataRow(12_000, true)]
        [DataRow(12_001, false)]
        public void The_search_passes_over_an_early_edge_and_starts_again_after_a_gap(int gap, bool tracking)
        {
            MainsClock clock = After(12, 10_000);
            Edge(clock, Start + 110_000 + gap);

            Assert.AreEqual(tracking, clock.Tracking);
        }

        [TestMethod]
        [DataRow(70)]
        [DataRow(-70)]
        public void An_error_moves_the_prediction_less_as_the_lock_comes(int offset)
        {
            long early = MovedFine(13, offset) / offset;
            long locked = MovedFine(67, offset) / offset;

            Assert.IsTrue(locked > 0 && locked < early && early < 1 << MainsClock.FineBits);
        }

        [TestMethod]
        public void An_edge_at_the_gate_moves_the_prediction_by_a_small_part_of_its_error()
        {
            long moved = MovedFine(67, MainsClock.GateMicroseconds) >> MainsClock.FineBits;

            Assert.AreEqual(0L, MovedFine(67, 0));
            Assert.IsTrue(moved > 0 && moved < MainsClock.GateMicroseconds / 4);
        }

        // Each mark is m for a missing edge, g for a good one, s for a stray or e for an echo.
        [TestMethod]
        [DataRow("sssssssss", true)]
        [DataRow("ssssssssss", false)]
        [DataRow("eeeeeeeeeeee", true)]
        [DataRow("mmmmgm", true)]
        [DataRow("mmmmgms", false)]
        [DataRow("ggggmmmmm", false)]
        public void Strays_and_missing_edges_lose_the_lock_and_good_ones_earn_it_back(string marks, bool locked)
        {
            MainsClock clock = After(67, 10_000);
            for (int index = 0; index < marks.Length; index++)
            {
                if (marks[index] == 'm')
                {
                    clock.Miss();
                }
                else
                {
                    Edge(clock, clock.NextCrossing - (marks[index] == 'g' ? 0 : marks[index] == 'e' ? 8_000 : 7_999));
                }
            }

            Assert.AreEqual(locked, clock.Locked);
        }

        [TestMethod]
        [DataRow(4, true)]
        [DataRow(5, false)]
        public void An_edge_after_a_gap_counts_those_that_were_missed(int missed, bool locked)
        {
            MainsClock clock = After(67, 10_000);
            long edge = clock.NextCrossing + (missed * 10_000);
            Edge(clock, edge);

            Assert.AreEqual(locked, clock.Locked);
            Assert.AreEqual(locked ? edge + 10_000 : edge, clock.NextCrossing);
        }

        [TestMethod]
        [DataRow(66)]
        [DataRow(67)]
        public void A_frequency_that_leaves_its_band_is_not_locked(int edges)
        {
            MainsClock clock = After(edges, 9_434);
            Edge(clock, clock.NextCrossing - 100);

            Assert.IsFalse(clock.Locked || clock.Tracking);
        }

        [TestMethod]
        [DataRow(true)]
        [DataRow(false)]
        public void A_probe_moves_the_prediction_to_its_side(bool early)
        {
            MainsClock clock = After(67, 10_000);
            long unmoved = clock.NextCrossingFine + clock.HalfCycleFine;

            Assert.AreEqual(clock.ProbedEdge(early), clock.NextCrossing);
            Assert.IsTrue(early ? clock.NextCrossingFine < unmoved : clock.NextCrossingFine > unmoved);
        }

        [TestMethod]
        public void The_frequency_is_known_at_the_lock_and_one_early_edge_hardly_changes_it()
        {
            MainsClock clock = After(67, 8_334);
            Assert.AreEqual(59_995, clock.TakeMillihertz());
            Assert.AreEqual(59_995, clock.TakeMillihertz());

            clock.ProbedEdge(true);
            int change = clock.TakeMillihertz() - 59_995;
            Assert.IsTrue(change >= 0 && change < 10);
        }

        [TestMethod]
        public void An_untimed_edge_moves_on_by_one_half_cycle_and_counts_towards_the_frequency()
        {
            MainsClock clock = After(67, 10_000);
            long before = clock.NextCrossing;

            Assert.AreEqual(before + 10_000, clock.UntimedEdge());
            Assert.AreEqual(before + 10_000, clock.NextCrossing);
            Assert.AreEqual(50_000, clock.TakeMillihertz());
        }

        private static void Edge(MainsClock clock, long time) => clock.Edge(time, time);

        private static long MovedFine(int edges, int offset)
        {
            MainsClock clock = After(edges, 10_000);
            long before = clock.NextCrossingFine;
            Edge(clock, clock.NextCrossing + offset);
            return clock.NextCrossingFine - clock.HalfCycleFine - before;
        }

        private static MainsClock After(int edges, int halfCycle)
        {
            MainsClock clock = new();
            for (int edge = 0; edge < edges; edge++)
            {
                Edge(clock, Start + (edge * halfCycle));
            }

            return clock;
        }
    }
}
