using nanoFramework.Hardware.Esp32;
using Wayside.Esp32.Cycle;
using Wayside.Signalling.CabSignal;
using Wayside.Signalling.Mains;

namespace Wayside.Esp32.CabSignal
{
    /// <summary>
    /// Starts every circuit's frame in the idle half-cycles, as one burst that the hardware times. A frame is sent once, and
    /// none is sent unless a new one is ready, so the signal ends within a frame of the program or the mains lock.
    /// </summary>
    public sealed class BurstSender : Pacer
    {
        private const int PollMicroseconds = 50_000;

        // The next frames are asked for as late as they safely can be, so that they are fresh.
        private const int ComposingMarginMicroseconds = 25_000;
        private const int OldestFrameMicroseconds = 380_000;
        private const int LateFramesBorne = 2;

        private readonly Board _board;
        private readonly MainsClock _clock;
        private readonly Burst[] _bursts;
        private readonly Errand _composing;
        private readonly string _tooSlowText = "too-slow telegrams: list fewer sections in [board.cab_transmitter]";
        private bool _asked;
        private bool _ready;
        private long _askedFor;
        private int _composingMicroseconds;

        // From a reading of the clock until the next, with one burst started in between, on average.
        private int _startingMicroseconds;
        private long _startedAt;
        private long _burstsEndAt;
        private int _lateFrames;

        /// <param name="board">The board, which must have a mains input.</param>
        /// <param name="settings">Its circuits.</param>
        /// <param name="composing">Made due when the next frames are wanted. It loads each circuit and then calls <see cref="Seal"/>.</param>
        public BurstSender(Board board, CabTransmitterSettings settings, Errand composing)
        {
            _board = board;
            _clock = board.Mains.Clock;
            _composing = composing;
            _bursts = new Burst[settings.Pins.Length];
            for (int index = 0; index < _bursts.Length; index++)
            {
                _bursts[index] = new Burst(settings.Pins[index], settings.CodeAt(index));
            }

            // A first guess, which the first few frames correct.
            _startingMicroseconds = (2 * board.Costs.Yield / 1_000) + 100;
            At = 0;
            MayStartEarly = true;
        }

        /// <param name="index">The circuit's place on this board.</param>
        /// <param name="symbols">From <see cref="CabFormat.Encode"/>.</param>
        public void BeginLoading(int index, long symbols) => _bursts[index].Begin(symbols, _clock.HalfCycleFine);

        /// <summary>Does a short piece of the work. Returns true when the circuit's frame is loaded.</summary>
        public bool ContinueLoading(int index) => _bursts[index].Continue();

        public void Seal(long now)
        {
            _ready = true;
            At = _burstsEndAt;
            long taken = now - _askedFor;
            int remembered = _composingMicroseconds - (_composingMicroseconds >> 4);
            _composingMicroseconds = taken > remembered && taken < OldestFrameMicroseconds ? (int)taken : remembered;
        }

        public override void Run(long now)
        {
            bool usable = _clock.Locked && now - _askedFor < OldestFrameMicroseconds;
            if (_ready && usable)
            {
                Send(now);
                return;
            }

            _asked &= !_ready;
            _ready = false;
            Resting = !_clock.Locked;
            At = now + PollMicroseconds;
            if (_clock.Locked && !_asked)
            {
                AskFor(now);
            }
        }

        private void Send(long now)
        {
            // The runtime must not be given a burst while it is sending one.
            _board.Delay.Until(_burstsEndAt);
            now = now > _burstsEndAt ? now : _burstsEndAt;

            // Starting them all takes no more than a quarter longer than it does on average.
            long soonest = now + ((_bursts.Length + 1) * _startingMicroseconds * 5 / 4);
            int halfCycle = _clock.HalfCycleFine >> MainsClock.FineBits;
            long inSecondIdle = _burstsEndAt + (3 * halfCycle / 2);
            long crossing = _clock.FineCrossingAfter(soonest > inSecondIdle ? soonest : inSecondIdle) >> MainsClock.FineBits;
            CountLateness(now, crossing > inSecondIdle + halfCycle);
            foreach (Burst burst in _bursts)
            {
                long end = Start(burst, crossing);
                _burstsEndAt = end > _burstsEndAt ? end : _burstsEndAt;
            }

            _ready = false;
            Resting = true;
            At = _burstsEndAt;
            int lead = _composingMicroseconds + (_composingMicroseconds >> 1) + ComposingMarginMicroseconds;
            AskFor(At - (lead < OldestFrameMicroseconds * 7 / 8 ? lead : OldestFrameMicroseconds * 7 / 8));
        }

        // Returns the time by which the burst has surely ended. One that can no longer start on time is left out.
        private long Start(Burst burst, long crossing)
        {
            long before = (long)HighResTimer.GetCurrent();
            long wait = crossing - before - _startingMicroseconds + (_board.Costs.Clock / 1_000);
            if (wait < 1 || wait > Burst.LongestWaitMicroseconds)
            {
                return before;
            }

            burst.Send((int)wait);
            _startedAt = (long)HighResTimer.GetCurrent();
            long taken = _startedAt - before;
            _startingMicroseconds += ((int)(taken < 2 * _startingMicroseconds ? taken : 2 * _startingMicroseconds) - _startingMicroseconds) / 8;
            return _startedAt + wait + burst.LengthMicroseconds;
        }

        private void AskFor(long at)
        {
            _asked = true;
            _askedFor = at;
            _composing.Due = at;
        }

        private void CountLateness(long now, bool late)
        {
            _lateFrames = late ? _lateFrames + 1 : 0;
            if (_lateFrames > LateFramesBorne)
            {
                _board.ReportTooSlow(now, _tooSlowText);
            }
        }
    }
}
