using System.IO.Ports;

namespace Wayside.Esp32.Links
{
    /// <summary>
    /// Reads a UART, and knows when bytes may be missing. The runtime does not say: it drops what arrives while its buffer is
    /// full, and empties the driver's buffer, which has the same size, if that fills while its own task is held up.
    /// </summary>
    public sealed class WatchedReceiver
    {
        private const int BitsPerByte = 10;

        private readonly SerialPort _port;
        private readonly byte[] _into;
        private readonly int _offset;
        private readonly int _most;
        private readonly int _bufferBytes;
        private readonly long _fillMicroseconds;
        private long _readAt = long.MaxValue;
        private int _lastCount;
        private int _staleBytes;

        /// <summary>Each read puts up to <paramref name="most"/> bytes at the same place.</summary>
        public WatchedReceiver(SerialLink link, int baud, byte[] into, int offset, int most)
        {
            _port = link.Port;
            _into = into;
            _offset = offset;
            _most = most;
            _bufferBytes = _port.ReadBufferSize;
            _fillMicroseconds = 1_000_000L * BitsPerByte * _bufferBytes / baud;
        }

        /// <summary>Whether the bytes last read may have come before a gap. If so they are out of date, and not to be used.</summary>
        public bool Stale;

        /// <summary>Returns the number of bytes.</summary>
        public int Read(long now)
        {
            int count = _port.BytesToRead;
            if (count != 0)
            {
                // The buffer may have filled just before the last read took bytes out of it.
                if (count + _lastCount >= _bufferBytes || now - _readAt >= _fillMicroseconds)
                {
                    _staleBytes = count;
                }

                Stale = _staleBytes > 0;
                count = _port.Read(_into, _offset, count < _most ? count : _most);
                _staleBytes -= Stale ? count : 0;
            }

            _readAt = now;
            _lastCount = count;
            return count;
        }
    }
}
