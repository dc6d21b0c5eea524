namespace Wayside.Signalling.Hosts
{
    /// <summary>The two or three bits that stand for one signal, set of points or two-way stretch.</summary>
    public sealed class Indication
    {
        private readonly long _first;
        private readonly long _second;
        private readonly long _third;

        /// <summary>Each bit is set unless all the conditions of its mask are met. With no mask there is no bit.</summary>
        internal Indication(int firstBit, long first, long second, long third)
        {
            FirstBit = firstBit;
            _first = first;
            _second = second;
            _third = third;
            State = StateWithout(-1);
        }

        public readonly int FirstBit;

        /// <summary>Its bits, from bit 0.</summary>
        public int State;

        internal int StateWithout(long unmet) => ((_first & unmet) != 0 ? 1 : 0) | ((_second & unmet) != 0 ? 2 : 0) | ((_third & unmet) != 0 ? 4 : 0);
    }
}
