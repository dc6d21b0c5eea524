using Wayside.Signalling.CabSignal;
using Wayside.Signalling.Links;

namespace Wayside.Signalling.Tests.CabSignal
{
    /// <summary>Feeds a decoder half-cycles, in ADC counts, and notes what comes out.</summary>
    internal sealed class DecoderRig
    {
        private int _halfCycles;

        public readonly CabDecoder Decoder = new();

        /// <summary>The size of a disturbance that repeats with the mains.</summary>
        public int Hum;

        public int RivalCode;
        public int RivalAmplitude;

        /// <summary>A steady level on the rival's code.</summary>
        public int Burst;
        public string Heard = string.Empty;
        public int FrameEnds;

        public static long Frame(int payload) => CabFormat.Encode(payload, new Crc16());

        /// <summary>1 or -1 for the symbol that follows this many others, and 0 in the idle half-cycles.</summary>
        public static int Sign(long frame, int sent) =>
            sent >= CabFormat.Symbols ? 0 : ((frame >> (CabFormat.Symbols - 1 - sent)) & 1) == 0 ? 1 : -1;

        public void Send(long symbols, int code, int amplitude)
        {
            HalfCycle(code, 0);
            HalfCycle(code, 0);
            for (int symbol = CabFormat.Symbols - 1; symbol >= 0; symbol--)
            {
                HalfCycle(code, ((symbols >> symbol) & 1) == 0 ? amplitude : -amplitude);
            }
        }

        public void HalfCycle(int code, int level)
        {
            int rival = Burst + ((++_halfCycles % 5) < 2 ? RivalAmplitude : -RivalAmplitude);
            long sum = CabDecoder.EmptySum;
            for (int chip = 0; chip < CabFormat.Chips; chip++)
            {
                int hum = Hum * (((chip * chip) % 5) - 2) * (_halfCycles % 2 == 0 ? 2 : -1);
                sum += CabDecoder.Weight(chip) * (1700 + hum + (CabFormat.ChipIsMinus(code, chip) ? -level : level) + (CabFormat.ChipIsMinus(RivalCode, chip) ? -rival : rival));
            }

            FrameEnds += Decoder.Add(sum) ? 1 : 0;
            while (Decoder.Backlog >= 0)
            {
                if (Decoder.Work())
                {
                    Heard += Decoder.Payload.ToString("X5") + " ";
                    Decoder.Release(true);
                }
            }
        }
    }
}
