using System.Globalization;
using System.Text;
using System.Text.Json;
using Wayside.Bench.Railway.CabSignal;
using Wayside.Bench.Simulation.Events;
using Wayside.Bench.Simulation.Studies;
using Wayside.Bench.Tests.Support;

namespace Wayside.Bench.Tests.DelayLine;

[TestClass]
public sealed class PositionTests
{
    [TestMethod]
    [DataRow(50, 0)]
    [DataRow(50, 1)]
    [DataRow(60, 0)]
    [DataRow(60, 1)]
    public void Position_and_cab_signal_keep_their_figures_together(int hertz, int speed)
    {
        PhaseResult[] results = [.. Enumerable.Range(0, 8).Select(run =>
            new PhaseTrial(new CabTrial(new PickUpConditions { Harmonics = run % 2 == 0 ? 20 : null, Noise = run % 2 == 0 ? null : -6 }, hertz, 17, run), seconds => speed == 0 ? run * 10 / 7.0 : 0.1 + seconds)
            {
                SignalToNoise = 20,
                Hertz = 275 * (0.995 + (run / 700.0)),
                Volts = seconds => (0.6 + (0.3 * Math.Sin(seconds)), 0.6 - (0.3 * Math.Sin(seconds))),
            }.Run())];

        Assert.IsLessThan(0.01, results.Max(result => result.Error));
        Assert.IsGreaterThan(9.9, results.Min(result => result.FixesPerSecond));
        Assert.IsLessThanOrEqualTo(0.8, results.Max(result => result.Reception.Load));
        Assert.IsGreaterThanOrEqualTo(0.95, results.Where((_, run) => run % 2 == 0).Average(result => result.Reception.Share));

        // Under noise it misses the target of 0.95: see docs/reference/figures.md.
        Assert.IsGreaterThanOrEqualTo(0.85, results.Where((_, run) => run % 2 != 0).Average(result => result.Reception.Share));
    }

    [TestMethod]
    [DataRow(8.5, 0.3, 0.9)]
    [DataRow(1.0, 0.9, 0.3)]
    public void A_standing_vehicle_does_not_twitch_in_ten_minutes(double metres, double a, double b)
    {
        BenchEvent[] fixes = (Trial(50, _ => metres, 1430) with { Volts = _ => (a, b) }).Run().Fixes;

        Assert.IsGreaterThan(5900, fixes.Length);
        Assert.IsLessThanOrEqualTo(6, fixes.Count(fix => Math.Abs(fix.Number("metres") - metres) >= 0.12));
        Assert.IsLessThan(0.2, fixes.Max(fix => Math.Abs(fix.Number("metres") - metres)));
        Assert.IsLessThan(fixes.Length / 200, fixes.Count(fix => fix.Number("direction") != 0));
    }

    [TestMethod]
    [DataRow(50, 0.02, 0.5)]
    [DataRow(60, 0.5, 0.0)]
    [DataRow(50, 1.6, 0.5)]
    [DataRow(60, 0.5, 3.0)]
    public void A_weak_or_clipped_signal_is_lost_within_300_ms(int hertz, double a, double b)
    {
        for (double at = 2; at < 2.1; at += 0.013)
        {
            double from = at;
            BenchEvent last = (Trial(hertz, _ => 4) with { Volts = seconds => seconds < from ? (0.5, 0.5) : (a, b) }).Run().Reports[^1];

            Assert.IsNull(last["metres"]);
            Assert.IsInRange(at, at + 0.3, last.Seconds);
        }
    }

    [TestMethod]
    [DataRow(50)]
    [DataRow(60)]
    public void No_other_frequency_gives_a_position(int hertz)
    {
        foreach (int wrong in Enumerable.Range(1, 240).Select(step => 5 * step).Concat([271, 279, 282, 268]).Where(frequency => frequency != 275))
        {
            Assert.IsEmpty((Trial(hertz, _ => 4, 2) with { Hertz = wrong }).Run().Reports, $"{wrong} Hz");
        }
    }

    [TestMethod]
    [DataRow(-0.7)]
    [DataRow(11.25)]
    [DataRow(10.7)]
    public void A_lag_outside_the_line_is_not_a_position(double metres) => Assert.IsEmpty(Trial(50, _ => metres).Run().Reports);

    [TestMethod]
    public void A_jump_is_lost_before_it_is_believed()
    {
        // The window in which it jumps may still give the old place.
        BenchEvent[] after =
        [
            .. Trial(50, seconds => seconds < 2 ? 2 : 8).Run().Reports
                .SkipWhile(report => report.Seconds < 2.1 && report["metres"] is double metres && Math.Abs(metres - 2) < 0.15),
        ];

        Assert.IsNull(after[0]["metres"]);
        Assert.IsTrue(after.Length > 5 && after.Skip(1).All(fix => Math.Abs(fix.Number("metres") - 8) < 0.15), string.Join(' ', after.Select(fix => fix["metres"])));
    }

    [TestMethod]
    [DataRow(9.0, 0.5)]
    [DataRow(1.0, -0.5)]
    public void On_a_line_of_180_degrees_it_never_wraps(double start, double speed)
    {
        PhaseResult result = (Trial(50, seconds => start + (speed * Math.Min(seconds, 2.1)), 12) with { LineDegrees = 180, RepeaterDegrees = 0, SignalToNoise = 20 }).Run();

        Assert.IsGreaterThan(60, result.Fixes.Length);
        Assert.IsTrue(result.Fixes.All(fix => Math.Abs(fix.Number("metres") - start) < 1.01));
        Assert.IsEmpty((Trial(50, _ => start + (2 * speed)) with { LineDegrees = 180, RepeaterDegrees = 0 }).Run().Reports);
    }

    [TestMethod]
    public void Speed_and_direction_follow_a_reversal()
    {
        PhaseResult result = (Trial(50, seconds => seconds < 2 ? 5 : 7 - Math.Abs(seconds - 4), 12) with { SignalToNoise = 30 }).Run();
        BenchEvent At(double seconds) => result.Fixes.First(fix => fix.Seconds > seconds);

        Assert.AreEqual("0 1 -1", $"{At(1.8)["direction"]} {At(3.8)["direction"]} {At(6)["direction"]}");
        Assert.AreEqual(1, At(6).Number("speed"), 0.1);
        Assert.IsLessThan(0.01, result.Error);
    }

    [TestMethod]
    public void Replay_gives_positions_from_two_channels_alone()
    {
        StringBuilder csv = new("time,phase_a,phase_b\n");
        for (int row = 0; row < 24_000; row++)
        {
            (double seconds, double angle) = (row / 8000.0, Math.Tau * 274 * row / 8000);
            csv.Append(CultureInfo.InvariantCulture, $"{seconds},{1.25 + (0.25 * Math.Sin(angle)):0.0000},{1.35 + (0.7 * Math.Sin(angle - double.DegreesToRadians(324 - (28.8 * (3 + seconds))))):0.0000}\n");
        }

        using ScratchFolder folder = new();
        JsonElement[] fixes = Tool.Run("replay", Checkout.PathOf("examples/generator-bench.toml"), "--board", "cab", folder.Write("phase.csv", csv.ToString()), "--json").Succeeds().Of("position");

        Assert.IsGreaterThanOrEqualTo(24, fixes.Length);
        Assert.IsTrue(fixes.All(fix => Math.Abs(fix.GetProperty("metres").GetDouble() - 3 - fix.GetProperty("t").GetDouble()) < 0.1));
    }

    private static PhaseTrial Trial(int hertz, Func<double, double> metres, int frames = 4) => new(new CabTrial(new PickUpConditions(), hertz, frames), metres);
}
