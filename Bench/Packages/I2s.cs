using Wayside.Bench.Packages;

namespace System.Device.I2s
{
    [Flags]
    public enum I2sMode
    {
        Master = 1,
        Rx = 8,
        Pdm = 64,
    }

    public enum I2sBitsPerSample
    {
        Bit16 = 16,
    }

    public enum I2sChannelFormat
    {
        RightLeft = 0,
    }

    public sealed class I2sConnectionSettings
    {
        public I2sConnectionSettings(int busId) => BusId = busId;

        public int BusId { get; set; }

        public I2sMode Mode { get; set; } = I2sMode.Pdm;

        public I2sBitsPerSample BitsPerSample { get; set; } = I2sBitsPerSample.Bit16;

        public I2sChannelFormat ChannelFormat { get; set; }

        public int SampleRate { get; set; } = 44_100;

        public int BufferSize { get; set; } = 10_000;
    }

    public class I2sDevice
    {
        private readonly Hardware _hardware = Hardware.Current;

        public I2sDevice(I2sConnectionSettings settings)
        {
            if (settings.BusId != 1 || settings.Mode != (I2sMode.Master | I2sMode.Rx))
            {
                throw new NotSupportedException("The virtual board receives on bus 1, as its master.");
            }

            _hardware.OpenI2s(settings.SampleRate, settings.BufferSize);
        }

        // The core library's span does not give its array away, so this goes through a copy.
        public void Read(SpanByte buffer)
        {
            byte[] bytes = new byte[buffer.Length];
            _hardware.ReadI2s(bytes, 0, bytes.Length);
            new SpanByte(bytes).CopyTo(buffer);
        }
    }
}
