using System.Text.RegularExpressions;
using Wayside.Bench.Files;

namespace Wayside.Bench.Captures.Csv;

/// <summary>A file's first lines, split with every separator, for the recognisers to look through.</summary>
internal sealed class CsvStart
{
    private const int MostLines = 2000;
    private const int MostCharacters = 1024 * 1024;

    // An instrument's marks are near the top, and on short lines.
    private const int MostMarkedLines = 60;
    private const int LongestMarkedLine = 1000;

    // Ties go to the earlier: "0,5;1" splits on a comma too, but a semicolon or a tab is never part of a number.
    private static readonly char[] Separators = ['\t', ';', '|', ',', ' '];

    private readonly CsvSplit[] _splits;

    public CsvStart(string path)
    {
        Path = path;
        Text = ReadLines(path);
        Settings = CsvSettings.Read(Text);
        _splits = [.. Separators.Select(separator => CsvSplit.Of(Text, separator))];
        Likeliest = _splits.MaxBy(split => (split.DataRows, split.Lines.Exists(line => line.IsTimeHeading)))!;
    }

    public string Path { get; }

    public List<string> Text { get; }

    public CsvSettings Settings { get; }

    /// <summary>The split that gives the most rows of numbers.</summary>
    public CsvSplit Likeliest { get; }

    public CsvSplit SplitOn(char separator) => _splits.First(split => split.Separator == separator);

    /// <summary>The number of the first line near the top that matches a pattern, or null.</summary>
    public int? LineWith(string pattern)
    {
        int index = Text.Take(MostMarkedLines).ToList()
            .FindIndex(line => line.Length <= LongestMarkedLine && Regex.IsMatch(line, pattern, RegexOptions.IgnoreCase));
        return index < 0 ? null : index + 1;
    }

    public bool Says(string pattern) => LineWith(pattern) is not null;

    /// <summary>The first line that fits under any separator, since a spreadsheet may have saved an export again with another.</summary>
    public (CsvSplit Split, CsvLine Line)? Find(Predicate<CsvLine> fits)
    {
        foreach (CsvSplit split in _splits.OrderBy(split => split != Likeliest))
        {
            if (split.Lines.Find(fits) is CsvLine line)
            {
                return (split, line);
            }
        }

        return null;
    }

    public InputException Error(long line, string problem) => new(new SourceLine(Path, line), problem);

    private static List<string> ReadLines(string path)
    {
        using TextLineReader reader = TextFile.Open(path, CaptureLimits.MostTextBytes);
        List<string> start = [];
        int characters = 0;
        while (start.Count < MostLines && characters < MostCharacters && reader.TryReadLine(out ReadOnlySpan<char> line))
        {
            start.Add(line.ToString());
            characters += line.Length;
        }

        return start;
    }
}
