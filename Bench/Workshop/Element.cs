using System.Text.RegularExpressions;

namespace Wayside.Bench.Workshop;

/// <summary>One line of a netlist: a part, one unit of a part, or a whole circuit that a board uses.</summary>
/// <param name="Name">As drawn, without the X that SPICE needs before a subcircuit: R1, U1A.</param>
/// <param name="Nets">In the order of its SPICE model's nodes.</param>
/// <param name="Model">The model or subcircuit that it names, or the value of a resistor, capacitor or inductor.</param>
/// <param name="Value">What the parts list calls it. That is its model, unless it has a parameter called value.</param>
/// <param name="Line">The line as written.</param>
internal sealed partial record Element(string Name, IReadOnlyList<string> Nets, string Model, string Value, string Line)
{
    /// <summary>The package that it is in: U1 for U1A.</summary>
    public string Designator => UnitLetter().Replace(Name, "");

    /// <summary>Which unit of its package it is, from 0.</summary>
    public int Unit => Name == Designator ? 0 : Name[^1] - 'A';

    public static Element Parse(string line)
    {
        string[] words = line.Split(';')[0].Split(' ', StringSplitOptions.RemoveEmptyEntries);
        string[] plain = [.. words.Where(word => !word.Contains('='))];
        string? value = words.FirstOrDefault(word => word.StartsWith("value=", StringComparison.Ordinal))?.Split('=')[1];
        return new Element(plain[0].TrimStart('X'), plain[1..^1], plain[^1], value ?? plain[^1], line);
    }

    [GeneratedRegex(@"(?<=^U\d+)[A-F]$")]
    private static partial Regex UnitLetter();
}
