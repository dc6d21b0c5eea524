using nanoFramework.TestFramework;
using Wayside.Signalling.Inputs;
using Wayside.Signalling.TrackCircuits;

namespace Wayside.Signalling.Tests.TrackCircuits
{
    [TestClass]
    public class ReceiverLevelTests
    {
        [TestMethod]
        [DataRow(1000, 1718)]
        [DataRow(1100, 1561)]
        [DataRow(1200, 1431)]
        public void One_volt_above_rest_is_the_target_on_every_chip(int reference, int counts)
        {
            CircuitGroup group = new(new TrackCircuitSettings(), 1);
            group.Use(new AdcLine(reference));

            AssertNear(TrackCircuit.Target, group.LevelOf(counts), 2);
        }

        // Millivolts: of the receiver's rest, of what one circuit has on it, and of the rest that is found.
        [TestMethod]
        [DataRow(470, 0, 470)]
        [DataRow(330, 0, 330)]
        [DataRow(400, 200, 400)]
        [DataRow(600, 0, 500)]
        [DataRow(250, 0, 300)]
        [DataRow(142, 0, 400)]
        [DataRow(900, 0, 400)]
        public void The_rest_is_followed_within_a_window_but_not_a_dead_or_a_loud_receiver(int rest, int interference, int found)
        {
            AdcLine line = new();
            CircuitGroup group = new(new TrackCircuitSettings(), 8);
            for (int cycle = 0; cycle < 40; cycle++)
            {
                group.StartCycle(cycle * 67_000);
                for (int slot = 0; slot < TimeDivision.Slots; slot++)
                {
                    group.Listen(slot, group.LevelOf(line.Counts(rest + (slot == 3 ? interference : 0))));
                }
            }

            AssertNear(found, group.RestMillivolts, 7);
        }

        // A reference of 0 stands for a version 1 file, and a drive of 0 for a refusal.
        [TestMethod]
        [DataRow(0, 1000, 494, 450)]
        [DataRow(0, 1075, 539, 450)]
        [DataRow(0, 1200, 450, 329)]
        [DataRow(0, 1000, 563, 0)]
        [DataRow(1100, 1144, 450, 450)]
        [DataRow(1100, 1145, 450, 0)]
        [DataRow(1100, 1056, 450, 450)]
        [DataRow(1100, 1055, 450, 0)]
        public void A_stored_drive_is_migrated_or_kept_or_refused(int madeWith, int reference, int stored, int drive)
        {
            CircuitCalibration calibration = new(new CircuitGroup(new TrackCircuitSettings(), 1));
            int[] drives = calibration.Restore(new[] { stored }, madeWith, new AdcLine(reference));

            Assert.AreEqual(drive, drives == null ? 0 : drives[0]);
        }

        private static void AssertNear(int expected, int actual, int tolerance) =>
            Assert.IsTrue(actual >= expected - tolerance && actual <= expected + tolerance, actual.ToString());
    }
}
