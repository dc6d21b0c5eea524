using Wayside.Bench.Captures.Csv;

namespace Wayside.Bench.Captures.Recognisers;

/// <summary>
/// The DSO5000 family: "#timebase=..(ps),#voltbase=..(uV)" on one line or three, and no headings.
/// Those units belong to the knobs. The rows are always seconds and millivolts.
/// </summary>
internal static class Hantek
{
    public static CsvOpening? Recognise(CsvStart start)
    {
        if (start.LineWith(@"#\s*timebase\s*=\s*\d") is not int timebase || start.LineWith(@"#\s*voltbase\s*=\s*\d") is not int voltbase)
        {
            return null;
        }

        CsvLine[] rows = start.Likeliest.RowsBelow(Math.Max(timebase, voltbase));
        if (rows is [{ IsTimeHeading: true }, ..])
        {
            // Someone has added headings, and may have converted the rows.
            return null;
        }

        int signals = Math.Max(1, (rows.FirstOrDefault()?.Cells.Length ?? 0) - 1);
        CsvLine units = new(timebase, ["s", .. Enumerable.Repeat("mV", signals)], IsComment: false);
        return new CsvOpening(start.Likeliest.Separator, new CsvSettings(null, []), null, units, rows)
        {
            Instrument = "Hantek DSO5000",
            TimeSource = "the first column, which Hantek writes in seconds",
            UnitsSource = "millivolts, which Hantek writes whatever its settings line says",
        };
    }
}
