namespace Wayside.Signalling.Inputs
{
    /// <summary>How a board came by its ADC line.</summary>
    public enum AdcOutcome
    {
        /// <summary>A known voltage reads less than on any real chip: its wire is cut or earthed.</summary>
        RefusedLow,

        RefusedHigh,

        /// <summary>Its readings scatter, as those of an open pin do.</summary>
        RefusedUnsteady,

        /// <summary>Two known voltages give different lines.</summary>
        RefusedUnequal,

        /// <summary>The board has no known voltage on any pin.</summary>
        Assumed,

        Measured,
    }
}
