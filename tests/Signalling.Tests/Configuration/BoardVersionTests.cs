using System;
using nanoFramework.TestFramework;
using Wayside.Signalling.CabSignal;
using Wayside.Signalling.Configuration;

namespace Wayside.Signalling.Tests.Configuration
{
    [TestClass]
    public class BoardVersionTests
    {
        // What `wayside configure examples/cab-signal.toml --board cab` wrote at commit 064b0b5.
        private static readonly byte[] Released =
        {
            0x57, 0x41, 0x59, 0x42, 0x01, 0x00, 0x48, 0x02, 0x43, 0x41, 0x42, 0x01, 0x98, 0x75, 0x00, 0x02, 0x27, 0x22,
            0x02, 0x00, 0x00, 0x00, 0x00, 0x02, 0x1A, 0x1B, 0x00, 0x00, 0x00, 0x1A, 0x00, 0x00, 0x00, 0x00, 0x00, 0x01,
            0x25, 0x0F, 0x03, 0x0D, 0x04, 0x12, 0x24, 0xCF, 0x0F, 0x03, 0xC7, 0x01, 0x8F, 0x03, 0xD7, 0x04, 0x95, 0x01,
            0x64, 0x05, 0xCF, 0x0F, 0xCF, 0x0F, 0xCF, 0x0F, 0xCF, 0x0F, 0xCF, 0x0F, 0x00, 0x00, 0x00, 0x00, 0x27, 0x44,
        };

        [TestMethod]
        public void A_file_from_the_last_release_is_read_whole()
        {
            BoardSettings read = Decode(Released);

            Assert.AreEqual("cab", read.Name);
            Assert.IsFalse(read.CabReceiver.HasAudio);
            Assert.AreEqual(2_000, read.CabReceiver.PulseMicrometres);
            Assert.AreEqual(600, read.CabReceiver.StepSpeeds[2]);
            Assert.AreEqual(5, read.CabReceiver.CircuitMillimetres.Length);
        }

        [TestMethod]
        public void Version_1_is_still_written_byte_for_byte()
        {
            byte[] bytes = new SettingsFile('B', 1).Encode(Decode(Released));

            Assert.AreEqual(Convert.ToBase64String(Released), Convert.ToBase64String(bytes));
            Assert.IsFalse(Decode(bytes).CabReceiver.HasAudio);
        }

        [TestMethod]
        public void Version_2_keeps_the_audio_pins()
        {
            BoardSettings board = Decode(Released);
            board.MainsPin = SettingsCodec.NoPin;
            board.CabReceiver.AudioPins = new[] { 0, 18, 19, 39 };
            CabReceiverSettings read = Decode(BoardSettings.File().Encode(board)).CabReceiver;

            Assert.AreEqual(4, read.AudioPins.Length);
            for (int pin = 0; pin < read.AudioPins.Length; pin++)
            {
                Assert.AreEqual(board.CabReceiver.AudioPins[pin], read.AudioPins[pin]);
            }
        }

        [TestMethod]
        [DataRow(4, SettingsCodec.NoPin, "stored")]
        [DataRow(3, SettingsCodec.NoPin, "fit")]
        [DataRow(0, SettingsCodec.NoPin, "fit")]
        [DataRow(4, 35, "fit")]
        public void A_receiver_has_either_four_audio_pins_or_a_mains_pin(int audioPins, int mainsPin, string result)
        {
            BoardSettings board = Decode(Released);
            board.MainsPin = mainsPin;
            board.CabReceiver.AudioPins = new int[audioPins];

            Assert.AreEqual(result, SettingsRig.Copy(board, new BoardSettings()));
        }

        private static BoardSettings Decode(byte[] bytes)
        {
            BoardSettings read = new();
            BoardSettings.File().Decode(bytes, read);
            return read;
        }
    }
}
