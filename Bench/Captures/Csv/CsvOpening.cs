namespace Wayside.Bench.Captures.Csv;

/// <summary>What a recogniser makes of a file: its separator, its settings, headings and units if any, and its first rows of data.</summary>
internal sealed record CsvOpening(char Separator, CsvSettings Settings, CsvLine? Headings, CsvLine? Units, CsvLine[] FirstRows)
{
    public string? Instrument { get; init; }

    /// <summary>Where the times come from, when that is knowledge of the instrument and not a heading.</summary>
    public string? TimeSource { get; init; }

    /// <summary>The same for the units of the values.</summary>
    public string? UnitsSource { get; init; }

    public bool HasVoltScale { get; init; } = true;

    /// <summary>The rows are in order, but their time column falls.</summary>
    public bool CountsDown { get; init; }

    /// <summary>Cells of each row that hold something other than the time or a signal.</summary>
    public int[] IgnoredCells { get; init; } = [];

    public CaptureDoubt[] Doubts { get; init; } = [];

    public CsvLine FirstRow => FirstRows[0];

    /// <summary>The line that sets how many columns there are.</summary>
    public long ModelLine => (Headings ?? FirstRow).Number;

    /// <summary>Whether a column numbers the rows. Its heading alone cannot tell, since "sample" or "I" may be a signal.</summary>
    public bool IsIndex(int cell, CsvHeading heading) => (heading.CountsRows || heading.Written.Length == 0) && StepsBy(cell, 1);

    public bool StepsBy(int cell, double step) => EveryStep(cell, found => Math.Abs(found - step) <= step / 100);

    public bool Rises(int cell) => EveryStep(cell, found => found > 0);

    public bool Falls(int cell) => EveryStep(cell, found => found < 0);

    private bool EveryStep(int cell, Func<double, bool> fits)
    {
        double[] values = [.. FirstRows.Select(row => CsvNumber.TryParse(row.Cell(cell), out double value) ? value : double.NaN).Where(double.IsFinite)];
        return values.Length > 1 && values.Zip(values.Skip(1), (earlier, later) => later - earlier).All(fits);
    }
}
