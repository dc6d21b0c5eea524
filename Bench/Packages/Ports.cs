using Wayside.Bench.Packages;

namespace System.IO.Ports
{
    public enum Parity
    {
        None = 0,
    }

    public enum StopBits
    {
        One = 1,
        Two = 2,
    }

    public enum SerialMode
    {
        Normal = 0,
        RS485 = 1,
    }

    public sealed class SerialPort
    {
        private readonly Hardware _hardware = Hardware.Current;
        private readonly int _port;
        private readonly int _baud;
        private readonly StopBits _stopBits;
        private int _threshold = 1;

        public SerialPort(string portName, int baudRate = 9600, Parity parity = Parity.None, int dataBits = 8, StopBits stopBits = StopBits.One)
        {
            _port = parity == Parity.None && dataBits == 8 ? portName[3] - '0' : throw new NotSupportedException("The virtual board has 8 data bits and no parity.");
            _baud = baudRate;
            _stopBits = stopBits;
        }

        public SerialMode Mode { get; set; }

        /// <summary>It counts only when the port is opened.</summary>
        public int ReadBufferSize { get; set; } = 256;

        public int BytesToRead => _hardware.SerialWaiting(_port);

        public int ReceivedBytesThreshold
        {
            get => _threshold;
            set => _hardware.SetSerialThreshold(_port, _threshold = value);
        }

        public void Open() => _hardware.OpenSerial(_port, _baud, (int)_stopBits, ReadBufferSize);

        public int Read(byte[] buffer, int offset, int count) => _hardware.ReadSerial(_port, buffer, offset, count);

        public void Write(byte[] buffer, int offset, int count) => _hardware.WriteSerial(_port, buffer, offset, count);
    }
}
