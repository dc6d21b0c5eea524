using Wayside.Signalling.Configuration;
using Wayside.Signalling.Inputs;

namespace Wayside.Signalling.Supervision
{
    /// <summary>
    /// Proves the multiplexers' select lines by the references on channels 0 and 7. A stuck line makes one of them read
    /// wrong. A short between two lines leaves both right, but makes two of channels 1, 2 and 4 read as a reference does.
    /// </summary>
    internal sealed class SelectLineCheck
    {
        private readonly int _references;

        // The inputs on those three channels, and the ones among them that are contacts.
        private readonly int _witnesses;
        private readonly int _contacts;
        private int _middleBefore;

        public SelectLineCheck(InputSettings inputs)
        {
            _references = inputs.ReferenceMask;
            int referencePin = SettingsCodec.NoPin;
            for (int input = 0; input < inputs.Pins.Length; input++)
            {
                referencePin = (_references & (1 << input)) != 0 ? inputs.Pins[input] : referencePin;
            }

            for (int input = 0; input < inputs.Pins.Length; input++)
            {
                _witnesses |= inputs.Pins[input] == referencePin && inputs.Addresses[input] is 1 or 2 or 4 ? 1 << input : 0;
            }

            _contacts = _witnesses & -(1 << inputs.FastCount);
        }

        /// <summary>Call it once a round.</summary>
        public bool IsWrong(InputLevels levels)
        {
            int notMiddle = levels.Low | levels.High | levels.Railed;
            int middle = _witnesses & ~notMiddle;

            // One of the two channels may be unused. A loop can rest at the middle level, but a contact only passes through it.
            bool twoInMiddle = (middle & (middle - 1)) != 0;
            bool contactStaysInMiddle = (middle & _middleBefore & _contacts) != 0;
            _middleBefore = middle;
            return (notMiddle & _references) != 0 || twoInMiddle || contactStaysInMiddle;
        }
    }
}
