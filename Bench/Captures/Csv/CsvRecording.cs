using Wayside.Bench.Captures.Recognisers;
using Wayside.Bench.Files;

namespace Wayside.Bench.Captures.Csv;

/// <summary>A text table, with its columns sorted into time, signals and those that carry nothing.</summary>
internal sealed class CsvRecording : IRecording
{
    private CsvRecording(CsvStart start, CsvOpening opening)
    {
        string path = start.Path;
        Path = path;
        Opening = opening;
        Width = (opening.Headings ?? opening.FirstRow).Cells.Length;
        SourceLine units = new(path, opening.Units?.Number ?? 0);
        CsvHeading[] headings = [.. Enumerable.Range(0, Width).Select(cell => CsvHeading.Parse(opening.Headings?.Cell(cell) ?? "", opening.Units?.Cell(cell) ?? "", units))];

        // A table in a spreadsheet may have a margin or gaps.
        int[] cells = [.. Enumerable.Range(0, Width).Except(opening.IgnoredCells)];
        int[] used = [.. cells.Where(cell => headings[cell].Written.Length > 0 || opening.FirstRow.Cell(cell).Length > 0)];
        EmptyCells = [.. cells.Except(used)];
        Clock = CsvClock.Choose(path, opening, headings, used);
        int[] signals = [.. used.Where(cell => cell != Clock.Column?.Cell && !headings[cell].IsNotes)];
        LeastWidth = Math.Max(signals.LastOrDefault(), Clock.Column?.Cell ?? 0) + 1;
        if (opening.Headings is not null && signals.Length > 1)
        {
            signals = [.. signals.Where(cell => !opening.IsIndex(cell, headings[cell]))];
        }

        SourceLine source = new(path, opening.ModelLine);
        CaptureLimits.CheckSignals(signals.Length, source);
        string[] names = opening.Settings.SigrokChannels;
        Signals = [.. signals.Select((cell, index) => new CsvColumn(
            cell,
            names.Length == signals.Length ? new ColumnLabel(names[index], names[index], headings[cell].IsVolts) : headings[cell].Label($"column {index + 1}"),
            headings[cell].VoltsPerUnit))];
        Labels = Signals.Length > 0 ? [.. Signals.Select(signal => signal.Label)] : throw new InputException(source, "there is only a time column; add a column of volts.");
        Labels = HasVoltScale ? Labels : [.. Labels.Select(label => label with { IsAnalogue = true })];
        Origin = CsvOrigin.Describe(start, opening, Clock, [.. signals.Select(cell => headings[cell])]);
    }

    public string Format => "CSV";

    public CaptureOrigin Origin { get; }

    public bool HasVoltScale => Opening.HasVoltScale;

    public Interpolation Interpolation => Interpolation.Straight;

    public IReadOnlyList<ColumnLabel> Labels { get; }

    public string Path { get; }

    public CsvOpening Opening { get; }

    public int Width { get; }

    /// <summary>A row may stop short of a column of notes.</summary>
    public int LeastWidth { get; }

    public int[] EmptyCells { get; }

    public CsvClock Clock { get; }

    public CsvColumn[] Signals { get; }

    public static CsvRecording Open(string path)
    {
        CsvStart start = new(path);
        CsvOpening opening = KnownInstruments.Recognise(start) ?? PlainTable.Read(start);
        return opening.FirstRows.Length > 0
            ? new CsvRecording(start, opening)
            : throw start.Error(opening.Headings?.Number ?? 0, "there are no rows of data below these headings; export the recording again.");
    }

    public IRowReader OpenRows() => new CsvRowReader(this);
}
