using System.Device.Adc;
using System.Device.Gpio;
using nanoFramework.Hardware.Esp32;
using Wayside.Esp32.Cycle;
using Wayside.Esp32.Pins;
using Wayside.Signalling.TrackCircuits;

namespace Wayside.Esp32.TrackCircuits
{
    /// <summary>Works the transmitter, the receiver and their two selectors through the timetable, in two runs a slot.</summary>
    public sealed class SlotPacer : Pacer
    {
        // A run that is this late starts the timetable afresh, so that the receiver still has time to settle.
        private const int LatestMicroseconds = 1_200;

        // A board with no time for anything but its slots leaves them for a while, so that it can say why it fails.
        private const int StarvedMicroseconds = 250_000;
        private const int LongestCountMicroseconds = 100_000;
        private const int LastSlot = TimeDivision.Slots - 1;

        private readonly CircuitGroup _group;
        private readonly AddressBus _bus;
        private readonly GpioPin _strobe;
        private readonly AdcChannel _level;
        private readonly int _levelAddress;
        private readonly PulseCounter _counter;
        private readonly Carrier _carrier;
        private readonly int _recountMicroseconds;
        private readonly int _overhangMicroseconds;
        private readonly int _latestMicroseconds;
        private readonly int _listenMicroseconds;
        private readonly int _lastListenMicroseconds;
        private int _slot = LastSlot;
        private bool _listening;
        private long _hearingSince;
        private long _pulses;

        public SlotPacer(Board board, TrackCircuitSettings settings, CircuitGroup group)
        {
            _group = group;
            group.Use(board.Adc);
            _bus = board.Bus;
            _strobe = board.Chip.OpenRawOutput(settings.StrobePin);
            _level = board.Chip.OpenAdc(settings.LevelPin);
            _levelAddress = settings.LevelAddress;
            _counter = board.Chip.OpenCounter(settings.PulsesPin);
            _carrier = board.Chip.OpenCarrier(settings.CarrierPin, TimeDivision.HighHertz, 0);

            // The second reading, and half of a reading of the counter, which takes about as long as two of the ADC.
            _recountMicroseconds = board.Costs.Adc / 500;

            // The count ends later in its run than it starts, and later still if there is interference on the next circuit.
            _overhangMicroseconds = board.Costs.Adc / 1000;
            _latestMicroseconds = settings.Stretch(LatestMicroseconds);
            _listenMicroseconds = settings.Stretch(TimeDivision.ListenMicroseconds);
            _lastListenMicroseconds = settings.Stretch(TimeDivision.ListenMicroseconds + TimeDivision.PauseMicroseconds);
            RoomMicroseconds = 600;
            At = 0;
            CycleDue = (long)HighResTimer.GetCurrent();
        }

        public override void Run(long now)
        {
            if (now - At > _latestMicroseconds)
            {
                if (now - CycleDue > StarvedMicroseconds)
                {
                    At = (CycleDue = now) + (StarvedMicroseconds >> 1);
                    return;
                }

                At = now;
            }

            AddressBus bus = _bus;
            bus.Select(_levelAddress);
            int level = _group.LevelOf(_level.ReadValue());
            if (_listening = !_listening)
            {
                EndSlot(now, level);
                return;
            }

            // A second reading tells a spike in the ADC from a signal.
            bool loud = level >= TrackCircuit.QuietLevel && (level = _group.LevelOf(_level.ReadValue())) >= TrackCircuit.QuietLevel;
            bus.Select(_slot);
            _strobe.Toggle();
            _strobe.Toggle();
            _hearingSince = loud ? now + _recountMicroseconds : now;
            _pulses = loud ? _counter.Read() : _pulses;
            _group.Listen(_slot, level);
            At += _group.SlotMicroseconds - _listenMicroseconds;
            Resting = false;
        }

        private void EndSlot(long now, int level)
        {
            CircuitGroup group = _group;
            int ended = _slot;
            if ((level < TrackCircuit.DropLevel || level > TrackCircuit.HighestLevel) && (group.Clear & (1 << ended)) != 0)
            {
                level = _group.LevelOf(_level.ReadValue());
            }

            int slot = _slot = (ended + 1) & LastSlot;
            _bus.Select(slot);
            _strobe.Toggle();
            _bus.Select((slot + (slot == 0 ? -group.ListenOffset : group.ListenOffset)) & LastSlot);
            _strobe.Toggle();
            long before = _pulses;
            _pulses = _counter.Read();
            long heardFor = now + _overhangMicroseconds - _hearingSince;
            group.Hear(ended, level, heardFor < LongestCountMicroseconds ? (int)(_pulses - before) : 0, (int)heardFor);
            if (slot == 0)
            {
                group.StartCycle(now);
                _carrier.Tune(group.Hertz);
            }

            if (slot < group.Count)
            {
                _carrier.SetDuty(group.Circuits[slot].Duty);
            }

            At += (Resting = slot == LastSlot) ? _lastListenMicroseconds : _listenMicroseconds;
        }
    }
}
