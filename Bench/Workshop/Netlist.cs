namespace Wayside.Bench.Workshop;

/// <summary>A circuit or a board, as its SPICE file describes it: a title, one subcircuit, and a part on each line.</summary>
internal sealed record Netlist(string Title, string Name, IReadOnlyList<string> Ports, IReadOnlyList<Element> Elements)
{
    /// <param name="circuit">The name of its folder, or of its subcircuit.</param>
    public static Netlist OfCircuit(string circuit) => Parse(HardwareFolder.Read($"{circuit.Replace('_', '-')}/circuit.cir"));

    public static Netlist Parse(string text)
    {
        string[] lines = text.Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
        string[] heading = lines.Single(line => line.StartsWith(".subckt", StringComparison.Ordinal)).Split(' ', StringSplitOptions.RemoveEmptyEntries);
        return new Netlist(
            lines[0].TrimStart('*', ' ').Split(". Needs")[0],
            heading[1],
            [.. heading.Skip(2).TakeWhile(word => word != "params:")],
            [.. lines.Where(line => char.IsLetter(line[0])).Select(Element.Parse)]);
    }
}
