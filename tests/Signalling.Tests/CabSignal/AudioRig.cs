using Wayside.Signalling.CabSignal;
using Wayside.Signalling.Mains;

namespace Wayside.Signalling.Tests.CabSignal
{
    /// <summary>Feeds an audio receiver a sine and one numbered telegram after another.</summary>
    internal sealed class AudioRig
    {
        private const int Block = AudioRing.Capacity / 2;
        private const int Code = 1;
        private const int FirstPayload = 0x05320;

        private readonly int _hertz;
        private long _telegram = -1;
        private long _symbols;

        public AudioRig(int hertz)
        {
            _hertz = hertz;
            Receiver = new AudioReceiver(Clock);
        }

        public readonly MainsClock Clock = new();
        public readonly AudioReceiver Receiver;

        /// <summary>The frames that the converter has made, whether they were read or lost.</summary>
        public long Made = 37;

        public int MainsPeak = 12_000;

        /// <summary>480 is the 22 mV of the usual signal.</summary>
        public int ChipLevel = 480;

        /// <summary>Returns how many telegrams were heard, or -1 if one was not the one that had just been sent.</summary>
        public int Run(int milliseconds)
        {
            int heard = 0;
            Despreader despreader = Receiver.Despreader;
            for (int block = 0; block < milliseconds * (AudioRing.Hertz / 1_000) / Block; block++)
            {
                Fill();
                Receiver.Take(100);
                while (despreader.Decoder.Backlog >= 0)
                {
                    if (despreader.Decoder.Work())
                    {
                        int payload = despreader.Decoder.Payload;
                        if (payload != PayloadOf(_telegram) && payload != PayloadOf(_telegram - 1))
                        {
                            return -1;
                        }

                        heard++;
                        despreader.Release(true);
                    }
                }
            }

            return heard;
        }

        private static int PayloadOf(long telegram) => FirstPayload + (int)(telegram & CabFormat.FieldMask);

        private void Fill()
        {
            AudioRing ring = Receiver.Ring;
            byte[] bytes = ring.Bytes;
            for (int at = ring.Offset, end = at + (Block * AudioRing.FrameBytes); at < end; at += AudioRing.FrameBytes)
            {
                long phase = Made++ * 2 * _hertz;
                long halfCycle = phase / AudioRing.Hertz;
                long part = phase % AudioRing.Hertz;
                if (halfCycle / CabFormat.FrameHalfCycles != _telegram)
                {
                    _telegram = halfCycle / CabFormat.FrameHalfCycles;
                    _symbols = DecoderRig.Frame(PayloadOf(_telegram));
                }

                // Bhaskara's sine, because the core library has none. The hum on the pick-up is stronger than the signal.
                long arch = part * (AudioRing.Hertz - part);
                long mains = MainsPeak * 16 * arch / ((5L * AudioRing.Hertz * AudioRing.Hertz) - (4 * arch));
                mains = halfCycle % 2 == 0 ? mains : -mains;
                int level = ChipLevel * DecoderRig.Sign(_symbols, (int)(halfCycle % CabFormat.FrameHalfCycles));
                bool minus = CabFormat.ChipIsMinus(Code, (int)(part * CabFormat.Chips / AudioRing.Hertz));
                long pickUp = (mains / 4) + (minus ? -level : level);
                bytes[at] = (byte)pickUp;
                bytes[at + 1] = (byte)(pickUp >> 8);
                bytes[at + 2] = (byte)mains;
                bytes[at + 3] = (byte)(mains >> 8);
            }

            ring.Add(Block);
        }
    }
}
