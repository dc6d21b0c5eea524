namespace Wayside.Signalling.Inputs
{
    /// <summary>
    /// The latest level of each scanned input, one bit an input. Working circuits rest at 0.4 V and rise to 2.2 V, so a
    /// cut or shorted wire is neither low nor high. An input that has not been read is in no mask.
    /// </summary>
    public sealed class InputLevels
    {
        public const int RestMillivolts = 400;
        public const int ReferenceMillivolts = 1_200;
        public const int FullMillivolts = 2_200;

        public const int LowestMillivolts = 200;
        public const int LowBelowMillivolts = 900;
        public const int HighAboveMillivolts = 1_500;
        public const int HighestMillivolts = 2_420;

        /// <summary>A reading shifted right by this is an index into <see cref="Bands"/>. A step is about 6 mV.</summary>
        public const int BandShift = 3;

        // The same four limits for an ideal ADC of 1321 counts a volt. No chip is one: convert by its AdcLine.
        public const int LowestCounts = 264;
        public const int LowBelowCounts = 1189;
        public const int HighAboveCounts = 1981;
        public const int HighestCounts = 3197;

        public const int MiddleBand = 0;
        public const int LowBand = 1;
        public const int HighBand = 2;
        public const int RailedBand = 4;

        /// <summary>From 0.2 to 0.9 V.</summary>
        public int Low;

        /// <summary>From 1.5 to 2.42 V.</summary>
        public int High;

        /// <summary>Below 0.2 V or above 2.42 V.</summary>
        public int Railed;

        /// <summary>The band of every reading. Looking it up takes fewer instructions than comparing with the limits.</summary>
        public static byte[] Bands(AdcLine line)
        {
            byte[] bands = new byte[4096 >> BandShift];
            int lowest = StepOf(line.Counts(LowestMillivolts));
            int highest = StepOf(line.MostCounts(HighestMillivolts));
            Fill(bands, 0, lowest, RailedBand);
            Fill(bands, lowest, StepOf(line.Counts(LowBelowMillivolts)), LowBand);
            Fill(bands, StepOf(line.Counts(HighAboveMillivolts)), highest, HighBand);
            Fill(bands, highest, bands.Length, RailedBand);
            return bands;
        }

        public void Set(int input, int band)
        {
            int bit = 1 << input;
            Low = band == LowBand ? Low | bit : Low & ~bit;
            High = band == HighBand ? High | bit : High & ~bit;
            Railed = band == RailedBand ? Railed | bit : Railed & ~bit;
        }

        private static int StepOf(int counts) => (counts + (1 << (BandShift - 1))) >> BandShift;

        private static void Fill(byte[] bands, int from, int end, byte band)
        {
            for (int step = from; step < end; step++)
            {
                bands[step] = band;
            }
        }
    }
}
