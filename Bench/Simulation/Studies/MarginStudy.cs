using Wayside.Bench.Layouts.Scenarios;

namespace Wayside.Bench.Simulation.Studies;

/// <summary>Counts the runs of an example in which boards that differ from the estimates brake or move a relay without need.</summary>
/// <param name="Example">An example scenario's name, or <see cref="I2sExample"/>.</param>
/// <param name="Hertz">The supply's frequency.</param>
/// <param name="Load">Reads the example of that name, with the text of its layout changed by the function given.</param>
public sealed record MarginStudy(string Example, int Hertz, Func<string, Func<string, string>, Scenario> Load)
{
    public const string I2sExample = "cab-signal-i2s";

    /// <summary>The examples with a track plan and lineside signals.</summary>
    public static IReadOnlyList<string> SignalledExamples { get; } = ["oval", "passing-loop"];

    public static Study Table(IEnumerable<MarginRow> rows) => new(
        "Runs with a needless brake or relay move",
        "margin",
        ["example", "hertz", "condition", "runs", "upset", "falseClears", "falseProceeds", "firstSeed", "firstCause"],
        [.. rows.Select(row => new object?[]
        {
            row.Example, row.Hertz, row.Condition, row.Runs, row.Upsets.Count, row.FalseClears, row.FalseProceeds,
            row.Upsets is [var first, ..] ? first.Seed : null, row.Upsets is [var (_, cause), ..] ? cause : null,
        })]);

    /// <summary>One row for each study and condition, from the seeds 1 to <paramref name="seeds"/>.</summary>
    public static MarginRow[] Run(
        IReadOnlyList<MarginStudy> studies, IReadOnlyList<MarginCondition> conditions, int seeds, IProgress<double>? progress = null)
    {
        (MarginStudy Study, MarginCondition Condition, int Seed)[] cases =
        [
            .. from study in studies
               from condition in conditions.Prepend(MarginCondition.Undisturbed).Distinct()
               from seed in Enumerable.Range(1, seeds)
               select (study, condition, seed),
        ];
        ILookup<(MarginStudy, MarginCondition), MarginRun> runs = cases
            .Zip(Study.Sweep(cases, one => MarginRun.Of(one.Study.Build(one.Condition, one.Seed)), progress))
            .ToLookup(pair => (pair.First.Study, pair.First.Condition), pair => pair.Second);
        return
        [
            .. from study in studies
               let usualMoves = MarginRun.FewestMoves([.. runs[(study, MarginCondition.Undisturbed)]])
               from condition in conditions
               select study.Row(condition, [.. runs[(study, condition)]], usualMoves),
        ];
    }

    public World Build(MarginCondition condition, int seed)
    {
        Scenario scenario = Load(Example == I2sExample ? "cab-signal" : Example, layout => Adapted(layout, condition));
        return new World(scenario with { Seed = seed }, condition.Chip);
    }

    private static string WithKey(string layout, string table, string key) => layout.Replace($"\n{table}", $"\n{table}\n{key}");

    private string Adapted(string layout, MarginCondition condition)
    {
        layout = WithKey(layout, "[line]", $"mains = {Hertz}");
        layout = Example == I2sExample ? WithKey(layout, "[board.cab_receiver]", CabStudy.I2sKey) : layout;
        return condition.HasLongSlots ? WithKey(layout, "[board.track_circuits]", "reaction = 0.25") : layout;
    }

    private MarginRow Row(MarginCondition condition, MarginRun[] runs, Dictionary<string, int> usualMoves) => new(
        Example,
        Hertz,
        condition.Name,
        runs.Length,
        [.. runs.Select(run => (run.Seed, Cause: run.Upset(usualMoves) ?? "")).Where(upset => upset.Cause != "")],
        runs.Sum(run => run.Verdict.FalseClears),
        runs.Sum(run => run.Verdict.FalseProceeds));
}

/// <summary>The runs of one example under one condition.</summary>
public sealed record MarginRow(
    string Example, int Hertz, string Condition, int Runs, IReadOnlyList<(int Seed, string Cause)> Upsets, int FalseClears, int FalseProceeds);
