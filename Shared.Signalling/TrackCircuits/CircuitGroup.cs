using Wayside.Signalling.Inputs;

namespace Wayside.Signalling.TrackCircuits
{
    /// <summary>The circuits of one transmitter and receiver, slot by slot. Slots beyond the last circuit feed nothing, and must hear nothing.</summary>
    public sealed class CircuitGroup
    {
        /// <summary>The receiver's nominal output with no signal, as a level counted from 0 V. Readings go through <see cref="LevelOf"/>.</summary>
        public const int RestCounts = InputLevels.RestMillivolts * TrackCircuit.LevelPerVolt / 1000;

        public const int ScaleBits = 12;

        // The rest is followed this far from nominal: 0.1 V.
        private const int RestTolerance = TrackCircuit.LevelPerVolt / 10;

        // The level at which the ADC starts to count.
        private const int Offset = AdcLine.OffsetMillivolts * TrackCircuit.LevelPerVolt / 1000;
        private const int LargestRestStep = 8;

        private readonly int[] _offsetAfter = new int[TimeDivision.Slots];
        private long _cycleStarted;
        private int _cyclePercent;
        private int _restTurn;

        public CircuitGroup(TrackCircuitSettings settings, int count)
        {
            Count = count;
            _cyclePercent = settings.SlotPercent;
            SlotPercent = settings.SlotPercent;
            for (int slot = 0; slot < Circuits.Length; slot++)
            {
                Circuits[slot] = new TrackCircuit(settings);
            }

            int following = 1;
            for (int offset = TimeDivision.Slots - 1; offset >= 0; offset--)
            {
                _offsetAfter[offset] = following;
                following = (settings.ListenOffsets & (1 << offset)) != 0 ? offset : following;
            }

            Use(new AdcLine());
        }

        public readonly TrackCircuit[] Circuits = new TrackCircuit[TimeDivision.Slots];
        public readonly int Count;

        /// <summary>The circuits that are clear, one bit each.</summary>
        public int Clear;

        /// <summary>The frequency of this cycle.</summary>
        public int Hertz;

        public int SlotMicroseconds;

        /// <summary>The length of the slots from the next cycle on, in per cent of those of <see cref="TimeDivision"/>.</summary>
        public int SlotPercent;

        /// <summary>What to add to a slot's number, modulo 8, for the circuit to listen to. It takes those of the settings in turn.</summary>
        public int ListenOffset;

        public int Cycles;

        /// <summary>The two terms of <see cref="LevelOf"/>, for a caller that has no time for the call.</summary>
        public int Scale;

        public int RestAboveOffset = RestCounts - Offset;

        /// <summary>The receiver's output with no signal, as measured on the circuits that are not being fed.</summary>
        public int RestMillivolts => (RestAboveOffset + Offset) * 1000 / TrackCircuit.LevelPerVolt;

        public void Use(AdcLine line) => Scale = line.SwingMillivolts(1 << ScaleBits) * TrackCircuit.LevelPerVolt / 1000;

        /// <summary>Turns a reading of the receiver into a level above its rest.</summary>
        public int LevelOf(int counts) => ((counts * Scale) >> ScaleBits) - RestAboveOffset;

        /// <summary>Checks the length of the cycle that has ended against its frequency, and starts the other kind.</summary>
        public void StartCycle(long now)
        {
            bool wasLow = Hertz == TimeDivision.LowHertz;
            long error = ((now - _cycleStarted) * 100 / _cyclePercent) - (wasLow ? TimeDivision.ShortCycleMicroseconds : TimeDivision.LongCycleMicroseconds);
            if (error > TimeDivision.CycleToleranceMicroseconds || error < -TimeDivision.CycleToleranceMicroseconds)
            {
                DisturbAll();
            }

            FollowRest();
            _cycleStarted = now;
            Cycles++;
            Hertz = wasLow ? TimeDivision.HighHertz : TimeDivision.LowHertz;
            _cyclePercent = SlotPercent;
            SlotMicroseconds = SlotPercent * (wasLow ? TimeDivision.LongSlotMicroseconds / 100 : TimeDivision.ShortSlotMicroseconds / 100);
            ListenOffset = _offsetAfter[ListenOffset];
        }

        /// <summary>Makes every circuit occupied, because the timetable was not kept.</summary>
        public void DisturbAll()
        {
            Clear = 0;
            for (int slot = 0; slot < Count; slot++)
            {
                Circuits[slot].Disturb(CircuitState.WrongSignal);
            }
        }

        /// <summary>Takes the level of the circuit that is listened to while <paramref name="slot"/> is fed.</summary>
        public void Listen(int slot, int level)
        {
            int other = (slot + ListenOffset) & (TimeDivision.Slots - 1);
            TrackCircuit listened = Circuits[other];
            listened.Noise = level;
            if (level < TrackCircuit.QuietLevel)
            {
                return;
            }

            listened.Disturb(CircuitState.Interference);
            Clear &= ~(1 << other);

            // Loud now and silent in its own slot: the receiver may never have left the circuit that is being fed.
            if (listened.Level < TrackCircuit.QuietLevel)
            {
                Circuits[slot].Disturb(CircuitState.WrongSignal);
                Clear &= ~(1 << slot);
            }
        }

        /// <summary>Takes a slot's own level, and the pulses counted in the time for which the receiver was on it.</summary>
        public void Hear(int slot, int level, int pulses, int microseconds)
        {
            // Both sides are in thousandths of a pulse.
            int expected = Hertz / 1000 * microseconds;
            int error = (pulses * 1000) - expected;
            int allowed = (expected >> 7) * TimeDivision.FrequencyTolerance;
            Clear = Circuits[slot].Hear(level, error <= allowed && error >= -allowed) ? Clear | (1 << slot) : Clear & ~(1 << slot);
        }

        public bool AnyAlarm()
        {
            bool alarm = false;
            foreach (TrackCircuit circuit in Circuits)
            {
                alarm |= circuit.Alarm;
            }

            return alarm;
        }

        public void Commission(int[] drives)
        {
            Clear = 0;
            for (int slot = 0; slot < Count; slot++)
            {
                Circuits[slot].Commission(drives[slot]);
            }
        }

        // One circuit a cycle, and small steps, so that neither a spike nor one noisy circuit moves the rest far. A dead
        // receiver does not count: a rest that is taken too low would make every later level too high.
        private void FollowRest()
        {
            _restTurn = (_restTurn + 1) % TimeDivision.Slots;
            int heard = Circuits[_restTurn].Noise;
            if (heard >= TrackCircuit.QuietLevel || heard < -2 * RestTolerance)
            {
                return;
            }

            int step = heard / 4;
            int rest = RestAboveOffset + (step > LargestRestStep ? LargestRestStep : step < -LargestRestStep ? -LargestRestStep : step);
            if (rest >= RestCounts - Offset - RestTolerance && rest <= RestCounts - Offset + RestTolerance)
            {
                RestAboveOffset = rest;
            }
        }
    }
}
