using System.Text;
using Wayside.Bench.Layouts.Pins;
using Wayside.Bench.Railway;
using Wayside.Bench.Tests.Counting;
using Wayside.Bench.Tests.Support;

namespace Wayside.Bench.Tests.Hosts;

[TestClass]
public sealed class LinesideLinkTests
{
    private const string AllProceed = "Proceed Proceed Proceed Proceed";
    private const string AllStop = "Stop Stop Stop Stop";

    [TestMethod]
    public void The_oval_fits_an_smini_after_the_bits_that_every_board_has()
    {
        Trial trial = new(SignalLayouts.Oval + SignalLayouts.Cmri, 7, SignalLayouts.Standing("West"));
        JmriHost host = new(trial.World);

        Assert.AreEqual("Caution Stop Proceed Proceed", trial.Passes().Lamps());

        // From the left: P1 normal and free, S4 to S1, the alarm and the fault, and the sections.
        Assert.AreEqual(0b010_00_00_11_10_00_00000100, host.Sensors);
    }

    [TestMethod]
    [DataRow(9600)]
    [DataRow(115_200)]
    public void The_oval_answers_every_poll_within_50_ms_while_trains_run(int baud)
    {
        Trial trial = new(SignalLayouts.Oval + SignalLayouts.Cmri + $"baud = {baud}", 25, SignalLayouts.TwoTrains);
        JmriHost host = new(trial.World, baud);

        trial.Passes();

        Console.WriteLine($"Longest answer: {Time.ToSeconds(host.LongestAnswer) * 1000:0.0} ms");
        Assert.IsInRange(1, 50 * Time.Millisecond, host.LongestAnswer);
        Assert.HasCount(3, trial.Values("signal", "aspect").Distinct());
        Assert.AreEqual(0, trial.Of("fault").Count(fault => Equals(fault["reason"], "overrun")));
    }

    [TestMethod]
    public void A_board_whose_time_goes_to_track_circuits_still_reports_its_signals_in_time()
    {
        Trial trial = new(SignalLayouts.OvalWith("track_circuits", "track = 'three-rail'") + SignalLayouts.Cmri, 20, SignalLayouts.TwoTrains);
        JmriHost host = new(trial.World);

        trial.Passes();

        Console.WriteLine($"Longest answer: {Time.ToSeconds(host.LongestAnswer) * 1000:0.0} ms");

        // JMRI gives up on a poll after this long.
        Assert.IsInRange(1, 250 * Time.Millisecond, host.LongestAnswer);
        Assert.HasCount(3, host.History.Select(entry => (entry.Sensors >> 10) & 3).Distinct());
    }

    [TestMethod]
    [DataRow(SignalLayouts.Cmri)]
    [DataRow(SignalLayouts.DccEx)]
    public void The_oval_with_a_host_passes_check(string host)
    {
        using ScratchFolder folder = new();
        Tool.Run("check", folder.Write("layout.toml", SignalLayouts.Oval + host)).Succeeds();
    }

    [TestMethod]
    public void A_host_holds_one_signal_at_stop_and_lets_it_go_again()
    {
        Trial trial = new(SignalLayouts.Oval + SignalLayouts.Cmri, 9);
        JmriHost host = new(trial.World);
        trial.World.RunUntil(7);
        Assert.AreEqual(AllProceed, trial.Lamps());

        host.Set(0, 0, 0b0100);
        trial.World.RunUntil(7.15);
        Assert.AreEqual("Proceed Caution Stop Proceed", trial.Lamps());
        Assert.IsTrue(trial.AllClear());

        host.Set(0, 0);
        Assert.AreEqual(AllProceed, trial.Passes().Lamps());
    }

    [TestMethod]
    public void No_outputs_clear_a_signal_in_front_of_an_occupied_section()
    {
        Trial trial = new(SignalLayouts.Oval + SignalLayouts.Cmri, 25, SignalLayouts.Standing("West"));
        JmriHost host = new(trial.World);
        Random random = new(1);
        for (int second = 5; second < 25; second++)
        {
            trial.World.RunUntil(second);
            host.Set((byte)(random.Next(256) & ~Bus.HoldAll), 0, (byte)random.Next(256), (byte)random.Next(256));
        }

        CollectionAssert.AreEquivalent(
            new[] { "S1", "S3", "S4" },
            trial.Passes().Of("signal").Where(change => !Equals(change["aspect"], "stop")).Select(change => change["name"]).Distinct().ToArray());
    }

    // With no sections of its own, nothing but the signals' own holds can stop them.
    [TestMethod]
    [DataRow("hold all", 0.15)]
    [DataRow("lost outputs", 0.35)]
    [DataRow("silence", 5.15)]
    public void Every_signal_is_held_by(string cause, double seconds)
    {
        Trial trial = new(SignalLayouts.OvalOnTwoBoards + SignalLayouts.Cmri, 7 + seconds);
        JmriHost host = new(trial.World);
        trial.World.RunUntil(7);
        Assert.AreEqual(AllProceed, trial.Lamps());

        host.Set(cause == "hold all" ? Bus.HoldAll : (byte)0, 0);
        host.CutNextOutputs = cause == "lost outputs";
        host.Unplugged = cause == "silence";

        Assert.AreEqual(AllStop, trial.Passes().Lamps());
        Assert.AreEqual(cause == "silence" ? 0 : 0xFF, (host.Sensors >> 10) & 0xFF);
    }

    [TestMethod]
    public void A_host_asks_for_a_direction_and_the_switch_comes_first()
    {
        const byte Up = 1;
        const byte Down = 2;
        Trial trial = new(SignalLayouts.SingleLine + SignalLayouts.Cmri, 16, SignalLayouts.Switch(0, "neither") + SignalLayouts.Switch(13, "up"));
        JmriHost host = new(trial.World);
        (string Lamps, int? NotDownAndNotUp) At(double seconds)
        {
            trial.World.RunUntil(seconds);
            return (trial.Lamps(), host.Sensors >> 14);
        }

        Assert.AreEqual(("Stop Stop", 0b11), At(5));
        host.Set(0, 0, 0, Up);
        Assert.AreEqual(("Caution Stop", 0b10), At(7));
        host.Set(0, 0, 0, Up | Down);
        Assert.AreEqual(("Caution Stop", 0b10), At(9));
        host.Set(0, 0, 0, Down);
        Assert.AreEqual(("Stop Caution", 0b01), At(12));
        Assert.AreEqual(("Caution Stop", 0b10), At(16));
        trial.Passes();
    }

    [TestMethod]
    public void A_large_board_is_a_susic_and_leaves_no_bit_stale_after_a_restart()
    {
        Trial trial = new(SignalLayouts.Ring + SignalLayouts.Cmri + "supervised = false", 8, SignalLayouts.Standing("5T") + Blocks.Fault("reboot", 7));
        JmriHost host = new(trial.World) { IsSusic = true };
        trial.World.RunUntil(6);
        host.Set(0, 0, 0b0100_0000);
        trial.World.RunUntil(7);
        Assert.AreEqual(0b00_11_00_00_11_00_00_00, host.Inputs >> 10);

        trial.Passes();

        Assert.IsTrue(host.History.All(entry => entry.Sensors is not null), "JMRI would have sent the size again.");
        Assert.AreEqual(0xFFFF, host.Inputs >> 10);
    }

    [TestMethod]
    public void Dcc_ex_has_a_sensor_for_each_bit()
    {
        Trial trial = new(SignalLayouts.Ring + SignalLayouts.DccEx + "first_sensor = 100", 7, SignalLayouts.Standing("1T"));
        Dictionary<int, bool> active = [];
        StringBuilder text = new();
        trial.Board.Harness.Listen(PinNames.HostPort, (_, bytes) => text.Append(Encoding.ASCII.GetString(bytes)));
        trial.Passes();
        foreach (string[] words in $"{text}".Split('\n', StringSplitOptions.RemoveEmptyEntries).Select(line => line.Trim('<', '>').Split(' ')))
        {
            active[int.Parse(words[1], provider: null)] = words[0] == "Q";
        }

        Assert.HasCount(8 + 2 + 16, active);
        CollectionAssert.AreEquivalent(new[] { 100, 124, 125 }, active.Keys.Where(sensor => active[sensor]).ToArray());
    }

    [TestMethod]
    public void Sensors_beyond_the_last_number_are_refused()
    {
        using ScratchFolder folder = new();
        Tool.Run("check", folder.Write("layout.toml", SignalLayouts.Ring + SignalLayouts.DccEx + "first_sensor = 32743")).IsRefused("first_sensor 32742 or less");
    }
}
