namespace Wayside.Bench.Layouts.Pins;

/// <summary>What a pin must be able to do. The planner serves the uses in this order, the hardest to place first.</summary>
public enum PinUse
{
    Analogue,

    /// <summary>Raises interrupts or feeds a pulse counter.</summary>
    EdgeInput,
    SerialInput,
    RelayPump,
    Output,

    /// <summary>The master clock of an audio converter.</summary>
    AudioMasterClock,
    AudioClock,
    AudioData,
}
