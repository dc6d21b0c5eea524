using Wayside.Bench.Files;

namespace Wayside.Bench.Layouts.Plans;

/// <summary>Sections that are signalled both ways, and share one direction at a time.</summary>
public sealed record TwoWay(string Name, IReadOnlyList<Section> Sections, SourceLine Source);
