namespace Wayside.Signalling.CabSignal
{
    /// <summary>
    /// Follows the vehicle from circuit to circuit. On a plain line they are numbered from 1 along it, and the first follows
    /// the last. On a track plan each circuit has its links.
    /// </summary>
    public sealed class CircuitOrder
    {
        public const int Unlimited = int.MaxValue;
        private const int Unknown = -1;

        // Further than any clear count, so that nothing which was heard before a missed circuit is still relied on.
        private const int PlacesForMissedTrack = CabFormat.FieldMask + 1;

        // The lengths of the circuits up to and including each one, in millimetres.
        private readonly long[] _ends;
        private readonly CircuitLinks[] _plan;
        private readonly bool _hasWheel;
        private long _enteredAt = Unknown;
        private long _lastHeardAt;
        private long _uncountedAtEntry;
        private long _uncountedWhenHeard;
        private int _circuit;
        private int _place;

        // Those of the present circuit. Null on a plain line.
        private CircuitLinks _links;

        public CircuitOrder(CabReceiverSettings settings)
        {
            _hasWheel = settings.HasWheel;
            _plan = settings.Links;
            _ends = new long[settings.CircuitMillimetres.Length + 1];
            for (int circuit = 1; circuit < _ends.Length; circuit++)
            {
                _ends[circuit] = _ends[circuit - 1] + settings.CircuitMillimetres[circuit - 1];
            }
        }

        /// <summary>A running total of the distance that the odometer may have missed. The caller keeps it up to date.</summary>
        public long UncountedMillimetres;

        /// <summary>Whether the odometer counted at least the whole length of the circuit that was left last.</summary>
        public bool CountedInFull;

        /// <summary>
        /// On a plain line, the circuit that the vehicle is in. On a track plan it goes up by one with each circuit, lap after lap.
        /// It is 0 where the order is not known.
        /// </summary>
        public int Place => _place;

        /// <summary>Whether a telegram from this circuit can be meant for the vehicle. If so, the vehicle is taken to be there.</summary>
        public bool Admit(int circuit, long odometer)
        {
            int last = _ends.Length - 1;
            if (last == 0)
            {
                return true;
            }

            int present = _circuit;
            if (circuit < 1 || circuit > last || (present != 0 && circuit != present && !CanHaveReached(circuit, odometer)))
            {
                return false;
            }

            if (circuit != present)
            {
                Enter(circuit, odometer);
            }

            _lastHeardAt = odometer;
            _uncountedWhenHeard = UncountedMillimetres;
            return true;
        }

        /// <summary>The least that can be left to the end of the circuit at a <see cref="Place"/>. Until a boundary has been passed, none of this one counts.</summary>
        public int MillimetresTo(int circuit, long odometer)
        {
            int present = _circuit;
            if (present == 0 || (_links == null && circuit >= _ends.Length))
            {
                return Unlimited;
            }

            if (circuit < _place)
            {
                return 0;
            }

            // When it last heard this circuit it had not left it, whatever the wheel may have missed before.
            long beyond = _links == null ? _ends[circuit] - _ends[present] : _links.MillimetresOf(circuit - _place);
            long left = beyond - (odometer - _lastHeardAt) - (UncountedMillimetres - _uncountedWhenHeard);
            if (_enteredAt != Unknown)
            {
                // The wheel's own count always stands, in case the telegrams leak from a circuit that has been left.
                long counted = beyond + _ends[present] - _ends[present - 1] - (odometer - _enteredAt);
                long worst = counted - (UncountedMillimetres - _uncountedAtEntry);
                left = left > counted ? counted : left > worst ? left : worst;
            }

            return left < 0 ? 0 : left < Unlimited ? (int)left : Unlimited;
        }

        private void Enter(int circuit, long odometer)
        {
            int left = _circuit;
            bool straightOn = left != 0 && (_links == null || _links.LeadsInto(circuit));
            CountedInFull = straightOn && _enteredAt != Unknown && odometer - _enteredAt >= _ends[left] - _ends[left - 1];

            // The earliest that it can have crossed, so that the distance left is never overrated.
            _enteredAt = straightOn ? _lastHeardAt : Unknown;
            _uncountedAtEntry = _uncountedWhenHeard;
            _circuit = circuit;
            _links = _plan.Length == 0 ? null : _plan[circuit - 1];
            _place = _links == null ? circuit : _place + (straightOn ? 1 : PlacesForMissedTrack);
        }

        // The distance also finds a wheel that has stopped counting: the next circuit is refused, and the train stops.
        private bool CanHaveReached(int circuit, long odometer) =>
            (_links == null ? circuit == (_circuit % (_ends.Length - 1)) + 1 : _links.MayPrecede(circuit))
            && (!_hasWheel || (_enteredAt == Unknown ? odometer > 0 : (odometer - _enteredAt) * 4 >= (_ends[_circuit] - _ends[_circuit - 1]) * 3));
    }
}
