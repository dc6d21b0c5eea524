using Wayside.Esp32;
using Wayside.Esp32.Links;
using Wayside.Signalling.CabSignal;
using Wayside.Signalling.Counting;
using Wayside.Signalling.DelayLine;
using Wayside.Signalling.Inputs;
using Wayside.Signalling.Links;
using Wayside.Signalling.Supervision;

namespace Wayside.Firmware
{
    /// <summary>End A of the delay line: blocks the zones from the vehicles' reports, and sends each circuit's limit to the cab transmitter.</summary>
    internal sealed class LineJob : DetectionJob
    {
        // Before a reset can count, every vehicle on the line has had several chances to be heard.
        private const int ListenMicroseconds = 1_000_000;
        private const int ContactReleaseMicroseconds = 600_000;
        private const int PollsPerCycle = 6;

        // With this the register still comes round to each vehicle within the time that it allows for.
        private const int LongestCycleMicroseconds = 15_000;

        private readonly VehicleRegister _register;
        private readonly LoopErrand _loop;
        private readonly KeyedContacts _contacts;
        private readonly SlowRelease _ends = new(2, ContactReleaseMicroseconds);
        private readonly SerialLink _link;
        private readonly FrameReceiver _receiver;
        private readonly LinkFrame _limitsFrame = new(LinkFrame.LimitsKind);
        private readonly byte[] _bytes = new byte[LinkFrame.Bytes];
        private readonly int _entryInput;
        private readonly int _exitInput;
        private readonly int _zones;
        private readonly string _normalText = "line normal";
        private readonly string _awaitingText = "line awaiting-reset";
        private readonly string _vehicleText = "vehicle";
        private long _now;
        private long _heardAllAt = long.MaxValue;
        private int _polls;
        private int _circuit;
        private int _limits;
        private int _vehicle;
        private int _reported = -1;

        public LineJob(Board board)
            : base(board)
        {
            DelayLineSettings settings = board.Settings.DelayLine;
            _register = new VehicleRegister(settings);
            _contacts = board.Contacts;
            _link = board.Chip.OpenSerial(settings.LinkPins, DelayLineSettings.Baud);
            _receiver = new FrameReceiver(_link, LinkFrame.PositionKind);
            _entryInput = settings.EntryInput;
            _exitInput = settings.ExitInput;
            _zones = settings.ZoneEnds.Length;
            _loop = new LoopErrand(board);
            board.Add(_loop);
            board.LongestCycleMicroseconds = LongestCycleMicroseconds;
        }

        public override Restriction Restriction => _now >= _loop.GoodUntil ? Restriction.LoopLost : _register.Complete ? Restriction.None : Restriction.AwaitingReset;

        public override bool Run(long now)
        {
            bool loopGood = now < _loop.GoodUntil;
            int report = _receiver.Poll();
            if (report != LinkFrame.None && loopGood)
            {
                _register.Report(now, report >> (16 + LinkFrame.SequenceBits), (report >> LinkFrame.SequenceBits) & VehicleRegister.WholeLine, report & LinkFrame.SequenceMask);
            }

            if (!_receiver.Idle && ++_polls < PollsPerCycle)
            {
                return false;
            }

            _polls = 0;
            _now = now;
            _heardAllAt = !loopGood ? long.MaxValue : _heardAllAt == long.MaxValue ? now + ListenMicroseconds : _heardAllAt;
            int open = ~_contacts.Closed;
            int ends = _ends.Update(now, ((open >> _entryInput) & 1) | (((open >> _exitInput) & 1) << 1));

            // A vehicle may have passed a contact unseen while the board was at fault.
            _register.Complete &= Supervisor.Fault == BoardFault.None;
            _register.Update(now, (ends & 1) != 0, (ends & 2) != 0);
            bool trusted = loopGood && _register.Complete;
            Show(trusted, ~_register.Occupied & ((1 << _zones) - 1));
            AddLimit(trusted);
            return true;
        }

        public override ResetOutcome Reset() => _now < _heardAllAt ? ResetOutcome.RefusedBoardFault
            : _ends.Held != 0 ? ResetOutcome.RefusedTrainDetected
            : _register.Reset(_now) ? ResetOutcome.Accepted
            : ResetOutcome.NotNeeded;

        // One circuit a cycle, and then the frame. Each has four bits: 0 for stop at once, or one more than its clear count.
        private void AddLimit(bool trusted)
        {
            if (_circuit < CabTransmitterSettings.MostCircuits)
            {
                _limits |= _circuit < _zones ? (_register.ClearAhead(_circuit) + 1) << (_circuit << 2) : 0;
            }
            else if (_circuit == CabTransmitterSettings.MostCircuits)
            {
                _limitsFrame.Seal(trusted ? _limits : 0);
                _limitsFrame.CopyTo(_bytes);
                _link.Write(_bytes, LinkFrame.Bytes);
                _limits = 0;
            }
            else if (_register.Present + (_register.Complete ? 256 : 0) != _reported)
            {
                _reported = _register.Present + (_register.Complete ? 256 : 0);
                Reports.Post(_register.Complete ? _normalText : _awaitingText, 1, _register.Present, 0, 0, 0);
            }
            else if (_circuit == CabTransmitterSettings.MostCircuits + 1 && (_register.Present & (1 << (_vehicle = (_vehicle % DelayLineSettings.MostVehicles) + 1))) != 0)
            {
                Reports.Post(_vehicleText, 2, _vehicle, _register.PositionOf(_vehicle), 0, 0);
            }

            _circuit = (_circuit + 1) % (CabTransmitterSettings.MostCircuits + 4);
        }
    }
}
