using Wayside.Bench.Files;

namespace Wayside.Bench.Captures.Csv;

/// <summary>Streams the rows of a text table, and stops at the first that it would have to guess at.</summary>
internal sealed class CsvRowReader(CsvRecording recording) : IRowReader
{
    // Two rows at one time draw a step. More mean that the times were rounded too far.
    private const int MostRowsAtOneTime = 2;

    private readonly TextLineReader _lines = TextFile.Open(recording.Path, CaptureLimits.MostTextBytes);
    private readonly List<Range> _cells = [];
    private char[] _row = [];
    private double? _firstTime;
    private CsvTimestamp? _firstTimestamp;
    private long _rowsRead;
    private int _rowsAtThisTime;
    private char _decimalMark;

    public double Seconds { get; private set; }

    public SourceLine Source => _lines.Source;

    public double FractionRead => _lines.FractionRead;

    public bool MoveNext()
    {
        while (_lines.TryReadLine(out ReadOnlySpan<char> line))
        {
            if (_lines.Source.Line < recording.Opening.FirstRow.Number || CsvCells.IsComment(line, recording.Opening.Separator))
            {
                continue;
            }

            CsvCells.Split(line, recording.Opening.Separator, _cells);
            if (_cells.Count > 0)
            {
                _row = _row.Length < line.Length ? new char[2 * line.Length] : _row;
                line.CopyTo(_row);
                CheckWidth(line);
                AdvanceTime();
                return true;
            }
        }

        return false;
    }

    public double Value(int column)
    {
        CsvColumn signal = recording.Signals[column];
        return CsvNumber.OverRange(Cell(signal.Cell)) ?? (Number(signal) * signal.Scale);
    }

    public void Dispose() => _lines.Dispose();

    private ReadOnlySpan<char> Cell(int index) => _row.AsSpan(_cells[index]);

    private string Quote(CsvColumn column) => $"'{Words.Printable(Cell(column.Cell).ToString())}'";

    private InputException Error(string problem) => new(_lines.Source, problem);

    private void CheckWidth(ReadOnlySpan<char> line)
    {
        if (_cells.Count < recording.LeastWidth || _cells.Count > recording.Width)
        {
            string cure = _cells.Count < recording.Width ? "complete or delete the row, or start it with # if it is a note"
                : recording.Opening.Separator == ',' ? "give every column a heading, and if the numbers have decimal commas, separate them with semicolons"
                : "give every column a heading, or remove the extra cells";
            throw Error($"line {recording.Opening.ModelLine} has {recording.Width} columns but this row has {_cells.Count}; {cure}: {Words.Printable(line.ToString())}");
        }

        foreach (int index in recording.EmptyCells)
        {
            if (index < _cells.Count && !Cell(index).IsEmpty)
            {
                throw Error($"cell {index + 1} is filled here but empty on line {recording.Opening.FirstRow.Number}; fill that column in every row, or remove it.");
            }
        }
    }

    private void AdvanceTime()
    {
        if (recording.Clock.Column is not CsvColumn time)
        {
            Seconds = _rowsRead++ / recording.Opening.Settings.SampleHertz.GetValueOrDefault();
            return;
        }

        double seconds = recording.Clock.IsTimestamp ? SinceFirstTimestamp(time) : SinceFirstNumber(time);
        if (seconds < Seconds)
        {
            throw Error($"time goes backwards, to {Quote(time)}; sort the rows or split the recordings, and check that the time column is first or headed 'time'.");
        }

        _rowsAtThisTime = seconds > Seconds ? 1 : _rowsAtThisTime + 1;
        if (_rowsAtThisTime > MostRowsAtOneTime)
        {
            throw Error($"time stands still at {Quote(time)}; save it with more digits, and check that the time column is first or headed 'time'.");
        }

        Seconds = seconds;
    }

    private double SinceFirstNumber(CsvColumn column)
    {
        double time = Number(column);
        _firstTime ??= time;
        return (recording.Opening.CountsDown ? _firstTime.Value - time : time - _firstTime.Value) * column.Scale;
    }

    private double SinceFirstTimestamp(CsvColumn column)
    {
        if (!CsvTimestamp.TryParse(Cell(column.Cell), out CsvTimestamp time))
        {
            throw Error($"{Quote(column)} is not a date and time like that of the first row; write it as in 2026-01-30T14:06:09.125.");
        }

        _firstTimestamp ??= time;
        return time.HasZone == _firstTimestamp.Value.HasZone
            ? time.SecondsSince(_firstTimestamp.Value)
            : throw Error($"only one of {Quote(column)} and the first row's time has a time zone; give one in every row or in none.");
    }

    private double Number(CsvColumn column)
    {
        ReadOnlySpan<char> cell = Cell(column.Cell);
        if (!CsvNumber.TryParse(cell, out double number))
        {
            throw NotANumber(column);
        }

        // With both marks in one file, one of them may be separating thousands.
        int mark = cell.IndexOfAny('.', ',');
        if (mark >= 0 && cell[mark] != _decimalMark)
        {
            _decimalMark = _decimalMark == default
                ? cell[mark]
                : throw Error($"{Quote(column)} has '{cell[mark]}' where earlier numbers have '{_decimalMark}'; use one decimal mark and no thousands separators.");
        }

        return number;
    }

    private InputException NotANumber(CsvColumn column)
    {
        string name = Words.Printable(column.Label.Name);
        if (Cell(column.Cell).IsEmpty)
        {
            return Error($"the value of '{name}' is missing; fill it in or delete the row.");
        }

        string cure = column == recording.Clock.Column && Cell(column.Cell).Contains(':')
            ? "give every time in seconds, or every time in ISO 8601, as in 2026-01-30T14:06:09.125"
            : "write a plain number, with no unit or thousands separator, or delete the row or the column";
        return Error($"{Quote(column)} under '{name}' is not a number; {cure}.");
    }
}
