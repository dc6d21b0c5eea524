namespace Wayside.Signalling.CabSignal
{
    /// <summary>Follows the vehicle from circuit to circuit. Circuits are numbered from 1 along the line, and the first follows the last.</summary>
    public sealed class CircuitOrder
    {
        public const int Unlimited = int.MaxValue;
        private const int Unknown = -1;

        // Millimetres from the start of the line to the end of each circuit.
        private readonly long[] _ends;
        private readonly bool _hasWheel;
        private long _enteredAt = Unknown;
        private long _lastHeardAt;
        private long _uncountedAtEntry;
        private long _uncountedWhenHeard;
        private int _circuit;

        public CircuitOrder(CabReceiverSettings settings)
        {
            _hasWheel = settings.HasWheel;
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

        /// <summary>The circuit that the vehicle is in, or 0 where the order is not known.</summary>
        public int Place => _circuit;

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

            if (present != 0 && circuit != present)
            {
                CountedInFull = _enteredAt != Unknown && odometer - _enteredAt >= _ends[present] - _ends[present - 1];

                // The earliest that it can have crossed, so that the distance left is never overrated.
                _enteredAt = _lastHeardAt;
                _uncountedAtEntry = _uncountedWhenHeard;
            }

            _circuit = circuit;
            _lastHeardAt = odometer;
            _uncountedWhenHeard = UncountedMillimetres;
            return true;
        }

        /// <summary>The least that can be left to the end of a circuit. Until a boundary has been passed, none of this circuit counts.</summary>
        public int MillimetresTo(int circuit, long odometer)
        {
            int present = _circuit;
            if (present == 0 || circuit >= _ends.Length)
            {
                return Unlimited;
            }

            if (circuit < present)
            {
                return 0;
            }

            // When it last heard this circuit it had not left it, whatever the wheel may have missed before.
            long left = _ends[circuit] - _ends[present] - (odometer - _lastHeardAt) - (UncountedMillimetres - _uncountedWhenHeard);
            if (_enteredAt != Unknown)
            {
                // The wheel's own count always stands, in case the telegrams leak from a circuit that has been left.
                long counted = _ends[circuit] - _ends[present - 1] - (odometer - _enteredAt);
                long worst = counted - (UncountedMillimetres - _uncountedAtEntry);
                left = left > counted ? counted : left > worst ? left : worst;
            }

            return left < 0 ? 0 : left < Unlimited ? (int)left : Unlimited;
        }

        // The distance also finds a wheel that has stopped counting: the next circuit is refused, and the train stops.
        private bool CanHaveReached(int circuit, long odometer) => circuit == (_circuit % (_ends.Length - 1)) + 1
            && (!_hasWheel || (_enteredAt == Unknown ? odometer > 0 : (odometer - _enteredAt) * 4 >= (_ends[_circuit] - _ends[_circuit - 1]) * 3));
    }
}
