namespace Wayside.Bench.Captures.Csv;

/// <summary>Splits a line into cells without allocating. A space as the separator stands for any run of white space.</summary>
/// <remarks>
/// Sep and CsvHelper cannot do this. Both let a stray quote swallow the lines after it, so that an error no longer names its row.
/// For columns lined up with spaces, Sep makes a cell of each space, and CsvHelper refuses a space as the separator when it also trims.
/// </remarks>
internal static class CsvCells
{
    private static readonly string[] SpreadsheetErrors = ["#N/A", "#VALUE!", "#REF!", "#DIV/0!", "#NAME?", "#NUM!", "#NULL!"];

    /// <summary>Finds the cells, without their quotes and padding. Empty cells at the end are dropped, so a blank row has none.</summary>
    public static void Split(ReadOnlySpan<char> line, char separator, List<Range> cells)
    {
        cells.Clear();
        int used = 0;
        for (int start = 0; start < line.Length;)
        {
            while (start < line.Length && char.IsWhiteSpace(line[start]) && (separator == ' ' || line[start] != separator))
            {
                start++;
            }

            int end = EndOfCell(line, start, separator);
            cells.Add(Unwrap(line, start, end));
            used = line[cells[^1]].IsEmpty ? used : cells.Count;
            start = end + 1;
        }

        cells.RemoveRange(used, cells.Count - used);
    }

    public static string[] Split(string line, char separator)
    {
        List<Range> cells = [];
        Split(line, separator, cells);
        return [.. cells.Select(cell => line[cell].Replace("\"\"", "\"", StringComparison.Ordinal))];
    }

    public static bool IsComment(ReadOnlySpan<char> line, char separator) => line.TrimStart().TrimStart('"') switch
    {
        ['#', ..] marked => !IsSpreadsheetError(marked),
        ['%', ..] or ['/', '/', ..] => true,
        [';', ..] => separator != ';',
        _ => false,
    };

    // Taking one of these for a comment would drop a row silently.
    private static bool IsSpreadsheetError(ReadOnlySpan<char> line)
    {
        foreach (string error in SpreadsheetErrors)
        {
            if (line.StartsWith(error, StringComparison.Ordinal))
            {
                return true;
            }
        }

        return false;
    }

    private static int EndOfCell(ReadOnlySpan<char> line, int start, char separator)
    {
        int position = start;
        while (position < line.Length && line[position] == '"' && line[(position + 1)..].IndexOf('"') is >= 0 and int quoted)
        {
            position += quoted + 2;
        }

        int length = separator == ' ' ? line[position..].IndexOfAny(' ', '\t') : line[position..].IndexOf(separator);
        return length < 0 ? line.Length : position + length;
    }

    private static Range Unwrap(ReadOnlySpan<char> line, int start, int end)
    {
        ReadOnlySpan<char> cell = line[start..end].TrimEnd();
        if (cell is ['"', .. var inside, '"'])
        {
            start += 1 + inside.Length - inside.TrimStart().Length;
            cell = inside.Trim();
        }

        return start..(start + cell.Length);
    }
}
