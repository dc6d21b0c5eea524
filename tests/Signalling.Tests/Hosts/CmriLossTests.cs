using nanoFramework.TestFramework;
using Wayside.Signalling.Hosts;

namespace Wayside.Signalling.Tests.Hosts
{
    [TestClass]
    public class CmriLossTests
    {
        [TestMethod]
        [DataRow(true)]
        [DataRow(false)]
        public void After_a_loss_a_node_holds_everything_and_misses_six_polls_however_often_it_loses_more(bool supervised)
        {
            CmriRig rig = new(0, supervised);
            rig.Frame("54 00 04");
            string answers = string.Empty;
            for (int poll = 0; poll < 18; poll++)
            {
                rig.Node.LoseOutputs();
                answers += rig.Poll() == "silent" ? "-" : "R";
            }

            Assert.AreEqual("RR------RRRRRRRR--", answers);
            Assert.AreEqual(CmriNode.AllHeld, rig.Node.Holds(0));

            rig.Frame("54 00 04");
            Assert.AreEqual("00 00 00", rig.Poll());
            Assert.AreEqual(4, rig.Node.Holds(0));
        }

        [TestMethod]
        public void Outputs_that_are_sent_again_do_not_ask_for_a_reset()
        {
            CmriRig rig = new(0, false);
            rig.Frame("54 00");
            rig.Node.LoseOutputs();
            rig.Frame("54 01");

            Assert.IsFalse(rig.Node.ResetWanted);
        }

        [TestMethod]
        [DataRow("54 00 00", "54 00 01", false)]
        [DataRow("54 00 00", "54 00", true)]
        [DataRow("54 00 00", "54 00 00 00", true)]
        [DataRow("49 4D 00 00 00", "54 00 00 00 00 00 00", false)]
        [DataRow("49 4D 00 00 00", "54 00 00 00 00 00", true)]
        [DataRow("50", "49 4D 00 00", true)]
        [DataRow("50", "50 00", true)]
        [DataRow("50", "55 00", true)]
        [DataRow("55", "52 00 00 00", false)]
        public void A_frame_of_the_wrong_type_or_length_is_a_misfit(string before, string frame, bool misfit)
        {
            CmriRig rig = new(0, false);
            rig.Frame(before);
            rig.Frame(frame);

            Assert.AreEqual(misfit, rig.Node.Misfit);
        }

        [TestMethod]
        public void With_no_initialisation_a_new_length_is_believed_the_second_time()
        {
            CmriRig rig = new(0, false);
            string misfits = string.Empty;
            foreach (string frame in new[] { "54 00 00", "54 00", "54 00 00", "54 00", "54 00", "54 00 00" })
            {
                rig.Frame(frame);
                misfits += rig.Node.Misfit ? "x" : "-";
            }

            Assert.AreEqual("-x-x-x", misfits);
        }

        [TestMethod]
        [DataRow("FF FF 02 41 54 00 FF FF 02 42", true)]
        [DataRow("FF FF 02 41 54 10 00", true)]
        [DataRow("FF FF 02 41 54 10 02 10 10 03", false)]
        [DataRow("FF FF 02 42 54 00 FF FF 02 41 50 03", false)]
        public void The_reader_notes_damage_to_its_own_frames_alone(string bytes, bool damaged)
        {
            CmriRig rig = new(0, false);
            rig.Send(bytes);

            Assert.AreEqual(damaged, rig.Reader.Damaged);
        }
    }
}
