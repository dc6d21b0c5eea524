using System.Device.Adc;
using Wayside.Esp32.Cycle;
using Wayside.Signalling.Inputs;

namespace Wayside.Esp32.Pins
{
    /// <summary>
    /// Reads the fast inputs and a share of the slow ones in each cycle. Contacts go through the ADC as well: it is
    /// quicker than a digital read, allocates nothing, and tells a cut wire from an open contact.
    /// </summary>
    internal sealed class InputScanner : Job
    {
        private const int EndOfCycle = -1;
        private const int EndOfRound = -2;
        private const int FewInputs = 2;

        private readonly InputLevels _levels;
        private readonly AddressBus _bus;
        private readonly AdcChannel[] _channels;
        private readonly int[] _addresses;
        private readonly int[] _bands;

        // The inputs of a whole round, with a mark at the end of each cycle.
        private readonly int[] _order;
        private int _position;
        private byte[] _bandOfReading;

        public InputScanner(Chip chip, InputSettings settings, int cycleMicroseconds, InputLevels levels, AddressBus bus)
        {
            _levels = levels;
            _bus = bus;
            _addresses = settings.Addresses;
            _channels = new AdcChannel[settings.Pins.Length];
            for (int input = 0; input < _channels.Length; input++)
            {
                _channels[input] = chip.OpenAdc(settings.Pins[input]);
                PinMask |= 1 << (settings.Pins[input] - Chip.FirstAdcPin);
            }

            Brief = _channels.Length <= FewInputs;
            _bands = new int[_channels.Length];
            _order = Plan(settings, InputSettings.RoundMicroseconds / cycleMicroseconds);
        }

        /// <summary>A paced board has time for fewer.</summary>
        internal int ReadsPerRun = 3;

        internal ContactFeed Feed;

        /// <summary>The ADC pins that it reads, from GPIO 32 up.</summary>
        internal readonly int PinMask;

        internal int Count => _channels.Length;

        internal AdcChannel AnyChannel => _channels.Length == 0 ? null : _channels[0];

        /// <summary>Sets the thresholds. Call it before the first run.</summary>
        internal void Use(AdcLine line) => _bandOfReading = InputLevels.Bands(line);

        public override bool Run(long now)
        {
            int position = _position;
            int input = _order[position];
            for (int end = position + ReadsPerRun; input >= 0; input = _order[++position])
            {
                if (position == end)
                {
                    _position = position;
                    return false;
                }

                int address = _addresses[input];
                if (address != InputSettings.Direct && address != _bus.Address)
                {
                    _bus.Select(address);
                }

                int band = _bandOfReading[_channels[input].ReadValue() >> InputLevels.BandShift];
                if (band != _bands[input])
                {
                    _bands[input] = band;
                    _levels.Set(input, band);
                }
            }

            if (input == EndOfRound && Feed != null)
            {
                // The contacts get a run of their own.
                if (position != _position)
                {
                    _position = position;
                    return false;
                }

                Feed.EndRound(_levels);
            }

            _position = input == EndOfCycle ? position + 1 : 0;
            return true;
        }

        /// <summary>Reads one input out of turn, in ADC counts.</summary>
        internal int Read(int input)
        {
            _bus.Select(_addresses[input] == InputSettings.Direct ? _bus.Address : _addresses[input]);
            return _channels[input].ReadValue();
        }

        private static int[] Plan(InputSettings settings, int cycles)
        {
            int fast = settings.FastCount;
            int slow = settings.Pins.Length - fast;
            int[] order = new int[((fast + 1) * cycles) + slow];
            int position = 0;
            for (int cycle = 0; cycle < cycles; cycle++)
            {
                for (int input = 0; input < fast; input++)
                {
                    order[position++] = input;
                }

                for (int input = slow * cycle / cycles; input < slow * (cycle + 1) / cycles; input++)
                {
                    order[position++] = fast + input;
                }

                order[position++] = cycle == cycles - 1 ? EndOfRound : EndOfCycle;
            }

            return order;
        }
    }
}
