using Wayside.Esp32;
using Wayside.Esp32.CabSignal;
using Wayside.Esp32.Cycle;
using Wayside.Signalling.CabSignal;
using Wayside.Signalling.Links;

namespace Wayside.OnBoard
{
    /// <summary>Decodes what the sampler gathers, and puts each telegram through the acceptance rules.</summary>
    internal sealed class TelegramErrand : Errand
    {
        // The brakes then come on 20 ms later than on a quick board, which the braking curve allows for.
        private const int LongestCycleMicroseconds = 40_000;

        private readonly Despreader _despreader;
        private readonly ReportQueue _reports;
        private readonly string _telegramText = "telegram";
        private readonly string _refusedText = "refused";
        private int _payload = CabDecoder.None;
        private bool _admitted;

        public TelegramErrand(Board board)
        {
            CabReceiverSettings settings = board.Settings.CabReceiver;
            Order = new CircuitOrder(settings);
            Odometer = new Odometer(settings.PulseMicrometres);
            _reports = board.Reports;
            board.LongestCycleMicroseconds = LongestCycleMicroseconds;
            if (settings.HasAudio)
            {
                I2sSampler sampler = new(board, settings.AudioPins, this);
                _despreader = sampler.Despreader;
                board.Add(sampler);
            }
            else
            {
                AdcSampler sampler = new(board, settings.PickUpPin, new CabDecoder(), this);
                _despreader = sampler.Despreader;
                board.Pace(sampler, 1);
                board.SlowCycleText = "too-slow cycle: set front_end = \"i2s\" in [board.cab_receiver]";
            }

            if (board.Settings.DelayLine != null)
            {
                _despreader.Chips = Despreader.FewestChips;
            }
        }

        public readonly AspectRules Rules = new();
        public readonly CircuitOrder Order;
        public readonly Odometer Odometer;

        /// <summary>Null, or an errand to make due after each telegram.</summary>
        public Errand Follower;

        public override void Run(long now)
        {
            CabDecoder decoder = _despreader.Decoder;
            if (_payload != CabDecoder.None)
            {
                Conclude(now);
            }
            else if (decoder.Payload != CabDecoder.None)
            {
                _payload = decoder.Payload;
                _admitted = Order.Admit(_payload >> CabFormat.CircuitShift, Odometer.Millimetres);
                _despreader.Release(_admitted);
            }
            else if (decoder.Backlog >= 0)
            {
                decoder.Work();
            }

            if (decoder.Backlog < 0 && decoder.Payload == CabDecoder.None && _payload == CabDecoder.None)
            {
                Due = long.MaxValue;
            }
        }

        private void Conclude(long now)
        {
            int payload = _payload;
            _payload = CabDecoder.None;
            if (_admitted)
            {
                Rules.Take(now, payload, Order.Place);
                if (Follower != null)
                {
                    Follower.Due = 0;
                }
            }

            _reports.Post(
                _admitted ? _telegramText : _refusedText,
                4,
                payload >> CabFormat.CircuitShift,
                (payload >> CabFormat.SpeedShift) & CabFormat.FieldMask,
                (payload >> CabFormat.ClearShift) & CabFormat.FieldMask,
                payload & CabFormat.FieldMask);
        }
    }
}
