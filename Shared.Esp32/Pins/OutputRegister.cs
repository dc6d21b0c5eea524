using System.Device.Adc;
using System.Device.Gpio;
using Wayside.Esp32.Cycle;
using Wayside.Signalling.Configuration;
using Wayside.Signalling.Inputs;

namespace Wayside.Esp32.Pins
{
    /// <summary>
    /// Writes the solid-state outputs when the verdict changes. A one and a zero go through the chain ahead of them, and they
    /// are latched only if both come out of its far end on time, so a broken data or clock wire cannot turn an output on.
    /// Outputs that stay as they were are then found by their read-backs, as a welded relay is.
    /// </summary>
    internal sealed class OutputRegister : Job
    {
        private const int Marker = 0b10;
        private const int MarkerBits = 2;
        private const int Unwritten = -1;

        private readonly RelayDriver _relays;
        private readonly AddressBus _bus;
        private readonly GpioPin _data;
        private readonly GpioPin _clock;
        private readonly GpioPin _latch;
        private readonly AdcChannel _echo;
        private readonly int _echoAddress;
        private readonly byte[] _bandOfReading;
        private readonly int _stages;
        private readonly int[] _outputStages;
        private int _latched = Unwritten;
        private int _writing;
        private int _word;
        private int _bitsLeft;
        private int _dataLevel;

        public OutputRegister(Board board, byte[] bandOfReading)
        {
            RegisterSettings settings = board.Settings.Register;
            _relays = board.Relays;
            _bus = board.Bus;
            _data = board.Chip.OpenRawOutput(settings.DataPin);
            _clock = board.Chip.OpenRawOutput(settings.ClockPin);
            _latch = board.Chip.OpenRawOutput(settings.LatchPin);
            _echo = board.Chip.OpenAdc(settings.EchoPin);
            _echoAddress = settings.EchoAddress;
            _bandOfReading = bandOfReading;
            _stages = settings.Stages;
            _outputStages = settings.OutputStages;
        }

        public override bool Run(long now)
        {
            if (_bitsLeft == 0)
            {
                int wanted = _relays.Driven >> 1;
                if (wanted == _latched)
                {
                    return true;
                }

                _writing = wanted;
                _word = (Marker << _stages) | (_outputStages == null ? wanted : OnStages(wanted));
                _bitsLeft = _stages + MarkerBits;
            }

            if (_bitsLeft > MarkerBits)
            {
                Shift(RegisterSettings.OutputsPerChip);
                return false;
            }

            // The marker's one has now reached the far end. Its zero is next.
            bool sound = Echo() == InputLevels.HighBand;
            Shift(1);
            sound &= Echo() == InputLevels.LowBand;
            Shift(1);
            if (sound)
            {
                _latch.Toggle();
                _latch.Toggle();
                _latched = _writing;
            }

            // A change also brings reports and more work for the next cycle. On a slow board the pump would not last through it all.
            _relays.Refill();
            return true;
        }

        private int OnStages(int outputs)
        {
            int[] stages = _outputStages;
            int word = 0;
            for (int output = 0; outputs != 0; output++, outputs >>= 1)
            {
                word |= (outputs & 1) << stages[output];
            }

            return word;
        }

        private void Shift(int bits)
        {
            GpioPin clock = _clock;
            for (int last = _bitsLeft - bits; _bitsLeft > last; _bitsLeft--)
            {
                int level = (_word >> (_bitsLeft - 1)) & 1;
                if (level != _dataLevel)
                {
                    _dataLevel = level;
                    _data.Toggle();
                }

                clock.Toggle();
                clock.Toggle();
            }
        }

        private int Echo()
        {
            _bus.Select(_echoAddress);
            return _bandOfReading[_echo.ReadValue() >> InputLevels.BandShift];
        }
    }
}
