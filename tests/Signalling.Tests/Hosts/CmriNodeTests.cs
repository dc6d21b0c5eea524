using nanoFramework.TestFramework;
using Wayside.Signalling.Hosts;

namespace Wayside.Signalling.Tests.Hosts
{
    [TestClass]
    public class CmriNodeTests
    {
        [TestMethod]
        public void An_input_that_is_set_for_a_moment_is_in_two_replies()
        {
            CmriRig rig = new(0, false);
            rig.Node.Observe(1);
            rig.Node.Observe(1);
            rig.Node.Observe(4);
            rig.Node.Observe(0);

            Assert.AreEqual("05 00 00|05 00 00|00 00 00", rig.Poll() + "|" + rig.Poll() + "|" + rig.Poll());
        }

        [TestMethod]
        public void An_input_that_stays_set_is_in_every_reply()
        {
            CmriRig rig = new(0, false) { Inputs = 8 };
            for (int poll = 0; poll < 20; poll++)
            {
                rig.Node.Observe(8);
                Assert.AreEqual("08 00 00", rig.Poll());
            }
        }

        [TestMethod]
        public void A_supervised_node_holds_everything_until_it_has_outputs_and_polls()
        {
            CmriRig rig = new(0, true) { Now = 1000 };
            rig.Frame("54 00 04");
            Assert.AreEqual(CmriNode.AllHeld, rig.Node.Holds(1000));

            rig.Poll();
            Assert.AreEqual(4, rig.Node.Holds(5_000_999));
            Assert.AreEqual(CmriNode.AllHeld, rig.Node.Holds(5_001_000));
        }

        [TestMethod]
        public void Holds_of_signals_and_wishes_for_directions_last_only_while_the_host_polls()
        {
            CmriRig rig = new(0, true);
            rig.Frame("54 00 00 05 09");
            rig.Poll();

            Assert.AreEqual(5, rig.Node.SignalHolds(4_999_999));
            Assert.AreEqual(9, rig.Node.Ways(4_999_999));
            Assert.AreEqual(CmriNode.AllHeld, rig.Node.SignalHolds(5_000_000));
            Assert.AreEqual(0, rig.Node.Ways(5_000_000));
        }

        [TestMethod]
        public void A_node_with_more_inputs_than_an_smini_sends_them_all_before_it_is_given_a_size()
        {
            CmriNode node = new(new HostSettings(), 42);

            Assert.AreEqual(12, node.Answer(0x0180_0000_0000L));
            Assert.AreEqual(0x80, (int)node.Reply[9]);
            Assert.AreEqual(0x01, (int)node.Reply[10]);
        }

        [TestMethod]
        public void A_supervised_node_without_outputs_misses_six_polls_so_that_the_host_sends_them()
        {
            CmriRig rig = new(0, true);
            string answers = string.Empty;
            for (int poll = 0; poll < 36; poll++)
            {
                answers += rig.Poll() == "silent" ? "-" : "R";
                if (poll == 24)
                {
                    rig.Frame("54 00");
                }
            }

            Assert.AreEqual("RRRRRRRR------RRRRRRRR---RRRRRRRRRRR", answers);
        }

        [TestMethod]
        public void Only_a_rising_edge_of_the_reset_output_asks_for_a_reset()
        {
            CmriRig rig = new(0, false);
            rig.Frame("54 01");
            rig.Frame("54 01");
            rig.Frame("54 00");
            Assert.IsFalse(rig.Node.ResetWanted);

            rig.Frame("54 01");
            rig.Frame("54 00");
            Assert.IsTrue(rig.Node.ResetWanted);
        }

        [TestMethod]
        public void A_short_frame_does_not_reuse_an_older_byte()
        {
            CmriRig rig = new(0, false);
            rig.Frame("54 00 04");
            rig.Frame("54 00");

            Assert.AreEqual(0, rig.Node.Holds(0));
        }

        [TestMethod]
        [DataRow(true, false, 0x060002)]
        [DataRow(true, true, 0x060202)]
        [DataRow(false, false, 0x070107)]
        [DataRow(false, true, 0x070307)]
        public void A_board_that_is_not_healthy_has_everything_occupied(bool healthy, bool alarm, int inputs) =>
            Assert.AreEqual(inputs, HostInputs.Of(HostInputs.Used(3, 3), healthy, alarm, 5, 1));
    }
}
