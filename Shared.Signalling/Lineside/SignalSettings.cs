using Wayside.Signalling.Configuration;

namespace Wayside.Signalling.Lineside
{
    /// <summary>One lineside signal. Each output is a mask of the board's relays, and zero if the signal has no such output.</summary>
    public sealed class SignalSettings : Settings
    {
        public const int MostRoutes = 8;
        public const int LongestReleaseMicroseconds = 600_000_000;

        public string Name = string.Empty;
        public RouteSettings[] Routes = new RouteSettings[0];

        /// <summary>The facts that say that no train is in front of the signal.</summary>
        public long NoTrainNear;

        /// <summary>How long a train may still run past it after it has gone to stop.</summary>
        public int ReleaseMicroseconds;

        /// <summary>How long points on its routes may go on moving after it has locked them.</summary>
        public int ThrowMicroseconds;

        /// <summary>Puts the red lamp out, and lets trains run through the stop section.</summary>
        public int GoOutput;

        /// <summary>Changes yellow for green.</summary>
        public int ProceedOutput;

        /// <summary>Tells other boards that no train can be about to pass.</summary>
        public int QuietOutput;

        public override void Transfer(SettingsCodec codec)
        {
            Name = codec.Name(Name);
            int routes = codec.Number(Routes.Length, 1, MostRoutes);
            Routes = codec.Writing ? Routes : new RouteSettings[routes];
            for (int index = 0; index < routes; index++)
            {
                Routes[index] = (RouteSettings)codec.Part(Routes[index], new RouteSettings());
            }

            NoTrainNear = Facts.Transfer(codec, NoTrainNear);
            ReleaseMicroseconds = codec.Number(ReleaseMicroseconds, 0, LongestReleaseMicroseconds);
            ThrowMicroseconds = codec.Number(ThrowMicroseconds, 0, LongestReleaseMicroseconds);
            GoOutput = codec.Number(GoOutput, 1, int.MaxValue);
            ProceedOutput = codec.Number(ProceedOutput, 0, int.MaxValue);
            QuietOutput = codec.Number(QuietOutput, 0, int.MaxValue);
        }
    }
}
