using System.Globalization;

namespace Wayside.Bench.Workshop.Boards;

/// <summary>What to order for a part and the footprint that takes it: a row of hardware/footprints.csv.</summary>
/// <param name="PartNumber">Empty for a test point or a hole, where there is nothing to buy.</param>
/// <param name="Footprint">As library:name.</param>
/// <param name="Socket">The part number of its socket, or empty if it is soldered in.</param>
internal sealed record Article(string PartNumber, string Footprint, string Socket, decimal SocketEuros)
{
    private static readonly Lazy<string[][]> Table = new(() => [.. HardwareFolder.Rows("footprints.csv")]);

    private static readonly Dictionary<string, decimal> Multipliers = new()
    {
        ["p"] = 1e-12m,
        ["n"] = 1e-9m,
        ["u"] = 1e-6m,
        ["m"] = 1e-3m,
        [""] = 1,
        ["k"] = 1e3m,
        ["Meg"] = 1e6m,
    };

    /// <summary>The first row that names the part's value or kind, has a word of its description, and goes up to its value.</summary>
    public static Article For(Part part)
    {
        string[] row = Table.Value.FirstOrDefault(cells => (cells[0] == part.Value || cells[0] == part.Kind)
                && part.Description.Contains(cells[1], StringComparison.Ordinal)
                && (cells[2] == "" || Quantity(part.Value) <= Quantity(cells[2])))
            ?? throw new InvalidDataException(
                $"hardware/footprints.csv has no row for {part.Designator}, {part.Value} ({part.Description}). Add one.");

        // No cell may hold a comma, so a semicolon stands for the one in some of KiCad's names.
        string footprint = row[4].Replace(';', ',');
        return new Article(Filled(row[3], part.Value), footprint, row[5],
            row[6] == "" ? 0 : decimal.Parse(row[6], CultureInfo.InvariantCulture));
    }

    /// <summary>Puts a value into the part number of a series, in the code that the series uses.</summary>
    private static string Filled(string pattern, string value) => pattern.Split('{', '}') switch
    {
        [string before, "ohms", string after] => before + LetterCode(Quantity(value)) + after,
        [string before, "pF", string after] => before + DigitCode(Quantity(value) * 1e12m) + after,
        [string before, "uF", string after] => before + DigitCode(Quantity(value) * 1e6m) + after,
        _ => pattern,
    };

    /// <summary>220R, 2K2, 10K.</summary>
    private static string LetterCode(decimal ohms)
    {
        (decimal unit, char letter) = ohms >= 1e6m ? (1e6m, 'M') : ohms >= 1e3m ? (1e3m, 'K') : (1m, 'R');
        string digits = (ohms / unit).ToString("0.###", CultureInfo.InvariantCulture);
        return digits.Contains('.') ? digits.Replace('.', letter) : digits + letter;
    }

    /// <summary>Two digits and the number of noughts after them, or 4R7 for 4.7.</summary>
    private static string DigitCode(decimal amount)
    {
        string digits = amount.ToString("0", CultureInfo.InvariantCulture);
        return amount < 10 ? amount.ToString("0.0", CultureInfo.InvariantCulture).Replace('.', 'R') : $"{digits[..2]}{digits.Length - 2}";
    }

    private static decimal Quantity(string value)
    {
        string digits = string.Concat(value.TakeWhile(letter => !char.IsLetter(letter)));
        return decimal.Parse(digits, CultureInfo.InvariantCulture) * Multipliers[value[digits.Length..]];
    }
}
