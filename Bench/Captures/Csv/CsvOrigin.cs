using System.Text.RegularExpressions;
using Wayside.Bench.Files;

namespace Wayside.Bench.Captures.Csv;

/// <summary>Says where a table's times and units came from, and which of those choices were guesses.</summary>
internal static partial class CsvOrigin
{
    public static CaptureOrigin Describe(CsvStart start, CsvOpening opening, CsvClock clock, CsvHeading[] signals) => new(
        opening.Instrument,
        opening.TimeSource ?? clock.Source,
        opening.UnitsSource ?? Units(opening, signals),
        [.. opening.Doubts, .. opening.Instrument is null ? Guesses(start, opening, clock, signals) : []]);

    private static string Units(CsvOpening opening, CsvHeading[] signals)
    {
        string[] stated = [.. signals.Where(signal => signal.IsVolts).Select(signal => signal.Unit.Length > 0 ? signal.Unit : signal.Name).Distinct()];
        if (stated.Length == 0)
        {
            return "assumed to be volts";
        }

        string rest = signals.All(signal => signal.IsVolts) ? "" : "; the other columns are assumed to be volts";
        return $"{Words.Printable(string.Join(" and ", stated))}, as line {opening.Units?.Number ?? opening.ModelLine} says{rest}";
    }

    private static IEnumerable<CaptureDoubt> Guesses(CsvStart start, CsvOpening opening, CsvClock clock, CsvHeading[] signals)
    {
        const string Cure = "put headings such as \"time (ms),atc (mV)\" on a plain line above the data.";
        bool isRescaled = signals.Any(signal => signal.VoltsPerUnit != 1) || clock.Column is { Scale: not 1 };
        if (opening.Headings is { IsComment: true } comment && isRescaled)
        {
            yield return new CaptureDoubt(comment.Number, $"this comment was taken for the headings, and its units were applied. To be sure, {Cure}");
        }

        if (!isRescaled && !signals.Any(signal => signal.IsVolts) && UnusedUnits(start, opening) is int line)
        {
            yield return new CaptureDoubt(
                line, $"this line mentions units but is not the headings, so nothing was rescaled. If the rows are not in seconds and volts, {Cure}");
        }

        // With no headings to mark the start, a first row whose time is damaged looks like a title.
        if (opening.Headings is null && start.Likeliest.Lines.FindLast(above => above.Number < opening.FirstRow.Number) is { IsComment: false } title
            && title.Cells.Length == opening.FirstRow.Cells.Length && title.Cells.Any(CsvNumber.IsNumber) && !title.IsSetting)
        {
            yield return new CaptureDoubt(title.Number, "this line was taken for a title, and left out. If it is a row of data, mend its time.");
        }

        bool hasSeveralColumns = signals.Length > 1 || clock.Column is not null;
        if (opening.Settings.IsRateLoose && clock.IsAtStatedRate && hasSeveralColumns)
        {
            yield return new CaptureDoubt(
                opening.Settings.RateLineNumber, $"this line was taken to give the rate of the rows. If one of the columns is the time, {Cure}");
        }

        if (clock.Column is null && signals.Length > 1 && signals[0].Written.Length == 0 && opening.Rises(0))
        {
            yield return new CaptureDoubt(
                opening.Settings.RateLineNumber,
                $"the first column rises as time would, but not at the rate stated here, so it was taken for a signal. If it is the time, {Cure}");
        }
    }

    private static int? UnusedUnits(CsvStart start, CsvOpening opening) => Enumerable.Range(1, (int)opening.FirstRow.Number - 1)
        .Where(line => line != opening.Headings?.Number && line != opening.Settings.RateLineNumber)
        .Select(line => (int?)line)
        .FirstOrDefault(line => SmallUnit().IsMatch(start.Text[line.GetValueOrDefault() - 1]));

    [GeneratedRegex(@"(?<!\p{L})(?:[mun\u00B5\u03BC][sV]|(?:milli|micro)(?:volt|second)s?)(?!\p{L})")]
    private static partial Regex SmallUnit();
}
