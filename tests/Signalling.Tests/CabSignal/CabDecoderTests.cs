using nanoFramework.TestFramework;
using Wayside.Signalling.CabSignal;

namespace Wayside.Signalling.Tests.CabSignal
{
    [TestClass]
    public class CabDecoderTests
    {
        [TestMethod]
        [DataRow(0, 26, 0)]
        [DataRow(1, -26, 0)]
        [DataRow(2, 1321, 0)]
        [DataRow(0, -1321, 0)]
        [DataRow(1, 53, 300)]
        [DataRow(2, -53, 300)]
        public void Frames_are_decoded_on_any_code_at_any_level_and_polarity(int code, int amplitude, int hum)
        {
            DecoderRig rig = new() { Hum = hum };
            rig.Send(DecoderRig.Frame(0x05327), code, amplitude);
            rig.Send(DecoderRig.Frame(0xFFFF8), code, amplitude);
            rig.Send(DecoderRig.Frame(0), code, amplitude);

            Assert.AreEqual("05327 FFFF8 00000 ", rig.Heard);
            Assert.AreEqual(2, rig.FrameEnds);
        }

        [TestMethod]
        public void A_signal_under_ten_millivolts_is_not_decoded()
        {
            DecoderRig rig = new();
            rig.Send(DecoderRig.Frame(0x05327), 0, 12);

            Assert.AreEqual(string.Empty, rig.Heard);
        }

        [TestMethod]
        public void Any_one_wrong_symbol_spoils_its_own_frame_only()
        {
            for (int symbol = 0; symbol < 46; symbol++)
            {
                DecoderRig rig = new();
                rig.Send(DecoderRig.Frame(0x05327) ^ (1L << symbol), symbol % 3, 53);
                rig.Send(DecoderRig.Frame(0x05328), symbol % 3, 53);

                Assert.AreEqual("05328 ", rig.Heard, symbol.ToString());
            }
        }

        [TestMethod]
        [DataRow(1, 26, "05327 ")]
        [DataRow(2, 26, "05327 ")]
        [DataRow(1, 106, "")]
        [DataRow(2, 106, "")]
        public void A_frame_is_heard_over_a_weaker_code_and_not_under_a_stronger(int code, int amplitude, string heard)
        {
            DecoderRig rig = new() { RivalCode = code, RivalAmplitude = amplitude };
            rig.Send(DecoderRig.Frame(0x05327), 0, 53);

            Assert.AreEqual(heard, rig.Heard);
        }

        [TestMethod]
        public void The_first_whole_frame_after_a_change_of_code_and_timing_is_decoded()
        {
            DecoderRig rig = new();
            rig.Send(DecoderRig.Frame(0x05327), 0, 400);
            for (int symbol = 45; symbol > 28; symbol--)
            {
                rig.HalfCycle(0, ((DecoderRig.Frame(0x05328) >> symbol) & 1) == 0 ? 400 : -400);
            }

            rig.Send(DecoderRig.Frame(0x06211), 1, -30);

            Assert.AreEqual("05327 06211 ", rig.Heard);
        }

        [TestMethod]
        [DataRow(0, "05327 ")]
        [DataRow(1, "")]
        public void Only_a_signal_above_the_weakest_symbol_is_decoded(int more, string heard)
        {
            DecoderRig rig = new();
            rig.Decoder.WeakestSymbol = (53 * CabFormat.Chips) - 1 + more;
            rig.Send(DecoderRig.Frame(0x05327), 0, 53);

            Assert.AreEqual(heard, rig.Heard);
        }

        [TestMethod]
        [DataRow(35)]
        [DataRow(20)]
        [DataRow(2)]
        public void One_doubtful_symbol_is_mended(int symbol) => Assert.AreEqual("05327 ", Spoilt(1L << symbol, 0));

        [TestMethod]
        [DataRow(1)]
        [DataRow(0)]
        public void A_symbol_that_changes_only_one_bit_of_the_crc_is_not_mended(int symbol) =>
            Assert.AreEqual(string.Empty, Spoilt(1L << symbol, 0));

        [TestMethod]
        [DataRow(30, 9)]
        [DataRow(20, 19)]
        [DataRow(2, 3)]
        public void Two_wrong_symbols_are_never_mended(int first, int second)
        {
            Assert.AreEqual(string.Empty, Spoilt((1L << first) | (1L << second), 0));
            Assert.AreEqual(string.Empty, Spoilt(1L << first, 1L << second));
            Assert.AreEqual(string.Empty, Spoilt(0, (1L << first) | (1L << second)));
        }

        [TestMethod]
        [DataRow(true, "05327 ")]
        [DataRow(false, "")]
        public void Following_the_drift_bears_a_level_that_climbs_ever_faster(bool follows, string heard)
        {
            DecoderRig rig = new();
            rig.Decoder.FollowsDrift = follows;
            long frame = DecoderRig.Frame(0x05327);
            for (int sent = 0; sent < CabFormat.Symbols; sent++)
            {
                rig.HalfCycle(0, (sent * sent / 4) + (DecoderRig.Sign(frame, sent) * 53));
            }

            Assert.AreEqual(heard, rig.Heard);
        }

        [TestMethod]
        [DataRow(true, 0, "05327 ")]
        [DataRow(true, CabFormat.FrameHalfCycles, "05327 ")]
        [DataRow(true, 1, "")]
        [DataRow(false, 0, "")]
        public void A_spoilt_first_symbol_is_borne_only_in_step_with_the_last_frame(bool afterFrame, int wait, string heard)
        {
            DecoderRig rig = new();
            rig.Decoder.Restart(afterFrame);
            long frame = DecoderRig.Frame(0x05327);
            for (int sent = -wait; sent < CabFormat.Symbols; sent++)
            {
                rig.HalfCycle(0, sent < 0 ? 0 : sent == 0 ? 160 : DecoderRig.Sign(frame, sent) * 53);
            }

            Assert.AreEqual(heard, rig.Heard);
        }

        // The frame is on code 1. Symbols 45 to 36 are its sync, of which 43, 42 and 40 are minus.
        [TestMethod]
        [DataRow(20, 0, 100, "05327 ")]
        [DataRow(20, 0, 160, "")]
        [DataRow(20, 2, 160, "")]
        [DataRow(0, 0, 160, "")]
        [DataRow(0, 2, -160, "")]
        [DataRow(0, 1, 160, "05327 ")]
        [DataRow(39, 1, 60, "05327 ")]
        [DataRow(43, 1, 100, "")]
        [DataRow(42, 1, 100, "")]
        [DataRow(40, 1, 100, "")]
        public void One_burst_spoils_a_frame_if_it_is_a_stronger_rival_or_hides_the_sync(int burstAt, int code, int amplitude, string heard)
        {
            DecoderRig rig = new() { RivalCode = code };
            long frame = DecoderRig.Frame(0x05327);
            for (int symbol = CabFormat.Symbols - 1; symbol >= 0; symbol--)
            {
                rig.Burst = symbol == burstAt ? amplitude : 0;
                rig.HalfCycle(1, ((frame >> symbol) & 1) == 0 ? 53 : -53);
            }

            Assert.AreEqual(heard, rig.Heard);
        }

        // The symbols of both masks have the wrong sign: the doubtful ones only just, and the others at full strength.
        private static string Spoilt(long doubtful, long confident)
        {
            DecoderRig rig = new();
            long frame = DecoderRig.Frame(0x05327) ^ doubtful ^ confident;
            for (int sent = 0; sent < CabFormat.Symbols; sent++)
            {
                rig.HalfCycle(0, DecoderRig.Sign(frame, sent) * (DecoderRig.Sign(doubtful, sent) < 0 ? 5 : 53));
            }

            return rig.Heard;
        }
    }
}
