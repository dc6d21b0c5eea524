using Wayside.Esp32;
using Wayside.Esp32.Cycle;
using Wayside.Esp32.Pins;
using Wayside.Signalling.CabSignal;
using Wayside.Signalling.Links;

namespace Wayside.OnBoard
{
    /// <summary>Reads the wheel, works out the permitted speed, and sets the lamps and the traction limit.</summary>
    internal sealed class SpeedErrand : Errand
    {
        private readonly AspectRules _rules;
        private readonly CircuitOrder _order;
        private readonly Odometer _odometer;
        private readonly WheelWatch _watch;
        private readonly SpeedLimit _limit;
        private readonly PulseCounter _wheel;
        private readonly Carrier _traction;
        private readonly OutputPin[] _lamps = new OutputPin[CabReceiverSettings.Lamps];
        private readonly ReportQueue _reports;
        private readonly int _interval;
        private readonly int _topStep;
        private readonly int _topSpeed;
        private readonly int _coarseness;
        private readonly string _aspectText = "aspect";
        private readonly string[] _wheelTexts = { "wheel silent", "wheel unproved", "wheel proved" };
        private Stage _stage;
        private WheelState _shownWheel = WheelState.Proved;
        private long _readAt;
        private long _pulses;
        private int _millimetresLeft;
        private int _permitted;
        private int _duty;
        private bool _tooFast;

        public SpeedErrand(Board board, TelegramErrand telegrams)
        {
            CabReceiverSettings settings = board.Settings.CabReceiver;
            _rules = telegrams.Rules;
            _order = telegrams.Order;
            _odometer = telegrams.Odometer;
            _watch = new WheelWatch(settings, _odometer, _order);
            _limit = new SpeedLimit(settings);
            _reports = board.Reports;
            _interval = settings.HasWheel ? Odometer.IntervalMicroseconds : 4 * Odometer.IntervalMicroseconds;
            _topStep = settings.StepSpeeds.Length;
            _topSpeed = _limit.Ceiling(_topStep);
            _coarseness = _odometer.Coarseness;
            _wheel = settings.HasWheel ? board.Chip.OpenCounter(settings.WheelPin) : null;
            _traction = board.Chip.OpenCarrier(settings.TractionPin, CabReceiverSettings.TractionHertz, 0);
            for (int lamp = 0; lamp < _lamps.Length; lamp++)
            {
                _lamps[lamp] = board.Chip.OpenOutput(settings.LampPins[lamp]);
            }

            // With no wheel it runs seldom, and a shorter clear count must not wait for that.
            telegrams.Follower = settings.HasWheel ? null : this;
            Due = 0;
        }

        private enum Stage
        {
            Start,
            Measure,
            Watch,
            Locate,
            Limit,
            Drive,
        }

        public int ShownStep = -1;

        /// <summary>A release lapses by itself, so that an errand which gets no time cannot leave the brakes off.</summary>
        public long ReleasedUntil;

        public override void Run(long now)
        {
            switch (_stage)
            {
                case Stage.Start when _rules.Speed != ShownStep:
                    Show(_rules.Speed);
                    break;
                case Stage.Start when _wheel != null && now - _readAt >= Odometer.IntervalMicroseconds:
                    _pulses = _wheel.Read();
                    _readAt = now;
                    _stage = Stage.Measure;
                    break;
                case Stage.Measure:
                    _odometer.Update(_readAt, _pulses);
                    _stage = Stage.Watch;
                    break;
                case Stage.Watch:
                    _watch.Update(_readAt, _permitted);
                    _order.UncountedMillimetres = _watch.UncountedMillimetres;
                    _stage = Stage.Locate;
                    break;
                case Stage.Locate:
                    ShowWheel();
                    _millimetresLeft = _order.MillimetresTo(_rules.Reach, _odometer.Millimetres);
                    _stage = Stage.Limit;
                    break;
                case Stage.Limit:
                    Judge(now, _limit.Curve(_limit.Ceiling(_rules.Speed), _millimetresLeft));
                    break;
                case Stage.Drive:
                    _traction.SetDuty(_duty);
                    Finish(now);
                    break;
                default:
                    JudgeWithoutReading(now);
                    break;
            }
        }

        private void Show(int step)
        {
            // Until its line is out, whoever follows the console takes the train to have the higher aspect still.
            _reports.Urgent |= step < ShownStep;
            ShownStep = step;
            _lamps[0].Set(step == 0);
            _lamps[1].Set(step != 0 && step < _topStep);
            _lamps[2].Set(step >= _topStep);
            _reports.Post(_aspectText, 1, step, 0, 0, 0);
        }

        private void ShowWheel()
        {
            if (_watch.State != _shownWheel)
            {
                _shownWheel = _watch.State;
                _reports.Post(_wheelTexts[(int)_shownWheel]);
            }
        }

        // With no wheel to find the stop point by, the last clear circuit is itself the place to stop.
        private void JudgeWithoutReading(long now)
        {
            if (_wheel != null)
            {
                Finish(now);
                return;
            }

            _readAt = now;
            int place = _order.Place;
            Judge(now, place != 0 && _rules.Reach <= place ? 0 : _limit.Ceiling(_rules.Speed));
        }

        // Once the brakes are on for speed, they stay on until it is down to the limit itself.
        private void Judge(long now, int permitted)
        {
            _permitted = permitted;
            _tooFast = _odometer.Speed > permitted + (_tooFast ? 0 : _coarseness + (permitted >> 5));
            ReleasedUntil = permitted == 0 || _tooFast ? 0 : now + (2 * _interval);
            int duty = permitted * Carrier.FullDuty / _topSpeed;
            if (duty == _duty)
            {
                Finish(now);
                return;
            }

            _duty = duty;
            _stage = Stage.Drive;
        }

        private void Finish(long now)
        {
            _stage = Stage.Start;
            Due = _rules.Speed != ShownStep ? now : _readAt + _interval;
        }
    }
}
