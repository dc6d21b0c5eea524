using nanoFramework.Hardware.Esp32;

namespace Wayside.Esp32.Cycle
{
    /// <summary>Waits more exactly than the clock can be read, by counting out the last stretch.</summary>
    internal sealed class Delay
    {
        private const int RateBits = 10;

        private readonly int _passesPerKibimicrosecond;
        private readonly int _lastStretchMicroseconds;

        public Delay(Costs costs)
        {
            _passesPerKibimicrosecond = (1_000 << RateBits) / costs.Pass;
            _lastStretchMicroseconds = 2 * (costs.Clock + costs.Pass) / 1_000;
        }

        /// <summary>Returns how long the time had already passed, or zero.</summary>
        public long Until(long at)
        {
            long left;
            do
            {
                left = at - (long)HighResTimer.GetCurrent();
            }
            while (left > _lastStretchMicroseconds);

            for (int passes = left < 0 ? 0 : (int)left * _passesPerKibimicrosecond >> RateBits; passes > 0; passes--)
            {
                // Only the time matters.
            }

            return left < 0 ? -left : 0;
        }
    }
}
