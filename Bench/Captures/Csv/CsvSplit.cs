namespace Wayside.Bench.Captures.Csv;

/// <summary>A file's first lines, without the blank ones, as one separator divides them.</summary>
internal sealed record CsvSplit(char Separator, List<CsvLine> Lines)
{
    public const int RowsToCompare = 20;

    public int DataRows => Lines.Where(line => line.IsData).Take(RowsToCompare).Count();

    public static CsvSplit Of(List<string> text, char separator) =>
        new(separator, [.. text.Select((line, index) => CsvLine.Split(index + 1, line, separator)).Where(line => line.Cells.Length > 0)]);

    public static CsvLine[] Rows(IEnumerable<CsvLine> lines) => [.. lines.Where(line => !line.IsComment).Take(RowsToCompare)];

    public CsvLine[] RowsBelow(long number) => Rows(Lines.Where(line => line.Number > number));
}
