using nanoFramework.TestFramework;
using Wayside.Signalling.CabSignal;
using Wayside.Signalling.Configuration;
using Wayside.Signalling.Counting;
using Wayside.Signalling.DelayLine;
using Wayside.Signalling.TapPosition;
using Wayside.Signalling.TrackCircuits;

namespace Wayside.Signalling.Tests.Configuration
{
    // Each board has twelve inputs.
    [TestClass]
    public class BoardSettingsTests
    {
        [TestMethod]
        [DataRow(0, 0, 12, "stored")]
        [DataRow(8, 10, 2, "stored")]
        [DataRow(8, 10, 3, "range")]
        [DataRow(8, 12, 0, "stored")]
        [DataRow(8, 15, 0, "range")]
        [DataRow(2, 2, 0, "fit")]
        [DataRow(3, 2, 0, "fit")]
        public void Every_section_has_a_relay_and_every_relay_a_read_back(int sections, int relays, int firstReadBack, string result)
        {
            BoardSettings board = Board(sections, relays);
            board.FirstReadBackInput = firstReadBack;

            Assert.AreEqual(result, Store(board));
        }

        [TestMethod]
        [DataRow(11, 11, 2, "stored")]
        [DataRow(12, 11, 2, "range")]
        [DataRow(11, 12, 2, "fit")]
        [DataRow(11, 11, 1, "fit")]
        public void Switches_are_on_inputs_that_exist_and_a_port_has_two_pins(int reset, int direction, int commandPins, string result)
        {
            BoardSettings board = Board(0, 0);
            board.ResetInput = reset;
            board.TrainSignals = new TrainSignalSettings { DirectionInput = direction };
            board.CommandPins = new int[commandPins];

            Assert.AreEqual(result, Store(board));
        }

        [TestMethod]
        [DataRow(2, 4, "stored")]
        [DataRow(2, 3, "fit")]
        [DataRow(1, 4, "fit")]
        public void A_block_has_the_boards_sections_and_is_read_in_every_cycle(int sections, int fast, string result)
        {
            BoardSettings board = Board(2, 3);
            board.Block = new BlockSettings { Sections = sections, KeyedCheckPoints = false };
            board.Inputs.FastCount = fast;

            Assert.AreEqual(result, Store(board));
        }

        [TestMethod]
        [DataRow(false, 4, 1, "stored")]
        [DataRow(false, -1, 1, "fit")]
        [DataRow(true, 4, 2, "stored")]
        [DataRow(true, -1, 2, "fit")]
        [DataRow(true, 4, 1, "fit")]
        public void The_cab_signal_needs_the_mains_and_a_receiver_its_brake_relay(bool receiver, int mainsPin, int relays, string result)
        {
            BoardSettings board = Board(0, relays);
            board.MainsPin = mainsPin;
            board.CabReceiver = receiver ? new CabReceiverSettings { StepSpeeds = new[] { 100 } } : null;
            board.CabTransmitter = receiver ? null : Transmitter();

            Assert.AreEqual(result, Store(board));
        }

        [TestMethod]
        [DataRow(1, 3, false, "stored")]
        [DataRow(0, 3, false, "fit")]
        [DataRow(1, 2, false, "fit")]
        [DataRow(1, 3, true, "fit")]
        public void Track_circuits_need_sections_and_address_lines_and_no_cab_transmitter(int sections, int addressLines, bool transmitter, string result)
        {
            BoardSettings board = Board(sections, 2);
            board.TrackCircuits = new TrackCircuitSettings();
            board.Inputs.AddressPins = new int[addressLines];
            board.MainsPin = 4;
            board.CabTransmitter = transmitter ? Transmitter() : null;

            Assert.AreEqual(result, Store(board));
        }

        [TestMethod]
        [DataRow(1, 2, 0, "stored")]
        [DataRow(1, 3, 1, "stored")]
        [DataRow(1, 2, 1, "fit")]
        [DataRow(1, 3, 0, "fit")]
        [DataRow(0, 2, 0, "fit")]
        public void Taps_have_one_section_and_a_relay_for_the_chosen_zone(int sections, int relays, int relayZone, string result)
        {
            BoardSettings board = Board(sections, relays);
            board.Taps = new TapSettings { RelayZone = relayZone };

            Assert.AreEqual(result, Store(board));
        }

        [TestMethod]
        [DataRow(2, 2, false, "stored")]
        [DataRow(0, 0, true, "stored")]
        [DataRow(2, 1, false, "fit")]
        [DataRow(2, 2, true, "fit")]
        [DataRow(0, 0, false, "fit")]
        public void A_delay_line_has_a_zone_for_each_section_and_none_on_a_vehicle(int sections, int zones, bool onBoard, string result)
        {
            BoardSettings board = Board(sections, 3);
            board.OnBoard = onBoard;
            board.DelayLine = new DelayLineSettings { Vehicle = 1, LinkPins = new int[2], ZoneEnds = SettingsRig.Filled(zones, 1) };

            Assert.AreEqual(result, Store(board));
        }

        [TestMethod]
        public void A_board_needs_a_name() => Assert.AreEqual("range", Store(new BoardSettings()));

        private static string Store(BoardSettings board) => SettingsRig.Copy(board, new BoardSettings());

        private static CabTransmitterSettings Transmitter() => new() { Pins = new int[1], Sources = new int[1], Steps = new int[2] };

        private static BoardSettings Board(int sections, int relays)
        {
            BoardSettings board = new() { Name = "A", Sections = new string[sections], RelayPins = new int[relays] };
            for (int section = 0; section < sections; section++)
            {
                board.Sections[section] = "T";
            }

            board.Inputs.Pins = new int[12];
            board.Inputs.Addresses = new int[12];
            return board;
        }
    }
}
