using Wayside.Bench.Simulation.Tracing;

namespace Wayside.Bench.Cli.Output;

/// <summary>A time chart in characters.</summary>
internal static class ChartText
{
    public const int Columns = 80;
    private const int ColumnsPerMark = 10;

    public static IEnumerable<string> Draw(TimeChart chart)
    {
        if (chart.Rows.Count == 0)
        {
            yield break;
        }

        int subjectWidth = chart.Rows.Max(row => row.Subject.Length);
        int labelWidth = chart.Rows.Max(row => row.Label.Length);
        string Row(string subject, string label, string cells) => $"  {subject.PadRight(subjectWidth)} {label.PadRight(labelWidth)} {cells}".TrimEnd();

        yield return "Relay time chart:  T a train is really there   # relay down (occupied, or restrictive)   . relay up (clear)   0-9 step or zone";
        if (chart.Rows.Any(row => row.Kind is RowKind.Lamps or RowKind.Lie))
        {
            yield return "  Lamps:  r stop   y caution   G proceed      Points:  N normal   R reverse   ? neither   # locked   . free"
                + (chart.Rows.Any(row => row.Kind == RowKind.Way) ? "      Way:  > up   < down" : "");
        }

        yield return Row("", "", string.Concat(Enumerable.Range(0, Columns / ColumnsPerMark).Select(mark => $"|{chart.Seconds * mark * ColumnsPerMark / Columns:0.#} s".PadRight(ColumnsPerMark))));
        string? previous = null;
        foreach (ChartRow row in chart.Rows)
        {
            yield return Row(row.Subject == previous ? "" : row.Subject, row.Label, string.Concat(row.Highest.Select(value => Cell(row.Kind, value))));
            previous = row.Subject;
        }
    }

    private static char Cell(RowKind kind, int value) => kind switch
    {
        _ when value == TimeChart.Absent => ' ',
        RowKind.Truth => value > 0 ? 'T' : ' ',
        RowKind.Relay => value > 0 ? '#' : '.',
        RowKind.Lamps => "Gyr"[value],
        RowKind.Lie => "NR?"[value],
        RowKind.Way => "><?"[value],
        _ => "0123456789ABCDEF"[Math.Clamp(value, 0, 15)],
    };
}
