using nanoFramework.TestFramework;

namespace Wayside.Signalling.Tests.CabSignal
{
    [TestClass]
    public class AudioReceiverTests
    {
        [TestMethod]
        [DataRow(50, 480)]
        [DataRow(60, -90)]
        public void It_locks_to_the_sine_and_then_hears_every_telegram(int hertz, int level)
        {
            AudioRig rig = new(hertz) { ChipLevel = level };
            Assert.IsTrue(rig.Run(1_800) > 0);

            Assert.AreEqual(4, rig.Run(4 * 24_000 / hertz));
            int error = rig.Clock.TakeMillihertz() - (hertz * 1_000);
            Assert.IsTrue(error > -5 && error < 5);
        }

        [TestMethod]
        public void A_signal_under_ten_millivolts_at_the_pick_up_is_ignored()
        {
            AudioRig rig = new(60) { ChipLevel = 35 };

            Assert.AreEqual(0, rig.Run(1_800));
            Assert.IsTrue(rig.Clock.Locked);
        }

        [TestMethod]
        [DataRow(0)]
        [DataRow(200)]
        public void Without_the_mains_nothing_is_heard(int peak)
        {
            AudioRig rig = new(60) { MainsPeak = peak };

            Assert.AreEqual(0, rig.Run(1_300));
            Assert.IsFalse(rig.Clock.Tracking);
        }

        [TestMethod]
        public void The_lock_and_the_telegrams_end_with_the_mains()
        {
            AudioRig rig = new(60);
            Assert.IsTrue(rig.Run(1_800) > 0);
            rig.MainsPeak = 0;
            rig.Run(400);

            Assert.IsFalse(rig.Clock.Locked);
            Assert.AreEqual(0, rig.Run(800));
        }

        // Five blocks are a whole number of cycles at 50 Hz, so the mains does not show that loss.
        [TestMethod]
        [DataRow(1, true)]
        [DataRow(1, false)]
        [DataRow(5, true)]
        [DataRow(5, false)]
        public void Lost_frames_give_no_false_telegram_and_it_recovers(int blocks, bool noticed)
        {
            AudioRig rig = new(50);
            Assert.IsTrue(rig.Run(2_100) > 0);
            rig.Made += blocks * 256;
            if (noticed)
            {
                rig.Receiver.Interrupt();
            }

            Assert.IsTrue(rig.Run(2_400) >= 0);
            Assert.AreEqual(2, rig.Run(960));
        }
    }
}
