using Wayside.Bench.Layouts;
using Wayside.Bench.Layouts.Systems;
using Wayside.Bench.Railway;
using Wayside.Bench.Simulation.Budgets;
using Wayside.Bench.Tests.Counting;
using Wayside.Bench.Tests.Support;
using Wayside.Bench.Tests.TrackCircuits;
using Wayside.Bench.VirtualBoard;
using Wayside.Signalling.Hosts;

namespace Wayside.Bench.Tests.Hosts;

[TestClass]
public sealed class BusyBusTests
{
    private const double Start = 3;

    [TestMethod]
    [DataRow("block", 9600, "")]
    [DataRow("block", 115_200, "")]
    [DataRow("block", 115_200, "FF")]
    [DataRow("block", 115_200, "41")]
    [DataRow("block", 115_200, "FFFF02415410")]
    [DataRow("block", 115_200, "0241")]
    [DataRow("long block", 115_200, "")]
    [DataRow("long block", 57_600, "0241")]
    [DataRow("circuits", 115_200, "")]
    [DataRow("circuits", 57_600, "0241")]
    [DataRow("block and cab signal", 115_200, "")]
    [DataRow("block and cab signal", 115_200, "0241")]
    public void Every_hold_on_a_full_bus_drops_its_relay(string system, int baud, string content)
    {
        const int Changes = 12;
        Random random = new(1);
        List<byte> traffic = [];
        List<double> sentAt = [];
        for (int change = 0; change < Changes; change++)
        {
            traffic.AddRange([.. Bus.Others(baud / 10, content, random), .. Bus.Outputs(change % 2 == 0 ? Bus.HoldAll : (byte)0)]);
            sentAt.Add(Start + Time.ToSeconds(HostPlan.TimeOnLine(traffic.Count, baud)));
        }

        Trial trial = Started(system, baud, sentAt[^1] + 1);
        trial.Send([.. traffic]);

        double[] drops = [.. trial.Passes().Changes("1T", true).Where(seconds => seconds > Start)];

        Assert.AreEqual("", trial.HostReports());
        Assert.IsEmpty(trial.Of("too-slow"));
        Assert.HasCount(Changes / 2, drops, trial.Log());
        double slowest = drops.Select((seconds, hold) => seconds - sentAt[2 * hold]).Max();
        Assert.IsInRange(0, 0.25, slowest);
        Assert.IsTrue(trial.AllClear());
    }

    [TestMethod]
    [DataRow("FFFF024154")]
    [DataRow("FFFF0241")]
    [DataRow("FFFF02415410")]
    [DataRow("FFFF0241541002000000FFFF02425003")]
    [DataRow("FFFF02415402000000000003")]
    [DataRow("FFFF0241541000000000000003")]
    [DataRow("FFFF024154000000000003")]
    [DataRow("FFFF0241551002000000000003")]
    [DataRow("FFFF0241501002000000000003")]
    [DataRow("FF0241541002000000000003")]
    public void A_damaged_frame_holds_everything_until_the_outputs_come_again(string frame)
    {
        Trial trial = Started("block", 19_200, 7);
        trial.Send([.. Bus.Outputs(0), .. Convert.FromHexString(frame)]);
        trial.World.RunUntil(Start + 0.4);
        Assert.IsTrue(trial.AllOccupied());
        trial.World.RunUntil(6);
        Assert.IsTrue(trial.AllOccupied());

        trial.Send(Bus.Outputs(0));

        Assert.IsTrue(trial.Passes().AllClear());
        Assert.AreEqual("lost damaged-frame, restored", trial.HostReports());
    }

    [TestMethod]
    [DataRow("FFFF02415200000003")]
    [DataRow("FFFF0242540000FFFF024350")]
    [DataRow("FFFF024252FF024103")]
    public void An_echo_and_other_nodes_damage_hold_nothing(string frames)
    {
        Trial trial = Started("block", 19_200, 4);
        trial.Send(Convert.FromHexString(frames));

        Assert.IsTrue(trial.Passes().AllClear());
        Assert.AreEqual("", trial.HostReports());
    }

    [TestMethod]
    [DataRow("block", "FFFF02415003")]
    [DataRow("circuits", "FFFF024154000003FFFF02415003")]
    [DataRow("circuits", "FFFF0241494E0000049999999903")]
    public void A_flood_of_its_own_frames_is_a_loss_and_does_not_upset_detection(string system, string repeated)
    {
        Trial trial = Started(system, 115_200, 15, Blocks.Train("A", 4, "moves = [{ to = 5 }]"));
        trial.Send(Convert.FromHexString(string.Concat(Enumerable.Repeat(repeated, 180_000 / repeated.Length))));
        trial.World.RunUntil(12);
        trial.Send([.. Bus.Frame(0, 'I', "M\0\0\0"u8.ToArray()), .. Bus.Outputs(0)]);

        trial.Passes();

        Assert.StartsWith("lost overflow", trial.HostReports());
        Assert.IsEmpty(trial.Events.Where(report => report.Seconds > Start && report.Kind is "fault" or "too-slow" or "disturbed"));
        Assert.AreEqual(system == "block" ? "2T 3T" : "3T", trial.Occupied());
    }

    [TestMethod]
    public void A_hold_that_is_dropped_from_a_full_buffer_still_holds()
    {
        // The node cannot read its own frames back to back. Whenever the flood ends, those still waiting must free nothing.
        for (int frames = 300; frames < 700; frames += 20)
        {
            Trial trial = Started("block", 115_200, 6);
            trial.Send([.. Enumerable.Repeat(Bus.Outputs(0), frames).SelectMany(bytes => bytes), .. Bus.Outputs(Bus.HoldAll)]);

            Assert.IsTrue(trial.Passes().AllOccupied(), $"after {frames} frames");
        }
    }

    [TestMethod]
    [DataRow(9600)]
    [DataRow(115_200)]
    public void A_stall_that_overflows_the_buffer_is_a_loss_though_old_outputs_are_waiting(int baud)
    {
        Trial trial = Started("block", baud, 8);
        trial.Board.Chip.Stall(2 * Time.Second);
        trial.Send([.. Bus.Outputs(0), .. Bus.Others(baud / 10, "", new Random(1)), .. Bus.Outputs(Bus.HoldAll)]);

        trial.World.Run();

        Assert.AreEqual("lost overflow", trial.HostReports());
    }

    [TestMethod]
    [DataRow(true)]
    [DataRow(false)]
    public void After_a_loss_JMRI_sends_its_outputs_again_and_never_sees_a_stale_clear(bool supervised)
    {
        Trial trial = new(Bus.Layout("circuits", 19_200, supervised), 9);
        JmriHost host = new(trial.World);
        trial.World.RunUntil(4);
        Assert.IsTrue(trial.AllClear());
        host.CutNextOutputs = true;
        host.Set(0, 2);
        trial.World.RunUntil(4.2);
        Assert.IsTrue(trial.AllOccupied());
        Assert.AreEqual(0x1FF, host.Sensors);

        trial.World.RunUntil(7);

        Assert.AreEqual("2T", trial.Passes().Occupied());
        Assert.AreEqual("lost damaged-frame, restored", trial.HostReports());
        Assert.AreEqual(0, host.Sensors);
    }

    [TestMethod]
    [DataRow("block", 115_200)]
    [DataRow("long block", 57_600)]
    [DataRow("circuits", 57_600)]
    [DataRow("block and cab signal", 57_600)]
    public void Check_accepts_a_rate_that_the_board_keeps_up_with(string system, int baud) => Assert.IsNull(Budget(system, baud, 1).Problem);

    [TestMethod]
    public void Check_refuses_a_rate_that_a_slow_board_cannot_keep_up_with_and_names_one_that_it_can()
    {
        BoardBudget budget = Budget("block", 115_200, 1.3);

        Assert.StartsWith("on a full C/MRI bus at 115200 baud", budget.Problem);
        int cure = HostPlan.Bauds.Single(baud => budget.Cure!.Contains($"baud = {baud} "));
        Assert.IsNull(Budget("block", cure, 1.3).Problem);
    }

    [TestMethod]
    [DataRow(0)]
    [DataRow(127)]
    public void Leaping_finds_the_same_frames_as_reading_every_byte(int node)
    {
        Random random = new(node);
        byte[] likely = [0xFF, 0xFF, 2, 3, 16, 0, (byte)(65 + node), (byte)'T'];
        byte[] Any() => Bus.Frame(random.Next(2) == 0 ? node : 5, 'T', random.GetItems(likely, random.Next(12)));
        byte[] traffic = [.. Enumerable.Range(0, 5000).Select(_ => Any()).SelectMany(frame => random.Next(8) == 0 ? frame[..random.Next(4, frame.Length)] : frame)];
        static string Text(CmriReader frame) => $"{frame.Length} {Convert.ToHexString(frame.Body, 0, Math.Min(frame.Length, frame.Body.Length))}";

        CmriReader plain = new(node);
        List<string> wanted = [];
        for (int index = 0; index < traffic.Length;)
        {
            index = plain.Take(traffic, index, traffic.Length);
            wanted.AddRange(plain.Type == 0 ? [] : [Text(plain)]);
        }

        CmriReader reader = new(node);
        CmriInbox inbox = new(reader, node);
        List<string> found = [];
        for (int index = 0, count; index < traffic.Length; index += count)
        {
            count = Math.Min(traffic.Length - index, random.Next(1, random.Next(2) == 0 ? 4 : CmriInbox.Capacity + 1));
            Array.Copy(traffic, index, inbox.Bytes, CmriInbox.Offset, count);
            for (inbox.Add(count); inbox.Busy;)
            {
                found.AddRange(inbox.Sift() ? [Text(reader)] : []);
            }
        }

        Assert.IsGreaterThan(2000, wanted.Count);
        CollectionAssert.AreEqual(wanted, found);
    }

    private static Trial Started(string system, int baud, double seconds, string trains = "")
    {
        string reset = system == "circuits" ? "" : Blocks.Reset.Replace("0.5", "2") + "board = \"block\"\n";
        Trial trial = new(Bus.Layout(system, baud), Math.Ceiling(seconds), reset + trains);
        trial.World.RunUntil(Start);
        Assert.IsTrue(trial.AllClear());
        return trial;
    }

    private static BoardBudget Budget(string system, int baud, double slow)
    {
        Layout layout = Trial.LayoutOf(Bus.Layout(system, baud));
        return BoardBudget.Measure(layout, layout.Boards[0], CostTable.Default.Scaled(slow));
    }
}
