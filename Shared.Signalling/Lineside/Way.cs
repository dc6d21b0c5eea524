namespace Wayside.Signalling.Lineside
{
    /// <summary>The direction that a two-way stretch is set for, or is asked for.</summary>
    public enum Way
    {
        Neither,
        Up,
        Down,
    }
}
