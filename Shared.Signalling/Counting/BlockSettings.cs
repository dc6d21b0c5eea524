using Wayside.Signalling.Configuration;
using Wayside.Signalling.Inputs;
using Wayside.Signalling.Lineside;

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

        /// <summary>In a ring of two, a section's two neighbours would be the same one.</summary>
        public const int FewestInRing = 3;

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

        /// <summary>Only a block that follows its trains can do without one: at a buffer stop, or because it is a ring.</summary>
        public bool HasFirstCheckPoint = true;
        public bool HasLastCheckPoint = true;

        /// <summary>The last section leads into the first.</summary>
        public bool Ring;

        /// <summary>The way that a train is taken to run, where the detectors leave that open. Up is from the first section on.</summary>
        public Way UsualWay;

        public int ReleaseMicroseconds = 600_000;
        public int CarrierPin = SettingsCodec.NoPin;
        public int KeyPin = SettingsCodec.NoPin;

        public int CheckPoints => Conventional ? Sections + 1 : (HasFirstCheckPoint ? 1 : 0) + (HasLastCheckPoint ? 1 : 0);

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
            Follows = codec.Version >= 3 && codec.Flag(Follows);
            if (Follows)
            {
                SectionTails.Transfer(codec);
                codec.Require(!Conventional && (SectionLoops ? KeyedCheckPoints : Proved));
                codec.Require(SectionTails.Pins.Length == (SectionLoops ? Sections : 0));
            }

            if (Follows && codec.Version >= 4)
            {
                TransferPlace(codec);
            }

            bool canKey = CheckPoints == 0 || (CarrierPin >= 0 && KeyPin >= 0);
            codec.Require(KeyedCheckPoints ? canKey && !Proved : !Conventional && (KeyPin >= 0 || !Proved));
        }

        /// <summary>
        /// For each mask of check points, in the order of their inputs, the same as a mask of cells. The first end's cell
        /// is the lowest bit, the sections follow, and the last end's comes after them.
        /// </summary>
        internal int[] CellsOfCheckPoints()
        {
            int last = 2 << Sections;
            int lower = HasFirstCheckPoint ? 1 : last;
            return new[] { 0, lower, last, lower | last };
        }

        private void TransferPlace(SettingsCodec codec)
        {
            HasFirstCheckPoint = codec.Flag(HasFirstCheckPoint);
            HasLastCheckPoint = codec.Flag(HasLastCheckPoint);
            Ring = codec.Flag(Ring);
            UsualWay = (Way)codec.Number((int)UsualWay, (int)Way.Neither, (int)Way.Down);
            codec.Require(!Ring || (CheckPoints == 0 && Sections >= FewestInRing));
            codec.Require(CheckPoints != 0 || FirstGuard == NoGuards);
        }
    }
}
