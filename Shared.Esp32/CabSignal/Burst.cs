using System;
using nanoFramework.Hardware.Esp32.Rmt;
using Wayside.Signalling.CabSignal;
using Wayside.Signalling.Mains;

namespace Wayside.Esp32.CabSignal
{
    /// <summary>
    /// One circuit's frame as a list for an RMT channel: a wait for the first crossing, and then every chip. Each entry is two
    /// bytes, low byte first, with a length in its 15 lower bits and the level in the top one.
    /// </summary>
    internal sealed class Burst
    {
        /// <summary>The wait is two entries.</summary>
        public const int LongestWaitMicroseconds = 2 * (HighLevel - 1) / TicksPerMicrosecond;

        private const int TicksPerMicrosecond = 2;
        private const int ClockMegahertz = 80;
        private const int HighLevel = 0x8000;
        private const int WaitBytes = 4;
        private const int SymbolBytes = 2 * CabFormat.Chips;
        private const int SymbolsPerRun = 16;

        private readonly TransmitterChannel _channel;
        private readonly int[] _plusLevels = new int[CabFormat.Chips];

        // The entries of a plus symbol, and then those of a minus one.
        private readonly byte[] _templates = new byte[2 * SymbolBytes];
        private readonly byte[] _entries = new byte[WaitBytes + (CabFormat.Symbols * SymbolBytes)];
        private long _symbols;
        private int _nextOffset;

        public Burst(int gpio, int code)
        {
            // It must never loop: a burst outlives a hang, and so has to end by itself.
            _channel = new TransmitterChannel(new TransmitChannelSettings(gpio)
            {
                ClockDivider = ClockMegahertz / TicksPerMicrosecond,
                EnableCarrierWave = false,
                EnableLooping = false,
            });
            for (int chip = 0; chip < CabFormat.Chips; chip++)
            {
                _plusLevels[chip] = CabFormat.ChipIsMinus(code, chip) ? 0 : HighLevel;
            }
        }

        public int LengthMicroseconds;

        /// <param name="symbols">From <see cref="CabFormat.Encode"/>.</param>
        /// <param name="halfCycleFine">The mains clock's half-cycle.</param>
        public void Begin(long symbols, int halfCycleFine)
        {
            _symbols = symbols;
            _nextOffset = _entries.Length - SymbolBytes;
            int ticks = ((halfCycleFine * TicksPerMicrosecond) + (1 << (MainsClock.FineBits - 1))) >> MainsClock.FineBits;
            LengthMicroseconds = CabFormat.Symbols * ticks / TicksPerMicrosecond;
            byte[] templates = _templates;
            for (int chip = 0; chip < CabFormat.Chips; chip++)
            {
                // These lengths differ by a tick at most, and add up to the whole.
                int plus = ((ticks + chip) / CabFormat.Chips) | _plusLevels[chip];
                int offset = 2 * chip;
                templates[offset] = (byte)plus;
                templates[offset + 1] = (byte)(plus >> 8);
                templates[offset + SymbolBytes] = (byte)plus;
                templates[offset + SymbolBytes + 1] = (byte)((plus ^ HighLevel) >> 8);
            }
        }

        /// <summary>Writes some more of the symbols, from the last one back. Returns true when the frame is whole.</summary>
        public bool Continue()
        {
            byte[] templates = _templates;
            byte[] entries = _entries;
            int symbols = (int)_symbols;
            int offset = _nextOffset;
            _nextOffset -= SymbolsPerRun * SymbolBytes;
            for (int end = _nextOffset < 0 ? 0 : _nextOffset; offset > end; offset -= SymbolBytes, symbols >>= 1)
            {
                Array.Copy(templates, (symbols & 1) * SymbolBytes, entries, offset, SymbolBytes);
            }

            _symbols >>= SymbolsPerRun;
            return offset < 0;
        }

        /// <summary>The runtime copies the list and returns at once. It must not be called until the last burst has ended.</summary>
        public void Send(int waitMicroseconds)
        {
            int half = waitMicroseconds * TicksPerMicrosecond / 2;
            byte[] entries = _entries;
            entries[0] = (byte)half;
            entries[1] = (byte)(half >> 8);
            entries[2] = (byte)half;
            entries[3] = (byte)(half >> 8);
            _channel.SendData(entries, false);
        }
    }
}
