using System.Globalization;
using Wayside.Bench.Files;

namespace Wayside.Bench.Captures;

/// <summary>A recording of one or more signals. It is checked whole when opened, and then streamed, so its length costs no memory.</summary>
public sealed class Capture
{
    private const int RowsPerProgressReport = 16 * 1024;

    private readonly IRecording _recording;
    private readonly Trace[] _traces;

    private Capture(string path, IRecording recording, Trace[] traces, long rows, double durationSeconds)
    {
        _recording = recording;
        _traces = traces;
        Path = path;
        Columns = [.. traces.Select(trace => trace.Column)];
        Rows = rows;
        DurationSeconds = durationSeconds;
    }

    public string Path { get; }

    public string Format => _recording.Format;

    public CaptureOrigin Origin => _recording.Origin;

    /// <summary>The signals, without time.</summary>
    public IReadOnlyList<CaptureColumn> Columns { get; }

    public long Rows { get; }

    /// <summary>From the first row to the last.</summary>
    public double DurationSeconds { get; }

    /// <summary>The mean rate; rows need not be evenly spaced.</summary>
    public double SampleHertz => (Rows - 1) / DurationSeconds;

    /// <summary>When false, values are fractions of full scale, from -1 to 1.</summary>
    public bool HasVoltScale => _recording.HasVoltScale;

    /// <summary>Reads the file through once, reporting the fraction done to <paramref name="progress"/>.</summary>
    public static Capture Open(string path, IProgress<double>? progress = null)
    {
        IRecording recording = CaptureFormats.Open(path);
        ColumnSurvey[] surveys = [.. recording.Labels.Select(label => new ColumnSurvey(label))];
        long rows = 0;
        using IRowReader reader = recording.OpenRows();
        while (reader.MoveNext())
        {
            for (int column = 0; column < surveys.Length; column++)
            {
                surveys[column].Add(reader.Value(column), reader);
            }

            if (++rows % RowsPerProgressReport == 0)
            {
                progress?.Report(reader.FractionRead);
            }
        }

        if (reader.Seconds <= 0)
        {
            string found = rows == 0 ? "there are no samples" : "there is only one instant";
            throw new InputException(new SourceLine(path), $"{found} in this recording; it needs samples at two or more times.");
        }

        Trace[] traces = [.. surveys.Select((survey, index) => new Trace(recording, index, survey.Finish(), survey.IsLogic ? Interpolation.Held : recording.Interpolation))];
        progress?.Report(1);
        return new Capture(path, recording, traces, rows, reader.Seconds);
    }

    /// <summary>The index in <see cref="Columns"/> of a column given by name or by its number from 1.</summary>
    /// <exception cref="InputException">There is no such column, or the number is one column's place and another's heading.</exception>
    public int FindColumn(string nameOrNumberFromOne)
    {
        if (int.TryParse(nameOrNumberFromOne, CultureInfo.InvariantCulture, out int number) && number >= 1 && number <= Columns.Count)
        {
            RefuseAmbiguous(number);
            return number - 1;
        }

        return ColumnNamed(nameOrNumberFromOne)
            ?? throw new InputException(new SourceLine(Path), $"there is no column '{Words.Printable(nameOrNumberFromOne)}'; {ListColumns()}.");
    }

    /// <summary>The index in <see cref="Columns"/> of the column with this name, or null when there is none.</summary>
    public int? ColumnNamed(string name)
    {
        int[] matches = [.. Enumerable.Range(0, Columns.Count)
            .Where(index => SameName(_recording.Labels[index].Name, name) || SameName(_recording.Labels[index].Heading, name))];
        if (matches.Length == 0 && !name.Trim().All(char.IsAsciiDigit) && ColumnLabel.ChannelOf(name) is string channel)
        {
            matches = [.. Enumerable.Range(0, Columns.Count).Where(index => _recording.Labels[index].Channel == channel)];
        }

        return matches switch
        {
            [] => null,
            [int only] => only,
            _ => throw new InputException(new SourceLine(Path), $"several columns are called '{Words.Printable(name)}', so give one by its number; {ListColumns()}."),
        };
    }

    /// <summary>The indices in <see cref="Columns"/> of those named after this channel of the instrument.</summary>
    public int[] ColumnsOfChannel(int number) => [.. Enumerable.Range(0, Columns.Count).Where(index => _recording.Labels[index].Channel == $"ch{number}")];

    /// <param name="column">An index in <see cref="Columns"/>.</param>
    public ColumnReader Read(int column) => new(_traces[column]);

    /// <summary>A column reduced to the lowest and highest point of each of a number of equal slices, in order of time.</summary>
    public IEnumerable<(double Seconds, double Value)> Outline(int column, int slices)
    {
        (int Slice, (double Seconds, double Value) Low, (double Seconds, double Value) High)? open = null;
        foreach ((double Seconds, double Value) point in _traces[column].Corners().Append((double.PositiveInfinity, 0)))
        {
            int slice = (int)Math.Min(point.Seconds / DurationSeconds * slices, slices + 1);
            if (open is var (number, low, high) && number != slice)
            {
                yield return low.Seconds <= high.Seconds ? low : high;
                yield return low.Seconds <= high.Seconds ? high : low;
            }

            open = open is { } same && same.Slice == slice ? (slice, point.Value < same.Low.Value ? point : same.Low, point.Value >= same.High.Value ? point : same.High) : (slice, point, point);
        }
    }

    private static bool SameName(string first, string second) =>
        Words.Fold(first.Trim()).Replace(' ', '-') == Words.Fold(second.Trim()).Replace(' ', '-');

    private void RefuseAmbiguous(int number)
    {
        string name = number.ToString(CultureInfo.InvariantCulture);
        ColumnLabel placed = _recording.Labels[number - 1];
        if (placed.Name != name && Columns.Any(column => column.Name == name))
        {
            throw new InputException(
                new SourceLine(Path),
                $"'{name}' is ambiguous: it heads one column and is the place of another. Write ch{name} for the column headed '{name}', "
                + $"or {Words.Printable(placed.Channel ?? placed.Name)} for the one in place {name}; {ListColumns()}.");
        }
    }

    private string ListColumns() =>
        "the columns are " + string.Join(", ", Columns.Select((column, index) => $"{index + 1} '{Words.Printable(column.Name)}'"));
}
