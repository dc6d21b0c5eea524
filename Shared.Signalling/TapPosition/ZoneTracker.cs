namespace Wayside.Signalling.TapPosition
{
    /// <summary>
    /// Follows the axle nearest the transmitter from zone to zone (JPH0436912B2). It comes and goes only through the two end
    /// zones and moves one zone at a time. After anything else, its position is unknown until it has made a proper move.
    /// </summary>
    public sealed class ZoneTracker
    {
        // A layout's zones take a quarter of a second to cross at line speed.
        private const int QuickestZoneMicroseconds = 150_000;

        private readonly int _zones;
        private readonly int _empty;
        private readonly int _zoneMillimetres;
        private readonly int _releaseMicroseconds;

        // No train can leave from a zone that lies between these two.
        private readonly int _lowerExit;
        private readonly int _upperExit;
        private int _band = -1;
        private int _lastZone;
        private int _knownZone;
        private long _releaseAt;
        private long _movedAt;
        private bool _strayed;

        public ZoneTracker(TapSettings settings)
        {
            _zones = settings.Zones;
            _empty = _zones + 1;
            _zoneMillimetres = settings.ZoneMillimetres;
            _releaseMicroseconds = settings.ReleaseMicroseconds;
            _lowerExit = settings.ClosedAtStart ? 0 : 1;
            _upperExit = settings.ClosedAtEnd ? _zones + 1 : _zones;
        }

        public TapState State;

        /// <summary>0 unless the state is <see cref="TapState.Occupied"/>.</summary>
        public int Zone;

        /// <summary>1 away from the transmitter, -1 towards it, or 0.</summary>
        public int Direction;

        /// <summary>Over the last whole zone, in millimetres a second, or 0.</summary>
        public int Speed;

        /// <summary>
        /// Whether every reading since the block last read empty has been a step that a train could make. Leakage lowers
        /// all the levels, and the train's later steps then look proper but are a zone out.
        /// Only the empty level shows that it has gone.
        /// </summary>
        public bool LevelsProved;

        /// <summary>Whether the train was last seen where it cannot leave the block, so that an empty reading is a lost shunt.</summary>
        public bool Vanished => _band == _empty && _lastZone > _lowerExit && _lastZone < _upperExit;

        public bool ReadsEmpty => _band == _empty;

        /// <summary>Takes a band from <see cref="TapBands.Classify"/>. One stray reading is passed over.</summary>
        public void Update(long now, int reading)
        {
            if (reading == _band)
            {
                _strayed = false;
                if (reading == _empty && State != TapState.Clear && now >= _releaseAt && !Vanished)
                {
                    Set(TapState.Clear, 0, 0, 0);
                    _lastZone = _knownZone = 0;
                }
            }
            else if (_strayed)
            {
                Enter(now, reading);
            }
            else
            {
                _strayed = true;
            }
        }

        /// <summary>The operator's word that a block which reads empty is empty.</summary>
        public void Forget() => _lastZone = _knownZone = 0;

        private void Enter(long now, int band)
        {
            bool wasClear = State == TapState.Clear || (_lastZone == 0 && _band == TapBands.None && _knownZone == _empty);
            _knownZone = State == TapState.Clear ? _empty : _knownZone;
            _strayed = false;
            _band = band;
            _releaseAt = now + _releaseMicroseconds;
            LevelsProved = band == _empty || (LevelsProved && band != TapBands.None);
            if (band == TapBands.None || (band == _empty && Vanished))
            {
                Set(TapState.Unknown, 0, Direction, 0);
            }
            else if (band != _empty)
            {
                Move(now, band, wasClear);
            }
        }

        private void Move(long now, int zone, bool wasClear)
        {
            int step = zone - _lastZone;
            if (wasClear ? zone == 1 || zone == _zones : _lastZone != 0 && (step == 1 || step == -1))
            {
                int direction = !wasClear ? step : _zones == 1 ? 0 : zone == 1 ? 1 : -1;

                // A train that comes from the transmitter's end spends its own length, too, in zone 1.
                bool wholeZone = !wasClear && direction == Direction && _knownZone == _lastZone && _lastZone != 1;
                LevelsProved &= !wholeZone || now - _movedAt >= QuickestZoneMicroseconds;
                Set(TapState.Occupied, zone, direction, wholeZone ? (int)(_zoneMillimetres * 1_000_000L / (now - _movedAt)) : 0);
                _movedAt = now;
                _knownZone = zone;
            }
            else if (zone == _knownZone)
            {
                Set(TapState.Occupied, zone, Direction, Speed);
            }
            else
            {
                Set(TapState.Unknown, 0, 0, 0);
                LevelsProved = false;
            }

            _lastZone = zone;
        }

        private void Set(TapState state, int zone, int direction, int speed)
        {
            State = state;
            Zone = zone;
            Direction = direction;
            Speed = speed;
        }
    }
}
