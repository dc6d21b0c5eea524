using nanoFramework.TestFramework;
using Wayside.Signalling.CabSignal;

namespace Wayside.Signalling.Tests.CabSignal
{
    [TestClass]
    public class DespreaderTests
    {
        private const int Payload = 0x05327;

        [TestMethod]
        [DataRow(100, 99, CabFormat.Chips)]
        [DataRow(100, 5, 5)]
        [DataRow(100, -1, Despreader.FewestChips)]
        [DataRow(0, 99, Despreader.FewestChips)]
        public void The_chips_follow_the_spare_time_and_the_weakest_symbol_follows_them(int idlePercent, int most, int chips)
        {
            Despreader despreader = new(new CabDecoder(), 13);
            for (int run = 0; run < CabFormat.Chips; run++)
            {
                despreader.StartRun(idlePercent, most);
            }

            Assert.AreEqual(chips, despreader.Chips);
            Assert.AreEqual(13 * chips, despreader.Decoder.WeakestSymbol);
        }

        [TestMethod]
        public void A_hunting_run_ends_but_holds_a_whole_frame_wherever_that_starts()
        {
            Despreader despreader = new(new CabDecoder(), 13);
            despreader.StartRun(0, CabFormat.Chips);
            int length = 1;
            while (despreader.EndHalfCycle(0) == 0 && length < 1_000)
            {
                length++;
            }

            Assert.IsTrue(length >= CabFormat.FrameHalfCycles + CabFormat.Symbols - 1 && length < 1_000);
            Assert.IsTrue((length + Despreader.IdleHalfCycles) % CabFormat.FrameHalfCycles != 0);
        }

        [TestMethod]
        [DataRow(0, 0, 0)]
        [DataRow(1, 1, 0)]
        [DataRow(2, 30, 0)]
        [DataRow(1, 47, 100)]
        public void After_the_first_frame_every_one_is_heard_and_the_rests_are_idle(int code, int first, int idlePercent)
        {
            Despreader despreader = new(new CabDecoder(), 13);
            despreader.StartRun(idlePercent, CabFormat.Chips);
            long frame = DecoderRig.Frame(Payload);
            int heard = 0;
            int rested = 0;
            for (int at = first; at < 5 * CabFormat.FrameHalfCycles; at++)
            {
                int sign = DecoderRig.Sign(frame, at % CabFormat.FrameHalfCycles);
                int rest = despreader.EndHalfCycle(Sum(despreader, code, sign * 53));
                heard += Decode(despreader);
                if (rest != 0)
                {
                    at += rest;
                    rested++;
                    Assert.AreEqual(0, (at + 1) % CabFormat.FrameHalfCycles);
                    despreader.StartRun(idlePercent, CabFormat.Chips);
                }
            }

            Assert.AreEqual(first == 0 ? 5 : 4, heard);
            Assert.AreEqual(heard, rested);
        }

        private static long Sum(Despreader despreader, int code, int level)
        {
            long sum = 0;
            for (int chip = 0; chip < despreader.Chips; chip++)
            {
                sum += despreader.Weights[chip] * (1_700 + (CabFormat.ChipIsMinus(code, chip) ? -level : level));
            }

            return sum;
        }

        private static int Decode(Despreader despreader)
        {
            int heard = 0;
            while (despreader.Decoder.Backlog >= 0)
            {
                if (despreader.Decoder.Work())
                {
                    Assert.AreEqual(Payload, despreader.Decoder.Payload);
                    despreader.Release(true);
                    heard++;
                }
            }

            return heard;
        }
    }
}
