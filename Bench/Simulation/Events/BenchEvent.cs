using Wayside.Bench.Railway;

namespace Wayside.Bench.Simulation.Events;

/// <summary>Something that happened. A field's value is a string, a number, a bool, an array of strings or null.</summary>
public sealed record BenchEvent(long At, string Kind, params (string Name, object? Value)[] Fields)
{
    public double Seconds => Time.ToSeconds(At);

    public object? this[string field] => Array.Find(Fields, candidate => candidate.Name == field).Value;

    public double Number(string field) => this[field] is double number ? number : double.NaN;

    /// <summary>The same event with the fields that say where it came from.</summary>
    public BenchEvent From(params (string Name, object? Value)[] origin) => this with { Fields = [.. origin, .. Fields] };
}
