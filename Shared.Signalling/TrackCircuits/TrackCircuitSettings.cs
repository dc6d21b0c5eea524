using Wayside.Signalling.Configuration;
using Wayside.Signalling.Inputs;

namespace Wayside.Signalling.TrackCircuits
{
    /// <summary>Time-division track circuits, one for each of the board's sections. Both selectors hang on the multiplexers' address lines.</summary>
    public sealed class TrackCircuitSettings : Settings
    {
        public const int NeighbouringSlots = (1 << 1) | (1 << (TimeDivision.Slots - 1));

        public int CarrierPin;

        /// <summary>Its rising edge latches the address into the feed selector, and its falling edge into the receiver's.</summary>
        public int StrobePin;

        public int PulsesPin;
        public int LevelPin;
        public int LevelAddress;

        /// <summary>Cycles to stay occupied for, beyond the one that is always added.</summary>
        public int ExtraReleaseCycles;

        public bool Feedback = true;

        /// <summary>The length of the slots, in per cent of those of <see cref="TimeDivision"/>. A slow board needs longer ones.</summary>
        public int SlotPercent = 100;

        /// <summary>
        /// How far on from the fed circuit the receiver listens, as one bit for each distance in slots. Circuits that join
        /// need not be in neighbouring slots, and a failed joint shows only if one is listened to while the other is fed.
        /// </summary>
        public int ListenOffsets = NeighbouringSlots;

        public int Stretch(int microseconds) => microseconds * SlotPercent / 100;

        public override void Transfer(SettingsCodec codec)
        {
            CarrierPin = codec.Pin(CarrierPin);
            StrobePin = codec.Pin(StrobePin);
            PulsesPin = codec.Pin(PulsesPin);
            LevelPin = codec.Pin(LevelPin);
            LevelAddress = codec.Number(LevelAddress, 0, (1 << InputSettings.AddressLines) - 1);
            ExtraReleaseCycles = codec.Number(ExtraReleaseCycles, 0, 1000);
            Feedback = codec.Flag(Feedback);
            SlotPercent = codec.Number(SlotPercent, 100, TimeDivision.LongestSlotPercent);
            if (codec.Version >= 4)
            {
                ListenOffsets = codec.Number(ListenOffsets, 0, (1 << TimeDivision.Slots) - 1);
                codec.Require((ListenOffsets & (NeighbouringSlots | 1)) == NeighbouringSlots);
            }
        }
    }
}
