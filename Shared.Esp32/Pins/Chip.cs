using System.Device.Adc;
using System.Device.Gpio;
using System.Device.Pwm;
using System.IO.Ports;
using nanoFramework.Hardware.Esp32;
using Wayside.Esp32.Cycle;
using Wayside.Esp32.Links;
using Wayside.Signalling.Configuration;

namespace Wayside.Esp32.Pins
{
    /// <summary>Opens the ESP32's pins and hands out its PWM timers and UARTs.</summary>
    public sealed class Chip
    {
        internal const int FirstAdcPin = 32;
        internal const int LastAdcPin = 39;
        private const int UsualSerialBufferBytes = 256;

        private readonly GpioController _gpio = new();
        private readonly AdcController _adc = new();
        private readonly AdcChannel[] _channels = new AdcChannel[8];

        // Neighbouring PWM channels share a timer, and from PWM9 on a change of frequency goes wrong.
        private readonly DeviceFunction[] _pwmFunctions = { DeviceFunction.PWM1, DeviceFunction.PWM3, DeviceFunction.PWM5, DeviceFunction.PWM7 };
        private int _carriers;
        private int _ports;

        internal readonly Litter Litter = new();

        /// <summary>Opens an output, which starts low.</summary>
        public OutputPin OpenOutput(int gpio) => new(OpenRawOutput(gpio));

        public Carrier OpenCarrier(int gpio, int hertz, int duty = Carrier.FullDuty / 2)
        {
            Configuration.SetPinFunction(gpio, _pwmFunctions[_carriers++]);
            return new Carrier(PwmChannel.CreateFromPin(gpio, hertz, duty / (double)Carrier.FullDuty), hertz, duty);
        }

        /// <summary>Opens the next of the two UARTs that the runtime leaves free.</summary>
        /// <param name="pins">Receive, transmit, and for RS-485 the driver's enable.</param>
        public SerialLink OpenSerial(int[] pins, int baud, bool twoStopBits = false) =>
            OpenSerial(pins, baud, twoStopBits, UsualSerialBufferBytes);

        /// <param name="bufferBytes">The runtime takes twice this, from outside the managed heap.</param>
        public SerialLink OpenSerial(int[] pins, int baud, bool twoStopBits, int bufferBytes)
        {
            bool first = _ports++ == 0;
            Configuration.SetPinFunction(pins[0], first ? DeviceFunction.COM2_RX : DeviceFunction.COM3_RX);
            Configuration.SetPinFunction(pins[1], first ? DeviceFunction.COM2_TX : DeviceFunction.COM3_TX);
            if (pins.Length > 2)
            {
                Configuration.SetPinFunction(pins[2], first ? DeviceFunction.COM2_RTS : DeviceFunction.COM3_RTS);
            }

            return new SerialLink(new SerialPort(first ? "COM2" : "COM3", baud, Parity.None, 8, twoStopBits ? StopBits.Two : StopBits.One)
            {
                Mode = pins.Length > 2 ? SerialMode.RS485 : SerialMode.Normal,
                ReadBufferSize = bufferBytes,
            });
        }

        public AnaloguePin OpenAnalogue(int gpio) => new(OpenAdc(gpio));

        public PulseCounter OpenCounter(int gpio) => new(gpio, Litter);

        internal GpioPin OpenRawOutput(int gpio) => _gpio.OpenPin(gpio, PinMode.Output);

        internal GpioPin[] OpenRawOutputs(int[] gpios)
        {
            GpioPin[] pins = new GpioPin[gpios.Length];
            for (int index = 0; index < pins.Length; index++)
            {
                pins[index] = OpenRawOutput(gpios[index]);
            }

            return pins;
        }

        internal GpioPin OpenInput(int gpio) => _gpio.OpenPin(gpio, PinMode.Input);

        internal AdcChannel OpenAdc(int gpio)
        {
            if (gpio < FirstAdcPin)
            {
                throw new ConfigurationException("unusable: GPIO " + gpio.ToString() + " is not on ADC1");
            }

            // GPIO 36 to 39 are channels 0 to 3, and 32 to 35 are channels 4 to 7.
            return _channels[gpio - FirstAdcPin] ??= _adc.OpenChannel((gpio - FirstAdcPin) ^ 4);
        }

        internal AdcChannel AdcIfOpen(int gpio) => _channels[gpio - FirstAdcPin];
    }
}
