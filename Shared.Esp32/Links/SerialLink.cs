using System.IO.Ports;

namespace Wayside.Esp32.Links
{
    /// <summary>A UART that never waits.</summary>
    public sealed class SerialLink
    {
        private readonly SerialPort _port;

        internal SerialLink(SerialPort port)
        {
            _port = port;
            port.Open();

            // Otherwise the runtime posts an event for every burst, though nothing listens.
            port.ReceivedBytesThreshold = int.MaxValue;
        }

        /// <summary>The number of bytes that have arrived and not been read.</summary>
        public int Waiting => _port.BytesToRead;

        internal SerialPort Port => _port;

        /// <summary>Reads what has arrived, as far as it fits. Returns the number of bytes.</summary>
        public int Read(byte[] buffer)
        {
            int waiting = _port.BytesToRead;
            return waiting == 0 ? 0 : _port.Read(buffer, 0, waiting < buffer.Length ? waiting : buffer.Length);
        }

        /// <summary>The caller keeps to the line's rate: a write waits only once the chip's 128 bytes are full.</summary>
        public void Write(byte[] buffer, int count) => _port.Write(buffer, 0, count);
    }
}
