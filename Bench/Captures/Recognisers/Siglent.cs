using Wayside.Bench.Captures.Csv;

namespace Wayside.Bench.Captures.Recognisers;

/// <summary>The SDS: settings from "Record Length,Analog:", then "Second,Volt" or "Second,Value".</summary>
internal static class Siglent
{
    public static CsvOpening? Recognise(CsvStart start) =>
        start.Says(@"^\W*Record Length\W+Analog") || (start.Says(@"\bSource\W+CH\d") && start.Says(@"\bSecond\W+(Volt|Value)"))
            ? PlainTable.Read(start) with { Instrument = "Siglent SDS" }
            : null;
}
