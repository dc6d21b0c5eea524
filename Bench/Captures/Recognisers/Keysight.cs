using Wayside.Bench.Captures.Csv;

namespace Wayside.Bench.Captures.Recognisers;

/// <summary>"x-axis,2,3": the headings are the numbers of the channels that were on.</summary>
internal static class Keysight
{
    public static CsvOpening? Recognise(CsvStart start) =>
        start.Says(@"^\W*x-axis\W")
            ? PlainTable.Read(start) with { Instrument = "Keysight" }
            : null;
}
