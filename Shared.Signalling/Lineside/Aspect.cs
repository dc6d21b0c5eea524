namespace Wayside.Signalling.Lineside
{
    /// <summary>What a lineside signal shows.</summary>
    public enum Aspect
    {
        Stop,
        Caution,
        Proceed,
    }
}
