using Wayside.Signalling.Configuration;

namespace Wayside.Signalling.CabSignal
{
    /// <summary>What lies beyond one circuit of a track plan, as a vehicle knows it. No telegram says how the points lie.</summary>
    public sealed class CircuitLinks : Settings
    {
        public const int MostLater = 32;
        private const int Legs = 2;

        /// <summary>The circuits that it leads straight into.</summary>
        public int[] Next = new int[0];

        /// <summary>Those that may be heard next all the same, because the track in between is short or has no loop.</summary>
        public int[] Later = new int[0];

        /// <summary>For each clear count from 1 up, the length of that many circuits by the shortest way.</summary>
        public int[] ClearMillimetres = new int[0];

        public bool LeadsInto(int circuit) => Contains(Next, circuit);

        public bool MayPrecede(int circuit) => Contains(Next, circuit) || Contains(Later, circuit);

        /// <summary>The least track that so many clear circuits can mean. A count that it never sends earns no more than the highest.</summary>
        public int MillimetresOf(int clear)
        {
            int[] lengths = ClearMillimetres;
            int known = clear < lengths.Length ? clear : lengths.Length;
            return known == 0 ? 0 : lengths[known - 1];
        }

        public override void Transfer(SettingsCodec codec)
        {
            Next = codec.Numbers(Next, Legs, 1, CabReceiverSettings.MostCircuits);
            Later = codec.Numbers(Later, MostLater, 1, CabReceiverSettings.MostCircuits);
            ClearMillimetres = codec.Numbers(ClearMillimetres, CabFormat.FieldMask, 0, CircuitOrder.Unlimited);
        }

        private static bool Contains(int[] circuits, int circuit)
        {
            foreach (int each in circuits)
            {
                if (each == circuit)
                {
                    return true;
                }
            }

            return false;
        }
    }
}
