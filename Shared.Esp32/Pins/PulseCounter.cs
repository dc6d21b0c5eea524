using System;
using System.Device.Gpio;
using Wayside.Esp32.Cycle;

namespace Wayside.Esp32.Pins
{
    /// <summary>A running count of a pin's rising edges, kept by the hardware. Each reading makes garbage.</summary>
    public sealed class PulseCounter
    {
        // The longest that the hardware's filter allows: 1023 ticks of 80 MHz. The runtime takes nanoseconds, and
        // silently sets no filter if there are too many.
        private const ushort GlitchNanoseconds = 12_787;

        private readonly GpioPulseCounter _counter;
        private readonly Litter _litter;

        internal PulseCounter(int gpio, Litter litter)
        {
            _litter = litter;
            _counter = new GpioPulseCounter(gpio) { Polarity = GpioPulsePolarity.Rising, FilterPulses = GlitchNanoseconds };
            _counter.Start();
        }

        /// <summary>The microsecond clock at the very moment of the last reading.</summary>
        public long ReadAt;

        public long Read()
        {
            GpioPulseCount reading = _counter.Read();
            ReadAt = reading.RelativeTime.Ticks / (TimeSpan.TicksPerMillisecond / 1_000);
            _litter.Bytes += Litter.PulseCountBytes;
            return reading.Count;
        }
    }
}
