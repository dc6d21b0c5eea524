using Wayside.Bench.Railway;
using Wayside.Bench.Railway.Electrics;
using Wayside.Bench.Simulation.Events;
using Wayside.Bench.Tests.Counting;
using Wayside.Bench.Tests.Support;
using Wayside.Signalling.Configuration;
using static Wayside.Bench.Tests.TrackCircuits.Circuits;

namespace Wayside.Bench.Tests.TrackCircuits;

[TestClass]
public sealed class FeedbackTests
{
    [TestMethod]
    [DataRow("", 100)]
    [DataRow("feedback = false", 77)]
    public void The_level_is_held_as_the_ballast_gets_wet(string options, int level)
    {
        Trial trial = Run(100, On("3T", "leakage", 1, "ohms = 600\nover = 90"), options).Passes();

        Assert.AreEqual(level, Last(trial).Number("level"), 5);
        Assert.AreEqual(options.Length > 0, Last(trial)["alarm"]);
    }

    [TestMethod]
    public void A_shunt_that_creeps_in_raises_the_alarm_at_the_limit_and_still_drops_the_circuit()
    {
        Trial trial = Run(400, On("3T", "leakage", 1, "ohms = 100\nover = 390")).Passes();

        double dropped = trial.Changes("3T", restrictive: true).Single();
        BenchEvent alarm = trial.Of("status").First(status => Equals(status["alarm"], true));
        Assert.IsLessThan(dropped, alarm.Seconds);
        Assert.IsGreaterThan(120, 100 * 390 / dropped);
        Assert.AreEqual(alarm.Number("drive"), Last(trial).Number("drive"));
        Assert.IsInRange(60, 64, alarm.Number("drive"));
    }

    [TestMethod]
    [DataRow(1)]
    [DataRow(200)]
    [DataRow(500)]
    public void The_drive_stays_where_it_was_under_a_standing_train_seen_or_not(int ohms)
    {
        Trial trial = Run(60, Standing(1, $"shunt = {ohms}"));

        Assert.AreEqual(ohms < 270, trial.Verdict.Passed);
        Assert.AreEqual(45, Last(trial).Number("drive"), 1);
    }

    [TestMethod]
    public void Damp_and_feeder_capacitance_leave_it_clear_and_a_train_is_still_seen()
    {
        Trial trial = Run(12, Standing(10) + On("3T", "leakage", 1, "ohms = 50000\nover = 5"));
        trial.World.Trackside.Conditions[2].ExtraFarads = 5e-9;

        Assert.IsInRange(10, 10.12, trial.Passes().Changes("3T", restrictive: true).Single());
    }

    [TestMethod]
    [DataRow("moves = []\nfront = 5.5\nshunt = 1", "", "refused-shunted")]
    [DataRow("moves = []\nfront = 4.05\nshunt = 500", "", "refused-shunted")]
    [DataRow("moves = []\nfront = -5", "volts = 0.5\nhertz = 9000", "refused-interference")]
    public void Calibration_refuses_a_circuit_that_is_not_empty(string train, string interference, string outcome)
    {
        Trial trial = Run(4, "calibrated = false\n" + Blocks.Reset + Blocks.Train("A", 0, train) + (interference.Length > 0 ? On("3T", "interference", 0, interference) : "")).Passes();

        CollectionAssert.AreEqual(new[] { "needed", "started", outcome, "needed" }, trial.Values("calibration", "outcome"));
        Assert.IsTrue(trial.AllOccupied());
    }

    [TestMethod]
    public void A_power_cut_at_any_byte_of_the_write_leaves_a_whole_calibration()
    {
        for (int bytes = 0; bytes < 79; bytes += 2)
        {
            Trial trial = Run(4.5, Command(0.3, "calibrate") + Blocks.Fault("reboot", 2.5));
            trial.World.Trackside.Conditions[2].Leak = new Creep(1 / 1000.0, 0, Time.Millisecond);
            trial.Board.Chip.CutPowerDuringNextWrite(bytes);

            Assert.IsTrue(trial.Passes().AllClear(), $"{bytes} bytes");
            Assert.AreEqual(bytes >= trial.Board.Chip.Drive[StoredCalibration.FirstPath].Length ? 53 : 45, Last(trial).Number("drive"), 1.5, $"{bytes} bytes");
        }
    }

    [TestMethod]
    public void A_calibration_of_other_sections_is_not_used()
    {
        Trial trial = new(Layout().Replace("8T", "9T"), 1, "calibrated = false");
        trial.Board.Chip.Drive[StoredCalibration.FirstPath] = Run(1, "").Board.Chip.Drive[StoredCalibration.FirstPath];

        Assert.IsTrue(trial.Passes().AllOccupied());
    }

    private static BenchEvent Last(Trial trial) => trial.Of("status").Last(status => Equals(status["name"], "3T"));
}
