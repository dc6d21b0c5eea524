namespace Wayside.Signalling.Configuration
{
    /// <summary>What a calibration has learnt. Two files are written in turn, and the later whole one counts.</summary>
    public sealed class StoredCalibration : Settings
    {
        public const string FirstPath = "I:\\wayside-a.cal";
        public const string SecondPath = "I:\\wayside-b.cal";
        public const int Version = 2;
        public const int NoReference = 0;

        public int Generation;

        /// <summary>The system, and the sections that it was calibrated on.</summary>
        public string System = string.Empty;

        public string[] Sections = new string[0];
        public int[] Values = new int[0];

        /// <summary>The ADC's reference as the board had measured it. Version 1 ends before this.</summary>
        public int ReferenceMillivolts = NoReference;

        public static SettingsFile File() => new('C', Version);

        public bool IsFor(StoredCalibration other)
        {
            bool same = System == other.System && Sections.Length == other.Sections.Length && Values.Length == other.Values.Length;
            for (int index = 0; same && index < Sections.Length; index++)
            {
                same = Sections[index] == other.Sections[index];
            }

            return same;
        }

        public override void Transfer(SettingsCodec codec)
        {
            Generation = codec.Number(Generation, 0, int.MaxValue - 1);
            System = codec.Name(System);
            Sections = codec.Names(Sections, BoardSettings.MostSections);
            Values = codec.Numbers(Values, BoardSettings.MostSections, 0, 4095);
            if (codec.Writing ? ReferenceMillivolts != NoReference : !codec.AtEnd)
            {
                ReferenceMillivolts = codec.Number(ReferenceMillivolts, 1, 4095);
            }
        }
    }
}
