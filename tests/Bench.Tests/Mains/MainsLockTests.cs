using System.Text.Json;
using Wayside.Bench.Captures;
using Wayside.Bench.Railway;
using Wayside.Bench.Simulation.Events;
using Wayside.Bench.Tests.Counting;
using Wayside.Bench.Tests.Support;
using Wayside.Esp32;
using Wayside.Signalling.Mains;

namespace Wayside.Bench.Tests.Mains;

[TestClass]
public sealed class MainsLockTests
{
    [TestMethod]
    [DataRow(50, 1)]
    [DataRow(50, 2)]
    [DataRow(60, 3)]
    [DataRow(60, 4)]
    public void A_busy_board_finds_the_frequency_and_locks_within_a_second(int hertz, int seed)
    {
        Trial trial = new(BusyBoard(hertz), 5.2, $"seed = {seed}");
        BenchEvent[] reports = trial.Passes().Of("mains");

        // The supply wanders, and starts 0.04 Hz high.
        double TrueHertz(long at) => trial.World.Mains.HalfCyclesAt(at) - trial.World.Mains.HalfCyclesAt(at - (Time.Second / 2));
        Assert.IsLessThan(1, reports[0].Seconds);
        Assert.HasCount(5, reports);
        Assert.IsLessThan(0.04, reports.Max(report => Math.Abs(report.Number("hertz") - TrueHertz(report.At))));
    }

    [TestMethod]
    [DataRow(50)]
    [DataRow(60)]
    public void The_prediction_jitters_under_50_microseconds(int hertz)
    {
        Trial trial = new(Trial.ScenarioOf(BusyBoard(hertz), 30, Blocks.Reset + Blocks.Train("A", 3)));
        Board? firmware = null;
        trial.Board.Chip.ClockErrorPpm = 0;
        trial.World.At(0, () => trial.Board.Chip.PowerOn(0, () => Board.Start(false, board => Firmware.Program.Equip(firmware = board)).Step));
        List<double> errors = [];
        for (double seconds = 2; seconds < 30; seconds += 0.05)
        {
            trial.World.RunUntil(seconds);
            long predicted = (firmware!.Mains.Clock.NextCrossingFine * Time.Microsecond) >> MainsClock.FineBits;
            errors.Add((predicted - trial.World.Mains.TimeOf(Math.Round(trial.World.Mains.HalfCyclesAt(predicted)))) / 1000.0);
        }

        double rms = Math.Sqrt(errors.Average(error => error * error));
        Console.WriteLine($"{hertz} Hz: {rms:0.0} us RMS, mean {errors.Average():0.0} us");
        Assert.IsLessThan(50, rms);
    }

    [TestMethod]
    [DataRow("mains-missing-edge", "")]
    [DataRow("mains-double-edge", "")]
    [DataRow("overrun", "until = 2.005")]
    public void The_lock_rides_through(string kind, string more)
    {
        Trial trial = new Trial(BusyBoard(50), 5, Blocks.Fault(kind, 2, more)).Passes();

        CollectionAssert.AreEqual(Enumerable.Repeat("True", 5).ToArray(), trial.Values("mains", "locked"));
    }

    [TestMethod]
    public void A_loss_is_reported_within_100_ms_and_the_lock_comes_back()
    {
        BenchEvent[] reports = new Trial(BusyBoard(50), 5, Blocks.Fault("mains-lost", 2, "until = 3")).Passes().Of("mains");

        Assert.IsInRange(2, 2.1, reports.Single(report => Equals(report["locked"], false)).Seconds);
        Assert.IsInRange(3, 4, reports.First(report => report.Seconds > 2.1).Seconds);
    }

    [TestMethod]
    [DataRow("mains/whu_001_ref.wav")]
    [DataRow("mains/whu_092_ref.wav")]
    public void A_real_recording_holds_lock_and_reads_within_a_fiftieth_of_a_hertz(string name)
    {
        string path = Needs.Recording(name);
        JsonElement[] reports = Tool.Run("replay", Checkout.PathOf("examples/generator-bench.toml"), "--board", "cab", path, "--map", "mains=1", "--json").Succeeds().Of("mains");

        Capture capture = Capture.Open(path);
        List<double> rising = RisingCrossings(capture);
        Assert.IsGreaterThan(capture.DurationSeconds - 2, reports.Length);
        foreach (JsonElement report in reports)
        {
            double at = report.GetProperty("t").GetDouble();
            double[] second = [.. rising.Where(crossing => crossing > at - 1 && crossing <= at)];
            Assert.IsTrue(report.GetProperty("locked").GetBoolean());
            Assert.AreEqual((second.Length - 1) / (second[^1] - second[0]), report.GetProperty("hertz").GetDouble(), 0.02, $"at {at} s");
        }
    }

    private static string BusyBoard(int hertz) => $"[line]\nmains = {hertz}\n" + Blocks.Layout().Replace("command_port", "mains = true\ncommand_port");

    private static List<double> RisingCrossings(Capture capture)
    {
        using ColumnReader reader = capture.Read(0);
        List<double> crossings = [];
        for (double at = reader.NextCrossing(0, 0, out bool rising); double.IsFinite(at); at = reader.NextCrossing(at, 0, out rising))
        {
            crossings.AddRange(rising ? [at] : []);
        }

        return crossings;
    }
}
