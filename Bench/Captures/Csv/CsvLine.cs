namespace Wayside.Bench.Captures.Csv;

/// <summary>One of a file's first lines, split with a separator that is being tried.</summary>
internal sealed record CsvLine(long Number, string[] Cells, bool IsComment)
{
    // Room for the time, an index and a margin. Cells past this are not looked at.
    private const int MostCells = CaptureLimits.MostSignals + 16;

    public bool IsData => !IsComment && Filled.Count() >= 2 && Filled.All(IsValue);

    public bool StartsWithNumber => !IsComment && Filled.Take(1).Any(IsValue);

    public bool IsTooWide => Cells.Length >= MostCells;

    /// <summary>As in "Record Length,2500" or "timebase 4 (ms),range 500 (mV)".</summary>
    public bool IsSetting => CsvSettings.IsKey(Cell(0))
        || (!AsHeadings.Any(heading => heading.IsCalledTime) && AsHeadings.Any(heading => heading.TimeLikelihood > 0 && heading.StatesValue))
        || (Filled.Any() && Filled.All(cell => cell.Contains('=')) && AsHeadings.Any(heading => heading.StatesValue));

    public bool IsTimeHeading => !IsComment && IsWords && !IsSetting && !IsUnits && NamesTime;

    /// <summary>Whether a comment is a list of columns, and not a remark that happens to mention units.</summary>
    public bool ReadsAsHeadings => !Cells.Any(IsValue)
        && !AsHeadings.Any(heading => heading.Unit.Length > 0 && heading.StatesValue)
        && AsHeadings.Any(heading => heading.IsCalledTime || (heading.TimeLikelihood > 0 && !heading.Written.Contains(" in ") && !heading.Name.Contains(' ')));

    /// <summary>As in Keysight's "x-axis,1,2".</summary>
    public bool NamesChannelsByNumber => Cells.Length >= 2 && Cells[0].ToLowerInvariant() is "x" or "x-axis";

    public bool NamesTime => Cells.Length >= 2 && Cells.Any(cell => CsvHeading.Parse(cell).TimeLikelihood > 0);

    public bool IsWords => Cells.Length >= 2 && !Cells.Any(IsValue);

    public bool IsUnits => Filled.Any(cell => cell == "-" || CsvUnits.IsKnown(CsvUnits.Bare(cell)))
        && Filled.All(cell => CsvUnits.IsKnown(CsvUnits.Bare(cell)) || cell is ['(' or '[', ..]
            || cell.ToLowerInvariant() is "-" or "value" or "sequence" || cell is "A" or "mA" or "%" or "Hz" or "min");

    private IEnumerable<CsvHeading> AsHeadings => Filled.Select(cell => CsvHeading.Parse(cell));

    private IEnumerable<string> Filled => Cells.Where(cell => cell.Length > 0);

    public static CsvLine Split(long number, string text, char separator)
    {
        bool isComment = CsvCells.IsComment(text, separator);
        string[] cells = CsvCells.Split(isComment ? text.TrimStart().TrimStart('#', '%', '/', ';') : text, separator);
        cells = cells[..Math.Min(cells.Length, separator == ' ' ? 2 * MostCells : MostCells)];
        return new CsvLine(number, separator == ' ' ? JoinUnits(cells) : cells, isComment);
    }

    public string Cell(int index) => index < Cells.Length ? Cells[index] : "";

    private static bool IsValue(string cell) => CsvNumber.IsNumber(cell) || CsvNumber.OverRange(cell) is not null || CsvTimestamp.IsTimestamp(cell);

    // Splitting on spaces parts "time (ms)" from its unit.
    private static string[] JoinUnits(string[] cells)
    {
        List<string> joined = [];
        foreach (string cell in cells)
        {
            if (cell is ['(' or '[', ..] && joined is [.., [.., not (')' or ']')]])
            {
                joined[^1] += " " + cell;
            }
            else
            {
                joined.Add(cell);
            }
        }

        return [.. joined];
    }
}
