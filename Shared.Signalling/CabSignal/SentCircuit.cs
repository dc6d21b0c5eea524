using Wayside.Signalling.Configuration;

namespace Wayside.Signalling.CabSignal
{
    /// <summary>A circuit of a track plan, as its transmitter knows it.</summary>
    public sealed class SentCircuit : Settings
    {
        public const int MostWays = 16;

        public int Number = 1;
        public int Code;

        /// <summary>The longest first.</summary>
        public WaySettings[] Ways = new WaySettings[0];

        /// <summary>The payload that says stop at once.</summary>
        public int Stop(int sequence) => (Number << CabFormat.CircuitShift) | (sequence & CabFormat.FieldMask);

        /// <summary>The payload for the longest way that is open. With none it is stop.</summary>
        /// <param name="closedContacts">One bit for each of the board's inputs.</param>
        /// <param name="ownClear">One bit for each of the board's own sections.</param>
        public int Payload(int closedContacts, int ownClear, int sequence)
        {
            foreach (WaySettings way in Ways)
            {
                int missing = (way.ClosedContacts & ~closedContacts) | (way.OpenContacts & closedContacts) | (way.OwnClear & ~ownClear);
                if (missing == 0)
                {
                    return Stop(sequence) | (way.Step << CabFormat.SpeedShift) | (way.Clear << CabFormat.ClearShift);
                }
            }

            return Stop(sequence);
        }

        public override void Transfer(SettingsCodec codec)
        {
            Number = codec.Number(Number, 1, CabReceiverSettings.MostCircuits);
            Code = codec.Number(Code, 0, CabFormat.Codes - 1);
            int ways = codec.Number(Ways.Length, 0, MostWays);
            Ways = codec.Writing ? Ways : new WaySettings[ways];
            for (int index = 0; index < ways; index++)
            {
                Ways[index] = (WaySettings)codec.Part(Ways[index], new WaySettings());
            }
        }
    }
}
