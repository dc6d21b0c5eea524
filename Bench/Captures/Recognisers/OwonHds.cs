using System.Text.RegularExpressions;
using Wayside.Bench.Captures.Csv;

namespace Wayside.Bench.Captures.Recognisers;

/// <summary>OWON's handheld oscilloscopes: settings such as "Time interval :,20.00uS", then numbered rows whose values include the probe's factor.</summary>
internal static class OwonHds
{
    public static CsvOpening? Recognise(CsvStart start)
    {
        if (!start.Says("Voltage per ADC value") || start.LineWith(@"^\W*Time interval") is not int line)
        {
            return null;
        }

        // With two channels the interval is given twice.
        string interval = Regex.Match(start.Text[line - 1], @"\d+([.,]\d+)?(e[-+]?\d+)? *\p{L}+", RegexOptions.IgnoreCase).Value;
        double hertz = SampleRate.FromInterval(interval)
            ?? throw start.Error(line, "the Time interval must be the time between samples, as in 20.00uS; export the recording again.");
        return PlainTable.Read(start) with { Instrument = "OWON HDS", Settings = start.Settings.WithRate(hertz, line) };
    }
}
