using Wayside.Bench.Layouts.Pins;
using Wayside.Bench.Simulation.Events;
using Wayside.Bench.Tests.Counting;
using Wayside.Bench.Tests.Support;
using Wayside.Bench.VirtualBoard.Peripherals;
using Wayside.Signalling.Configuration;
using static Wayside.Bench.Tests.Volts.Chips;

namespace Wayside.Bench.Tests.Volts;

[TestClass]
public sealed class OldCalibrationTests
{
    // Version 1 raised each drive until the receiver read 1848 counts. It gave up above a reference of about 1075.
    [TestMethod]
    [DataRow(1000)]
    [DataRow(1040)]
    [DataRow(1075)]
    public void Version_1_drives_are_too_high_on_a_real_chip_and_are_brought_to_the_target(int reference)
    {
        Trial trial = Run(reference, Layout("circuits") + "feedback = false\n", 5);
        Converter chip = new(0, reference);
        double volts = (1848 - chip.Counts(0.4)) / (chip.Counts(1.4) - chip.Counts(0.4));
        StoreAsVersion1(trial, drive => (int)(drive * volts));

        Assert.IsGreaterThan(1.09, volts);
        Assert.IsTrue(trial.Passes().AllClear());
        Assert.IsEmpty(trial.Of("calibration"));
        Assert.AreEqual(100, trial.Of("status").Where(status => status.Seconds > 1).Average(status => status.Number("level")), 2);
    }

    [TestMethod]
    [DataRow(1000)]
    [DataRow(1100)]
    public void Version_1_tap_levels_are_the_chips_own_counts_and_still_give_each_zone(int reference)
    {
        Trial trial = Run(reference, Layout("taps"), 12, Blocks.Train("A", 2, speed: 0.7));
        StoreAsVersion1(trial, counts => counts);

        Assert.AreEqual("1 2 3 4 5 6 7", string.Join(' ', trial.Passes().Values("zone", "zone").Where(zone => zone.Length > 0)));
        Assert.IsTrue(trial.AllClear());
    }

    [TestMethod]
    public void Track_circuits_do_not_trust_a_line_that_differs_from_the_one_they_were_calibrated_by()
    {
        string low = string.Concat(PinNames.References.Select(input => Stuck(input, 1.1, "until = 0.3")));
        Trial trial = Run(1100, Layout("circuits"), 5, low + Blocks.Fault("reboot", 2));
        trial.World.RunUntil(2);

        BenchEvent refusal = trial.Of("calibration")[0];
        Assert.AreEqual("not-trusted", refusal["outcome"]);
        Assert.AreEqual(1100, refusal.Number("detail"), 7);
        Assert.IsTrue(trial.AllOccupied());
        Assert.IsTrue(trial.Passes().AllClear());
    }

    private static void StoreAsVersion1(Trial trial, Func<int, int> value)
    {
        Dictionary<string, byte[]> drive = trial.Board.Chip.Drive;
        StoredCalibration stored = new();
        StoredCalibration.File().Decode(drive[StoredCalibration.FirstPath], stored);
        stored.Values = [.. stored.Values.Select(value)];
        drive[StoredCalibration.FirstPath] = new SettingsFile('C', 1).Encode(new Version1(stored));
    }

    private sealed class Version1(StoredCalibration stored) : Settings
    {
        public override void Transfer(SettingsCodec codec)
        {
            codec.Number(stored.Generation, 0, int.MaxValue - 1);
            codec.Name(stored.System);
            codec.Names(stored.Sections, 8);
            codec.Numbers(stored.Values, 8, 0, 4095);
        }
    }
}
