namespace Wayside.Signalling.Lineside
{
    /// <summary>
    /// Keeps the direction of a two-way stretch. To turn, it first takes the old direction away, which puts its signals to
    /// stop, and gives the new one only if it is still empty once they have had time to obey.
    /// </summary>
    public sealed class TwoWayStretch : Appliance
    {
        private readonly TwoWaySettings _settings;
        private readonly int _shift;
        private Way _last;
        private long _stoppedAt;

        internal TwoWayStretch(TwoWaySettings settings, int index)
        {
            _settings = settings;
            _shift = 2 * index;
        }

        public Way Way;

        internal override void Update(long now, long facts, Orders orders)
        {
            TwoWaySettings settings = _settings;
            Way wanted = Wanted(facts, orders);
            bool empty = (facts & settings.Empty) == settings.Empty;
            bool noTrainComing = (facts & settings.NoTrainComing) == settings.NoTrainComing;
            bool vouchedFor = orders.Reset && _last == Way.Neither;
            bool mayTurn = noTrainComing && (empty || vouchedFor);
            if (wanted == _last)
            {
                Way = _last;
            }
            else if (mayTurn && Way != Way.Neither)
            {
                Way = Way.Neither;
                _stoppedAt = now + LinesideSignal.LockMicroseconds;
            }
            else if (mayTurn && now >= _stoppedAt)
            {
                Way = wanted;
                _last = wanted;
            }

            Due = now < _stoppedAt ? _stoppedAt : long.MaxValue;
            Gives = (long)(int)Way << (Facts.FirstDirection + _shift);
            Outputs = Way == Way.Up ? settings.UpOutput : Way == Way.Down ? settings.DownOutput : 0;
        }

        // The switch comes first. In its middle position the host may ask, and if nobody does, nothing changes.
        private Way Wanted(long facts, Orders orders)
        {
            Way switched = (Way)(int)((facts >> _settings.UpInput) & 3);
            Way asked = (Way)((orders.Ways >> _shift) & 3);
            return switched != Way.Neither ? switched : asked is Way.Up or Way.Down ? asked : _last;
        }
    }
}
