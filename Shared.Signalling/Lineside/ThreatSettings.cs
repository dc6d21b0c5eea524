using Wayside.Signalling.Configuration;

namespace Wayside.Signalling.Lineside
{
    /// <summary>The way from another signal into a route. It is harmless while points turn it aside, or no train is on it.</summary>
    public sealed class ThreatSettings : Settings
    {
        /// <summary>Any one of these facts is enough.</summary>
        public long DivertedBy;

        /// <summary>All of these are needed: that signal quiet, and the sections from it to the route clear.</summary>
        public long NoTrainOnIt;

        public override void Transfer(SettingsCodec codec)
        {
            DivertedBy = Facts.Transfer(codec, DivertedBy);
            NoTrainOnIt = Facts.Transfer(codec, NoTrainOnIt);
        }
    }
}
