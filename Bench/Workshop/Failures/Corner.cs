using System.Globalization;
using System.Text.RegularExpressions;

namespace Wayside.Bench.Workshop.Failures;

/// <summary>The supplies, and every resistor, capacitor and inductor, at one end of their tolerances.</summary>
/// <param name="Supply">-1 for the lowest, 0 for the nominal and 1 for the highest.</param>
/// <param name="Parts">The same for all the parts, unless there is a seed.</param>
/// <param name="Seed">Unless it is zero, it puts each part at one end or the other.</param>
internal sealed partial record Corner(int Supply, int Parts, int Seed = 0)
{
    public static Corner Nominal { get; } = new(0, 0);

    public static Corner[] All { get; } =
        [new(-1, -1), new(-1, 1), new(1, -1), new(1, 1), .. Enumerable.Range(1, 8).Select(seed => new Corner((seed % 2 * 2) - 1, 0, seed))];

    /// <summary>The tolerance that a description in parts.csv states. One that states none may be a fifth out.</summary>
    public static double Tolerance(string description) =>
        PerCent().Match(description) is { Success: true } stated ? double.Parse(stated.Groups[1].Value, CultureInfo.InvariantCulture) / 100 : 0.2;

    /// <summary>Each part's line, with its value moved.</summary>
    public string[] Lines(string circuit, Netlist netlist)
    {
        if (Parts == 0 && Seed == 0)
        {
            return [.. netlist.Elements.Select(part => part.Line)];
        }

        string[][] rows = [.. HardwareFolder.Rows($"{circuit}/parts.csv")];
        Random random = new(Seed);
        string Moved(Element part)
        {
            string description = rows.FirstOrDefault(row => row[0].Split(' ').Contains(part.Designator))?[2] ?? "";
            int end = Seed == 0 ? Parts : (random.Next(2) * 2) - 1;
            return $"{part.Name} {string.Join(' ', part.Nets)} {{{part.Model} * {1 + (end * Tolerance(description))}}}";
        }

        return [.. netlist.Elements.Select(part => part.Line[0] is 'R' or 'C' or 'L' ? Moved(part) : part.Line)];
    }

    public override string ToString() =>
        $"supply {(Supply < 0 ? "low" : "high")} and parts {(Seed != 0 ? $"mixed {Seed}" : Parts < 0 ? "low" : "high")}";

    [GeneratedRegex(@"([\d.]+) %")]
    private static partial Regex PerCent();
}
