using Wayside.Signalling.Configuration;

namespace Wayside.Signalling.CabSignal
{
    /// <summary>The circuits that one board sends on: neighbours on a plain line, or any on a track plan.</summary>
    public sealed class CabTransmitterSettings : Settings
    {
        /// <summary>Each needs one of the chip's eight RMT channels, and all must be started within the two idle half-cycles.</summary>
        public const int MostCircuits = 6;

        public const int FarthestLook = 7;

        /// <summary>A source below this is a contact input. From here on they are the board's own sections.</summary>
        public const int FirstOwnSource = 32;

        /// <summary>The source for a section that nothing detects, and for the end of the line.</summary>
        public const int NeverClear = 61;

        public const int AlwaysClear = 62;

        public int FirstCircuit = 1;
        public int[] Pins = new int[0];

        /// <summary>The receive and transmit pins of the link from end A of a delay line, or none.</summary>
        public int[] LimitsPins = new int[0];

        /// <summary>The most clear circuits that a telegram counts.</summary>
        public int LookAhead = 1;

        /// <summary>Where to learn of each section, from the one after the first circuit on.</summary>
        public int[] Sources = new int[0];

        /// <summary>For each circuit in turn, the speed step for each count from 0 to <see cref="LookAhead"/>.</summary>
        public int[] Steps = new int[0];

        /// <summary>On a track plan, one for each pin, in place of the first circuit, sources and steps. Versions 1 to 3 have none.</summary>
        public SentCircuit[] PlanCircuits = new SentCircuit[0];

        /// <summary>On a plain line. Neighbours differ, and so do the two neighbours of any circuit.</summary>
        public static int CodeOf(int circuit) => (circuit - 1) % CabFormat.Codes;

        /// <param name="index">The circuit's place on this board.</param>
        public int CodeAt(int index) => PlanCircuits.Length == 0 ? CodeOf(FirstCircuit + index) : PlanCircuits[index].Code;

        public override void Transfer(SettingsCodec codec)
        {
            Pins = codec.Pins(Pins, MostCircuits);
            FirstCircuit = codec.Number(FirstCircuit, 1, CabReceiverSettings.MostCircuits + 1 - Pins.Length);
            LookAhead = codec.Number(LookAhead, 1, FarthestLook);
            Sources = codec.Numbers(Sources, MostCircuits + FarthestLook, 0, AlwaysClear);
            Steps = codec.Numbers(Steps, MostCircuits * (FarthestLook + 1), 0, CabFormat.FieldMask);
            LimitsPins = codec.Pins(LimitsPins, 2);
            int circuits = codec.Version < 4 ? 0 : codec.Number(PlanCircuits.Length, 0, MostCircuits);
            PlanCircuits = codec.Writing ? PlanCircuits : new SentCircuit[circuits];
            for (int index = 0; index < circuits; index++)
            {
                PlanCircuits[index] = (SentCircuit)codec.Part(PlanCircuits[index], new SentCircuit());
            }

            bool plainLineFits = Sources.Length == Pins.Length + LookAhead - 1 && Steps.Length == Pins.Length * (LookAhead + 1);
            codec.Require(LimitsPins.Length != 1 && Pins.Length != 0 && (circuits == 0 ? plainLineFits : circuits == Pins.Length));
        }
    }
}
