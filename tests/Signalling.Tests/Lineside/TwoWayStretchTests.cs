using nanoFramework.TestFramework;
using Wayside.Signalling.Lineside;
using static Wayside.Signalling.Tests.Lineside.JunctionRig;

namespace Wayside.Signalling.Tests.Lineside
{
    [TestClass]
    public class TwoWayStretchTests
    {
        [TestMethod]
        public void It_turns_only_after_its_signals_have_gone_to_stop()
        {
            JunctionRig rig = Settled();
            rig.Switch(AskDown);
            rig.Run(450);
            Assert.IsFalse(rig.IsUp(GoA | Up | Down));

            rig.Run(150);
            Assert.AreEqual(Down, rig.Interlocking.Outputs & (GoA | Up | Down));
        }

        [TestMethod]
        [DataRow(Beyond)]
        [DataRow(Approach)]
        [DataRow(Main)]
        public void It_keeps_its_direction_for_a_train_that_is_in_it_or_has_been_let_in(int section)
        {
            JunctionRig rig = Settled();
            rig.Trains = section;
            rig.Run();
            rig.Switch(AskDown);
            rig.Run(2 * ReleaseMilliseconds);

            Assert.IsTrue(rig.Way == Way.Up);
        }

        [TestMethod]
        public void A_train_that_gets_in_while_it_turns_leaves_it_with_no_direction_but_the_old_one()
        {
            JunctionRig rig = Settled();
            rig.Switch(AskDown);
            rig.Run(200);
            rig.Trains = Junction;
            rig.Run(1_000);
            rig.Interlocking.Reset();
            rig.Run();
            Assert.IsTrue(rig.Way == Way.Neither);

            rig.Switch(AskUp);
            rig.Run();
            Assert.IsTrue(rig.Way == Way.Up);
        }

        [TestMethod]
        [DataRow(AskUp, 2, 1)]
        [DataRow(0, 2, 2)]
        [DataRow(AskUp | AskDown, 2, 2)]
        [DataRow(0, 0, 1)]
        [DataRow(0, 3, 1)]
        public void The_host_is_heard_only_while_the_switch_says_nothing(int contacts, int asked, int way)
        {
            JunctionRig rig = Settled();
            rig.Switch(contacts);
            rig.Ways = asked;
            rig.Run(1_000);

            Assert.AreEqual(way, (int)rig.Way);
        }

        [TestMethod]
        public void A_start_with_a_train_in_it_needs_the_operators_word()
        {
            JunctionRig rig = new() { Trains = Beyond };
            rig.Run(2 * ReleaseMilliseconds);
            Assert.IsTrue(rig.Way == Way.Neither);

            rig.Interlocking.Reset();
            rig.Run();
            Assert.IsTrue(rig.Way == Way.Up);
        }
    }
}
