using System.Device.Adc;
using Wayside.Esp32.Pins;
using Wayside.Signalling.Links;

namespace Wayside.Esp32.Reporting
{
    /// <summary>The console's answers, a line at a time. They only read, so no enquiry can change an output.</summary>
    internal sealed class Enquiries
    {
        private readonly Board _board;
        private readonly InputScanner _scanner;
        private readonly SelfTest _selfTest;
        private readonly string _boardText;
        private readonly string _uptimeText = "uptime";
        private readonly string _upText = "relay up";
        private readonly string _downText = "relay down";
        private readonly string _lockedText = "mains locked";
        private readonly string _lostText = "mains lost";
        private readonly string _inputText = "input";
        private readonly string _gpioText = "gpio";

        public Enquiries(Board board, InputScanner scanner)
        {
            _board = board;
            _scanner = scanner;
            _selfTest = new SelfTest(board);
            _boardText = "board " + board.Settings.Name;
        }

        /// <summary>Posts at most one line. Returns false once the items have run out.</summary>
        public bool Answer(Command command, int item, long now, ReportQueue lines) => command == Command.Status ? Status(item, now, lines)
            : command == Command.Levels ? Level(item, lines)
            : command == Command.SelfTest ? _selfTest.Answer(item, lines)
            : command == Command.Costs && (_board.Costs.Post(item, lines) || _board.LoopReporter.Post(item - _board.Costs.Count, lines));

        private bool Status(int item, long now, ReportQueue lines)
        {
            RelayDriver relays = _board.Relays;
            int relay = item - 4;
            if (item == 0)
            {
                lines.Post(_boardText);
            }
            else if (item == 1)
            {
                lines.Post(_uptimeText, 1, (int)(now / 1_000_000), 0, 0, 0);
            }
            else if (item == 2)
            {
                relays.PostFault(lines);
            }
            else if (item == 3 && _board.MainsClock != null)
            {
                lines.Post(_board.MainsClock.Locked ? _lockedText : _lostText);
            }
            else if (relay >= 0 && relay < _board.Settings.RelayCount)
            {
                bool up = (relays.Driven & (1 << relay)) != 0;
                SectionTexts sections = _board.Sections;
                bool isSection = relay > 0 && relay <= sections.Count;
                lines.Post(isSection ? sections.Of(relay - 1, up) : up ? _upText : _downText, isSection ? 0 : 1, relay, 0, 0, 0);
            }

            return relay < _board.Settings.RelayCount;
        }

        private bool Level(int item, ReportQueue lines)
        {
            // A system's own inputs are numbered after the board's.
            InputScanner more = _board.SystemScanner;
            int inputs = _scanner.Count + (more == null ? 0 : more.Count);
            if (item < inputs)
            {
                int counts = item < _scanner.Count ? _scanner.Read(item) : more.Read(item - _scanner.Count);
                lines.Post(_inputText, 2, item, _board.Adc.Millivolts(counts), 0, 0);
                return true;
            }

            int gpio = item - inputs + Chip.FirstAdcPin;
            int scannedPins = _scanner.PinMask | (more == null ? 0 : more.PinMask);
            AdcChannel channel = gpio <= Chip.LastAdcPin ? _board.Chip.AdcIfOpen(gpio) : null;
            if (channel != null && (scannedPins & (1 << (gpio - Chip.FirstAdcPin))) == 0)
            {
                lines.Post(_gpioText, 2, gpio, _board.Adc.Millivolts(channel.ReadValue()), 0, 0);
            }

            return gpio <= Chip.LastAdcPin;
        }
    }
}
