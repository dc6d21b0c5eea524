using Wayside.Signalling.Configuration;
using Wayside.Signalling.Inputs;

namespace Wayside.Signalling.Occupancy
{
    /// <summary>Sections that each have one proved detector, and no count. They are the last of the board's sections.</summary>
    public sealed class OccupancySettings : Settings
    {
        public int Sections = 1;

        /// <summary>The first section's detector. The others follow it.</summary>
        public int FirstInput;
        public int KeyPin;
        public int ReleaseMicroseconds = 600_000;

        public override void Transfer(SettingsCodec codec)
        {
            Sections = codec.Number(Sections, 1, BoardSettings.MostSections);
            FirstInput = codec.Number(FirstInput, 0, InputSettings.MostInputs - Sections);
            KeyPin = codec.Pin(KeyPin);
            codec.Require(KeyPin != SettingsCodec.NoPin);
            ReleaseMicroseconds = codec.Number(ReleaseMicroseconds, 100_000, 10_000_000);
        }
    }
}
