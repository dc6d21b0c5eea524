using Wayside.Bench.Captures.Csv;

namespace Wayside.Bench.Captures.Recognisers;

/// <summary>The Analog Discovery's software names itself in a comment.</summary>
internal static class WaveForms
{
    public static CsvOpening? Recognise(CsvStart start) =>
        start.Says(@"^\W*Digilent WaveForms")
            ? PlainTable.Read(start) with { Instrument = "Digilent WaveForms" }
            : null;
}
