using System.Text.RegularExpressions;
using Wayside.Bench.Captures.Csv;
using Wayside.Bench.Files;

namespace Wayside.Bench.Captures.Recognisers;

/// <summary>The DHO and other newer Rigols: "CH1V,CH2V,t0 =-2e-02, tInc = 1e-03". The settings follow the headings, and a time column is optional.</summary>
internal static class RigolMemory
{
    private const string Name = "Rigol DHO or newer";

    public static CsvOpening? Recognise(CsvStart start)
    {
        if (start.Find(line => line.Cells.Skip(1).Any(cell => Sets(cell, "tInc"))) is not var (split, line))
        {
            return start.Says(@"^\W*Time\(s\)\W+CH\dm?V\b") && PlainTable.Read(start) is { Headings: CsvLine plain } table
                ? table with { Instrument = Name, Headings = Columns(plain) }
                : null;
        }

        if (line.IsComment || Columns(line) is not { Cells: [.., not ""] } headings)
        {
            return null;
        }

        string increment = line.Cells.First(cell => Sets(cell, "tInc")).Split('=', 2)[1].Trim();
        double hertz = SampleRate.FromInterval(increment) ?? throw start.Error(
            line.Number, $"tInc must be the seconds between samples, not '{Words.Printable(increment)}'; export the recording again.");
        return new CsvOpening(split.Separator, start.Settings.WithRate(hertz, line.Number), headings, null, split.RowsBelow(line.Number))
        {
            Instrument = Name,
        };
    }

    private static bool Sets(string cell, string key) =>
        cell.StartsWith(key, StringComparison.OrdinalIgnoreCase) && cell.AsSpan(key.Length).TrimStart() is ['=', ..];

    private static CsvLine Columns(CsvLine line) => line with
    {
        Cells = [.. line.Cells.TakeWhile(cell => !Sets(cell, "t0") && !Sets(cell, "tInc"))
            .Select(cell => Regex.Replace(cell, @"^(\p{L}+\d)([mu]?V)$", "$1 ($2)", RegexOptions.IgnoreCase))],
    };
}
