using System.Text;
using Wayside.Bench.Layouts.Pins;
using Wayside.Bench.Railway;
using Wayside.Bench.Tests.CabSignal;
using Wayside.Bench.Tests.Counting;
using Wayside.Bench.Tests.Support;
using Wayside.Bench.Tests.TrackCircuits;

namespace Wayside.Bench.Tests.Hosts;

[TestClass]
public sealed class HostLinkTests
{
    private const string Cmri = "[board.host]\nprotocol = \"cmri\"\naddress = 0\n";
    private const string DccEx = "[board.host]\nprotocol = \"dcc-ex\"\nfirst_sensor = 10\n";
    private const int Unhealthy = 0x107;

    [TestMethod]
    [DataRow("block", 9600)]
    [DataRow("block", 115_200)]
    [DataRow("circuits", 19_200)]
    public void Every_poll_is_answered_within_50_ms_and_shows_the_train(string system, int baud)
    {
        Trial trial = new(Layout(system) + Cmri + $"baud = {baud}\n", 16, Blocks.Reset.Replace("0.5", "2") + Blocks.Train("A", 3, "moves = [{ to = 5 }]"));
        JmriHost host = new(trial.World, baud);

        trial.Passes();

        Assert.IsInRange(1, 50 * Time.Millisecond, host.LongestAnswer);
        CollectionAssert.AreEqual(new int?[] { 0, 1, 3 }, host.History.Select(entry => entry.Sensors).SkipWhile(sensors => sensors != 0).Take(3).ToArray());
        Assert.AreEqual(4, host.Sensors & ~2);
        Assert.AreEqual(0, trial.Of("fault").Count(fault => Equals(fault["reason"], "overrun")));
    }

    [TestMethod]
    [DataRow(2, 50)]
    [DataRow(6, 60)]
    public void Polling_costs_the_cab_signal_no_telegram(int circuits, int hertz)
    {
        Trial trial = new(WithHost(CabLines.Layout(circuits, hertz: hertz)), 15, CabLines.Reset.Replace("0.5", "2") + Blocks.Train("A", 3, "board = \"cab\"\nmoves = [{ to = 1 }]", 0.6));
        JmriHost host = new(trial.World);

        double[] sequences = [.. trial.Passes().Of("telegram").Select(telegram => telegram.Number("sequence"))];

        Assert.IsGreaterThan(15, sequences.Length);
        Assert.HasCount(1, sequences.Zip(sequences.Skip(1), (first, next) => (int)(next - first) & 3).Distinct());
        Assert.IsInRange(1, 50 * Time.Millisecond, host.LongestAnswer);
    }

    [TestMethod]
    public void A_short_occupation_gets_past_the_two_poll_rule_on_a_slow_bus()
    {
        Trial trial = new(Layout("circuits") + Cmri, 12, Circuits.On("3T", "feed-cut", 6, "until = 6.1"));
        JmriHost host = new(trial.World, pauseMilliseconds: 900);

        trial.Passes();

        CollectionAssert.AreEqual(new int?[] { 4, 0 }, host.History.Where(entry => entry.Seconds > 6).Select(entry => entry.Sensors).ToArray());
    }

    [TestMethod]
    public void After_a_reboot_between_polls_the_board_gets_its_outputs_again()
    {
        Trial trial = new(Layout("circuits") + Cmri, 10, Blocks.Fault("reboot", 4));
        JmriHost host = new(trial.World);
        host.Set(0, 2);
        trial.World.RunUntil(4);
        Assert.AreEqual("2T", trial.Occupied());

        trial.Passes();

        Assert.AreEqual("2T", trial.Occupied());
        Assert.IsEmpty(trial.Changes("2T", false));
        Assert.AreEqual(0xFF, host.History.First(entry => entry.Seconds > 4).Sensors & 0xFF);
        Assert.AreEqual(0, host.Sensors);
    }

    [TestMethod]
    [DataRow("true", true)]
    [DataRow("false", false)]
    public void A_supervised_board_holds_everything_when_its_host_goes(string supervised, bool held)
    {
        Trial trial = new(Layout("circuits") + Cmri + $"supervised = {supervised}\n", 9);
        JmriHost host = new(trial.World);
        trial.World.RunUntil(3);
        Assert.IsTrue(trial.AllClear());
        host.Unplugged = true;

        Assert.AreEqual(held, trial.Passes().AllOccupied());
    }

    [TestMethod]
    public void A_hold_stops_the_cab_signal()
    {
        Trial trial = new(WithHost(CabLines.Layout()), 8, CabLines.Reset);
        JmriHost host = new(trial.World);
        trial.World.RunUntil(5);
        Assert.IsGreaterThan(0, trial.Of("sending").Last(sent => Equals(sent["circuit"], 1.0)).Number("speed"));
        host.Set(2, 0);

        Assert.AreEqual(0, trial.Passes().Of("sending").Last(sent => Equals(sent["circuit"], 1.0)).Number("speed"));
    }

    [TestMethod]
    [DataRow("", 0)]
    [DataRow("front = 3\nmoves = []", Unhealthy)]
    public void A_host_resets_a_block_only_under_the_reset_rules(string standing, int sensors)
    {
        Trial trial = new(Layout("block") + Cmri, 5, standing == "" ? "" : Blocks.Train("A", 0, standing));
        JmriHost host = new(trial.World);
        trial.World.RunUntil(2);
        Assert.AreEqual(Unhealthy, host.Sensors);
        host.Set(1, 0);

        trial.Passes();

        Assert.HasCount(1, trial.Of("reset"));
        Assert.AreEqual(sensors, host.Sensors);
    }

    [TestMethod]
    [DataRow("welded", "target = \"1T\"", Unhealthy)]
    [DataRow("hang", "", null)]
    public void A_fault_never_leaves_a_section_clear_on_the_host(string kind, string more, int? sensors)
    {
        Trial trial = new(Layout("block") + Cmri, 8, Blocks.Reset.Replace("0.5", "2") + Blocks.Fault(kind, 3, more) + Blocks.Train("A", 4));
        JmriHost host = new(trial.World);

        trial.Passes();

        Assert.Contains(0, host.History.Select(entry => entry.Sensors));
        Assert.AreEqual(sensors, host.Sensors);
    }

    [TestMethod]
    public void DCC_EX_sensors_follow_a_train()
    {
        Trial trial = new(Layout("block") + DccEx, 7, Blocks.Reset + Blocks.Train("A", 2, "moves = [{ to = 3 }]"));
        StringBuilder heard = new();
        trial.Board.Harness.Listen(PinNames.HostPort, (_, bytes) => heard.Append(Encoding.ASCII.GetString(bytes)));
        trial.World.At(1.5, () => trial.Board.Receive(PinNames.HostPort, trial.World.Now, "<#>"u8.ToArray()));

        trial.Passes();

        Assert.StartsWith("<Q 10>\n<Q 11>\n<Q 12>\n<Q 18>\n<q 19>\n", heard.ToString());
        Assert.EndsWith("<q 18>\n<# 0>\n<Q 10>\n<Q 11>\n", heard.ToString());
    }

    [TestMethod]
    [DataRow("block", Cmri, "")]
    [DataRow("block", Cmri, "FFFF02425003")]
    [DataRow("circuits", Cmri, "FFFF024254000003FFFF02425003")]
    [DataRow("circuits", Cmri, "FFFF0242494E0000049999999903")]
    [DataRow("circuits", DccEx, "3C733E3C533E")]
    [DataRow("block", DccEx, "")]
    public void A_flooded_port_does_not_delay_detection(string system, string host, string repeated)
    {
        Trial trial = new(Layout(system) + host + "baud = 115200\n" + (host == Cmri ? "supervised = false\n" : ""), 10, Blocks.Reset.Replace("0.5", "2") + Blocks.Train("A", 3));
        Random random = new(1);
        byte[] flood = repeated == "" ? random.GetItems([.. Enumerable.Range(0, 256).Select(value => (byte)value)], 120_000) : Convert.FromHexString(string.Concat(Enumerable.Repeat(repeated, 240_000 / repeated.Length)));
        trial.World.At(0.5, () => trial.Board.Receive(PinNames.HostPort, trial.World.Now, flood));

        trial.Passes();

        Assert.HasCount(1, trial.Changes("3T", true), trial.Log());
        Assert.HasCount(2, trial.Changes("1T", false), trial.Log());
    }

    [TestMethod]
    [DataRow("protocol = \"cmri\"", "address")]
    [DataRow("protocol = \"cmri\"\naddress = 128", "127")]
    [DataRow("protocol = \"cmri\"\naddress = 1\nbaud = 300", "9600, 19200")]
    [DataRow("protocol = \"dcc-ex\"\nrs485 = true", "means nothing")]
    public void A_wrong_host_table_is_refused_with_its_cause(string keys, string cause) =>
        Assert.Contains(cause, Assert.ThrowsExactly<Bench.Files.InputException>(() => Trial.LayoutOf(Layout("block") + "[board.host]\n" + keys)).Message);

    [TestMethod]
    [DataRow(50)]
    [DataRow(60)]
    public void One_board_detects_and_sends_and_serves_a_host(int hertz)
    {
        string train = Blocks.Train("A", 3, "board = \"cab\"\nmoves = [{ to = 1 }]", 0.6);
        Trial trial = new(WithHost(CabLines.Layout(3, oneBoard: true, hertz: hertz)), 15, CabLines.Reset.Replace("0.5", "2") + train);
        JmriHost host = new(trial.World);

        trial.Passes();

        Assert.IsGreaterThan(20, trial.Of("telegram").Length);
        Assert.IsEmpty(trial.Of("too-slow"));
        Assert.AreEqual(1, host.Sensors & 1);
        Assert.IsInRange(1, 100 * Time.Millisecond, host.LongestAnswer);
    }

    private static string WithHost(string cabLine) => cabLine.Replace("[board.cab_transmitter]", Cmri + "[board.cab_transmitter]");

    private static string Layout(string system) => system == "circuits" ? Circuits.Layout().Replace("command_port = true", "") : Blocks.Layout();
}
