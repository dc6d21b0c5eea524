using nanoFramework.TestFramework;
using Wayside.Signalling.CabSignal;

namespace Wayside.Signalling.Tests.CabSignal
{
    [TestClass]
    public class DecoderPacingTests
    {
        private const int Payload = 0x05327;

        [TestMethod]
        [DataRow(24, Payload)]
        [DataRow(25, CabDecoder.None)]
        public void A_frame_that_has_waited_too_long_is_dropped(int later, int payload)
        {
            CabDecoder decoder = new();
            AddSymbols(decoder, 45, 0);
            AddIdle(decoder, later);

            Assert.AreEqual(payload, Work(decoder));
        }

        [TestMethod]
        [DataRow(40)]
        [DataRow(20)]
        public void No_frame_spans_a_gap(int lastBeforeGap)
        {
            CabDecoder decoder = new();
            AddSymbols(decoder, 45, lastBeforeGap);
            Work(decoder);
            decoder.Restart(false);
            Assert.AreEqual(-10, decoder.Backlog);
            AddSymbols(decoder, lastBeforeGap - 1, 0);
            Assert.AreEqual(CabDecoder.None, Work(decoder));

            decoder.Restart(false);
            AddSymbols(decoder, 45, 0);
            Assert.AreEqual(Payload, Work(decoder));
        }

        [TestMethod]
        public void A_release_after_a_gap_passes_over_nothing_new()
        {
            CabDecoder decoder = Decoded();
            decoder.Restart(true);
            decoder.Release(true);
            AddSymbols(decoder, 45, 0);

            Assert.AreEqual(Payload, Work(decoder));
        }

        [TestMethod]
        public void Work_stops_until_the_payload_is_released_even_over_a_gap()
        {
            CabDecoder decoder = Decoded();
            decoder.Restart(true);
            AddSymbols(decoder, 45, 0);
            Assert.IsTrue(decoder.Backlog < 0);

            decoder.Release(false);
            Assert.AreEqual(CabDecoder.None, decoder.Payload);
            Assert.AreEqual(36, decoder.Backlog);
            Assert.AreEqual(Payload, Work(decoder));
        }

        [TestMethod]
        [DataRow(true, -10, 48)]
        [DataRow(false, 35, 0)]
        public void Only_a_wanted_frame_is_passed_over_and_sets_the_end_of_the_next(bool wanted, int backlog, int end)
        {
            CabDecoder decoder = Decoded();
            decoder.Release(wanted);

            Assert.AreEqual(backlog, decoder.Backlog);
            Assert.AreEqual(end, AddIdle(decoder, 60));
        }

        [TestMethod]
        [DataRow(true, true, 1, 46)]
        [DataRow(true, true, 2, 0)]
        [DataRow(true, false, 1, 0)]
        [DataRow(false, true, 1, 0)]
        public void The_next_end_is_expected_over_a_gap_only_if_that_was_the_idle_after_a_wanted_frame(bool wanted, bool afterFrame, int gaps, int end)
        {
            CabDecoder decoder = Decoded();
            decoder.Release(wanted);
            for (int gap = 0; gap < gaps; gap++)
            {
                decoder.Restart(afterFrame);
            }

            Assert.AreEqual(end, AddIdle(decoder, 60));
        }

        [TestMethod]
        public void The_end_of_a_frame_lasts_one_half_cycle()
        {
            CabDecoder decoder = Decoded();
            Assert.IsTrue(decoder.AtEndOfFrame);
            AddIdle(decoder, 1);
            Assert.IsFalse(decoder.AtEndOfFrame);
        }

        [TestMethod]
        public void A_sync_that_does_not_match_starts_no_frame_and_the_search_moves_on_by_one()
        {
            CabDecoder decoder = new();
            AddSymbols(decoder, 45, 37);
            AddSymbols(decoder, 43, 43);
            Assert.AreEqual(0, decoder.Backlog);

            decoder.Work();
            Assert.AreEqual(-1, decoder.Backlog);
        }

        [TestMethod]
        [DataRow(true, true, 46)]
        [DataRow(true, false, 0)]
        [DataRow(false, true, 0)]
        public void A_frame_that_is_whole_is_finished_after_its_gap_and_only_a_wanted_one_sets_the_next_end(bool sound, bool wanted, int end)
        {
            CabDecoder decoder = new();
            AddSymbols(decoder, 45, 1);
            Work(decoder);
            AddSymbols(decoder, sound ? 0 : 43, sound ? 0 : 43);
            decoder.Restart(true);

            Assert.AreEqual(sound ? Payload : CabDecoder.None, Work(decoder));
            if (sound)
            {
                decoder.Release(wanted);
            }

            Assert.AreEqual(-10, decoder.Backlog);
            Assert.AreEqual(end, AddIdle(decoder, 60));
        }

        [TestMethod]
        [DataRow(0, false)]
        [DataRow(1, true)]
        public void No_other_frame_is_finished_after_a_gap(int lastSymbol, bool afterFrame)
        {
            CabDecoder decoder = new();
            AddSymbols(decoder, 45, 2);
            Work(decoder);
            AddSymbols(decoder, 1, lastSymbol);
            decoder.Restart(afterFrame);
            AddSymbols(decoder, 0, 0);

            Assert.AreEqual(CabDecoder.None, Work(decoder));
            Assert.AreEqual(0, decoder.Checked);
        }

        [TestMethod]
        public void Brief_work_leaves_the_checks()
        {
            CabDecoder decoder = new(true);
            AddSymbols(decoder, 45, 0);
            for (int piece = 0; piece < 50; piece++)
            {
                Assert.IsFalse(decoder.Work(true));
            }

            Assert.AreEqual(0, decoder.Checked);
            Assert.IsTrue(decoder.Work(false));
            Assert.AreEqual(Payload, decoder.Payload);
        }

        [TestMethod]
        public void A_whole_frame_is_finished_after_its_gap_once_its_sync_has_been_found()
        {
            CabDecoder decoder = new();
            AddSymbols(decoder, 45, 0);
            Assert.IsFalse(decoder.Work());
            decoder.Restart(true);

            Assert.AreEqual(Payload, Work(decoder));
        }

        private static CabDecoder Decoded()
        {
            CabDecoder decoder = new();
            AddSymbols(decoder, 45, 0);
            Assert.AreEqual(Payload, Work(decoder));
            Assert.AreEqual(1, decoder.Checked);
            return decoder;
        }

        private static int Work(CabDecoder decoder)
        {
            while (decoder.Backlog >= 0)
            {
                decoder.Work();
            }

            return decoder.Payload;
        }

        private static void AddSymbols(CabDecoder decoder, int first, int last)
        {
            long plus = 0;
            for (int chip = 0; chip < CabFormat.Chips; chip++)
            {
                plus += CabDecoder.Weight(chip) * (CabFormat.ChipIsMinus(0, chip) ? -53 : 53);
            }

            long frame = DecoderRig.Frame(Payload);
            for (int symbol = first; symbol >= last; symbol--)
            {
                decoder.Add(CabDecoder.EmptySum + (((frame >> symbol) & 1) == 0 ? plus : -plus));
            }
        }

        // Returns the number of the half-cycle at which the decoder expected a frame to end, or 0.
        private static int AddIdle(CabDecoder decoder, int halfCycles)
        {
            int end = 0;
            for (int halfCycle = 1; halfCycle <= halfCycles; halfCycle++)
            {
                end = decoder.Add(CabDecoder.EmptySum) ? halfCycle : end;
            }

            return end;
        }
    }
}
