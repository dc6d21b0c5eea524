namespace Wayside.Signalling.Counting
{
    /// <summary>In every state but <see cref="Normal"/>, all the sections show occupied.</summary>
    public enum BlockState
    {
        AwaitingReset,
        AwaitingSweep,

        /// <summary>A counted train is seen by no detector. It ends when the train is seen where it can be.</summary>
        CountMismatch,
        Normal,

        /// <summary>A proved detector does not answer its test signal. It ends when all answer again.</summary>
        Blind,
    }
}
