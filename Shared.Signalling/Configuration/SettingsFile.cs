using System;
using Wayside.Signalling.Links;

namespace Wayside.Signalling.Configuration
{
    /// <summary>The envelope of a stored file: "WAY", a kind letter, the version, the whole length, the values and a CRC.</summary>
    public sealed class SettingsFile
    {
        public const int LargestBytes = 2048;
        private const int HeaderBytes = 7;
        private const int CrcBytes = 2;

        private readonly byte[] _magic;
        private readonly int _version;

        public SettingsFile(char kind, int version)
        {
            _magic = new byte[] { (byte)'W', (byte)'A', (byte)'Y', (byte)kind };
            _version = version;
        }

        public byte[] Encode(Settings settings)
        {
            byte[] buffer = new byte[LargestBytes];
            SettingsCodec codec = new(buffer, HeaderBytes, LargestBytes - CrcBytes, true) { Version = _version };
            settings.Transfer(codec);

            byte[] bytes = new byte[codec.Position + CrcBytes];
            Array.Copy(buffer, bytes, codec.Position);
            Array.Copy(_magic, bytes, _magic.Length);
            bytes[4] = (byte)_version;
            WriteWord(bytes, 5, bytes.Length);
            WriteWord(bytes, codec.Position, new Crc16().Of(bytes, codec.Position));
            return bytes;
        }

        /// <summary>Fills in <paramref name="settings"/>, or throws a <see cref="ConfigurationException"/>.</summary>
        public void Decode(byte[] bytes, Settings settings)
        {
            CheckEnvelope(bytes);
            SettingsCodec codec = new(bytes, HeaderBytes, bytes.Length - CrcBytes, false) { Version = bytes[4] };
            settings.Transfer(codec);
            codec.Require(codec.Position == bytes.Length - CrcBytes);
        }

        private static void WriteWord(byte[] bytes, int index, int value)
        {
            bytes[index] = (byte)(value >> 8);
            bytes[index + 1] = (byte)value;
        }

        private static int ReadWord(byte[] bytes, int index) => (bytes[index] << 8) | bytes[index + 1];

        private void CheckEnvelope(byte[] bytes)
        {
            if (bytes == null)
            {
                throw new ConfigurationException("missing");
            }

            for (int index = 0; index < _magic.Length && index < bytes.Length; index++)
            {
                if (bytes[index] != _magic[index])
                {
                    throw new ConfigurationException("corrupt: not this kind of file");
                }
            }

            if (bytes.Length < HeaderBytes + CrcBytes || bytes.Length < ReadWord(bytes, 5))
            {
                throw new ConfigurationException("truncated after " + bytes.Length.ToString() + " bytes");
            }

            int crcIndex = bytes.Length - CrcBytes;
            if (bytes.Length > LargestBytes || bytes.Length != ReadWord(bytes, 5) || new Crc16().Of(bytes, crcIndex) != ReadWord(bytes, crcIndex))
            {
                throw new ConfigurationException("corrupt: the CRC does not match");
            }

            int version = bytes[4];
            if (version > _version)
            {
                throw new ConfigurationException("newer than this firmware: version " + version.ToString());
            }

            if (version == 0)
            {
                throw new ConfigurationException("corrupt: no version");
            }
        }
    }
}
