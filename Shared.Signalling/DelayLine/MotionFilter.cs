namespace Wayside.Signalling.DelayLine
{
    /// <summary>A Kalman filter of position and speed, in millimetres and seconds. It smooths as much as each fix's own noise calls for.</summary>
    public sealed class MotionFilter
    {
        // A fix that is off by this many variances, and by half of the way that it can go between fixes, means that the vehicle has changed its speed.
        private const double Surprise = 9;

        private readonly double _topSpeedSquared;
        private double _usualVariance;
        private double _positionVariance;
        private double _covariance;
        private double _speedVariance;

        public MotionFilter(int topSpeed) => _topSpeedSquared = (double)topSpeed * topSpeed;

        public double Position;
        public double Speed;

        /// <summary>1, -1, or 0 while the speed cannot be told from standing.</summary>
        public int Direction => Speed * Speed <= (_speedVariance * 4) + (_topSpeedSquared / 2500) ? 0 : Speed > 0 ? 1 : -1;

        public void Start(double position, double variance)
        {
            Position = position;
            Speed = 0;
            _positionVariance = _usualVariance = variance;
            _covariance = 0;
            _speedVariance = _topSpeedSquared;
        }

        public void Update(double position, double variance, double seconds)
        {
            // One window's estimate of its own noise is often too low, so it is never taken for less than the usual.
            double usual = _usualVariance += (variance - _usualVariance) / 4;
            variance = variance < usual ? usual : variance;
            double error = position - (Position += Speed * seconds);
            double spread = _positionVariance + (seconds * ((2 * _covariance) + (seconds * _speedVariance)));

            // It is expected to take a few seconds to reach its top speed. A sudden change counts from the last fix: as a steady
            // acceleration, it would give twice the speed that the move shows.
            double gradual = _topSpeedSquared * seconds * seconds;
            bool sudden = error * error > (Surprise * (spread + variance)) + (gradual / 4);
            double unforeseen = (sudden ? _topSpeedSquared : gradual) / 8;
            double acting = sudden ? seconds : seconds / 2;
            double covariance = _covariance + (seconds * _speedVariance) + (unforeseen * acting);
            spread += unforeseen * acting * acting;
            double total = spread + variance;
            Position += error * spread / total;
            Speed += error * covariance / total;
            _speedVariance += unforeseen - (covariance * covariance / total);
            _positionVariance = spread * variance / total;
            _covariance = covariance * variance / total;
        }
    }
}
