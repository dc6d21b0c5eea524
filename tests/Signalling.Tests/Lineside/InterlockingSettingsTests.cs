using nanoFramework.TestFramework;
using Wayside.Signalling.Lineside;
using Wayside.Signalling.Tests.Configuration;

namespace Wayside.Signalling.Tests.Lineside
{
    [TestClass]
    public class InterlockingSettingsTests
    {
        [TestMethod]
        public void Every_mask_is_read_back_whole()
        {
            InterlockingSettings written = JunctionRig.Settings();
            written.Signals[1].Routes[0].ClearAhead = (1L << Facts.Never) | (1L << 30);
            InterlockingSettings read = new();

            Assert.AreEqual("stored", SettingsRig.Copy(written, read));
            Assert.AreEqual(written.Signals[0].Routes[0].Needs, read.Signals[0].Routes[0].Needs);
            Assert.AreEqual(written.Signals[1].Routes[0].ClearAhead, read.Signals[1].Routes[0].ClearAhead);
            Assert.AreEqual(written.Signals[1].Routes[0].Threats[0].NoTrainOnIt, read.Signals[1].Routes[0].Threats[0].NoTrainOnIt);
            Assert.AreEqual(written.Signals[1].NoTrainNear, read.Signals[1].NoTrainNear);
            Assert.AreEqual(written.Points[0].FreeWhen, read.Points[0].FreeWhen);
            Assert.AreEqual(written.TwoWays[0].NoTrainComing, read.TwoWays[0].NoTrainComing);
            Assert.AreEqual(written.PairedInputs, read.PairedInputs);
        }

        [TestMethod]
        public void A_route_that_needs_nothing_is_refused()
        {
            InterlockingSettings written = JunctionRig.Settings();
            written.Signals[0].Routes[0].Needs = 0;

            Assert.AreEqual("fit", SettingsRig.Copy(written, new InterlockingSettings()));
        }
    }
}
