using nanoFramework.TestFramework;
using Wayside.Signalling.Lineside;
using static Wayside.Signalling.Tests.Lineside.JunctionRig;

namespace Wayside.Signalling.Tests.Lineside
{
    [TestClass]
    public class StuckContactsTests
    {
        [TestMethod]
        [DataRow(Normal)]
        [DataRow(Reverse)]
        public void A_contact_that_has_been_closed_with_the_other_does_not_count_alone(int stuck)
        {
            JunctionRig rig = WithBothClosed(200);
            Lie(rig, stuck);
            Assert.IsFalse(rig.IsUp(GoA | GoB));

            // Nor does a board that loses all its contacts for a while forget it.
            Lie(rig, 0);
            Lie(rig, stuck);
            Assert.IsFalse(rig.IsUp(GoA | GoB));
            Assert.IsTrue(rig.Interlocking.Points[0].Lie == PointsLie.Unknown);
        }

        [TestMethod]
        [DataRow(Normal, Reverse, GoB)]
        [DataRow(Reverse, Normal, GoA)]
        public void The_points_count_again_once_each_contact_has_opened(int first, int second, int go)
        {
            JunctionRig rig = WithBothClosed(200);
            Lie(rig, first);
            Lie(rig, second);

            Assert.IsTrue(rig.IsUp(go));
        }

        [TestMethod]
        public void A_reset_trusts_them_again()
        {
            JunctionRig rig = WithBothClosed(200);
            Lie(rig, Normal);
            rig.Interlocking.Reset();
            rig.Run(1_000);

            Assert.IsTrue(rig.IsUp(GoA));
        }

        [TestMethod]
        public void A_moment_with_both_closed_is_no_fault()
        {
            JunctionRig rig = WithBothClosed(100);
            Lie(rig, Reverse);

            Assert.IsTrue(rig.IsUp(GoB));
        }

        [TestMethod]
        public void The_switch_of_a_stretch_works_again_at_once()
        {
            JunctionRig rig = Settled();
            rig.Switch(AskUp | AskDown);
            rig.Run(1_000);
            rig.Switch(AskDown);
            rig.Run(1_000);

            Assert.IsTrue(rig.Way == Way.Down);
        }

        private static JunctionRig WithBothClosed(int milliseconds)
        {
            JunctionRig rig = Settled();
            rig.Throw(Normal | Reverse);
            rig.Run(milliseconds);
            return rig;
        }

        private static void Lie(JunctionRig rig, int contacts)
        {
            rig.Throw(contacts);
            rig.Run(1_000);
        }
    }
}
