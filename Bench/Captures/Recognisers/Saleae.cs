using Wayside.Bench.Captures.Csv;

namespace Wayside.Bench.Captures.Recognisers;

/// <summary>Logic 2 heads its time "Time [s]" and numbers its channels from 0.</summary>
internal static class Saleae
{
    public static CsvOpening? Recognise(CsvStart start) =>
        start.Says(@"^\W*Time \[s\]\W+Channel \d")
            ? PlainTable.Read(start) with { Instrument = "Saleae Logic" }
            : null;
}
