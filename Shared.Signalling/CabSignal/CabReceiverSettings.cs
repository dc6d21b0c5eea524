using Wayside.Signalling.Configuration;

namespace Wayside.Signalling.CabSignal
{
    /// <summary>A vehicle's cab signal. Its brake relay follows the check relay.</summary>
    public sealed class CabReceiverSettings : Settings
    {
        public const int MostCircuits = 255;
        public const int Lamps = 3;
        public const int TractionHertz = 20_000;
        private const int AudioPinCount = 4;

        /// <summary>None on a board with an audio converter.</summary>
        public int PickUpPin;

        /// <summary>An audio converter's master clock, bit clock, word select and data, or none. Version 1 has none.</summary>
        public int[] AudioPins = new int[0];

        public int TractionPin;

        /// <summary>Stop, caution and proceed.</summary>
        public int[] LampPins = new int[Lamps];

        public int WheelPin = SettingsCodec.NoPin;
        public int PulseMicrometres = 1;

        /// <summary>In millimetres a second, from step 1 up.</summary>
        public int[] StepSpeeds = new int[0];

        /// <summary>In millimetres a second squared.</summary>
        public int Braking = 1;

        public int MarginMillimetres;

        /// <summary>From circuit 1 on. With none, any circuit is accepted and there is no braking curve.</summary>
        public int[] CircuitMillimetres = new int[0];

        /// <summary>On a track plan, one for each circuit. With none, each circuit leads into the next. Versions 1 to 3 have none.</summary>
        public CircuitLinks[] Links = new CircuitLinks[0];

        public bool HasWheel => WheelPin != SettingsCodec.NoPin;

        public bool HasAudio => AudioPins.Length != 0;

        public override void Transfer(SettingsCodec codec)
        {
            PickUpPin = codec.Pin(PickUpPin);
            TractionPin = codec.Pin(TractionPin);
            LampPins = codec.Pins(LampPins, Lamps);
            WheelPin = codec.Pin(WheelPin);
            PulseMicrometres = codec.Number(PulseMicrometres, 1, 1_000_000);
            StepSpeeds = codec.Numbers(StepSpeeds, CabFormat.FieldMask, 1, 100_000);
            Braking = codec.Number(Braking, 1, 100_000);
            MarginMillimetres = codec.Number(MarginMillimetres, 0, 1_000_000);
            CircuitMillimetres = codec.Numbers(CircuitMillimetres, MostCircuits, 1, 10_000_000);
            AudioPins = codec.Version < 2 ? AudioPins : codec.Pins(AudioPins, AudioPinCount);
            codec.Require(LampPins.Length == Lamps && StepSpeeds.Length != 0 && AudioPins.Length % AudioPinCount == 0);
            int links = codec.Version < 4 ? 0 : codec.Number(Links.Length, 0, MostCircuits);
            codec.Require(links == 0 || links == CircuitMillimetres.Length);
            Links = codec.Writing ? Links : new CircuitLinks[links];
            for (int index = 0; index < links; index++)
            {
                Links[index] = (CircuitLinks)codec.Part(Links[index], new CircuitLinks());
            }
        }
    }
}
