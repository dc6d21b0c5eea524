namespace Wayside.Signalling.Lineside
{
    /// <summary>Says how a set of points lies, and lets its motor move only while no train is on it or can reach it.</summary>
    public sealed class PointsLock : Appliance
    {
        private readonly PointsSettings _settings;

        internal PointsLock(PointsSettings settings) => _settings = settings;

        public PointsLie Lie;
        public bool Free;

        internal override void Update(long now, long facts, Orders orders)
        {
            PointsSettings settings = _settings;
            Lie = (PointsLie)(int)((facts >> settings.NormalInput) & 3);
            Free = (facts & settings.FreeWhen) == settings.FreeWhen;
            Outputs = Free ? settings.FreeOutput : 0;
        }
    }
}
