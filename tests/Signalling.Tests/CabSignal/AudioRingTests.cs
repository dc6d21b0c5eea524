using nanoFramework.TestFramework;
using Wayside.Signalling.CabSignal;

namespace Wayside.Signalling.Tests.CabSignal
{
    [TestClass]
    public class AudioRingTests
    {
        [TestMethod]
        public void A_frame_is_found_by_its_number_however_many_there_have_been()
        {
            const long Many = 1L << 40;
            AudioRing ring = new() { Frames = Many + 3 };
            ring.Bytes[ring.Offset + 2] = 0xFE;
            ring.Bytes[ring.Offset + 3] = 0xFF;
            ring.Add(1);

            Assert.AreEqual(-2, ring.MainsAt(Many + 3));
            Assert.AreEqual(4 * AudioRing.FrameBytes, ring.Offset);
        }

        [TestMethod]
        public void The_first_frame_is_repeated_after_the_last()
        {
            AudioRing ring = new();
            ring.Bytes[0] = 7;
            ring.Add(AudioRing.Capacity);

            Assert.AreEqual(7, (int)ring.Bytes[AudioRing.Capacity * AudioRing.FrameBytes]);
            Assert.AreEqual(0, ring.Offset);
        }
    }
}
