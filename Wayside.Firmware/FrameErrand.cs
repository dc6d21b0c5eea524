using Wayside.Esp32;
using Wayside.Esp32.CabSignal;
using Wayside.Esp32.Cycle;
using Wayside.Signalling.CabSignal;
using Wayside.Signalling.Inputs;
using Wayside.Signalling.Links;
using Wayside.Signalling.Supervision;

namespace Wayside.Firmware
{
    /// <summary>Composes the next cab telegrams, in several runs a circuit, shortly before they are sent.</summary>
    internal sealed class FrameErrand : Errand
    {
        private const int StopAtOnce = -1;
        private const int ReadsPerRun = 4;

        // With no relays of its own, a slow board only reads the contacts of others less often.
        private const int LongestCycleMicroseconds = 40_000;
        private const int LongestFrameMicroseconds = 600_000;

        private readonly CircuitAspects _aspects;

        // Null on a plain line.
        private readonly SentCircuit[] _planCircuits;
        private readonly BurstSender _sender;
        private readonly Crc16 _crc = new();
        private readonly KeyedContacts _contacts;
        private readonly BoardSupervisor _supervisor;
        private readonly DetectionJob _detection;
        private readonly LimitsErrand _limits;
        private readonly ReportQueue _reports;
        private readonly int[] _reported;
        private readonly string _text = "sending";
        private int _index;
        private int _sequence;
        private Stage _stage;
        private int _steps;
        private long _composedAt;
        private int _payload;

        public FrameErrand(Board board, DetectionJob detection)
        {
            CabTransmitterSettings settings = board.Settings.CabTransmitter;
            _aspects = new CircuitAspects(settings);
            _planCircuits = settings.PlanCircuits.Length == 0 ? null : settings.PlanCircuits;
            _contacts = board.Contacts;
            _supervisor = board.Supervisor;
            _detection = detection;
            _reports = board.Reports;
            _reported = new int[settings.Pins.Length];
            _sender = new BurstSender(board, settings, this);
            if (settings.LimitsPins.Length != 0)
            {
                _limits = new LimitsErrand(board);
                board.Add(_limits);
            }

            board.Pace(_sender, ReadsPerRun);
            if (detection == null)
            {
                board.LongestCycleMicroseconds = LongestCycleMicroseconds;
            }
        }

        private enum Stage
        {
            Deciding,
            Encoding,
            Loading,
        }

        /// <summary>The circuits that the host holds at stop, one bit each.</summary>
        public int Holds;

        /// <summary>The speed step being sent on each circuit, four bits each. With nothing being sent, all are stop.</summary>
        public int StepsAt(long now) => now - _composedAt < LongestFrameMicroseconds ? _steps : 0;

        public override void Run(long now)
        {
            switch (_stage)
            {
                case Stage.Deciding:
                    _payload = Decide(now);
                    if (_payload >> CabFormat.ClearShift != _reported[_index])
                    {
                        Report();
                    }

                    _stage = Stage.Encoding;
                    break;
                case Stage.Encoding:
                    _sender.BeginLoading(_index, CabFormat.Encode(_payload, _crc));
                    _stage = Stage.Loading;
                    break;
                default:
                    if (_sender.ContinueLoading(_index))
                    {
                        EndCircuit(now);
                    }

                    break;
            }
        }

        private void EndCircuit(long now)
        {
            _stage = Stage.Deciding;
            _index = (_index + 1) % _reported.Length;
            if (_index == 0)
            {
                _sequence++;
                _composedAt = now;
                Due = long.MaxValue;
                _sender.Seal(now);
            }
        }

        // A delay line's zones stand in for the board's own sections, but differ from circuit to circuit.
        private int Decide(long now)
        {
            int zones = _limits == null ? 0 : _limits.ClearAhead(now, _index);
            bool stop = zones < 0 || (Holds & (1 << _index)) != 0 || _supervisor.Fault != BoardFault.None;
            int ownClear = _detection != null ? _detection.Clear : ((1 << zones) - 1) << (_index + 1);
            if (_planCircuits == null)
            {
                return _aspects.Payload(_index, stop ? StopAtOnce : _aspects.ClearAhead(_index, _contacts.Closed, ownClear), _sequence);
            }

            SentCircuit circuit = _planCircuits[_index];
            return stop ? circuit.Stop(_sequence) : circuit.Payload(_contacts.Closed, ownClear, _sequence);
        }

        private void Report()
        {
            int payload = _payload;
            int step = (payload >> CabFormat.SpeedShift) & CabFormat.FieldMask;
            _reported[_index] = payload >> CabFormat.ClearShift;
            _steps = (_steps & ~(CabFormat.FieldMask << (_index << 2))) | (step << (_index << 2));
            _reports.Post(_text, 3, payload >> CabFormat.CircuitShift, step, (payload >> CabFormat.ClearShift) & CabFormat.FieldMask, 0);
        }
    }
}
