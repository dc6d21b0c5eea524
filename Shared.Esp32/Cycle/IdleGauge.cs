namespace Wayside.Esp32.Cycle
{
    /// <summary>The share of the time for which the loop has had nothing to do.</summary>
    internal sealed class IdleGauge
    {
        private readonly LoopTimes _times;
        private long _readAt;
        private long _idle;

        public IdleGauge(LoopTimes times) => _times = times;

        /// <summary>In per cent, since the last call.</summary>
        public int Take(long now)
        {
            long percent = 100 * (_times.Idle - _idle) / (now - _readAt + 1);
            _idle = _times.Idle;
            _readAt = now;
            return (int)percent;
        }
    }
}
