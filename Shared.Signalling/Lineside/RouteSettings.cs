using Wayside.Signalling.Configuration;

namespace Wayside.Signalling.Lineside
{
    /// <summary>One way from a signal to the next, or to the end of the track.</summary>
    public sealed class RouteSettings : Settings
    {
        public const int MostThreats = 16;

        /// <summary>Its sections clear, its points lying for it, and its two-way stretches set for it.</summary>
        public long Needs;

        /// <summary>What makes it proceed and not caution.</summary>
        public long ClearAhead;

        /// <summary>The ways by which another signal could let a train into it.</summary>
        public ThreatSettings[] Threats = new ThreatSettings[0];

        public override void Transfer(SettingsCodec codec)
        {
            Needs = Facts.Transfer(codec, Needs);
            codec.Require(Needs != 0);
            ClearAhead = Facts.Transfer(codec, ClearAhead);
            int threats = codec.Number(Threats.Length, 0, MostThreats);
            Threats = codec.Writing ? Threats : new ThreatSettings[threats];
            for (int index = 0; index < threats; index++)
            {
                Threats[index] = (ThreatSettings)codec.Part(Threats[index], new ThreatSettings());
            }
        }

        internal bool IsOpen(long facts)
        {
            if ((facts & Needs) != Needs)
            {
                return false;
            }

            foreach (ThreatSettings threat in Threats)
            {
                bool diverted = (facts & threat.DivertedBy) != 0;
                if (!diverted && (facts & threat.NoTrainOnIt) != threat.NoTrainOnIt)
                {
                    return false;
                }
            }

            return true;
        }
    }
}
