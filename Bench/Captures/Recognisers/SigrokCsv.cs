using System.Text.RegularExpressions;
using Wayside.Bench.Captures.Csv;

namespace Wayside.Bench.Captures.Recognisers;

/// <summary>sigrok and PulseView name their channels in a comment, since their headings may be only units.</summary>
internal static class SigrokCsv
{
    public static CsvOpening? Recognise(CsvStart start)
    {
        if (start.Text.Select(line => Regex.Match(line, @"^[;#] *Channels \(\d+/\d+\):(.*)$", RegexOptions.IgnoreCase))
            .FirstOrDefault(match => match.Success) is not Match channels)
        {
            return null;
        }

        string[] names = channels.Groups[1].Value.Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
        return PlainTable.Read(start) with { Instrument = "sigrok", Settings = start.Settings with { SigrokChannels = names } };
    }
}
