namespace Wayside.Signalling.TrackCircuits
{
    /// <summary>
    /// The timetable of JP3340769B2. A cycle has eight slots, each of which feeds one circuit: the receiver first listens
    /// to a neighbour that is not being fed, and then to that circuit. Short cycles on the low frequency alternate with
    /// long cycles on the high one.
    /// </summary>
    public static class TimeDivision
    {
        public const int Slots = 8;
        public const int LowHertz = 8_000;
        public const int HighHertz = 11_000;
        public const int ShortSlotMicroseconds = 7_000;
        public const int LongSlotMicroseconds = 8_000;
        public const int ListenMicroseconds = 3_400;

        /// <summary>The last slot listens for this much longer, in which late slots catch up and garbage is collected.</summary>
        public const int PauseMicroseconds = 7_000;

        public const int ShortCycleMicroseconds = (Slots * ShortSlotMicroseconds) + PauseMicroseconds;
        public const int LongCycleMicroseconds = (Slots * LongSlotMicroseconds) + PauseMicroseconds;

        /// <summary>Under half the difference between the two, so that neither passes for the other.</summary>
        public const int CycleToleranceMicroseconds = 3_900;

        /// <summary>The same for the frequencies, in 1/128.</summary>
        public const int FrequencyTolerance = 18;

        /// <summary>How far the settings may stretch all of these times.</summary>
        public const int LongestSlotPercent = 250;
    }
}
