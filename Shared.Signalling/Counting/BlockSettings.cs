using Wayside.Signalling.Configuration;
using Wayside.Signalling.Inputs;

namespace Wayside.Signalling.Counting
{
    /// <summary>
    /// A counted block. Its inputs are the board's first: the section detectors, then the tail receivers, then the
    /// check points' head detectors, each from the first end to the second.
    /// </summary>
    public sealed class BlockSettings : Settings
    {
        public const int CheckInHertz = 20_000;
        public const int NoGuards = -1;

        public int Sections = 1;

        /// <summary>A check point at every boundary and no section detectors, for one-way traffic.</summary>
        public bool Conventional;

        /// <summary>Section detectors are loops that hear the head signal, not current transformers or contacts.</summary>
        public bool SectionLoops = true;

        /// <summary>Check points are keyed loops with a tail receiver, not current transformers or contacts.</summary>
        public bool KeyedCheckPoints = true;

        /// <summary>A reset clears the block at once, with no sweep.</summary>
        public bool DirectReset;

        /// <summary>The key pin sends a test signal through every current transformer and contact.</summary>
        public bool Proved;

        /// <summary>The first of the guard contacts, one for each check point.</summary>
        public int FirstGuard = NoGuards;

        /// <summary>The detectors hear the whole of a train, or both its ends, so trains are followed and not counted.</summary>
        public bool Follows;

        /// <summary>A tail receiver for each section of a block that follows trains by loops. Otherwise no inputs.</summary>
        public InputSettings SectionTails = new();

        public int ReleaseMicroseconds = 600_000;
        public int CarrierPin = SettingsCodec.NoPin;
        public int KeyPin = SettingsCodec.NoPin;

        public int CheckPoints => Conventional ? Sections + 1 : 2;

        public int SectionInputs => Conventional ? 0 : Sections;

        public int TailInputs => KeyedCheckPoints ? CheckPoints : 0;

        public int InputCount => SectionInputs + TailInputs + CheckPoints;

        public override void Transfer(SettingsCodec codec)
        {
            Sections = codec.Number(Sections, 1, BoardSettings.MostSections);
            Conventional = codec.Flag(Conventional);
            SectionLoops = codec.Flag(SectionLoops);
            KeyedCheckPoints = codec.Flag(KeyedCheckPoints);
            DirectReset = codec.Flag(DirectReset);
            ReleaseMicroseconds = codec.Number(ReleaseMicroseconds, 100_000, 10_000_000);
            CarrierPin = codec.Pin(CarrierPin);
            KeyPin = codec.Pin(KeyPin);
            Proved = codec.Flag(Proved);
            FirstGuard = codec.Number(FirstGuard, NoGuards, 30);
            codec.Require(KeyedCheckPoints ? CarrierPin >= 0 && KeyPin >= 0 && !Proved : !Conventional && (KeyPin >= 0 || !Proved));
            Follows = codec.Version >= 3 && codec.Flag(Follows);
            if (Follows)
            {
                SectionTails.Transfer(codec);
                codec.Require(!Conventional && (SectionLoops ? KeyedCheckPoints : Proved));
                codec.Require(SectionTails.Pins.Length == (SectionLoops ? Sections : 0));
            }
        }
    }
}
