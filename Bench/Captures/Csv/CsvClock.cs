using Wayside.Bench.Files;

namespace Wayside.Bench.Captures.Csv;

/// <summary>Decides where the rows of a text table get their times.</summary>
/// <param name="Column">Times or sample numbers. When null, the rows are counted at the rate that the file states.</param>
/// <param name="Source">The choice, in words for the user.</param>
internal sealed record CsvClock(CsvColumn? Column, bool IsTimestamp, string Source)
{
    public bool IsAtStatedRate { get; private init; }

    public static CsvClock Choose(string path, CsvOpening opening, CsvHeading[] headings, int[] used)
    {
        SourceLine source = new(path, opening.ModelLine);
        int[] named = NamedAsTime(headings, used, opening);
        if (named is [int one, int other, ..])
        {
            throw new InputException(
                source, $"both '{Words.Printable(headings[one].Written)}' and '{Words.Printable(headings[other].Written)}' could be the time; remove or rename one.");
        }

        int cell = named is [int only] ? only : used[0];
        CsvHeading heading = headings[cell];
        if (CsvTimestamp.IsTimestamp(opening.FirstRow.Cell(cell)))
        {
            return Timed(cell, heading, 1, "a column of dates and times") with { IsTimestamp = true };
        }

        if (named.Length == 0)
        {
            bool looksLikeTime = used.Length > 1 && !heading.IsVolts && opening.Rises(cell) && !opening.IsIndex(cell, heading);
            return opening.Settings.SampleHertz is double hertz && !(opening.Settings.IsRateLoose && looksLikeTime)
                ? AtStatedRate(opening, heading, used, hertz)
                : FirstColumn(opening, heading, used, source);
        }

        string column = $"the column '{Words.Printable(heading.Written)}'";
        if (SigrokTick(opening.Settings, heading) is double tick)
        {
            return Timed(cell, heading, tick, $"{column}, in sigrok's steps of {tick:G3} s");
        }

        long unitLine = opening.Units?.Number ?? opening.ModelLine;
        double secondsPerUnit = heading.SecondsPerUnit ?? throw new InputException(
            new SourceLine(path, unitLine), $"'{Words.Printable(heading.Unit)}' is not a known unit of time; use s, ms, us, ns or minutes.");
        string unit = heading.Unit.Length == 0 && heading.IsCalledTime
            ? "assumed to be in seconds"
            : $"in {Words.Printable(heading.Unit.Length > 0 ? heading.Unit : heading.Name)} as line {unitLine} says";
        return Timed(cell, heading, secondsPerUnit, $"{column}, {unit}");
    }

    private static int[] NamedAsTime(CsvHeading[] headings, int[] used, CsvOpening opening)
    {
        // A sigrok channel may be called "t" or "MS".
        int likelihood = used.Length == opening.Settings.SigrokChannels.Length ? 0 : headings.Max(heading => heading.TimeLikelihood);
        return [.. used.Where(cell => likelihood > 0 && headings[cell].TimeLikelihood == likelihood)];
    }

    private static CsvClock Timed(int cell, CsvHeading heading, double secondsPerUnit, string source) =>
        new(new CsvColumn(cell, heading.Label("time"), secondsPerUnit), IsTimestamp: false, source);

    // Under the bare heading "Time", sigrok counts in the largest of s, ms, us and so on that is no longer than a sample.
    private static double? SigrokTick(CsvSettings settings, CsvHeading heading)
    {
        if (settings is not { SigrokChannels.Length: > 0, SampleHertz: double hertz } || heading.Written.ToLowerInvariant() is not ("time" or "time (sample_rate)"))
        {
            return null;
        }

        double ticksPerSecond = 1;
        while (ticksPerSecond < hertz)
        {
            ticksPerSecond *= 1000;
        }

        return 1 / ticksPerSecond;
    }

    private static CsvClock AtStatedRate(CsvOpening opening, CsvHeading first, int[] used, double hertz)
    {
        bool hasSpareColumn = used.Length > Math.Max(1, opening.Settings.SigrokChannels.Length);
        string rate = $"the rate stated on line {opening.Settings.RateLineNumber}, {hertz:G6} samples a second";
        if (hasSpareColumn && (first.IsSequence || opening.IsIndex(used[0], first)))
        {
            return Timed(used[0], first, 1 / hertz, $"the sample numbers in the first column, at {rate}") with { IsAtStatedRate = true };
        }

        return hasSpareColumn && !first.IsVolts && opening.StepsBy(used[0], 1 / hertz)
            ? Timed(used[0], first, 1, $"the first column, in seconds, which agrees with {rate}")
            : new CsvClock(null, IsTimestamp: false, rate) { IsAtStatedRate = true };
    }

    private static CsvClock FirstColumn(CsvOpening opening, CsvHeading first, int[] used, SourceLine source)
    {
        const string Cure = "add a column of seconds headed 'time', or a line such as '# Sample rate: 1000 Hz' at the top.";
        if (first.CountsRows || first.IsSequence || first.IsVolts || opening.Settings.SigrokChannels.Length > 0)
        {
            throw new InputException(source, $"there is no time column, and '{Words.Printable(first.Label("column 1").Heading)}' is not one; {Cure}");
        }

        // Whole seconds look just like row numbers, but not when they alone lack a heading or another column rises as time would.
        if (opening.IsIndex(used[0], first) && (opening.Headings is not null || (used.Length > 2 && opening.Rises(used[1]))))
        {
            throw new InputException(source, $"the first column could be seconds or row numbers; {Cure}");
        }

        return Timed(used[0], first, 1, "the first column, assumed to be in seconds");
    }
}
