using Wayside.Bench.Captures.Csv;
using Wayside.Bench.Files;

namespace Wayside.Bench.Captures.Recognisers;

/// <summary>
/// The TDS and TBS write three cells of settings beside each time and value; their desktop software puts one such block after another.
/// Later models write the settings above a plain table.
/// </summary>
internal static class Tektronix
{
    private const int TimeCell = 3;
    private const int ValueCell = 4;

    public static CsvOpening? Recognise(CsvStart start)
    {
        if (start.Find(line => StartsBlock(line, 0)) is var (split, first))
        {
            return ReadBlocks(start, split, first);
        }

        return start.Says(@"^\W*Model\W+(TBS|TDS|DPO|MSO|MDO)") && start.Says(@"^\W*TIME\W")
            ? PlainTable.Read(start) with { Instrument = "Tektronix" }
            : null;
    }

    private static bool StartsBlock(CsvLine line, int cell) => line.Cell(cell).Equals("Record Length", StringComparison.OrdinalIgnoreCase)
        && CsvNumber.IsNumber(line.Cell(cell + TimeCell)) && line.Cell(cell + ValueCell).Length > 0;

    private static CsvOpening ReadBlocks(CsvStart start, CsvSplit split, CsvLine first)
    {
        int[] blocks = [.. Enumerable.Range(0, first.Cells.Length).Where(cell => StartsBlock(first, cell))];
        CsvLine[] rows = split.RowsBelow(first.Number - 1);
        if (rows.FirstOrDefault(row => blocks.Any(block => row.Cell(block + TimeCell) != row.Cell(TimeCell))) is CsvLine apart)
        {
            throw start.Error(apart.Number, "the channels have different times; export each to a file of its own.");
        }

        string[] headings = [.. Enumerable.Repeat("", blocks[^1] + ValueCell + 1)];
        string[] units = [.. headings];
        headings[TimeCell] = "time";
        units[TimeCell] = Setting(split, 0, "Horizontal Units") ?? "s";
        foreach (int block in blocks)
        {
            headings[block + ValueCell] = Setting(split, block, "Source") ?? "";
            units[block + ValueCell] = Setting(split, block, "Vertical Units") ?? "V";
        }

        string[] valueUnits = [.. blocks.Select(block => units[block + ValueCell]).Distinct()];
        return new CsvOpening(split.Separator, new CsvSettings(null, []), first with { Cells = headings }, first with { Cells = units }, rows)
        {
            Instrument = "Tektronix TDS or TBS",
            TimeSource = $"the fourth column, in {Words.Printable(units[TimeCell])}, by the settings beside the data",
            UnitsSource = $"{Words.Printable(string.Join(" and ", valueUnits))}, by the settings beside the data",
            IgnoredCells = [.. Enumerable.Range(0, headings.Length).Where(cell => cell != TimeCell && !blocks.Contains(cell - ValueCell))],
            Doubts = [.. valueUnits.Where(unit => CsvUnits.Volts(unit) is null)
                .Select(unit => new CaptureDoubt(0, $"the values are in '{Words.Printable(unit)}', and were taken for volts."))],
        };
    }

    private static string? Setting(CsvSplit split, int block, string key) =>
        split.Lines.Find(line => line.Cell(block).Equals(key, StringComparison.OrdinalIgnoreCase))?.Cell(block + 1);
}
