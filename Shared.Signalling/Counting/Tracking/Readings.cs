namespace Wayside.Signalling.Counting.Tracking
{
    /// <summary>The block's cells, and which of them see a train.</summary>
    internal sealed class Readings
    {
        public readonly int CheckPoints;
        public readonly int Sections;

        /// <summary>The cells that hear a train right now.</summary>
        public int Present;

        /// <summary>The same with slow release, as far as the rules have been told. The others are dark.</summary>
        public int Lit;

        public Readings(int sections)
        {
            CheckPoints = 1 | (2 << sections);
            Sections = (2 << sections) - 2;
        }

        public bool HearsTrainInEndSection(int checkPoint) => (Masks.Around(checkPoint) & Sections & Present) != 0;
    }
}
