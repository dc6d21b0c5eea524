using Wayside.Bench.Packages;

// Upstream keeps these in the package nanoFramework.Hardware.Esp32.
namespace System.Device.Gpio
{
    public enum GpioPulsePolarity
    {
        Rising = 2,
    }

    public struct GpioPulseCount
    {
        public long Count;
        public TimeSpan RelativeTime;
    }

    public sealed class GpioPulseCounter
    {
        private readonly Hardware _hardware = Hardware.Current;
        private readonly int _gpio;

        public GpioPulseCounter(int pinNumberA, int pinNumberB = -1) =>
            _gpio = pinNumberB < 0 ? pinNumberA : throw new NotSupportedException("The virtual board counts one pin only.");

        public GpioPulsePolarity Polarity { get; set; }

        public ushort FilterPulses { get; set; }

        public void Start() => _hardware.StartCounter(_gpio);

        public GpioPulseCount Read() => new()
        {
            Count = _hardware.ReadCounter(_gpio),
            RelativeTime = new TimeSpan(_hardware.CounterReadAt(_gpio) * 10),
        };
    }
}
