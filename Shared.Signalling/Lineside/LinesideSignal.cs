namespace Wayside.Signalling.Lineside
{
    /// <summary>
    /// An automatic signal. It locks a route before it clears, and when it goes to stop in front of a train it keeps the
    /// lock for as long as that train could take to stop. While it holds no lock for any train, it is quiet.
    /// </summary>
    public sealed class LinesideSignal : Appliance
    {
        /// <summary>Long enough for every board to learn of the lock, and for a point motor that has just started to show.</summary>
        public const int LockMicroseconds = 500_000;

        private const long NotStarted = long.MaxValue;

        private readonly SignalSettings _settings;
        private readonly int _holdBit;
        private readonly long _goFact;
        private readonly long _quietFact;
        private RouteSettings _route;
        private long _lockedAt;
        private long _releasedAt = NotStarted;

        internal LinesideSignal(SignalSettings settings, int index)
        {
            _settings = settings;
            _holdBit = 1 << index;
            _goFact = 1L << (Facts.FirstGo + index);
            _quietFact = 1L << (Facts.FirstQuiet + index);
        }

        public Aspect Aspect;

        internal override void Update(long now, long facts, Orders orders)
        {
            SignalSettings settings = _settings;
            bool trainNear = (facts & settings.NoTrainNear) != settings.NoTrainNear;
            bool mayClear = now >= _releasedAt && (orders.Holds & _holdBit) == 0;
            RouteSettings route = mayClear ? OpenRoute(facts) : null;

            // Before a restart it may have been showing proceed to a train.
            bool stopsTrain = route != _route && Aspect != Aspect.Stop && trainNear;
            if (stopsTrain || _releasedAt == NotStarted)
            {
                _releasedAt = now + settings.ReleaseMicroseconds;
                _route = null;
                Due = _releasedAt;
            }
            else if (route != _route)
            {
                // A stuck contact hides a stroke until it ends. A train that is not near yet has its berth to stop in.
                _lockedAt = now + LockMicroseconds + (trainNear ? settings.ThrowMicroseconds : 0);
                _route = route;
                Due = _lockedAt;
            }
            else if (now >= Due)
            {
                Due = long.MaxValue;
            }

            Show(now, facts, quiet: now >= _releasedAt && (_route == null || !trainNear));
        }

        private RouteSettings OpenRoute(long facts)
        {
            foreach (RouteSettings route in _settings.Routes)
            {
                if (route.IsOpen(facts))
                {
                    return route;
                }
            }

            return null;
        }

        private void Show(long now, long facts, bool quiet)
        {
            RouteSettings route = _route;
            Gives = quiet ? _quietFact : 0;
            Outputs = quiet ? _settings.QuietOutput : 0;
            if (route == null || now < _lockedAt)
            {
                Aspect = Aspect.Stop;
                return;
            }

            bool clearAhead = (facts & route.ClearAhead) == route.ClearAhead;
            Aspect = clearAhead ? Aspect.Proceed : Aspect.Caution;
            Gives |= _goFact;
            Outputs |= _settings.GoOutput | (clearAhead ? _settings.ProceedOutput : 0);
        }
    }
}
