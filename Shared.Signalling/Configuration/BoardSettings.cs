using Wayside.Signalling.CabSignal;
using Wayside.Signalling.Counting;
using Wayside.Signalling.DelayLine;
using Wayside.Signalling.Hosts;
using Wayside.Signalling.Inputs;
using Wayside.Signalling.TapPosition;
using Wayside.Signalling.TrackCircuits;

namespace Wayside.Signalling.Configuration
{
    /// <summary>One board's configuration, derived from the layout.</summary>
    public sealed class BoardSettings : Settings
    {
        public const string Path = "I:\\wayside.cfg";
        public const int Version = 3;
        public const int MostSections = 8;
        public const int NoInput = -1;

        public string Name = string.Empty;
        public bool OnBoard;
        public int CycleMicroseconds = 10_000;
        public InputSettings Inputs = new();

        /// <summary>The charge pumps. The first drives the check relay, whose contact is in series with all the others.</summary>
        public int[] RelayPins = new int[0];

        /// <summary>The first of the inputs that read the relays back, in the order of <see cref="RelayPins"/>.</summary>
        public int FirstReadBackInput;

        /// <summary>The sections that this board detects. Their relays follow the check relay.</summary>
        public string[] Sections = new string[0];

        public int ResetInput = NoInput;
        public int MainsPin = SettingsCodec.NoPin;

        /// <summary>The command port's receive and transmit pins, or none.</summary>
        public int[] CommandPins = new int[0];

        /// <summary>The pin that feeds other equipment's contacts.</summary>
        public int ContactFeedPin = SettingsCodec.NoPin;

        public CabTransmitterSettings CabTransmitter;
        public CabReceiverSettings CabReceiver;
        public BlockSettings Block;
        public TrackCircuitSettings TrackCircuits;
        public HostSettings Host;
        public TapSettings Taps;
        public DelayLineSettings DelayLine;
        public TrainSignalSettings TrainSignals;

        public static SettingsFile File() => new('B', Version);

        public override void Transfer(SettingsCodec codec)
        {
            Name = codec.Name(Name);
            OnBoard = codec.Flag(OnBoard);
            CycleMicroseconds = codec.Number(CycleMicroseconds, 5_000, 20_000);
            Inputs.Transfer(codec);
            int inputs = Inputs.Pins.Length;

            RelayPins = codec.Pins(RelayPins, MostSections + 2);
            FirstReadBackInput = codec.Number(FirstReadBackInput, 0, inputs - RelayPins.Length);
            Sections = codec.Names(Sections, MostSections);
            codec.Require(Sections.Length == 0 || Sections.Length < RelayPins.Length);
            ResetInput = codec.Number(ResetInput, NoInput, inputs - 1);
            MainsPin = codec.Pin(MainsPin);
            CommandPins = codec.Pins(CommandPins, 2);
            codec.Require(CommandPins.Length != 1);

            Block = (BlockSettings)codec.Optional(Block, new BlockSettings());
            codec.Require(Block == null || (Block.Sections == Sections.Length && Block.InputCount <= Inputs.FastCount));
            TrainSignals = (TrainSignalSettings)codec.Optional(TrainSignals, new TrainSignalSettings());
            codec.Require(TrainSignals == null || TrainSignals.DirectionInput < inputs);
            ContactFeedPin = codec.Pin(ContactFeedPin);
            CabTransmitter = (CabTransmitterSettings)codec.Optional(CabTransmitter, new CabTransmitterSettings());
            CabReceiver = (CabReceiverSettings)codec.Optional(CabReceiver, new CabReceiverSettings());
            bool hasMains = MainsPin != SettingsCodec.NoPin;
            codec.Require((CabTransmitter == null || hasMains) && (CabReceiver == null || CabReceiver.HasAudio != hasMains));
            codec.Require(CabReceiver == null || RelayPins.Length == 2);
            TrackCircuits = (TrackCircuitSettings)codec.Optional(TrackCircuits, new TrackCircuitSettings());
            codec.Require(TrackCircuits == null || (Sections.Length != 0 && CabTransmitter == null && Inputs.AddressPins.Length == InputSettings.AddressLines));
            Taps = (TapSettings)codec.Optional(Taps, new TapSettings());
            codec.Require(Taps == null || (Sections.Length == 1 && RelayPins.Length == (Taps.RelayZone == 0 ? 2 : 3)));
            DelayLine = (DelayLineSettings)codec.Optional(DelayLine, new DelayLineSettings());
            codec.Require(DelayLine == null || (DelayLine.ZoneEnds.Length == Sections.Length && OnBoard == (Sections.Length == 0)));
            Host = (HostSettings)codec.Optional(Host, new HostSettings());
        }
    }
}
