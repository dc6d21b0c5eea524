using Wayside.Bench.Captures.Csv;
using Wayside.Bench.Files;

namespace Wayside.Bench.Captures.Recognisers;

/// <summary>OWON's VDS software: "#,Time(ms),CH1(mV)", which is no comment. The rows are in order, but their time may count down to the trigger.</summary>
internal static class OwonVds
{
    private const int TimeCell = 1;

    public static CsvOpening? Recognise(CsvStart start)
    {
        if (start.Find(IsHeadings) is not var (split, headings))
        {
            return null;
        }

        CsvOpening opening = new(split.Separator, start.Settings, headings with { IsComment = false }, null, split.RowsBelow(headings.Number))
        {
            Instrument = "OWON VDS",
            IgnoredCells = [0],
        };
        string time = $"the column '{Words.Printable(headings.Cell(TimeCell))}', which counts down; the rows were taken in the order of their numbers";
        return opening.Rises(0) && opening.Falls(TimeCell) ? opening with { CountsDown = true, TimeSource = time } : opening;
    }

    private static bool IsHeadings(CsvLine line) => line is { IsComment: true, Cells: ["" or "#", string time, string channel, ..] }
        && time.StartsWith("Time", StringComparison.OrdinalIgnoreCase) && channel.StartsWith("CH", StringComparison.OrdinalIgnoreCase);
}
