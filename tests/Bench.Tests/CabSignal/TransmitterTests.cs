using Wayside.Bench.Simulation;
using Wayside.Bench.Tests.Counting;
using Wayside.Bench.Tests.Support;
using Wayside.Bench.VirtualBoard;

namespace Wayside.Bench.Tests.CabSignal;

[TestClass]
public sealed class TransmitterTests
{
    [TestMethod]
    [DataRow(4, 50, false)]
    [DataRow(4, 60, true)]
    [DataRow(6, 50, true)]
    [DataRow(6, 60, false)]
    public void Chip_edges_lie_within_150_microseconds_unless_the_start_of_their_burst_was_interrupted(int circuits, int hertz, bool recorded)
    {
        string recording = recorded ? $"mains_recording = '{Needs.Recording("mains/whu_001_ref.wav")}'\n" : "";
        Trial trial = new(CabLines.Layout(circuits, hertz: hertz), 30, recording + CabLines.Reset + Blocks.Train("A", 2, speed: 0.6));
        List<double> errors = EdgeErrors(trial, "sender", circuits);

        Console.WriteLine($"{errors.Min():0} to {errors.Max():0} us");
        Assert.IsGreaterThan(circuits * 9000, errors.Count);
        Assert.IsLessThan(errors.Count / 20, errors.Count(error => Math.Abs(error) >= 150));
        Assert.IsLessThan(150 + (CostTable.Default.Interruption / 1000), errors.Max(Math.Abs));
    }

    [TestMethod]
    public void A_board_sends_from_its_own_sections()
    {
        Trial trial = new(CabLines.Layout(3, oneBoard: true), 12, CabLines.Reset + Blocks.Train("A", 2, "moves = [{ to = 3 }]", 0.6));
        List<double> errors = EdgeErrors(trial, "block", 3);

        Console.WriteLine($"{errors.Count(error => Math.Abs(error) > 150)} of {errors.Count} late, by up to {errors.Max():0} us");
        Assert.EndsWith("2 0", string.Join(' ', trial.Of("sending").Where(report => report.Number("circuit") == 1).Select(report => report["clear"])));
        Assert.IsLessThan(errors.Count / 20, errors.Count(error => Math.Abs(error) > 150));
    }

    [TestMethod]
    public void Steps_follow_the_occupancy_ahead_and_the_speed_limits()
    {
        string layout = CabLines.Layout().Replace("name = \"2T\"", "name = \"2T\"\nspeed = 0.3");
        Trial trial = new Trial(layout, 3, CabLines.Reset).Passes();

        Assert.AreEqual("1/2 1/2 3/2 2/1 0/0", string.Join(' ', trial.Of("sending").GroupBy(report => report["circuit"]).Select(circuit => $"{circuit.Last()["speed"]}/{circuit.Last()["clear"]}")));
    }

    [TestMethod]
    [DataRow("input-stuck", "board = \"sender\"\ntarget = \"contact_2T\"\nvolts = 2.2")]
    [DataRow("pin-stuck-high", "board = \"sender\"\ntarget = \"contact_feed\"")]
    [DataRow("power-off", "board = \"block\"")]
    [DataRow("overrun", "board = \"sender\"\nuntil = 3.1")]
    public void Unknown_is_occupied(string kind, string more)
    {
        Trial trial = new Trial(CabLines.Layout(), 4, CabLines.Reset + Blocks.Fault(kind, 3, more)).Passes();

        Assert.AreEqual("0 3 0", string.Join(' ', trial.Of("sending").Where(report => report.Number("circuit") == 1).Select(report => report["speed"])));
    }

    [TestMethod]
    [DataRow("mains-lost")]
    [DataRow("hang")]
    [DataRow("exception")]
    public void With_no_lock_or_no_program_the_pins_stand_still_once_the_burst_has_ended(string kind)
    {
        Trial trial = new(CabLines.Layout(), 5, Blocks.Fault(kind, 2, "board = \"sender\""));
        long last = 0;
        trial.World.Board("sender").Harness.Output("cab_1T").Changed += at => last = at;
        trial.Passes();

        Assert.IsInRange(1_950_000_000, 2_480_000_000, last);
    }

    private static List<double> EdgeErrors(Trial trial, string board, int circuits)
    {
        World world = trial.World;
        List<double> errors = [];
        foreach (int number in Enumerable.Range(1, circuits))
        {
            world.Board(board).Harness.Output($"cab_{number}T").Changed += at =>
                errors.AddRange(at < 500_000_000 ? [] : [(at - world.Mains.TimeOf(Math.Round(world.Mains.HalfCyclesAt(at) * 7) / 7)) / 1000.0]);
        }

        trial.Passes();
        return errors;
    }
}
