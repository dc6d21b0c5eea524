using nanoFramework.TestFramework;
using Wayside.Signalling.Inputs;
using Wayside.Signalling.Occupancy;

namespace Wayside.Signalling.Tests.Occupancy
{
    [TestClass]
    public class ProvedOccupancyTests
    {
        private const int FollowsKey = -1;

        [TestMethod]
        public void Sections_start_occupied_and_clear_after_the_release_delay()
        {
            Rig rig = new();

            Assert.AreEqual(0, rig.Run(600, FollowsKey));
            Assert.AreEqual(3, rig.Run(60, FollowsKey));
        }

        [TestMethod]
        [DataRow(InputLevels.HighBand)]
        [DataRow(InputLevels.LowBand)]
        [DataRow(InputLevels.MiddleBand)]
        [DataRow(InputLevels.RailedBand)]
        public void An_input_that_stays_at_any_level_is_a_train(int band)
        {
            Rig rig = new();
            rig.Run(700, FollowsKey);

            Assert.AreEqual(1, rig.Run(40, band));
        }

        [TestMethod]
        public void One_spike_is_no_train()
        {
            Rig rig = new();
            rig.Run(700, FollowsKey);
            rig.Run(10, InputLevels.MiddleBand);

            Assert.AreEqual(3, rig.Run(100, FollowsKey));
        }

        [TestMethod]
        public void Half_a_second_without_contact_does_not_clear_a_section()
        {
            Rig rig = new();
            rig.Run(700, InputLevels.HighBand);

            Assert.AreEqual(1, rig.Run(550, FollowsKey));
        }

        // Two sections on inputs 3 and 4, of which the first is always empty.
        private sealed class Rig
        {
            private readonly ProvedOccupancy _occupancy = new(new OccupancySettings { Sections = 2, FirstInput = 3 });
            private readonly InputLevels _levels = new();
            private long _now;

            public int Run(int milliseconds, int secondBand)
            {
                int clear = 0;
                for (; milliseconds > 0; milliseconds -= 10)
                {
                    _now += 10_000;
                    int empty = _occupancy.KeyOn ? InputLevels.HighBand : InputLevels.LowBand;
                    _levels.Set(3, empty);
                    _levels.Set(4, secondBand == FollowsKey ? empty : secondBand);
                    clear = _occupancy.Update(_now, _levels);
                }

                return clear;
            }
        }
    }
}
