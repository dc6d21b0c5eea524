using nanoFramework.TestFramework;
using Wayside.Signalling.TapPosition;

namespace Wayside.Signalling.Tests.TapPosition
{
    [TestClass]
    public class ZoneTrackerTests
    {
        // Four zones, a reading every 100 ms, and a release of 200 ms. E is empty, ? is between bands, and ! is a reset.
        // The result has C for clear, ? for unknown, or the zone.
        [TestMethod]
        [DataRow("EEEE", "???C")]
        [DataRow("EEEE1E1E?E", "???CCCCCCC")]
        [DataRow("EEEE11223344EEEE", "???CC1122334444C")]
        [DataRow("EEEE44332211EEEE", "???CC4433221111C")]
        [DataRow("EEEE?111EEEE", "???CC111111C")]
        [DataRow("EEEE??11", "???CC??1")]
        [DataRow("EEEE??22", "???CC???")]
        [DataRow("EEEE2233", "???CC??3")]
        [DataRow("EEEE113344", "???CC11??4")]
        [DataRow("EEEE1122??22", "???CC1122??2")]
        [DataRow("EEEE1122??33", "???CC1122??3")]
        [DataRow("EEEE11224422", "???CC1122??2")]
        [DataRow("EEEE1122EEEEEEE22", "???CC1122???????2")]
        [DataRow("EEEE4433EEEEE!E", "???CC4433?????C")]
        [DataRow("EEEE??EEEE", "???CC????C")]
        [DataRow("1122", "???2")]
        [DataRow("4444EEEE", "???????C")]
        [DataRow("EEEE11EE11EEEE", "???CC11111111C")]
        [DataRow("EEEE??EE11", "???CC?????")]
        public void Readings_give_these_states(string readings, string states)
        {
            ZoneTracker tracker = Tracker(4);
            string seen = string.Empty;
            for (int index = 0; index < readings.Length; index++)
            {
                Take(tracker, readings, index, 4);
                seen += tracker.State == TapState.Clear ? "C" : tracker.State == TapState.Unknown ? "?" : tracker.Zone.ToString();
                Assert.AreEqual(tracker.State == TapState.Occupied, tracker.Zone != 0);
            }

            Assert.AreEqual(states, seen);
        }

        [TestMethod]
        [DataRow("EEEE11", 4, 1, 0)]
        [DataRow("EEEE1122", 4, 1, 0)]
        [DataRow("EEEE112222233", 4, 1, 1000)]
        [DataRow("EEEE444433", 4, -1, 1250)]
        [DataRow("EEEE444433??33", 4, -1, 0)]
        [DataRow("EEEE11223322", 4, -1, 0)]
        [DataRow("EEEE11", 1, 0, 0)]
        [DataRow("EEEE113344", 4, 1, 0)]
        [DataRow("EEEE44EEEE", 4, 0, 0)]
        public void Direction_and_speed_come_from_whole_zones(string readings, int zones, int direction, int speed)
        {
            ZoneTracker tracker = Tracker(zones);
            for (int index = 0; index < readings.Length; index++)
            {
                Take(tracker, readings, index, zones);
            }

            Assert.AreEqual(direction, tracker.Direction);
            Assert.AreEqual(speed, tracker.Speed);
            Assert.AreEqual(readings[readings.Length - 1] == 'E', tracker.ReadsEmpty);
        }

        [TestMethod]
        [DataRow("EEEE112233", true)]
        [DataRow("EEEE1122EEEE22", true)]
        [DataRow("EEEE1122??11", false)]
        [DataRow("EEEE113344", false)]
        [DataRow("EEEE113344EE", true)]
        [DataRow("1122", false)]
        public void After_a_jump_or_a_gap_only_the_empty_level_proves_the_others(string readings, bool proved)
        {
            ZoneTracker tracker = Tracker(4);
            for (int index = 0; index < readings.Length; index++)
            {
                Take(tracker, readings, index, 4);
            }

            Assert.AreEqual(proved, tracker.LevelsProved);
        }

        [TestMethod]
        [DataRow(74_000, false)]
        [DataRow(75_000, true)]
        public void Steps_that_are_too_quick_for_a_train_prove_nothing(int readingMicroseconds, bool proved)
        {
            ZoneTracker tracker = Tracker(4);
            int[] bands = { 5, 5, 5, 5, 5, 5, 4, 4, 3, 3 };
            for (int index = 0; index < bands.Length; index++)
            {
                tracker.Update(index * readingMicroseconds, bands[index]);
            }

            Assert.AreEqual(3, tracker.Zone);
            Assert.AreEqual(proved, tracker.LevelsProved);
        }

        private static ZoneTracker Tracker(int zones) => new(new TapSettings { Zones = zones, ZoneMillimetres = 500, ReleaseMicroseconds = 200_000 });

        private static void Take(ZoneTracker tracker, string readings, int index, int zones)
        {
            char reading = readings[index];
            if (reading == '!')
            {
                tracker.Forget();
                return;
            }

            tracker.Update(index * 100_000L, reading == 'E' ? zones + 1 : reading == '?' ? TapBands.None : reading - '0');
        }
    }
}
