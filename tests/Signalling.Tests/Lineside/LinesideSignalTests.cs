using nanoFramework.TestFramework;
using Wayside.Signalling.Lineside;
using static Wayside.Signalling.Tests.Lineside.JunctionRig;

namespace Wayside.Signalling.Tests.Lineside
{
    [TestClass]
    public class LinesideSignalTests
    {
        [TestMethod]
        public void After_a_start_it_waits_for_trains_that_it_may_have_admitted_before()
        {
            JunctionRig rig = new();
            rig.Run(ReleaseMilliseconds);
            Assert.IsTrue(rig.A == Aspect.Stop);
            Assert.IsFalse(rig.IsUp(GoA | ProceedA | QuietA | Free));

            rig.Run(600);
            Assert.IsTrue(rig.A == Aspect.Proceed && rig.B == Aspect.Stop);
            Assert.AreEqual(GoA | ProceedA | QuietA | Free | Up, rig.Interlocking.Outputs);
        }

        [TestMethod]
        [DataRow(Approach)]
        [DataRow(Junction)]
        [DataRow(Beyond)]
        public void A_train_anywhere_on_the_route_puts_it_to_stop_in_the_same_cycle(int section)
        {
            JunctionRig rig = Settled();
            rig.Trains = section;
            rig.Run();

            Assert.IsTrue(rig.A == Aspect.Stop);
            Assert.IsFalse(rig.IsUp(GoA | ProceedA));
        }

        [TestMethod]
        [DataRow(0)]
        [DataRow(Normal | Reverse)]
        public void Points_with_neither_contact_or_both_keep_both_signals_at_stop(int contacts)
        {
            JunctionRig rig = Settled();
            rig.Throw(contacts);
            rig.Run(1_000);

            Assert.IsFalse(rig.IsUp(GoA | GoB));
            Assert.IsTrue(rig.Interlocking.Points[0].Lie == PointsLie.Unknown);
        }

        [TestMethod]
        public void It_shows_caution_before_a_stop()
        {
            JunctionRig rig = Settled();
            rig.Contacts &= ~NextGo;
            rig.Run();

            Assert.IsTrue(rig.A == Aspect.Caution);
            Assert.AreEqual(GoA, rig.Interlocking.Outputs & (GoA | ProceedA));
        }

        [TestMethod]
        public void With_no_train_near_the_other_signal_clears_once_its_route_is_locked()
        {
            JunctionRig rig = Settled();
            rig.Throw(Reverse);
            rig.Run(450);
            Assert.IsFalse(rig.IsUp(GoA | GoB));

            rig.Run(150);
            Assert.IsTrue(rig.B == Aspect.Proceed && rig.Interlocking.Points[0].Lie == PointsLie.Reverse);
        }

        [TestMethod]
        public void Points_thrown_in_front_of_a_train_clear_nothing_until_it_has_had_time_to_stop()
        {
            JunctionRig rig = Settled();
            rig.Trains = Main | Branch;
            rig.Run();
            rig.Throw(Reverse);
            rig.Run(ReleaseMilliseconds);
            Assert.IsFalse(rig.IsUp(GoA | GoB | QuietA | Free));

            rig.Run(700);
            Assert.IsTrue(rig.IsUp(GoB));
        }

        [TestMethod]
        public void Points_thrown_in_front_of_a_train_that_has_passed_its_signal_clear_nothing()
        {
            JunctionRig rig = Settled();
            rig.Trains = Approach | Branch;
            rig.Throw(Reverse);
            rig.Run(2 * ReleaseMilliseconds);

            Assert.IsFalse(rig.IsUp(GoA | GoB | Free));
        }

        [TestMethod]
        public void A_threat_that_points_turn_aside_holds_nothing()
        {
            RouteSettings route = new() { Needs = Normal, Threats = new ThreatSettings[] { new() { DivertedBy = AskUp | AskDown, NoTrainOnIt = NextGo } } };
            Interlocking interlocking = new(new InterlockingSettings { Signals = new SignalSettings[] { new() { Routes = new[] { route }, GoOutput = GoA } } });

            Assert.AreEqual(0, OutputsAfterSettling(interlocking, 0, Normal));
            Assert.AreEqual(GoA, OutputsAfterSettling(interlocking, 10_000_000, Normal | AskDown));
        }

        [TestMethod]
        public void A_hold_stops_its_own_signal_and_its_end_clears_only_what_is_safe()
        {
            JunctionRig rig = Settled();
            rig.Holds = 2;
            rig.Run();
            Assert.IsTrue(rig.IsUp(GoA));

            rig.Holds = 1;
            rig.Run();
            Assert.IsFalse(rig.IsUp(GoA));

            rig.Holds = 0;
            rig.Run(600);
            Assert.AreEqual(GoA, rig.Interlocking.Outputs & (GoA | GoB));
        }

        [TestMethod]
        public void Points_are_locked_from_before_the_signal_clears_for_a_waiting_train()
        {
            JunctionRig rig = Settled();
            rig.Trains = Branch;
            rig.Run();
            Assert.IsTrue(rig.IsUp(Free) && rig.Interlocking.Points[0].Free);

            rig.Throw(Reverse);
            rig.Run();
            Assert.IsFalse(rig.IsUp(Free | GoB) || rig.Interlocking.Points[0].Free);
        }

        [TestMethod]
        public void A_cycle_in_which_nothing_has_changed_has_no_steps()
        {
            JunctionRig rig = Settled();

            Assert.IsFalse(rig.Interlocking.Take(1_000_000_000, rig.Contacts, 0x1F, 0, 0));
            Assert.IsTrue(rig.IsUp(GoA));
        }

        private static int OutputsAfterSettling(Interlocking interlocking, long from, int contacts)
        {
            for (long now = from; now < from + 2_000_000; now += 250_000)
            {
                if (interlocking.Take(now, contacts, 0, 0, 0))
                {
                    interlocking.Step(now);
                }
            }

            return interlocking.Outputs;
        }
    }
}
