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
        private readonly Board _board;
        private readonly RelayDriver _relays;
        private readonly CircuitGroup _group;
        private readonly SlotSequence _sequence;
        private readonly AddressBus _bus;
        private readonly GpioPin _strobe;
        private readonly AdcChannel _level;
        private readonly int _levelAddress;
        private readonly int _circuits;
        private readonly PulseCounter _counter;
        private readonly Carrier _carrier;
        private readonly string _tooSlowText = "too-slow slots: raise reaction in [board.track_circuits]";
        private long _collectedMicroseconds;
        private long _switchedAt;
        private long _cycleEndedAt;

        public SlotPacer(Board board, TrackCircuitSettings settings, CircuitGroup group)
        {
            _board = board;
            _relays = board.Relays;
            _group = group;
            _circuits = (1 << group.Count) - 1;
            _sequence = new SlotSequence(settings, group);
            _bus = board.Bus;
            _strobe = board.Chip.OpenRawOutput(settings.StrobePin);
            _level = board.Chip.OpenAdc(settings.LevelPin);
            _levelAddress = settings.LevelAddress;
            _counter = board.Chip.OpenCounter(settings.PulsesPin);
            _carrier = board.Chip.OpenCarrier(settings.CarrierPin, TimeDivision.HighHertz, 0);
            group.Use(board.Adc);
            At = 0;
            MayStartEarly = true;
        }

        public override void Run(long now)
        {
            SlotSequence sequence = _sequence;
            _bus.Select(_levelAddress);
            CircuitGroup group = _group;
            int level = ((_level.ReadValue() * group.Scale) >> CircuitGroup.ScaleBits) - group.RestAboveOffset;
            if (sequence.Restricts(level))
            {
                level = group.LevelOf(_level.ReadValue());
            }

            if (sequence.Listening)
            {
                _bus.Select(sequence.Slot);
                _strobe.Toggle();
                _strobe.Toggle();
                sequence.EndListening(level, _counter.Read(), _counter.ReadAt);
            }
            else
            {
                EndSlot(now, level);
            }

            _relays.Vetoed = (_circuits & ~group.Clear) << 1;
            At = sequence.EndsAt;
            Resting = sequence.MayRunOver;
        }

        private void EndSlot(long now, int level)
        {
            SlotSequence sequence = _sequence;
            if (sequence.Slot == TimeDivision.Slots - 1)
            {
                EndCycle(now);
            }

            sequence.EndSlot(level, _counter.Read(), _counter.ReadAt);
            int slot = sequence.Slot;
            _bus.Select(slot);
            _strobe.Toggle();
            _bus.Select(sequence.Neighbour);
            _strobe.Toggle();
            _switchedAt = (long)HighResTimer.GetCurrent();
            sequence.StartListening(_switchedAt);
            if (slot == 0)
            {
                _carrier.Tune(_group.Hertz);
            }

            if (slot < _group.Count)
            {
                _carrier.SetDuty(_group.Circuits[slot].Duty);
            }
        }

        private void EndCycle(long now)
        {
            long collected = _board.Collector.TotalMicroseconds;
            _sequence.Excuse((int)(collected - _collectedMicroseconds));
            _collectedMicroseconds = collected;
            if (_sequence.TooSlow)
            {
                _board.Supervisor.Overrun(now, now - _cycleEndedAt);
                _board.ReportTooSlow(now, _tooSlowText);
            }

            _cycleEndedAt = now;
        }
    }
}
