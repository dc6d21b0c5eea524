using System;
using Native = Wayside.Bench.Packages.Hardware;

namespace nanoFramework.Hardware.Esp32.Rmt
{
    public abstract class RmtChannelSettings
    {
        protected RmtChannelSettings(int pinNumber) => PinNumber = pinNumber;

        public int PinNumber { get; set; }

        public byte ClockDivider { get; set; } = 80;
    }

    public sealed class TransmitChannelSettings : RmtChannelSettings
    {
        public TransmitChannelSettings(int pinNumber)
            : base(pinNumber)
        {
        }

        public bool EnableCarrierWave { get; set; } = true;

        public bool EnableLooping { get; set; }
    }

    public class TransmitterChannel
    {
        private readonly Native _hardware = Native.Current;
        private readonly int _gpio;

        public TransmitterChannel(TransmitChannelSettings settings)
        {
            if (settings.EnableCarrierWave || settings.EnableLooping)
            {
                throw new NotSupportedException("The virtual board's RMT has no carrier and no loop.");
            }

            _gpio = settings.PinNumber;
            _hardware.OpenRmt(_gpio, settings.ClockDivider);
        }

        public void SendData(byte[] data, bool waitTxDone) =>
            _hardware.SendRmt(_gpio, waitTxDone ? throw new NotSupportedException("Waiting would stop the program for the whole burst.") : data);
    }
}
