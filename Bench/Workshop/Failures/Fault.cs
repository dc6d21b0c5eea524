namespace Wayside.Bench.Workshop.Failures;

/// <summary>One way in which one part fails, as a change to its line of the netlist.</summary>
/// <param name="Cut">The leads that come off their nets, by their place in the line.</param>
/// <param name="Added">Lines that join nets, or nothing.</param>
internal sealed record Fault(string Circuit, Element Part, string Name, int[] Cut, string Added = "")
{
    /// <summary>A contact or a transistor that no longer opens, which is what read-backs and series contacts are there for.</summary>
    public bool SticksOn { get; init; }

    public bool IsWeld => SticksOn && Part.Name[0] is 'K' or 'S';

    public string Apply(string line)
    {
        string[] words = line.Split(' ', StringSplitOptions.RemoveEmptyEntries);
        foreach (int lead in Cut)
        {
            words[lead + 1] = Loose(Part, lead);
        }

        return $"{string.Join(' ', words)}\n{Added}";
    }

    /// <summary>The net of a lead that has come off.</summary>
    public static string Loose(Element part, int lead) => $"loose_{part.Name}_{lead}";

    public override string ToString() => $"{Part.Name} {Name}";
}
