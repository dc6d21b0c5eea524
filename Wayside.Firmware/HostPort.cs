using Wayside.Esp32;
using Wayside.Esp32.Links;
using Wayside.Signalling.Hosts;

namespace Wayside.Firmware
{
    /// <summary>Opens the port to the layout's control program, and gives the board an errand for each protocol on it.</summary>
    internal static class HostPort
    {
        // The receive buffer takes a quarter of a second of a full bus, on top of what the driver hands over at a time.
        private const int BaudPerBufferByte = 40;
        private const int SpareBufferBytes = 512;

        /// <param name="signals">Null on a board with none.</param>
        public static void Equip(Board board, BoardView view, OperatorJob operatorJob, SignalJob signals)
        {
            HostSettings settings = board.Settings.Host;
            int bufferBytes = (settings.Baud / BaudPerBufferByte) + SpareBufferBytes;
            SerialLink link = board.Chip.OpenSerial(settings.Pins, settings.Baud, settings.Cmri, bufferBytes);
            DccExErrand dccEx = settings.DccEx ? new DccExErrand(settings, link, view) : null;
            if (!settings.Cmri)
            {
                board.Impatient = dccEx;
                return;
            }

            board.Impatient = new CmriErrand(board, link, view, operatorJob, signals, dccEx);
            if (dccEx != null)
            {
                board.Add(dccEx);
            }
        }
    }
}
