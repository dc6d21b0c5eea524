using Wayside.Bench.Layouts.Systems;
using Wayside.Bench.Railway.CabSignal;

namespace Wayside.Bench.Simulation.Studies;

/// <summary>Reception against each kind of interference, for the firmware and the two baselines.</summary>
public static class CabStudy
{
    public const string I2sKey = "front_end = \"i2s\"";

    /// <summary>A signal weak enough for harmonics of +35 dB to fit the I2S converter's range.</summary>
    public const double WeakSignalVolts = 0.02;

    private const int Seeds = 6;
    private static readonly double[] ToneHertz = [20, 125, 275, 425, 775, 1975];

    public static IEnumerable<Study> Run(CabTrial template, IProgress<double>? progress) => Run(template, progress, FrontEnd.Adc);

    public static IEnumerable<Study> Run(CabTrial template, IProgress<double>? progress, FrontEnd frontEnd)
    {
        PickUpConditions clean = new() { Neighbour = null };
        (string Title, double[] Levels, Func<double, int, PickUpConditions> Conditions)[] kinds =
        [
            ("Traction harmonics, falling with their order", [-10, 0, 5, 10, 20, 24, 28, 32], (level, _) => clean with { Harmonics = level }),
            ("Traction harmonics, all equally strong", [-10, 0, 5, 10, 20, 24, 28, 32], (level, _) => clean with { Harmonics = level, HarmonicSlope = 0 }),
            ("White noise", [-9, -6, -4, -2, -1, 0, 2], (level, _) => clean with { Noise = level }),
            ("One tone", [-12, -6, -3, 0, 3, 6], (level, seed) => clean with { Tone = level, ToneHertz = ToneHertz[seed] }),
            ("A neighbour's code", [-12, -6, -3, -1], (level, _) => clean with { Neighbour = level }),
        ];
        if (frontEnd == FrontEnd.I2s)
        {
            PickUpConditions weak = clean with { SignalVolts = WeakSignalVolts };
            template = template with { MoreLayout = $"{I2sKey}\n{template.MoreLayout}" };
            kinds = [.. kinds, ("Falling harmonics on a 20 mV signal", [28, 32, 35, 38], (level, _) => weak with { Harmonics = level })];
        }

        var points = kinds.SelectMany(kind => kind.Levels.Select(level => (Kind: kind, Level: level))).ToArray();
        object?[][] rows = Study.Sweep(points, point => Measure(point.Level, seed => template with { Conditions = point.Kind.Conditions(point.Level, seed), Seed = seed, Frames = (template.Frames + Seeds - 1) / Seeds }), progress);
        return kinds.Select(kind => new Study(
            $"{kind.Title}: % of telegrams received at {template.Hertz} Hz{(frontEnd == FrontEnd.I2s ? " on I2S" : "")}",
            "reception",
            ["decibels", "firmware", "plainDespreader", "noSpreading"],
            [.. rows.Where((_, index) => points[index].Kind.Title == kind.Title)])
        { IsCurve = true });
    }

    private static object?[] Measure(double level, Func<int, CabTrial> trialOf)
    {
        CabTrial[] trials = [.. Enumerable.Range(0, Seeds).Select(trialOf)];
        return [level, Study.Percent(trials.Average(trial => trial.Run().Share)), Study.Percent(trials.Average(CabBaselines.PlainDespreader)), Study.Percent(trials.Average(CabBaselines.WithoutSpreading))];
    }
}
