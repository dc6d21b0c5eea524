namespace Wayside.Bench.Tests.PlantedBugs;

/// <param name="Layout">An example, and after a plus sign the protocol of a host that is added to its first board.</param>
/// <param name="Faults">Part of the description of the faults that show it, or null if traffic alone does.</param>
/// <param name="Output">The output that the judge is to catch lying, or null for whichever comes first.</param>
internal sealed record Bug(string Name, string Layout, string? Faults, string? Output, params Edit[] Edits);
