using Wayside.Signalling.Inputs;

namespace Wayside.Signalling.Supervision
{
    /// <summary>A procedure that learns a fixed number of values from the track.</summary>
    public abstract class Calibration
    {
        protected Calibration(int count) => Values = new int[count];

        public readonly int[] Values;

        public CalibrationOutcome Outcome;

        /// <summary>For a refusal, the circuit at fault or the number of zones found.</summary>
        public int Detail;

        public virtual void Start()
        {
            Outcome = CalibrationOutcome.Running;
            Detail = 0;
        }

        /// <summary>Whether this procedure could have given these values. Stored ones are held to that too.</summary>
        public abstract bool Accepts(int[] values);

        /// <summary>The values to use for stored ones, or null if they cannot be trusted.</summary>
        /// <param name="values">As they were stored.</param>
        /// <param name="madeWithMillivolts">The ADC's reference when they were learnt. A version 1 file has none.</param>
        /// <param name="line">The ADC's line now.</param>
        public virtual int[] Restore(int[] values, int madeWithMillivolts, AdcLine line) => Accepts(values) ? values : null;
    }
}
