using nanoFramework.TestFramework;
using Wayside.Signalling.TrackCircuits;

namespace Wayside.Signalling.Tests.TrackCircuits
{
    [TestClass]
    public class SlotSequenceTests
    {
        private const int TwoCycles = TimeDivision.ShortCycleMicroseconds + TimeDivision.LongCycleMicroseconds;
        private const int Tolerance = TimeDivision.CycleToleranceMicroseconds;

        // Four of the receiver's time constants.
        private const int Settling = 2_000;

        [TestMethod]
        [DataRow(100)]
        [DataRow(200)]
        public void On_time_it_keeps_the_timetable_and_the_circuits_clear(int percent)
        {
            Rig rig = new(percent);
            long from = rig.Now;
            rig.Cycles(2, 0);

            Assert.AreEqual((long)TwoCycles * percent / 100, rig.Now - from);
            Assert.AreEqual(1, rig.Group.Clear);
            Assert.IsFalse(rig.Sequence.TooSlow);
        }

        [TestMethod]
        public void Each_slot_listens_to_a_neighbour_and_one_pause_in_two_cycles_may_run_over()
        {
            Rig rig = new(100);
            SlotSequence sequence = rig.Sequence;
            int pauses = 0;
            for (int step = 0; step < 4 * TimeDivision.Slots; step++)
            {
                int apart = (sequence.Neighbour - sequence.Slot) & (TimeDivision.Slots - 1);
                Assert.AreEqual(step / 2 % TimeDivision.Slots, sequence.Slot);
                Assert.IsTrue(apart == 1 || apart == TimeDivision.Slots - 1);
                pauses += sequence.MayRunOver ? 1 : 0;
                rig.Step(0);
            }

            Assert.AreEqual(1, pauses);
        }

        [TestMethod]
        [DataRow(0)]
        [DataRow(1)]
        public void A_late_step_leaves_time_to_settle_and_the_next_ones_catch_up(int stepsBefore)
        {
            Rig rig = new(100);
            long from = rig.Now;
            for (int step = 0; step < 4 * TimeDivision.Slots; step++)
            {
                rig.Step(step == stepsBefore ? 8_000 : 0);
                Assert.IsTrue(rig.Sequence.EndsAt - rig.Now >= Settling);
            }

            Assert.AreEqual((long)TwoCycles, rig.Now - from);
            Assert.AreEqual(1, rig.Group.Clear);
        }

        [TestMethod]
        [DataRow(0, 8_000, 0)]
        [DataRow(8_000, 8_000, 1)]
        [DataRow(8_000, 8_001 + Tolerance, 0)]
        [DataRow(40_000, 40_000, 0)]
        public void A_late_cycle_occupies_the_circuits_unless_a_short_collection_explains_it(int excused, int late, int clear)
        {
            Rig rig = new(100);
            rig.Sequence.Excuse(excused);
            rig.Cycles(1, late);

            Assert.AreEqual(clear, rig.Group.Clear);
        }

        [TestMethod]
        public void An_excuse_lapses_after_two_cycles()
        {
            Rig rig = new(100);
            rig.Sequence.Excuse(8_000);
            rig.Cycles(2, 0);
            rig.Cycles(1, 8_000);

            Assert.AreEqual(0, rig.Group.Clear);
        }

        [TestMethod]
        public void Slots_grow_up_to_a_limit_when_cycles_are_nearly_late_and_shrink_after_a_long_collection()
        {
            Rig rig = new(100);
            rig.Cycles(10, Tolerance - 1);
            int grown = rig.Group.SlotPercent;
            rig.Cycles(10, Tolerance - 1);

            Assert.IsTrue(grown > 100 && grown <= 115);
            Assert.AreEqual(grown, rig.Group.SlotPercent);
            Assert.AreEqual(1, rig.Group.Clear);

            rig.Sequence.Excuse(25_000);
            rig.Cycles(3, Tolerance - 1);
            Assert.AreEqual(100, rig.Group.SlotPercent);
        }

        [TestMethod]
        public void Only_repeated_lateness_is_too_slow_and_it_takes_many_good_cycles_to_recover()
        {
            Rig rig = new(100);
            rig.Cycles(1, 20_000);
            Assert.IsFalse(rig.Sequence.TooSlow);
            rig.Cycles(20, 20_000);
            rig.Cycles(10, 0);
            Assert.IsTrue(rig.Sequence.TooSlow);
            rig.Cycles(100, 0);
            Assert.IsFalse(rig.Sequence.TooSlow);
        }

        [TestMethod]
        public void Only_a_level_that_would_occupy_a_circuit_asks_for_a_second_reading()
        {
            Rig rig = new(100);
            SlotSequence sequence = rig.Sequence;
            Assert.IsTrue(sequence.Restricts(TrackCircuit.QuietLevel));
            Assert.IsFalse(sequence.Restricts(0));

            rig.Step(0);
            Assert.IsTrue(sequence.Restricts(0) && sequence.Restricts(TrackCircuit.HighestLevel + 1));
            Assert.IsFalse(sequence.Restricts(TrackCircuit.Target));
        }

        /// <summary>One empty circuit that is in service, at the start of a cycle.</summary>
        private sealed class Rig
        {
            public readonly CircuitGroup Group;
            public readonly SlotSequence Sequence;
            public long Now = 5_000_000_000;
            private long _pulses;

            public Rig(int percent)
            {
                TrackCircuitSettings settings = new() { SlotPercent = percent };
                Group = new CircuitGroup(settings, 1);
                Group.Commission(new[] { TrackCircuit.NominalDrive });
                Sequence = new SlotSequence(settings, Group);
                Sequence.EndSlot(0, 0, Now);
                Sequence.StartListening(Now);
                Cycles(6, 0);
                Assert.AreEqual(1, Group.Clear);
            }

            public void Cycles(int cycles, int lastStepLate)
            {
                for (int step = 1; step <= cycles * 2 * TimeDivision.Slots; step++)
                {
                    Step(step % (2 * TimeDivision.Slots) == 0 ? lastStepLate : 0);
                }
            }

            public void Step(int late)
            {
                _pulses += (Sequence.EndsAt + late - Now) * Group.Hertz / 1_000_000;
                Now = Sequence.EndsAt + late;
                if (Sequence.Listening)
                {
                    Sequence.EndListening(0, _pulses, Now);
                    return;
                }

                Sequence.EndSlot(Sequence.Slot == 0 ? TrackCircuit.Target : 0, _pulses, Now);
                Sequence.StartListening(Now);
            }
        }
    }
}
