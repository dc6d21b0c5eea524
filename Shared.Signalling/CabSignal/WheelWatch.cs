namespace Wayside.Signalling.CabSignal
{
    /// <summary>
    /// Decides whether the wheel is to be believed. The firmware cannot see the throttle, so a dead sensor looks like a
    /// stand, and a loose one like slowing down. While in doubt, the vehicle is taken to run as fast as it is allowed to.
    /// The wheel is proved by counting a whole circuit in full, and stays so until its pulses stop or dip.
    /// </summary>
    public sealed class WheelWatch
    {
        private const int Second = 1_000_000;
        private const int SilenceMicroseconds = 280_000;

        // The longest for which pulses can be missing before it shows.
        private const int HindsightMicroseconds = 400_000;

        // A speed that falls by more than one part in this many, within two readings, may be a sensor that misses pulses.
        private const int DipParts = 5;

        private readonly Odometer _odometer;
        private readonly CircuitOrder _order;
        private readonly int _braking;
        private readonly int _dipTolerance;
        private bool _steadyInCircuit;
        private int _place;
        private int _lastSpeed;
        private int _earlierSpeed;
        private int _fastest;
        private long _millimetres;
        private long _updatedAt;
        private long _silentAt;

        public WheelWatch(CabReceiverSettings settings, Odometer odometer, CircuitOrder order)
        {
            _odometer = odometer;
            _order = order;
            _braking = settings.Braking;
            _dipTolerance = odometer.Coarseness;
        }

        public WheelState State;

        /// <summary>A running total of the distance that the vehicle may have covered without the wheel counting it.</summary>
        public long UncountedMillimetres;

        /// <summary>Call it after each reading of the odometer.</summary>
        /// <param name="permitted">The speed that has been allowed since the last call, in millimetres a second.</param>
        public void Update(long now, int permitted)
        {
            long elapsed = now - _updatedAt;
            long counted = _odometer.Millimetres - _millimetres;
            _updatedAt = now;
            _millimetres += counted;
            if (counted != 0)
            {
                _silentAt = now + SilenceMicroseconds;
            }

            bool wasProved = State == WheelState.Proved;
            State = Judge(now >= _silentAt);

            int speed = _odometer.Speed;
            int fastest = permitted > _fastest ? permitted : _fastest;
            if (State != WheelState.Proved)
            {
                long missed = wasProved
                    ? (long)(fastest - speed) * HindsightMicroseconds / Second
                    : (((fastest * elapsed) + Second - 1) / Second) - counted;
                UncountedMillimetres += missed > 0 ? missed : 0;
            }

            // When the limit falls, the vehicle can be relied on to follow it only as quickly as it brakes.
            long braked = fastest - (_braking * elapsed / Second);
            _fastest = braked > speed ? (int)braked : speed;
        }

        private WheelState Judge(bool silent)
        {
            int speed = _odometer.Speed;
            bool dipped = speed < _earlierSpeed - (_earlierSpeed / DipParts) - _dipTolerance;
            _earlierSpeed = _lastSpeed;
            _lastSpeed = speed;

            bool proved = State == WheelState.Proved;
            if (_order.Place != _place)
            {
                proved = _steadyInCircuit && _order.CountedInFull;
                _place = _order.Place;
                _steadyInCircuit = true;
            }

            _steadyInCircuit &= !silent && !dipped;
            return silent ? WheelState.Silent : proved && _steadyInCircuit ? WheelState.Proved : WheelState.Unproved;
        }
    }
}
