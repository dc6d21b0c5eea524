namespace Wayside.Signalling.Hosts
{
    /// <summary>What a board tells its host, one bit each. A set bit is always the restrictive state.</summary>
    public static class HostInputs
    {
        /// <summary>As many as an SMINI has. Only a board's <see cref="LinesideInputs"/> may go beyond them.</summary>
        public const int Bits = 24;

        /// <summary>Bits 0 to 7 are the sections.</summary>
        public const int FaultBit = 8;

        public const int AlarmBit = 9;
        public const int FirstZoneBit = 16;

        /// <summary>Where the <see cref="LinesideInputs"/> begin. With no zones they take their place, so that a small layout fits an SMINI.</summary>
        public static int FirstLinesideBit(int zones) => zones == 0 ? AlarmBit + 1 : Bits;

        /// <summary>The bits that a board has, apart from its <see cref="LinesideInputs"/>.</summary>
        public static int Used(int sections, int zones) => ((1 << sections) - 1) | (1 << FaultBit) | (1 << AlarmBit) | (((1 << zones) - 1) << FirstZoneBit);

        /// <param name="clearZones">The zones that the train's nearest axle is known not to be in.</param>
        public static int Of(int used, bool healthy, bool alarm, int clearSections, int clearZones) =>
            used & ~((healthy ? clearSections | (1 << FaultBit) | (clearZones << FirstZoneBit) : 0) | (alarm ? 0 : 1 << AlarmBit));
    }
}
