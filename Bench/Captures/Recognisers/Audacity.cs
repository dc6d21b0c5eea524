using Wayside.Bench.Captures.Csv;

namespace Wayside.Bench.Captures.Recognisers;

/// <summary>Audacity's Sample Data Export: sentences that give the rate, then shares of full scale, perhaps after a count or a rounded time.</summary>
internal static class Audacity
{
    public static CsvOpening? Recognise(CsvStart start)
    {
        if (start.LineWith(@"Sample\W+values\W+on\W+\w+\W+scale") is not int line)
        {
            return null;
        }

        RefuseOtherForms(start, line);
        bool isCsv = start.Says("One column per channel");
        bool isStereo = start.Says(@"channels \(stereo\)|Left channel then Right");

        // In a single column, a comma can only be a decimal mark.
        bool hasColumns = start.Likeliest.DataRows > 0 && (start.Likeliest.Separator != ',' || isStereo || isCsv);
        CsvSplit split = hasColumns ? start.Likeliest : start.SplitOn(start.Says(@"^[-\d.]+,+$") ? ',' : ';');
        CsvLine[] rows = CsvSplit.Rows(split.Lines.SkipWhile(row => row.Number <= line || !row.StartsWithNumber));
        int width = rows.FirstOrDefault()?.Cells.Length ?? 1;
        int channels = isStereo || (isCsv && width > 1) ? 2 : 1;
        int counters = width > channels ? 1 : 0;
        string[] names = [.. Enumerable.Repeat("", counters), .. Enumerable.Range(1, channels).Select(number => $"channel {number}")];
        return new CsvOpening(split.Separator, start.Settings, new CsvLine(line, names, IsComment: false), null, rows)
        {
            Instrument = "Audacity",
            UnitsSource = "shares of full scale, since sound has no volts",
            HasVoltScale = false,
            IgnoredCells = [.. Enumerable.Range(0, counters)],
        };
    }

    private static void RefuseOtherForms(CsvStart start, int line)
    {
        if (start.Says(@"values\W+on\W+dB"))
        {
            throw start.Error(line, "values in dB have lost their sign; export again with the measurement scale set to Linear, or as WAV.");
        }

        if (start.LineWith("on alternate lines|Left channel first|One row per channel") is int layout)
        {
            throw start.Error(layout, "the channels must be side by side; export again with the layout 'L-R on Same Line', or as WAV.");
        }

        if (start.Settings.SampleHertz is null)
        {
            throw start.Error(line, "the sample rate cannot be read; write it as in 'Sample Rate: 44100 Hz.', or export as WAV.");
        }
    }
}
