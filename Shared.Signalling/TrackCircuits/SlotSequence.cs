namespace Wayside.Signalling.TrackCircuits
{
    /// <summary>
    /// Takes a group of circuits through the timetable. Each slot first listens to a neighbour and then hears its own circuit.
    /// A step that is late still leaves the receiver time to settle, and the steps after it catch up.
    /// </summary>
    public sealed class SlotSequence
    {
        // Over four of the receiver's time constants. The count then lasts for about twenty pulses of the low carrier.
        private const int SettleMicroseconds = 2_100;
        private const int LongestCountMicroseconds = 100_000;

        // From one look at a circuit to the next: the reaction time, less 35 ms for the relay. The slowest relay takes 43 ms.
        private const int LongestLookMicroseconds = 85_000;
        private const int LookMicrosecondsPerPercent = 1_000;

        // Slots may grow by this share and still show a train within the reaction time, unless the collections are longer than this.
        private const int GrowthPercent = 11;
        private const int LongestCollectionWithGrowthMicroseconds = 14_000;
        private const int GrowthStepPercent = 4;

        // The first cycle is always late, and so is one in which a calibration is stored. Each good one earns a point back.
        private const int LatePoints = 16;
        private const int LatePointsBorne = 3 * LatePoints;
        private const int MostLatePoints = 6 * LatePoints;
        private const int LastSlot = TimeDivision.Slots - 1;

        private readonly CircuitGroup _group;
        private readonly long[] _lookedAt = new long[TimeDivision.Slots];
        private readonly int _longestLookMicroseconds;
        private readonly int _shortestPercent;
        private readonly int _toleranceMicroseconds;
        private int _listenMicroseconds;
        private int _pauseMicroseconds;
        private int _longestCollectionMicroseconds;
        private bool _lookedTooSeldom;
        private int _latePoints;
        private long _plannedAt;
        private long _pulses;
        private long _countedAt;
        private int _excusedMicroseconds;
        private int _excusedBeforeMicroseconds;

        public SlotSequence(TrackCircuitSettings settings, CircuitGroup group)
        {
            _group = group;
            _shortestPercent = settings.SlotPercent;
            _longestLookMicroseconds = LongestLookMicroseconds + ((settings.SlotPercent - 100) * LookMicrosecondsPerPercent);
            _toleranceMicroseconds = settings.Stretch(TimeDivision.CycleToleranceMicroseconds);
        }

        /// <summary>The circuit that is to be fed.</summary>
        public int Slot = LastSlot;

        /// <summary>The circuit to listen to first.</summary>
        public int Neighbour;

        public bool Listening;

        /// <summary>When the present half of the slot is to end.</summary>
        public long EndsAt;

        /// <summary>Whether this is the pause of a short cycle, which can run over without showing a train late.</summary>
        public bool MayRunOver;

        /// <summary>Whether so many cycles have lately ended too late that the circuits would come and go.</summary>
        public bool TooSlow;

        /// <summary>Whether a level would make a circuit occupied. A second reading then tells a spike in the ADC from a signal.</summary>
        public bool Restricts(int level) => Listening
            ? level >= TrackCircuit.QuietLevel
            : (level < TrackCircuit.DropLevel || level > TrackCircuit.HighestLevel) && (_group.Clear & (1 << Slot)) != 0;

        /// <summary>Takes the neighbour's level, and the count of pulses once the receiver has moved to the fed circuit.</summary>
        public void EndListening(int level, long pulses, long countedAt)
        {
            _group.Listen(Slot, level);
            _pulses = pulses;
            _countedAt = countedAt;
            Listening = false;
            MayRunOver = false;
            _plannedAt += _group.SlotMicroseconds - _listenMicroseconds;
            EndsAt = _plannedAt > countedAt + SettleMicroseconds ? _plannedAt : countedAt + SettleMicroseconds;
        }

        /// <summary>Takes the fed circuit's level and the count of pulses, and moves on to the next slot.</summary>
        public void EndSlot(int level, long pulses, long countedAt)
        {
            CircuitGroup group = _group;
            long counted = countedAt - _countedAt;
            group.Hear(Slot, level, counted < LongestCountMicroseconds ? (int)(pulses - _pulses) : 0, (int)counted);
            _lookedTooSeldom |= countedAt - _lookedAt[Slot] > _longestLookMicroseconds;
            _lookedAt[Slot] = countedAt;
            Slot = (Slot + 1) & LastSlot;
            if (Slot == 0)
            {
                StartCycle(countedAt);
            }

            Neighbour = (Slot + group.ListenOffset) & LastSlot;
        }

        /// <summary>Call it when the selectors have moved to <see cref="Slot"/> and its <see cref="Neighbour"/>.</summary>
        public void StartListening(long now)
        {
            Listening = true;
            _plannedAt += _listenMicroseconds;
            if (Slot == LastSlot)
            {
                _plannedAt += _pauseMicroseconds;
                MayRunOver = _group.Hertz == TimeDivision.LowHertz;
            }

            EndsAt = _plannedAt > now + SettleMicroseconds ? _plannedAt : now + SettleMicroseconds;
        }

        /// <summary>A collection has taken this long. This cycle and the next may end later by as much.</summary>
        public void Excuse(int microseconds)
        {
            _excusedMicroseconds += microseconds;
            _longestCollectionMicroseconds = microseconds > _longestCollectionMicroseconds ? microseconds : _longestCollectionMicroseconds;
        }

        // A cycle that is too late starts the timetable afresh, and counts for no circuit.
        private void StartCycle(long now)
        {
            long lateness = now - _plannedAt - _excusedMicroseconds - _excusedBeforeMicroseconds;
            bool late = lateness > _toleranceMicroseconds || _lookedTooSeldom;
            _lookedTooSeldom = false;
            _latePoints += late ? LatePoints : -1;
            _latePoints = _latePoints < 0 ? 0 : _latePoints < MostLatePoints ? _latePoints : MostLatePoints;
            TooSlow = _latePoints > LatePointsBorne;
            _plannedAt = late ? now : _plannedAt;
            _excusedBeforeMicroseconds = _excusedMicroseconds;
            _excusedMicroseconds = 0;
            SizeSlots(lateness > _toleranceMicroseconds * 2 / 3 && lateness < TimeDivision.ShortCycleMicroseconds);
            _group.StartCycle(_plannedAt);
            if (late)
            {
                _group.DisturbAll();
                for (int slot = 0; slot < TimeDivision.Slots; slot++)
                {
                    _lookedAt[slot] = now;
                }
            }
        }

        private void SizeSlots(bool tooShort)
        {
            bool mayGrow = _longestCollectionMicroseconds <= LongestCollectionWithGrowthMicroseconds * _shortestPercent / 100;
            int longest = mayGrow ? _shortestPercent + GrowthPercent : _shortestPercent;
            int percent = _group.SlotPercent + (tooShort ? GrowthStepPercent : 0);
            percent = percent < longest ? percent : longest;
            _group.SlotPercent = percent;
            _listenMicroseconds = TimeDivision.ListenMicroseconds * percent / 100;
            _pauseMicroseconds = TimeDivision.PauseMicroseconds * percent / 100;
        }
    }
}
