using nanoFramework.TestFramework;
using Wayside.Signalling.Supervision;

namespace Wayside.Signalling.Tests.Supervision
{
    [TestClass]
    public class SpareTimeTests
    {
        [TestMethod]
        public void The_trend_rises_from_less_to_more_through_a_band_in_which_nothing_changes()
        {
            int steady = 0;
            for (int percent = 1; percent <= 100; percent++)
            {
                Assert.IsTrue(SpareTime.Trend(percent) >= SpareTime.Trend(percent - 1));
                steady += SpareTime.Trend(percent) == 0 ? 1 : 0;
            }

            Assert.AreEqual(-1, SpareTime.Trend(0));
            Assert.AreEqual(1, SpareTime.Trend(100));
            Assert.IsTrue(steady >= 5);
        }
    }
}
