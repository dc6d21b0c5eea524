using System.Globalization;
using Wayside.Bench.Layouts.Scenarios;

namespace Wayside.Bench.Simulation.Events;

/// <summary>Turns the lines of a board's console into events.</summary>
public static class ConsoleLines
{
    private const string Halted = "halted: ";

    /// <summary>Returns null for a line that is no event, such as the cost table.</summary>
    public static BenchEvent? Parse(long at, string line, IReadOnlyList<string> sections)
    {
        if (line.StartsWith(Halted, StringComparison.Ordinal))
        {
            return new BenchEvent(at, "halted", ("reason", line[Halted.Length..]));
        }

        return line.Split(' ') switch
        {
            ["section", "occupied" or "clear", _, ..] words =>
                new BenchEvent(at, "section", ("name", string.Join(' ', words[2..])), ("occupied", words[1] == "occupied")),
            ["held", var reason, _, ..] words => new BenchEvent(at, "held", ("name", string.Join(' ', words[2..])), ("reason", reason)),
            ["mains", "locked", var millihertz] => new BenchEvent(at, "mains", ("locked", true), ("hertz", Number(millihertz) / 1000)),
            ["mains", "lost"] => new BenchEvent(at, "mains", ("locked", false), ("hertz", null)),
            ["status", .. var digits] => StatusLine.Parse(at, string.Concat(digits), sections),
            ["too-slow", [.. var cause, ':'], .. var cure] => new BenchEvent(at, "too-slow", ("cause", cause), ("cure", string.Join(' ', cure))),
            ["section" or "held" or "mains" or "relay" or "signal" or "points" or "direction" or "train" or "halted" or "too-slow", ..] => null,
            [var kind, .. var values] when EventFields.ByEvent.TryGetValue(kind, out (string Name, FieldType Type)[]? fields) =>
                new BenchEvent(at, kind, [.. fields.Select((field, index) => (field.Name, index < values.Length ? Value(values[index], field.Type) : null))]),
            _ => null,
        };
    }

    private static object? Value(string text, FieldType type) => type switch
    {
        FieldType.Number => Number(text),
        FieldType.Thousandths => Number(text) / 1000,
        _ => text,
    };

    private static double? Number(string text) => int.TryParse(text, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out int value) ? value : null;
}
