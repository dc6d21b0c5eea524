using Wayside.Signalling.Configuration;

namespace Wayside.Signalling.Lineside
{
    /// <summary>
    /// What a board knows of the railway, one bit for each fact. A set bit always permits something, so a board that knows
    /// nothing permits nothing. Bits 0 to 30 are its inputs whose contact is closed: points, switches and other boards' outputs.
    /// </summary>
    public static class Facts
    {
        /// <summary>The board's own sections that show clear.</summary>
        public const int FirstClear = 31;

        /// <summary>The board's own signals that do not show stop.</summary>
        public const int FirstGo = FirstClear + BoardSettings.MostSections;

        /// <summary>The board's own signals that no train can be about to pass.</summary>
        public const int FirstQuiet = FirstGo + InterlockingSettings.MostSignals;

        /// <summary>The board's own two-way stretches: up, and then down, for each.</summary>
        public const int FirstDirection = FirstQuiet + InterlockingSettings.MostSignals;

        /// <summary>A fact that is never so.</summary>
        public const int Never = FirstDirection + (2 * InterlockingSettings.MostTwoWays);

        private const int HalfBits = 31;

        internal static long Transfer(SettingsCodec codec, long facts)
        {
            long low = codec.Number((int)(facts & int.MaxValue), 0, int.MaxValue);
            long high = codec.Number((int)(facts >> HalfBits), 0, int.MaxValue);
            return low | (high << HalfBits);
        }
    }
}
