using nanoFramework.TestFramework;
using Wayside.Signalling.Configuration;
using Wayside.Signalling.Inputs;
using Wayside.Signalling.Supervision;

namespace Wayside.Signalling.Tests.Supervision
{
    [TestClass]
    public class BoardSupervisorTests
    {
        [TestMethod]
        public void Nothing_is_permitted_until_every_relay_has_read_dropped()
        {
            Rig rig = new() { Welded = 2 };
            Assert.AreEqual(0, rig.Run(3, 100));
            Assert.AreEqual(3, new Rig().Run(3, 10));
        }

        [TestMethod]
        public void An_overrun_drops_everything_for_a_second()
        {
            Rig rig = new();
            rig.Run(3, 20);
            rig.Now += 40_000;
            Assert.AreEqual(3, rig.Run(3, 1));
            rig.Now += 40_001;
            Assert.AreEqual(0, rig.Run(3, 1));
            Assert.AreEqual((int)BoardFault.Overrun, (int)rig.Supervisor.Fault);
            Assert.AreEqual(50, rig.Supervisor.Detail);
            Assert.AreEqual(0, rig.Run(3, 98));
            Assert.AreEqual(3, rig.Run(3, 6));
        }

        [TestMethod]
        public void A_weld_latches_until_it_is_mended_and_reset()
        {
            Rig rig = new();
            rig.Run(3, 20);
            rig.Welded = 2;
            Assert.AreEqual(0, rig.Run(1, 16));
            Assert.AreEqual(2, rig.Supervisor.Detail);
            Assert.IsFalse(rig.Supervisor.Reset());
            rig.Welded = 0;
            Assert.AreEqual(0, rig.Run(1, 200));
            Assert.IsTrue(rig.Supervisor.Reset());
            Assert.AreEqual(1, rig.Run(1, 20));
        }

        [TestMethod]
        public void A_relay_that_does_not_pick_up_is_a_fault()
        {
            Rig rig = new() { Dead = 2 };
            Assert.AreEqual(3, rig.Run(3, 30));
            Assert.AreEqual(0, rig.Run(3, 20));
            Assert.AreEqual((int)BoardFault.RelayNotPickedUp, (int)rig.Supervisor.Fault);
        }

        [TestMethod]
        [DataRow(InputLevels.RailedBand)]
        [DataRow(InputLevels.LowBand)]
        [DataRow(InputLevels.HighBand)]
        public void A_wrong_reference_is_a_fault_in_its_second_round(int band)
        {
            Rig rig = new();
            rig.Run(3, 20);
            rig.Levels.Set(2, band);
            Assert.AreEqual(3, rig.Run(3, 4));
            Assert.AreEqual(0, rig.Run(3, 4));
            Assert.AreEqual((int)BoardFault.Multiplexer, (int)rig.Supervisor.Fault);
        }

        [TestMethod]
        [DataRow(4, true)]
        [DataRow(24, true)]
        [DataRow(28, false)]
        public void A_reference_that_is_wrong_again_soon_is_a_fault(int goodCycles, bool fault)
        {
            Rig rig = new();
            rig.Run(3, 20);
            rig.Levels.Low |= 4;
            rig.Run(3, 4);
            rig.Levels.Low &= ~4;
            rig.Run(3, goodCycles);
            rig.Levels.Low |= 4;
            rig.Run(3, 4);
            Assert.AreEqual(fault, rig.Supervisor.Fault == BoardFault.Multiplexer);
        }

        [TestMethod]
        public void A_relay_has_eight_rounds_to_pick_up_each_time()
        {
            Rig rig = new();
            rig.Run(3, 20);
            for (int time = 0; time < 2; time++)
            {
                rig.Dead = 1;
                Assert.AreEqual(3, rig.Run(3, 32));
                rig.Dead = 0;
                Assert.AreEqual(3, rig.Run(3, 40));
            }

            rig.Dead = 3;
            rig.Run(3, 16);
            rig.Dead = 2;
            Assert.AreEqual(3, rig.Run(3, 16));
            Assert.AreEqual(0, rig.Run(3, 4));
            Assert.AreEqual(2, rig.Supervisor.Detail);
        }

        [TestMethod]
        public void A_relay_has_three_rounds_to_drop_and_only_the_one_that_does_not_is_named()
        {
            Rig rig = new();
            rig.Run(3, 20);
            rig.Welded = 2;
            rig.Run(0, 11);
            Assert.AreEqual((int)BoardFault.None, (int)rig.Supervisor.Fault);
            Assert.IsFalse(rig.Supervisor.StandsBy(rig.Now));

            rig.Welded = 3;
            rig.Run(0, 1);
            Assert.AreEqual((int)BoardFault.RelayNotDropped, (int)rig.Supervisor.Fault);
            Assert.AreEqual(2, rig.Supervisor.Detail);
        }

        [TestMethod]
        [DataRow(24_999, (int)BoardFault.RelayNotPickedUp, 2)]
        [DataRow(25_000, (int)BoardFault.TooSlow, 25)]
        public void A_relay_that_stays_down_is_blamed_on_the_cycle_if_that_is_slow(int cycle, int fault, int detail)
        {
            Rig rig = new() { Cycle = cycle, Dead = 2 };
            rig.Run(3, 60);

            Assert.AreEqual(0, rig.Run(3, 400));
            Assert.AreEqual(fault, (int)rig.Supervisor.Fault);
            Assert.AreEqual(detail, rig.Supervisor.Detail);
        }

        [TestMethod]
        [DataRow(80_000, (int)BoardFault.None)]
        [DataRow(80_001, (int)BoardFault.Overrun)]
        public void A_board_may_allow_itself_a_longer_cycle(int cycle, int fault)
        {
            Rig rig = new() { Cycle = cycle };
            rig.Supervisor.LongestCycleMicroseconds = 80_000;
            rig.Run(0, 8);

            Assert.AreEqual(fault, (int)rig.Supervisor.Fault);
            Assert.AreEqual(cycle == 80_000 ? 0 : 80, rig.Supervisor.Detail);
        }

        [TestMethod]
        [DataRow(10_000, 0, false)]
        [DataRow(20_000, 0, true)]
        [DataRow(20_000, 20_000, false)]
        [DataRow(40_000, 20_000, true)]
        public void Cycles_that_are_long_on_average_drop_everything_until_they_recover(int cycle, int longest, bool lagging)
        {
            Rig rig = new() { Cycle = cycle };
            rig.Supervisor.ExpectCycles(10_000, longest);

            Assert.AreEqual(lagging ? 0 : 3, rig.Run(3, 80));
            Assert.AreEqual(lagging, rig.Supervisor.Lagging);
            rig.Cycle = 10_000;
            Assert.AreEqual(3, rig.Run(3, 200));
            Assert.IsFalse(rig.Supervisor.Lagging);
        }

        // At this pace the second for which an overrun lasts is shorter than the time from one check of the pace to the next.
        [TestMethod]
        public void A_lagging_board_stays_down_between_the_checks_of_its_pace()
        {
            Rig rig = new() { Cycle = 40_000 };
            rig.Supervisor.ExpectCycles(10_000, 0);
            rig.Run(3, 64);
            for (int cycle = 0; cycle < 64; cycle++)
            {
                Assert.IsTrue(rig.Supervisor.Lagging);
                Assert.AreEqual(0, rig.Run(3, 1));
            }
        }

        [TestMethod]
        public void An_excused_collection_lengthens_its_own_cycle_only()
        {
            Rig rig = new();
            rig.Run(3, 20);
            rig.Cycle = BoardSupervisor.OverrunMicroseconds + 8_000;

            Assert.IsTrue(rig.Supervisor.ExcuseCollection(rig.Now, 8_000));
            Assert.AreEqual(3, rig.Run(3, 1));
            Assert.AreEqual(0, rig.Run(3, 1));
        }

        [TestMethod]
        public void A_collection_before_the_first_cycle_does_not_wrap_the_deadline()
        {
            Rig rig = new();

            Assert.IsTrue(rig.Supervisor.ExcuseCollection(0, 8_000));
            Assert.AreEqual(3, rig.Run(3, 10));
        }

        [TestMethod]
        public void A_collection_that_outlasts_the_pumps_keeps_the_relays_down_for_longer_than_an_overrun()
        {
            Rig rig = new();
            rig.Run(3, 20);

            Assert.IsFalse(rig.Supervisor.ExcuseCollection(rig.Now, 30_000));
            rig.Supervisor.Overrun(rig.Now, 60_000);
            Assert.AreEqual(0, rig.Run(3, 300));
            rig.Now += 60_000_000;
            Assert.AreEqual(3, rig.Run(3, 120));
        }

        [TestMethod]
        public void A_verdict_stands_only_until_the_next_cycle_would_be_an_overrun()
        {
            Rig rig = new();
            rig.Run(3, 20);

            Assert.IsTrue(rig.Supervisor.StandsBy(rig.Now + BoardSupervisor.OverrunMicroseconds));
            Assert.IsFalse(rig.Supervisor.StandsBy(rig.Now + BoardSupervisor.OverrunMicroseconds + 1));
        }

        [TestMethod]
        public void A_reported_overrun_withdraws_the_verdict_at_once_and_for_a_second()
        {
            Rig rig = new();
            rig.Run(3, 20);
            rig.Supervisor.Overrun(rig.Now, 70_000);

            Assert.IsFalse(rig.Supervisor.StandsBy(rig.Now));
            Assert.AreEqual(70, rig.Supervisor.Detail);
            Assert.AreEqual(0, rig.Run(3, 99));
            Assert.AreEqual(3, rig.Run(3, 6));
        }

        [TestMethod]
        public void An_overrun_does_not_let_a_latched_fault_go()
        {
            Rig rig = new() { Welded = 2 };
            rig.Run(0, 40);
            rig.Welded = 0;
            rig.Supervisor.Overrun(rig.Now, 70_000);

            Assert.AreEqual(0, rig.Run(3, 200));
            Assert.AreEqual((int)BoardFault.RelayNotDropped, (int)rig.Supervisor.Fault);
        }

        private sealed class Rig
        {
            public readonly InputLevels Levels = new();
            public readonly BoardSupervisor Supervisor;
            public long Now;
            public int Cycle = 10_000;
            public int Welded;
            public int Dead;
            private int _permitted;

            public Rig()
            {
                BoardSettings settings = new() { RelayPins = new[] { 25, 26 }, FirstReadBackInput = 3 };
                settings.Inputs.ReferenceMask = 4;
                Supervisor = new BoardSupervisor(settings, Levels);
            }

            public int Run(int wanted, int cycles)
            {
                for (int cycle = 0; cycle < cycles; cycle++)
                {
                    int up = (_permitted | Welded) & ~Dead;
                    Levels.Low = (Levels.Low & 4) | (up << 3);
                    Levels.High = (Levels.High & 4) | ((~up & 3) << 3);
                    _permitted = Supervisor.Permit(Now += Cycle, wanted);
                }

                return _permitted;
            }
        }
    }
}
