namespace Wayside.Signalling.CabSignal
{
    public enum WheelState
    {
        /// <summary>There are no pulses. The vehicle is standing, or the sensor is dead.</summary>
        Silent,

        /// <summary>There are pulses, but some may be missing.</summary>
        Unproved,

        Proved,
    }
}
