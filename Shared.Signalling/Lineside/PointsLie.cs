namespace Wayside.Signalling.Lineside
{
    public enum PointsLie
    {
        /// <summary>Neither contact is closed, or both are.</summary>
        Unknown,
        Normal,
        Reverse,
    }
}
