using Wayside.Bench.Railway.CabSignal;
using Wayside.Bench.Simulation.Studies;
using Wayside.Bench.Tests.Support;

namespace Wayside.Bench.Tests.CabSignal;

[TestClass]
public sealed class ReceptionTests
{
    private static readonly PickUpConditions Clean = new() { Neighbour = null };

    public static IEnumerable<(string, int, int)> Table =>
        from condition in new[] { "clean", "harmonics", "flat harmonics", "noise", "neighbour" }
        from hertz in new[] { 50, 60 }
        select (condition, hertz, (condition, hertz) switch
        {
            ("clean" or "neighbour", _) => 99,

            // This one misses its target of 95: see docs/reference/figures.md.
            ("flat harmonics", 60) => 90,
            _ => 95,
        });

    [TestMethod]
    [DynamicData(nameof(Table))]
    public void The_figures_hold_on_the_real_mains(string condition, int hertz, int percent)
    {
        PickUpConditions conditions = condition switch
        {
            "harmonics" => Clean with { Harmonics = 20 },
            "flat harmonics" => Clean with { Harmonics = 20, HarmonicSlope = 0 },
            "noise" => Clean with { Noise = -6 },
            "neighbour" => Clean with { Neighbour = -6 },
            _ => Clean,
        };
        Reception[] results = [.. Enumerable.Range(0, 6).Select(seed =>
            new CabTrial(conditions, hertz, 40, seed) { MainsRecording = Needs.Recording(seed % 2 == 0 ? "mains/whu_001_ref.wav" : "mains/whu_092_ref.wav") }.Run())];

        Assert.IsGreaterThanOrEqualTo(percent, Math.Round(100 * results.Average(result => result.Share), 6));
        Assert.AreEqual(0, results.Sum(result => result.Wrong));
    }

    [TestMethod]
    [DataRow(50)]
    [DataRow(60)]
    public void No_tone_from_20_to_2000_hertz_gets_through(int hertz)
    {
        // Tones halfway between harmonics are the ones that the difference doubles.
        double[] shares =
        [
            .. Enumerable.Range(0, 2000 / hertz).Select(order => (order + 0.5) * hertz).Append(20).Append(2000).Append(333)
                .Select(tone => new CabTrial(Clean with { Tone = -6, ToneHertz = tone }, hertz, 40, (int)tone).Run().Share),
        ];

        Assert.IsGreaterThanOrEqualTo(0.99, shares.Average());
        Assert.IsGreaterThanOrEqualTo(0.9, shares.Min());
    }

    [TestMethod]
    [DataRow(0.02)]
    [DataRow(-0.02)]
    [DataRow(1.0)]
    [DataRow(-1.0)]
    public void Level_and_polarity_do_not_matter(double volts) => Assert.AreEqual(1, new CabTrial(Clean with { SignalVolts = volts }, 60, 20).Run().Share);

    [TestMethod]
    [DataRow(50)]
    [DataRow(60)]
    public void The_receiver_takes_at_most_55_percent_and_allocates_nothing(int hertz)
    {
        CabTrial trial = new(Clean, hertz, 40);
        Simulation.World world = trial.Build();

        Assert.IsLessThanOrEqualTo(0.55, trial.Run(world).Load);
        Assert.AreEqual((0L, 0), (world.Boards[0].Chip.Statistics.FirmwareBytes, world.Boards[0].Chip.Statistics.UnplannedCollections));
    }

    [TestMethod]
    public void Both_baselines_fail_in_harmonics_that_the_firmware_ignores()
    {
        CabTrial trial = new(Clean with { Harmonics = 20 }, 50, 20, 2);

        Assert.AreEqual((1.0, 0.0, 0.0), (trial.Run().Share, CabBaselines.PlainDespreader(trial), CabBaselines.WithoutSpreading(trial)));
        Assert.AreEqual((1.0, 1.0), (CabBaselines.PlainDespreader(trial with { Conditions = Clean }), CabBaselines.WithoutSpreading(trial with { Conditions = Clean })));
    }

    [TestMethod]
    [DataRow(2)]
    [DataRow(6)]
    [DataRow(25)]
    public void However_bad_the_noise_no_telegram_is_wrong(int decibels) => Assert.AreEqual(0, new CabTrial(Clean with { Noise = decibels, Harmonics = 20, Neighbour = -6 }, 50, 200).Run().Wrong);
}
