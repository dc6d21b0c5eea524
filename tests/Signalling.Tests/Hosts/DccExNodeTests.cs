using nanoFramework.TestFramework;
using Wayside.Signalling.Hosts;
using Wayside.Signalling.Links;

namespace Wayside.Signalling.Tests.Hosts
{
    [TestClass]
    public class DccExNodeTests
    {
        private const int Used = 0x10003;
        private const string Notice = "<* Sensors only: NO power switch, NO emergency stop *>";

        [TestMethod]
        public void Every_sensor_is_announced_at_start_with_the_active_ones_first() => Assert.AreEqual("<Q 116><q 100><q 101>", Said(NewNode(), 0x10000));

        [TestMethod]
        [DataRow("<s>", "<iDCC-EX V-5.0.0 / ESP32 / WAYSIDE G-0>" + Notice + "<q 100><Q 101><q 116>")]
        [DataRow("< # >\n", "<# 0>")]
        [DataRow("<Q>", "<q 100><Q 101><q 116>")]
        [DataRow("<S>", "<q 100><Q 101><q 116><Q 100 100 0><Q 101 101 0><Q 116 116 0>")]
        [DataRow("<S 101>", "<X>")]
        [DataRow("<t 1 3 20 1><>", "<X>")]
        [DataRow("<# 1>", "<X>")]
        [DataRow("<0>", Notice + "<X>")]
        [DataRow("<1 MAIN>", Notice + "<X>")]
        [DataRow("<!>", Notice + "<X>")]
        [DataRow("<S 1<#>", "<# 0>")]
        [DataRow("<#>s>Q>", "<# 0>")]
        [DataRow("<S 1>>", "<X>")]
        [DataRow("s>", "")]
        public void Requests_are_answered_and_change_nothing(string request, string answer)
        {
            DccExNode node = NewNode();
            Said(node, 2);
            Send(node, request);

            Assert.AreEqual(answer, Said(node, 2));
        }

        [TestMethod]
        public void A_sensor_that_becomes_active_goes_before_any_answer()
        {
            DccExNode node = NewNode();
            Said(node, 2);
            Send(node, "<#>");

            Assert.AreEqual("<Q 100><# 0><q 101>", Said(node, 1));
        }

        [TestMethod]
        public void A_sensor_that_is_active_for_a_moment_is_still_sent()
        {
            DccExNode node = NewNode();
            Said(node, 2);
            node.Observe(3);
            node.Observe(3);
            node.Observe(0);

            Assert.AreEqual("<Q 100><q 100><q 101>", Said(node, 0));
        }

        [TestMethod]
        public void A_sensor_that_was_seen_and_is_still_active_is_sent_as_active()
        {
            DccExNode node = new(new HostSettings(), 1);
            ReportQueue lines = new();
            node.Observe(1);
            node.Speak(1, lines);

            Assert.AreEqual("<Q 1>", lines.NextPiece());
        }

        [TestMethod]
        public void A_request_made_twice_is_answered_once()
        {
            DccExNode node = new(new HostSettings(), 1);
            ReportQueue lines = new(8, string.Empty);
            node.Speak(1, new ReportQueue());
            node.Take(new[] { (byte)'<', (byte)'S', (byte)'>', (byte)'<', (byte)'S', (byte)'>', (byte)'<', (byte)'#', (byte)'>', (byte)'<', (byte)'#', (byte)'>' }, 12);
            string said = string.Empty;
            while (node.Speak(1, lines))
            {
                said += lines.NextPiece() + lines.NextPiece();
            }

            Assert.AreEqual("<# 0><Q 1><Q 1 1 0>", said);
        }

        private static DccExNode NewNode() => new(new HostSettings { FirstSensor = 100 }, Used);

        private static void Send(DccExNode node, string text)
        {
            for (int index = 0; index < text.Length; index++)
            {
                node.Take(new[] { (byte)text[index], (byte)'<' }, 1);
            }
        }

        private static string Said(DccExNode node, int inputs)
        {
            ReportQueue lines = new(2, string.Empty);
            string text = string.Empty;
            for (int message = 0; message < 20 && node.Speak(inputs, lines); message++)
            {
                text += lines.NextPiece() + lines.NextPiece();
            }

            return text;
        }
    }
}
