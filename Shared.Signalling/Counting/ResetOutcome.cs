namespace Wayside.Signalling.Counting
{
    public enum ResetOutcome
    {
        RefusedBoardFault,
        RefusedTrainDetected,
        NotNeeded,
        Accepted,
        RefusedBlind,
    }
}
