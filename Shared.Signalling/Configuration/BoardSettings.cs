using Wayside.Signalling.CabSignal;
using Wayside.Signalling.Counting;
using Wayside.Signalling.DelayLine;
using Wayside.Signalling.Hosts;
using Wayside.Signalling.Inputs;
using Wayside.Signalling.Lineside;
using Wayside.Signalling.Occupancy;
using Wayside.Signalling.TapPosition;
using Wayside.Signalling.TrackCircuits;

namespace Wayside.Signalling.Configuration
{
    /// <summary>One board's configuration, derived from the layout.</summary>
    public sealed class BoardSettings : Settings
    {
        public const string Path = "I:\\wayside.cfg";
        public const int Version = 5;
        public const int MostSections = 8;
        public const int NoInput = -1;
        private const int MostPumps = 14;

        public string Name = string.Empty;
        public bool OnBoard;
        public int CycleMicroseconds = 10_000;
        public InputSettings Inputs = new();

        /// <summary>The charge pumps. The first drives the check relay, whose contact is in series with all the others.</summary>
        public int[] RelayPins = new int[0];

        /// <summary>Null, or the outputs that follow those of <see cref="RelayPins"/>.</summary>
        public RegisterSettings Register;

        /// <summary>The first of the inputs that read the relays back, in their order.</summary>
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
        public OccupancySettings Occupancy;
        public InterlockingSettings Interlocking;

        /// <summary>Solid-state outputs count as relays.</summary>
        public int RelayCount => RelayPins.Length + (Register == null ? 0 : Register.Outputs);

        /// <summary>The sections of a block, track circuits, taps or a delay line. Those of <see cref="Occupancy"/> follow them.</summary>
        public int SystemSections => Sections.Length - (Occupancy == null ? 0 : Occupancy.Sections);

        public static SettingsFile File() => new('B', Version);

        public override void Transfer(SettingsCodec codec)
        {
            Name = codec.Name(Name);
            OnBoard = codec.Flag(OnBoard);
            CycleMicroseconds = codec.Number(CycleMicroseconds, 5_000, 20_000);
            Inputs.Transfer(codec);
            int inputs = Inputs.Pins.Length;

            RelayPins = codec.Pins(RelayPins, MostPumps);
            Register = codec.Version < 4 ? null : (RegisterSettings)codec.Optional(Register, new RegisterSettings());
            codec.Require(Register == null || (RelayPins.Length == 1 && Inputs.AddressPins.Length == InputSettings.AddressLines));
            FirstReadBackInput = codec.Number(FirstReadBackInput, 0, inputs - RelayCount);
            Sections = codec.Names(Sections, MostSections);
            codec.Require(Sections.Length == 0 || Sections.Length < RelayCount);
            Occupancy = codec.Version < 4 ? null : (OccupancySettings)codec.Optional(Occupancy, new OccupancySettings());
            codec.Require(Occupancy == null || (SystemSections >= 0 && Occupancy.FirstInput + Occupancy.Sections <= Inputs.FastCount));
            ResetInput = codec.Number(ResetInput, NoInput, inputs - 1);
            MainsPin = codec.Pin(MainsPin);
            CommandPins = codec.Pins(CommandPins, 2);
            codec.Require(CommandPins.Length != 1);

            Block = (BlockSettings)codec.Optional(Block, new BlockSettings());
            codec.Require(Block == null || (Block.Sections == SystemSections && Block.InputCount <= Inputs.FastCount));
            TrainSignals = (TrainSignalSettings)codec.Optional(TrainSignals, new TrainSignalSettings());
            codec.Require(TrainSignals == null || TrainSignals.DirectionInput < inputs);
            ContactFeedPin = codec.Pin(ContactFeedPin);
            CabTransmitter = (CabTransmitterSettings)codec.Optional(CabTransmitter, new CabTransmitterSettings());
            CabReceiver = (CabReceiverSettings)codec.Optional(CabReceiver, new CabReceiverSettings());
            bool hasMains = MainsPin != SettingsCodec.NoPin;
            codec.Require((CabTransmitter == null || hasMains) && (CabReceiver == null || CabReceiver.HasAudio != hasMains));
            codec.Require(CabReceiver == null || RelayPins.Length == 2);
            TrackCircuits = (TrackCircuitSettings)codec.Optional(TrackCircuits, new TrackCircuitSettings());
            codec.Require(TrackCircuits == null || (SystemSections != 0 && CabTransmitter == null && Inputs.AddressPins.Length == InputSettings.AddressLines));
            Taps = (TapSettings)codec.Optional(Taps, new TapSettings());
            codec.Require(Taps == null || (Sections.Length == 1 && Occupancy == null));
            DelayLine = (DelayLineSettings)codec.Optional(DelayLine, new DelayLineSettings());
            codec.Require(DelayLine == null || (DelayLine.ZoneEnds.Length == Sections.Length && Occupancy == null && OnBoard == (Sections.Length == 0)));
            Host = (HostSettings)codec.Optional(Host, new HostSettings());
            Interlocking = codec.Version < 4 ? null : (InterlockingSettings)codec.Optional(Interlocking, new InterlockingSettings());
            codec.Require(Interlocking == null || RelayCount != 0);
            codec.Require(Taps == null || Interlocking != null || RelayCount == (Taps.RelayZone == 0 ? 2 : 3));
        }
    }
}
