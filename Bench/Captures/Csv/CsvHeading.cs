using System.Text.RegularExpressions;
using Wayside.Bench.Files;

namespace Wayside.Bench.Captures.Csv;

/// <summary>A column's heading, taken apart into a name and a unit. Either may be empty.</summary>
internal sealed record CsvHeading(string Written, string Name, string Unit)
{
    private static readonly Regex Bracketed = new(@"^(.*?)\s*[(\[]\s*(?:in )?([^()\[\]]*?)\s*[)\]]$", RegexOptions.NonBacktracking);
    private static readonly Regex Suffixed = new(@"^(.+?)(?: in |\s*[/,]\s*|[-_. ]+)(\p{L}+)$", RegexOptions.NonBacktracking);
    private static readonly Regex CamelCased = new(@"^(.*\p{Ll})(\p{Lu}\p{Ll}+|mV)$", RegexOptions.NonBacktracking);
    private static readonly Regex Assigned = new(@"=\s*[-+]?\d|(^|\s)[-+]?\d[\d.,]*(\s|$)", RegexOptions.NonBacktracking);
    private static readonly Regex Numbered = new(@"^\p{L}+ \d\d?$", RegexOptions.NonBacktracking);
    private static readonly Regex Knob = new(
        @"^\W*((time|volt) ?base|(range|scale|offset|delay|trigger|sweep|window|duration|length|interval|step)\W+\d)",
        RegexOptions.NonBacktracking | RegexOptions.IgnoreCase);

    public bool IsCalledTime => TimeLikelihood > 2;

    /// <summary>Whether this gives a setting, as "range 500 (mV)" does, where "phase 1 (mV)" names a column.</summary>
    public bool StatesValue => Knob.IsMatch(Name) || (Assigned.IsMatch(Name) && !Numbered.IsMatch(Name));

    /// <summary>How surely this is the time column; 0 when nothing says so.</summary>
    public int TimeLikelihood => Name.ToLowerInvariant().Replace('_', ' ') switch
    {
        "time" or "times" or "timestamp" or "time stamp" or "datetime" or "elapsed" or "elapsed time" or "zeit" or "temps" or "tiempo" or "tempo" or "tijd" => 4,
        "t" => 3,
        _ when CsvUnits.Seconds(Unit) is not null => 2,
        _ => CsvUnits.Seconds(Name) is null ? 0 : 1,
    };

    public bool CountsRows => Name.ToLowerInvariant().TrimEnd('.') is "index" or "sample" or "samples" or "sequence" or "row" or "n" or "no" or "nr" or "idx" or "i" or "#";

    public bool IsNotes => Name.ToLowerInvariant() is "note" or "notes" or "remark" or "remarks" or "comment" or "comments";

    /// <summary>Rigol's unit for sample numbers.</summary>
    public bool IsSequence => Unit.Equals("Sequence", StringComparison.OrdinalIgnoreCase);

    public bool IsVolts => CsvUnits.Volts(Unit.Length > 0 ? Unit : Name) is not null;

    /// <summary>Null when the unit is not one of time.</summary>
    public double? SecondsPerUnit => Unit.Length > 0 ? CsvUnits.SecondsOfTimeColumn(Unit) : CsvUnits.Seconds(Name) ?? 1;

    public double VoltsPerUnit => CsvUnits.Volts(Unit.Length > 0 ? Unit : Name) ?? 1;

    /// <param name="unitCell">The cell below it in a row of units, or empty.</param>
    /// <param name="units">Where that row is.</param>
    public static CsvHeading Parse(string written, string unitCell = "", SourceLine units = default)
    {
        CsvHeading heading = SplitUnit(written);
        string unit = CsvUnits.Bare(unitCell);
        if (unit is "" or "-")
        {
            return heading;
        }

        CsvHeading below = heading with { Unit = unit };
        return heading.Unit.Length == 0 || (heading.SecondsPerUnit, heading.VoltsPerUnit) == (below.SecondsPerUnit, below.VoltsPerUnit)
            ? below
            : throw new InputException(units, $"'{Words.Printable(unit)}' contradicts the heading '{Words.Printable(written)}'; give the unit once.");
    }

    public ColumnLabel Label(string unnamed) => Name.Length > 0 ? new ColumnLabel(Name, Written, IsVolts) : new ColumnLabel(unnamed, unnamed, IsVolts);

    private static CsvHeading SplitUnit(string written)
    {
        foreach (Regex pattern in (Regex[])[Bracketed, Suffixed, CamelCased])
        {
            Match match = pattern.Match(CsvUnits.PlainBrackets(written));
            CsvHeading split = new(written, match.Groups[1].Value, match.Groups[2].Value);

            // Brackets also belong to names, as in V(out); only after the word for time are they surely a unit.
            bool isUnitOfTime = split.TimeLikelihood > 2 && (pattern == Bracketed || CsvUnits.SecondsOfTimeColumn(split.Unit) is not null);
            if (match.Success && (isUnitOfTime || CsvUnits.IsKnown(split.Unit)))
            {
                return split;
            }
        }

        return new CsvHeading(written, written, "");
    }
}
