using Wayside.Bench.Files;

namespace Wayside.Bench.Captures.Csv;

/// <summary>Finds the headings, units and data of a table that needs no knowledge of its instrument.</summary>
internal static class PlainTable
{
    public static CsvOpening Read(CsvStart start)
    {
        int margin = SettingsMargin(start.Likeliest.Lines);
        if (margin == 0)
        {
            return Read(start, start.Likeliest);
        }

        List<CsvLine> table = [.. start.Likeliest.Lines.Where(line => line.Cells.Length > margin)
            .Select(line => line with { Cells = [.. Enumerable.Repeat("", margin), .. line.Cells[margin..]] })];
        return Read(start, start.Likeliest with { Lines = table }) with { IgnoredCells = [.. Enumerable.Range(0, margin)] };
    }

    /// <summary>How many cells at the left hold settings beside the first rows of data, and nothing further down.</summary>
    private static int SettingsMargin(List<CsvLine> lines)
    {
        const int NameAndValue = 2;
        int margin = lines.FindLast(line => line.IsData)?.Cells.TakeWhile(cell => cell.Length == 0).Count() ?? 0;
        bool IsBesideData(CsvLine line) => line is { IsComment: false, StartsWithNumber: false } && line.Cell(0).Length > 0
            && line.Cells.Length > margin && (line with { Cells = line.Cells[margin..] }).IsData;
        return margin >= NameAndValue && lines.Exists(IsBesideData) ? margin : 0;
    }

    private static CsvOpening Read(CsvStart start, CsvSplit split)
    {
        (char separator, List<CsvLine> lines) = split;
        int data = lines.FindIndex(line => line.IsData);
        if (data < 0 && start.Settings.SampleHertz is not null && ReadOneColumn(start) is CsvOpening oneColumn)
        {
            return oneColumn;
        }

        if (data >= 0 && lines[data].IsTooWide)
        {
            CaptureLimits.CheckSignals(lines[data].Cells.Length, new SourceLine(start.Path, lines[data].Number));
        }

        int headings = data < 0 ? lines.FindLastIndex(line => line.IsTimeHeading) : FindHeadings(lines, data, separator);
        if (headings < 0)
        {
            // A damaged first row must be reported, not passed over as a title.
            CsvLine[] rows = CsvSplit.Rows(lines.SkipWhile(line => !line.StartsWithNumber || line.Cells.Length < 2));
            return data < 0 ? throw NoData(start, lines) : new CsvOpening(separator, start.Settings, null, null, rows);
        }

        CsvLine[] below = split.RowsBelow(lines[headings].Number);
        CsvLine? units = below is [{ IsUnits: true } first, ..] ? first : null;
        return new CsvOpening(separator, start.Settings, lines[headings], units, units is null ? below : below[1..]);
    }

    private static CsvOpening? ReadOneColumn(CsvStart start)
    {
        List<CsvLine> lines = [.. start.SplitOn(',').Lines.Where(line => !line.IsComment && !line.IsSetting)];
        int data = lines.FindIndex(line => line.StartsWithNumber);
        if (data < 0 || lines[data].Cells.Length != 1)
        {
            return null;
        }

        CsvLine? heading = lines[..data].FindLast(line => line.Cells.Length == 1 && !CsvHeading.Parse(line.Cell(0)).StatesValue);
        return new CsvOpening(',', start.Settings, heading, null, CsvSplit.Rows(lines.Skip(data)));
    }

    /// <summary>The nearest line above the data that can be headings, or -1. Titles and settings come before it.</summary>
    private static int FindHeadings(List<CsvLine> lines, int data, char separator)
    {
        int width = lines[data].Cells.Length;
        List<CsvLine> above = lines[..data];

        // Between spaces any title is a row of words, so there it also has to be as wide as the data.
        int plain = above.FindLastIndex(line => !line.IsComment && !line.IsSetting && !line.IsUnits
            && (line.NamesTime || line.NamesChannelsByNumber || (line.IsWords && (separator != ' ' || line.Cells.Length == width))));

        // NumPy and gnuplot write their headings as a comment, and a row of units alone can serve as headings.
        int other = above.FindLastIndex(line => line.Cells.Length == width && !line.IsSetting && line.NamesTime && !line.IsUnits
            && (!line.IsComment || line.ReadsAsHeadings));
        other = other >= 0 ? other : above.FindLastIndex(line => line.IsUnits && (!line.IsComment || line.Cells.Length == width));
        return plain >= 0 && (other < 0 || lines[plain].Cells.Length == width) ? plain : other;
    }

    private static InputException NoData(CsvStart start, List<CsvLine> lines)
    {
        CsvLine? example = lines.Find(line => line.StartsWithNumber) ?? lines.Find(line => !line.IsComment);
        return start.Error(
            example?.Number ?? 0,
            $"{(example is null ? "the file holds no data" : "no row has a time and a value")}; write a row for each sample, with seconds and then volts, as in 0.001,1.25."
            + (example is { StartsWithNumber: true } ? " For values alone, put a line such as '# Sample rate: 1000 Hz' at the top." : ""));
    }
}
