using Wayside.Signalling.Configuration;

namespace Wayside.Signalling.CabSignal
{
    /// <summary>One way ahead of a circuit on a track plan, and what the circuit sends while that way is open.</summary>
    public sealed class WaySettings : Settings
    {
        /// <summary>The inputs whose contacts must be closed: sections clear, points lying for it, and signals not at stop.</summary>
        public int ClosedContacts;

        /// <summary>The other contact of each set of points, because points with both closed are not known to lie either way.</summary>
        public int OpenContacts;

        /// <summary>The board's own sections that must be clear.</summary>
        public int OwnClear;

        public int Step;
        public int Clear;

        public override void Transfer(SettingsCodec codec)
        {
            ClosedContacts = codec.Number(ClosedContacts, 0, int.MaxValue);
            OpenContacts = codec.Number(OpenContacts, 0, int.MaxValue);
            OwnClear = codec.Number(OwnClear, 0, int.MaxValue);
            Step = codec.Number(Step, 0, CabFormat.FieldMask);
            Clear = codec.Number(Clear, 0, CabFormat.FieldMask);
        }
    }
}
