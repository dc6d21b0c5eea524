using Wayside.Bench.Captures.Csv;
using Wayside.Bench.Files;

namespace Wayside.Bench.Captures.Recognisers;

/// <summary>The DS1000Z and its kin: "X,CH1,Start,Increment". The last two are not columns, and their only values are in the row of units.</summary>
internal static class RigolSequence
{
    public static CsvOpening? Recognise(CsvStart start)
    {
        if (start.Find(IsHeadings) is not var (split, headings))
        {
            return start.Says(@"^\W*(X\W+CH ?\d|Time\W+X\(CH\d\))") ? PlainTable.Read(start) with { Instrument = "Rigol" } : null;
        }

        if (split.RowsBelow(headings.Number) is not [CsvLine units, .. CsvLine[] rows])
        {
            return new CsvOpening(split.Separator, start.Settings, headings, null, []);
        }

        string increment = units.Cell(headings.Cells.Length - 1);
        double hertz = SampleRate.FromInterval(increment) ?? throw start.Error(
            units.Number, $"the Increment must be the seconds between samples, not '{Words.Printable(increment)}'; export the recording again.");
        string[] columns = headings.Cells[..^2];
        int[] buses = [.. Enumerable.Range(0, columns.Length).Where(cell => rows is [CsvLine row, ..] && row.Cell(cell) is ['0', 'x', ..])];
        return new CsvOpening(split.Separator, start.Settings.WithRate(hertz, units.Number), headings with { Cells = columns }, units, rows)
        {
            Instrument = "Rigol",
            IgnoredCells = buses,
            Doubts = [.. buses.Select(cell => new CaptureDoubt(
                headings.Number, $"'{Words.Printable(columns[cell])}' packs several logic channels into one number, and was left out."))],
        };
    }

    private static bool IsHeadings(CsvLine line) => line is { IsComment: false, Cells: [_, _, .., string start, string increment] }
        && start.Equals("Start", StringComparison.OrdinalIgnoreCase) && increment.Equals("Increment", StringComparison.OrdinalIgnoreCase);
}
