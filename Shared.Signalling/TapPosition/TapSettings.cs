using Wayside.Signalling.Configuration;

namespace Wayside.Signalling.TapPosition
{
    /// <summary>One block with a tap at each end and at every boundary between its zones. Zone 1 is at the transmitter.</summary>
    public sealed class TapSettings : Settings
    {
        public const int Hertz = 9_400;
        public const int MostTaps = 8;

        public int CarrierPin;
        public int KeyPin;
        public int SumPin;
        public int Zones = 1;
        public int ZoneMillimetres = 1;

        /// <summary>The zone whose relay follows the section's, or 0.</summary>
        public int RelayZone;

        public int ReleaseMicroseconds = 600_000;

        /// <summary>Whether that end is a buffer stop, which no train can leave by.</summary>
        public bool ClosedAtStart;
        public bool ClosedAtEnd;

        public override void Transfer(SettingsCodec codec)
        {
            CarrierPin = codec.Pin(CarrierPin);
            KeyPin = codec.Pin(KeyPin);
            SumPin = codec.Pin(SumPin);
            Zones = codec.Number(Zones, 1, MostTaps - 1);
            ZoneMillimetres = codec.Number(ZoneMillimetres, 1, 10_000_000);
            RelayZone = codec.Number(RelayZone, 0, Zones);
            ReleaseMicroseconds = codec.Number(ReleaseMicroseconds, 100_000, 10_000_000);
            ClosedAtStart = codec.Version >= 4 && codec.Flag(ClosedAtStart);
            ClosedAtEnd = codec.Version >= 4 && codec.Flag(ClosedAtEnd);
        }
    }
}
