using System.Globalization;

namespace Wayside.Bench.Simulation.Events;

public static class EventText
{
    public static string Fields(IEnumerable<(string Name, object? Value)> fields) => string.Join(' ', fields.Select(field => $"{field.Name}={Value(field.Value)}"));

    public static string Value(object? value) => value switch
    {
        null => "none",
        bool flag => flag ? "true" : "false",
        string[] texts => string.Join(',', texts),
        _ => Convert.ToString(value, CultureInfo.InvariantCulture)!,
    };
}
