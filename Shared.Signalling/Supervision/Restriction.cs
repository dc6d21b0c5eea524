namespace Wayside.Signalling.Supervision
{
    /// <summary>Why a board shows more occupied than its trains account for.</summary>
    public enum Restriction
    {
        None,
        Fault,
        AwaitingReset,
        AwaitingSweep,
        CountMismatch,
        Uncalibrated,
        LoopLost,
        PositionUnknown,
        HeldByHost,
        Blind,
    }
}
