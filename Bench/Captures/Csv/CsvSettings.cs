using System.Text.RegularExpressions;

namespace Wayside.Bench.Captures.Csv;

/// <summary>What an instrument states above its table.</summary>
/// <param name="SigrokChannels">The names in sigrok's comments, since its headings may be only units. Empty for any other file.</param>
internal sealed partial record CsvSettings(double? SampleHertz, string[] SigrokChannels)
{
    private const int LongestRateLine = 400;

    // What follows the words for a rate: perhaps a unit in brackets, then the quantity, then perhaps more of the sentence.
    private const string Quantity =
        """ ?(?:[(\[](?<unit>[^)\]]*)[)\]])?(?>["\s:=,;|]+)(?:\w+: *|is |of )?(?<value>.+?)(?:\.|[.,;] +\p{L}.*| \(.*)?$""";

    /// <summary>The line that states the rate.</summary>
    public long RateLineNumber { get; init; }

    /// <summary>The rate is in words such as "fs" or "interval", which could mean something else, so a column that rises wins over it.</summary>
    public bool IsRateLoose { get; init; }

    public static CsvSettings Read(IReadOnlyList<string> lines) => Stated(lines, RateLine())
        ?? ((Stated(lines, LooseRateLine()) ?? Stated(lines, RateInSentence())) is CsvSettings loose ? loose with { IsRateLoose = true } : new(null, []));

    public CsvSettings WithRate(double hertz, long line) => this with { SampleHertz = hertz, RateLineNumber = line, IsRateLoose = false };

    /// <summary>Whether a line that starts with this cell is a setting, which could otherwise pass for a row of headings.</summary>
    public static bool IsKey(string cell) => Key().IsMatch(cell) || (cell.Length <= LongestRateLine && Rate(cell, LooseRateLine()) is not null);

    private static CsvSettings? Stated(IReadOnlyList<string> lines, Regex wording) => lines
        .Select((line, index) => new CsvSettings(line.Length <= LongestRateLine ? Rate(line, wording) : null, []) { RateLineNumber = index + 1 })
        .FirstOrDefault(settings => settings.SampleHertz is not null);

    private static double? Rate(string line, Regex wording)
    {
        Match match = wording.Match(line.Replace('\u00A0', ' ').TrimEnd(',', ';', '|', '"', ' ', '\t'));
        string quantity = match.Groups["value"].Value + match.Groups["unit"].Value;
        return !match.Success ? null : match.Groups["rate"].Success ? SampleRate.FromRate(quantity) : SampleRate.FromInterval(quantity);
    }

    [GeneratedRegex(@"^\W*(?:META )?sampl(?:e|ing)[ _]?(?:(?<rate>rate|frequency)|interval|period)" + Quantity, RegexOptions.IgnoreCase)]
    private static partial Regex RateLine();

    [GeneratedRegex(
        @"(?:^\W*|[,;] *)(?:(?<rate>f_?s|s?rate|(?:sampl(?:e|ing)|scan|acquisition)[-_ ]?(?:rate|freq(?:uency|\.)?)|samples per second|abtastrate)"
        + @"|dt|delta[_ ]?[tx]|[tx][-_ ]?inc(?:rement)?|(?:time[_ ]?|sampl(?:e|ing)[-_ ]?)?(?:interval|increment)|time[_ ]?step|sampl(?:e|ing) (?:time|period))" + Quantity,
        RegexOptions.IgnoreCase)]
    private static partial Regex LooseRateLine();

    [GeneratedRegex(
        @"(?<rate>sampled at|sampl(?:e|ing) rate(?: of| is|:)?) (?<value>\d[\d.]* ?[kmg]?hz)\b"
        + @"|(?<rate>)(?<![\d.,]|\d )(?<value>\d[\d.]* ?[kmg]?)(?:sa/s|sps|samples(?:/s| per second| a second))\b"
        + @"|(?:sampled|sample) every (?<value>\d[\d.]* ?\p{L}+)",
        RegexOptions.IgnoreCase)]
    private static partial Regex RateInSentence();

    [GeneratedRegex("^(?:record length|(?:META )?sampl(?:e|ing)[ _]?(?:rate|frequency|interval|period)|(?:vertical|horizontal) (?:units?|scale|offset)|model( number)?$|serial number|(?:soft|firm)ware version)", RegexOptions.IgnoreCase)]
    private static partial Regex Key();
}
