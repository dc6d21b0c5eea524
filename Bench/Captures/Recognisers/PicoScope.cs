using Wayside.Bench.Captures.Csv;

namespace Wayside.Bench.Captures.Recognisers;

/// <summary>Channels named by letter, above a row of units in brackets.</summary>
internal static class PicoScope
{
    public static CsvOpening? Recognise(CsvStart start) =>
        start.Says(@"^\W*\w+\W+(Channel|Kanal|Canal) [A-H]\b") && start.Says(@"^\W*\(\w?s\)\W+\(")
            ? PlainTable.Read(start) with { Instrument = "PicoScope" }
            : null;
}
