using System.Globalization;
using System.Reflection;

namespace Wayside.Bench.Cli.Wiring;

/// <summary>One line of a circuit's parts list: the places where a part goes, and the price of one.</summary>
public sealed record Part(IReadOnlyList<string> Designators, string Value, string Description, decimal Euros);

/// <summary>The parts lists of hardware/, which the tool carries inside it.</summary>
public static class PartsList
{
    public static IReadOnlyList<Part> Of(string circuit) => [.. Lines($"{circuit}/parts.csv").Skip(1).Select(Parse)];

    /// <param name="counts">How many of each folder that has a parts list.</param>
    internal static decimal Euros(IReadOnlyDictionary<string, int> counts) =>
        counts.Sum(folder => folder.Value * Of(folder.Key).Sum(part => part.Designators.Count * part.Euros));

    internal static string[] Lines(string file)
    {
        // A build on Windows puts a backslash after the folder's name.
        Assembly tool = typeof(PartsList).Assembly;
        string resource = tool.GetManifestResourceNames().Single(name => name.Replace('\\', '/') == $"hardware/{file}");
        using StreamReader reader = new(tool.GetManifestResourceStream(resource)!);
        return reader.ReadToEnd().Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
    }

    private static Part Parse(string line) => line.Split(',') is [string designators, string value, string description, string euros]
        ? new Part(designators.Split(' '), value, description, decimal.Parse(euros, CultureInfo.InvariantCulture))
        : throw new FormatException($"A line of a parts list needs four fields: {line}");
}
