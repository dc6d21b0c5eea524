using System.Text.Json.Nodes;

namespace Wayside.Bench.Simulation.Events;

public static class EventJson
{
    public static string Of(BenchEvent benchEvent)
    {
        JsonObject line = new() { ["t"] = Math.Round(benchEvent.Seconds, 6), ["event"] = benchEvent.Kind };
        foreach ((string name, object? value) in benchEvent.Fields)
        {
            line[name] = value switch
            {
                null => null,
                bool flag => flag,
                int number => number,
                long number => number,
                double number => double.IsFinite(number) ? number : null,
                string[] texts => new JsonArray([.. texts.Select(text => JsonValue.Create(text))]),
                _ => value.ToString(),
            };
        }

        return line.ToJsonString();
    }
}
