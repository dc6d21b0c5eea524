namespace Wayside.Signalling.Inputs
{
    /// <summary>
    /// One chip's ADC: millivolts = 142 + counts × 3 × reference / 4096, from 0.15 to about 2.45 V. Only the reference
    /// differs between chips. Convert thresholds with it at set-up, because every call costs the interpreter dearly.
    /// </summary>
    public sealed class AdcLine
    {
        public const int OffsetMillivolts = 142;

        private const int TypicalReferenceMillivolts = 1_100;
        private const int LeastReferenceMillivolts = 1_000;
        private const int SpanPerReference = 3;
        private const int Steps = 4_096;

        private readonly int _spanMillivolts;

        /// <summary>The line to assume for a chip that could not be measured.</summary>
        public AdcLine()
            : this(TypicalReferenceMillivolts) => Measured = false;

        public AdcLine(int referenceMillivolts)
        {
            ReferenceMillivolts = referenceMillivolts;
            Measured = true;
            _spanMillivolts = SpanPerReference * referenceMillivolts;
        }

        public readonly int ReferenceMillivolts;

        /// <summary>An assumed line may be out by a tenth.</summary>
        public readonly bool Measured;

        /// <summary>The reference of the chip that gives this reading for a known voltage. Zero for no reading.</summary>
        public static int ReferenceOf(int counts, int millivolts) =>
            counts <= 0 ? 0 : Rounded((millivolts - OffsetMillivolts) * Steps, SpanPerReference * counts);

        /// <summary>The voltage at the pin.</summary>
        public int Millivolts(int counts) => OffsetMillivolts + SwingMillivolts(counts);

        /// <summary>The reading of a voltage at the pin. It is negative for one too low to be read.</summary>
        public int Counts(int millivolts) => SwingCounts(millivolts - OffsetMillivolts);

        /// <summary>For an amplitude, or a difference between two readings.</summary>
        public int SwingMillivolts(int counts) => Rounded(counts * _spanMillivolts, Steps);

        /// <summary>For an amplitude, or a difference between two voltages.</summary>
        public int SwingCounts(int millivolts) => Rounded(millivolts * Steps, _spanMillivolts);

        /// <summary>For a limit that a healthy signal comes close to from below: if the line is assumed, the most that any chip reads.</summary>
        public int MostCounts(int millivolts) =>
            Measured ? Counts(millivolts) : Counts(millivolts) * ReferenceMillivolts / LeastReferenceMillivolts;

        private static int Rounded(int dividend, int divisor) =>
            (dividend < 0 ? dividend - (divisor / 2) : dividend + (divisor / 2)) / divisor;
    }
}
