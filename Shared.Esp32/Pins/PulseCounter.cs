using System.Device.Gpio;

namespace Wayside.Esp32.Pins
{
    /// <summary>A running count of a pin's rising edges, kept by the hardware. Each reading makes garbage.</summary>
    public sealed class PulseCounter
    {
        // The longest that the hardware's filter allows: 1023 ticks of 80 MHz. The runtime takes nanoseconds, and
        // silently sets no filter if there are too many.
        private const ushort GlitchNanoseconds = 12_787;

        private readonly GpioPulseCounter _counter;

        internal PulseCounter(int gpio)
        {
            _counter = new GpioPulseCounter(gpio) { Polarity = GpioPulsePolarity.Rising, FilterPulses = GlitchNanoseconds };
            _counter.Start();
        }

        public long Read() => _counter.Read().Count;
    }
}
