using Wayside.Signalling.Configuration;

namespace Wayside.Signalling.Lineside
{
    /// <summary>A board's signals, points and two-way stretches. Their conditions are masks of <see cref="Facts"/>.</summary>
    public sealed class InterlockingSettings : Settings
    {
        public const int MostSignals = 8;
        public const int MostPoints = 4;
        public const int MostTwoWays = 3;

        public SignalSettings[] Signals = new SignalSettings[0];
        public PointsSettings[] Points = new PointsSettings[0];
        public TwoWaySettings[] TwoWays = new TwoWaySettings[0];

        /// <summary>The inputs that are the first of two opposite contacts. The second is the next input.</summary>
        public int PairedInputs;

        public override void Transfer(SettingsCodec codec)
        {
            int signals = codec.Number(Signals.Length, 0, MostSignals);
            Signals = codec.Writing ? Signals : new SignalSettings[signals];
            for (int index = 0; index < signals; index++)
            {
                Signals[index] = (SignalSettings)codec.Part(Signals[index], new SignalSettings());
            }

            int points = codec.Number(Points.Length, 0, MostPoints);
            Points = codec.Writing ? Points : new PointsSettings[points];
            for (int index = 0; index < points; index++)
            {
                Points[index] = (PointsSettings)codec.Part(Points[index], new PointsSettings());
            }

            int twoWays = codec.Number(TwoWays.Length, 0, MostTwoWays);
            TwoWays = codec.Writing ? TwoWays : new TwoWaySettings[twoWays];
            for (int index = 0; index < twoWays; index++)
            {
                TwoWays[index] = (TwoWaySettings)codec.Part(TwoWays[index], new TwoWaySettings());
            }

            PairedInputs = codec.Number(PairedInputs, 0, int.MaxValue);
        }
    }
}
