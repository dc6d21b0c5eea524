namespace Wayside.Signalling.CabSignal
{
    // Members that earlier programs may call, and that the firmware does not use.
    public sealed partial class CabDecoder
    {
        /// <param name="smallSteps">Makes no difference.</param>
        public CabDecoder(bool smallSteps = false) => _ = smallSteps;

        /// <param name="briefly">Leaves the checks of a frame for another call.</param>
        public bool Work(bool briefly = false) => !(briefly && _position == CabFormat.Symbols) && Work();
    }
}
