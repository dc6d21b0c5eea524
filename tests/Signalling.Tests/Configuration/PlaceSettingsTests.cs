using nanoFramework.TestFramework;
using Wayside.Signalling.Counting;
using Wayside.Signalling.Lineside;
using Wayside.Signalling.TrackCircuits;

namespace Wayside.Signalling.Tests.Configuration
{
    /// <summary>What a detection system is told of its place on a track plan.</summary>
    [TestClass]
    public class PlaceSettingsTests
    {
        [TestMethod]
        public void A_ring_is_read_back_with_its_usual_way_and_no_check_points()
        {
            BlockSettings read = new();

            Assert.AreEqual("stored", SettingsRig.Copy(Ring(3), read));
            Assert.IsTrue(read.Ring && read.UsualWay == Way.Down);
            Assert.AreEqual(3, read.InputCount);
        }

        [TestMethod]
        public void A_ring_that_is_too_small_or_has_a_check_point_or_a_guard_is_refused()
        {
            BlockSettings withCheckPoint = Ring(3);
            withCheckPoint.HasLastCheckPoint = true;
            BlockSettings withGuard = Ring(3);
            withGuard.FirstGuard = 4;

            Assert.AreEqual("fit", SettingsRig.Copy(Ring(2), new BlockSettings()));
            Assert.AreEqual("fit", SettingsRig.Copy(withCheckPoint, new BlockSettings()));
            Assert.AreEqual("fit", SettingsRig.Copy(withGuard, new BlockSettings()));
        }

        [TestMethod]
        public void Track_circuits_must_listen_to_both_neighbouring_slots_and_never_to_the_fed_one()
        {
            Assert.AreEqual("stored", SettingsRig.Copy(new TrackCircuitSettings { ListenOffsets = 0b1010_1010 }, new TrackCircuitSettings()));
            Assert.AreEqual("fit", SettingsRig.Copy(new TrackCircuitSettings { ListenOffsets = 0b1000_0011 }, new TrackCircuitSettings()));
            Assert.AreEqual("fit", SettingsRig.Copy(new TrackCircuitSettings { ListenOffsets = 0b0010_1010 }, new TrackCircuitSettings()));
        }

        [TestMethod]
        public void Track_circuits_take_their_offsets_in_turn()
        {
            CircuitGroup group = new(new TrackCircuitSettings { ListenOffsets = 0b1010_1010 }, 8);
            string seen = string.Empty;
            for (int cycle = 0; cycle < 6; cycle++)
            {
                group.StartCycle(cycle);
                seen += group.ListenOffset.ToString();
            }

            Assert.AreEqual("135713", seen);
        }

        private static BlockSettings Ring(int sections) => new()
        {
            Sections = sections,
            SectionLoops = false,
            KeyedCheckPoints = false,
            Proved = true,
            Follows = true,
            KeyPin = 4,
            Ring = true,
            HasFirstCheckPoint = false,
            HasLastCheckPoint = false,
            UsualWay = Way.Down,
        };
    }
}
