using nanoFramework.TestFramework;
using Wayside.Signalling.DelayLine;

namespace Wayside.Signalling.Tests.DelayLine
{
    [TestClass]
    public class UnannouncedVehicleTests
    {
        [TestMethod]
        [DataRow(1, "76543210")]
        [DataRow(2, "!!543210")]
        public void Two_vehicles_that_have_not_reported_are_stopped_wherever_they_may_be(int vehicles, string limits)
        {
            RegisterRig rig = new();
            for (int vehicle = 0; vehicle < vehicles; vehicle++)
            {
                rig.Entering = true;
                rig.After(100);
                rig.Entering = false;
                rig.After(100);
            }

            Assert.AreEqual("##......", rig.After(10_000));
            Assert.AreEqual(limits, rig.Limits());
        }

        [TestMethod]
        [DataRow(9_900, false, false)]
        [DataRow(10_100, false, true)]
        [DataRow(10_100, true, false)]
        public void A_long_opening_with_no_report_counts_as_two(int milliseconds, bool reports, bool stopped)
        {
            RegisterRig rig = new() { Entering = true };
            rig.After(100);
            if (reports)
            {
                rig.Report(1, 100);
            }

            rig.After(milliseconds);

            Assert.AreEqual(stopped, rig.Register.ClearAhead(0) == VehicleRegister.StopAtOnce);
        }
    }
}
