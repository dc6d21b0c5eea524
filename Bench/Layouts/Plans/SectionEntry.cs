using Wayside.Bench.Files;

namespace Wayside.Bench.Layouts.Plans;

/// <summary>A [[section]] while the plan is being read, before it has a position.</summary>
internal sealed class SectionEntry(TomlSection table, string name, int index)
{
    public TomlSection Table => table;

    public string Name => name;

    public int Index => index;

    public double Length { get; } = table.Number("length", 0.05, 10_000);

    /// <summary>The sections that join its start, and those that join its end.</summary>
    public List<SectionEntry> Before { get; } = [];

    public List<SectionEntry> After { get; } = [];

    public TrackEnd? Start { get; } = table.OptionalChoice<TrackEnd>("start");

    public TrackEnd? End { get; } = table.OptionalChoice<TrackEnd>("end");

    public void Join(SectionEntry next)
    {
        if (!After.Contains(next))
        {
            After.Add(next);
            next.Before.Add(this);
        }
    }

    public override string ToString() => $"\"{name}\"";
}
