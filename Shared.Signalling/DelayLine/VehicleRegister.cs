namespace Wayside.Signalling.DelayLine
{
    /// <summary>
    /// Blocks the line from the vehicles' reports. Each holds its own length, its uncertainty, and all that it could have
    /// reached since it was last heard. Number 0 stands for whatever has passed the entry contact and has not yet reported.
    /// </summary>
    public sealed class VehicleRegister
    {
        public const int StopAtOnce = -1;

        /// <summary>A report gives the position in parts of this of the line's length.</summary>
        public const int WholeLine = 0xFFFF;

        // The age of a fix when it arrives, the time until the register comes round to it, and the relay.
        private const int LeadMicroseconds = 300_000;

        // Every vehicle is protected as if one report had been lost, so that the relays do not follow the reports' rhythm.
        private const int UsualSilenceMicroseconds = 550_000;
        private const int GoneMicroseconds = 2_000_000;
        private const int LongestEntryMicroseconds = 10_000_000;
        private const int LongestSilenceMicroseconds = int.MaxValue;

        private readonly KnownVehicle[] _vehicles = new KnownVehicle[DelayLineSettings.MostVehicles + 1];
        private readonly DelayLineSettings _line;
        private int _unannounced;
        private int _turn;
        private bool _entering;
        private long _openedAt;
        private bool _atExit;
        private KnownVehicle _leaving;

        public VehicleRegister(DelayLineSettings settings)
        {
            _line = settings;
            for (int number = 0; number < _vehicles.Length; number++)
            {
                _vehicles[number] = new KnownVehicle();
            }
        }

        /// <summary>False from power-up, and after a report that no movement explains, until a reset.</summary>
        public bool Complete;

        /// <summary>The zones that any vehicle may be in, one bit each.</summary>
        public int Occupied;

        /// <summary>The vehicles on the line, one bit for each number.</summary>
        public int Present;

        /// <summary>Where a vehicle was last heard, in millimetres.</summary>
        public int PositionOf(int number) => _vehicles[number].Position;

        public void Report(long now, int number, int share, int sequence)
        {
            if (number < 1 || number > DelayLineSettings.MostVehicles || (_vehicles[number].Present && _vehicles[number].Sequence == sequence))
            {
                return;
            }

            KnownVehicle vehicle = _vehicles[number];
            int position = (int)((long)share * _line.Millimetres / WholeLine);
            if (vehicle.Present)
            {
                int moved = position > vehicle.Position ? position - vehicle.Position : vehicle.Position - position;
                Complete &= moved <= Reach(now, vehicle) + _line.UncertaintyMillimetres;
            }
            else
            {
                Admit(number, position, now);
                _unannounced -= _unannounced > 0 && position <= Reach(now, _vehicles[0]) ? 1 : 0;
                _vehicles[0].Present = _unannounced > 0;
            }

            vehicle.Position = position;
            vehicle.HeardAt = now;
            vehicle.Sequence = sequence;
        }

        /// <summary>Takes the two end contacts, and brings one vehicle's protection up to date.</summary>
        public void Update(long now, bool entering, bool atExit)
        {
            if (entering)
            {
                CountEntry(now);
            }

            if (atExit != _atExit)
            {
                PassExit(now, atExit);
            }

            _entering = entering;
            _turn = (_turn + 1) % _vehicles.Length;
            if (_vehicles[_turn].Present)
            {
                Protect(now, _vehicles[_turn]);
            }

            if (_turn == 0)
            {
                Gather();
            }

            Occupied |= _vehicles[_turn].Present ? _vehicles[_turn].Zones : 0;
        }

        /// <summary>The operator's word that every vehicle on the line is reporting. Returns whether that changed anything.</summary>
        public bool Reset(long now)
        {
            bool needed = !Complete || _unannounced != 0;
            for (int number = 1; number < _vehicles.Length; number++)
            {
                bool silent = _vehicles[number].Present && now - _vehicles[number].HeardAt > GoneMicroseconds;
                _vehicles[number].Present &= !silent;
                needed |= silent;
            }

            _vehicles[0].Present = false;
            _unannounced = 0;
            Complete = true;
            return needed;
        }

        /// <summary>The clear zones beyond a zone, for the vehicle that is in it or will be next, or <see cref="StopAtOnce"/>.</summary>
        public int ClearAhead(int zone)
        {
            KnownVehicle subject = SubjectOf(zone);

            // Several vehicles that have not yet reported may be anywhere among each other.
            if (_unannounced > 1 && (_vehicles[0].Zones & (1 << zone)) != 0)
            {
                return StopAtOnce;
            }

            int blocked = 1 << _line.ZoneEnds.Length;
            foreach (KnownVehicle other in _vehicles)
            {
                if (!other.Present || other == subject)
                {
                    continue;
                }

                if ((other.Zones & (1 << zone)) != 0 && (subject == null || other.Position >= subject.Position))
                {
                    return StopAtOnce;
                }

                blocked |= other.Zones;
            }

            int count = 0;
            while ((blocked & (2 << (zone + count))) == 0)
            {
                count++;
            }

            return count;
        }

        // A silent vehicle that stands on the contact gives the next one time to close up, so a long opening counts as two.
        private void CountEntry(long now)
        {
            if (!_entering)
            {
                _openedAt = now;
                _unannounced++;
                if (_unannounced == 1)
                {
                    Admit(0, 0, now);
                }
            }
            else if (_unannounced == 1 && now - _openedAt > LongestEntryMicroseconds)
            {
                _unannounced = 2;
            }
        }

        // The last vehicle in the zone, or with none there the first one behind it.
        private KnownVehicle SubjectOf(int zone)
        {
            KnownVehicle subject = null;
            foreach (KnownVehicle vehicle in _vehicles)
            {
                if (vehicle.Present && vehicle.AntennaZone <= zone
                    && (subject == null || (vehicle.AntennaZone == zone && subject.AntennaZone == zone ? vehicle.Position < subject.Position : vehicle.Position > subject.Position)))
                {
                    subject = vehicle;
                }
            }

            return subject;
        }

        private void Admit(int number, int position, long now)
        {
            KnownVehicle vehicle = _vehicles[number];
            vehicle.Present = true;
            vehicle.From = vehicle.To = vehicle.Position = position;
            vehicle.HeardAt = now;
            Protect(now, vehicle);
            Occupied |= vehicle.Zones;
        }

        // Only a vehicle that reported from the very end, and has been silent since, can be the one that cleared the exit.
        private void PassExit(long now, bool atExit)
        {
            _atExit = atExit;
            if (!atExit && _leaving != null && now - _leaving.HeardAt > UsualSilenceMicroseconds)
            {
                _leaving.Present = false;
            }

            _leaving = null;
            for (int number = 1; atExit && number < _vehicles.Length; number++)
            {
                KnownVehicle vehicle = _vehicles[number];
                if (vehicle.Present && now - vehicle.HeardAt < GoneMicroseconds && vehicle.Position + Reach(now, vehicle) >= _line.Millimetres
                    && (_leaving == null || vehicle.Position > _leaving.Position))
                {
                    _leaving = vehicle;
                }
            }
        }

        private int Reach(long now, KnownVehicle vehicle)
        {
            long silence = now - vehicle.HeardAt;
            silence = silence < UsualSilenceMicroseconds ? UsualSilenceMicroseconds : silence > LongestSilenceMicroseconds ? LongestSilenceMicroseconds : silence;
            long reach = _line.UncertaintyMillimetres + (_line.TopSpeed * (silence + LeadMicroseconds) / 1_000_000);
            return reach < _line.Millimetres && silence < LongestSilenceMicroseconds ? (int)reach : _line.Millimetres;
        }

        // Each edge gives ground only once it is well clear, so that noise does not rattle a relay.
        private void Protect(long now, KnownVehicle vehicle)
        {
            int reach = Reach(now, vehicle);
            int play = _line.UncertaintyMillimetres >> 1;

            // While it holds the exit contact open, it has not gone back.
            int from = vehicle.Position - (vehicle == _leaving ? Reach(vehicle.HeardAt, vehicle) : reach) - _line.VehicleMillimetres;
            int to = vehicle.Position + reach;
            vehicle.From = from < vehicle.From ? from : from - play > vehicle.From ? from - play : vehicle.From;
            vehicle.To = to > vehicle.To ? to : to + play < vehicle.To ? to + play : vehicle.To;
            vehicle.Zones = (2 << ZoneAt(vehicle.To)) - (1 << ZoneAt(vehicle.From));
            vehicle.AntennaZone = ZoneAt(vehicle.Position - _line.UncertaintyMillimetres);
        }

        private int ZoneAt(int position)
        {
            int[] ends = _line.ZoneEnds;
            int zone = 0;
            while (zone < ends.Length - 1 && position >= ends[zone])
            {
                zone++;
            }

            return zone;
        }

        private void Gather()
        {
            int occupied = _entering ? 1 : 0;
            int present = 0;
            for (int number = 0; number < _vehicles.Length; number++)
            {
                if (_vehicles[number].Present)
                {
                    occupied |= _vehicles[number].Zones;
                    present |= 1 << number;
                }
            }

            Occupied = occupied;
            Present = present;
        }
    }
}
