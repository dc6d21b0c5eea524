using Wayside.Bench.Packages;

namespace System.Device.Gpio
{
    public delegate void PinValueChangedEventHandler(object sender, PinValueChangedEventArgs e);

    public enum PinMode
    {
        Input = 0,
        Output = 3,
    }

    [Flags]
    public enum PinEventTypes
    {
        None = 0,
        Rising = 1,
        Falling = 2,
    }

    public readonly struct PinValue
    {
        internal readonly bool IsHigh;

        private PinValue(bool high) => IsHigh = high;

        public static PinValue High => new(true);

        public static PinValue Low => new(false);
    }

    public class PinValueChangedEventArgs
    {
        public PinValueChangedEventArgs(PinEventTypes changeType, int pinNumber)
        {
            ChangeType = changeType;
            PinNumber = pinNumber;
        }

        public PinEventTypes ChangeType { get; }

        public int PinNumber { get; }
    }

    public sealed class GpioController
    {
        public GpioPin OpenPin(int pinNumber, PinMode mode)
        {
            Hardware.Current.OpenPin(pinNumber, mode == PinMode.Output);
            return new GpioPin(pinNumber);
        }
    }

    public sealed class GpioPin
    {
        private readonly Hardware _hardware = Hardware.Current;
        private readonly int _gpio;
        private PinValueChangedEventHandler _handlers;

        internal GpioPin(int gpio) => _gpio = gpio;

        public event PinValueChangedEventHandler ValueChanged
        {
            add
            {
                _handlers += value;
                _hardware.Listen(_gpio, Raise);
            }

            remove
            {
                _handlers -= value;
                if (_handlers == null)
                {
                    _hardware.StopListening(_gpio);
                }
            }
        }

        public void Toggle() => _hardware.Toggle(_gpio);

        public void Write(PinValue value) => _hardware.Write(_gpio, value.IsHigh);

        private void Raise(bool rising) => _handlers?.Invoke(this, new PinValueChangedEventArgs(rising ? PinEventTypes.Rising : PinEventTypes.Falling, _gpio));
    }
}
