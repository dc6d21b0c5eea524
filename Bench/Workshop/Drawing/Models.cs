namespace Wayside.Bench.Workshop.Drawing;

/// <summary>The names that hardware/models.lib gives to each model's nodes.</summary>
internal static class Models
{
    private static readonly Lazy<Dictionary<string, string[]>> Table = new(() => HardwareFolder.Read("models.lib")
        .ReplaceLineEndings("\n").Replace("\n+", " ").Split('\n')
        .Select(line => line.Split([' ', '('], StringSplitOptions.RemoveEmptyEntries))
        .Where(words => words is [".subckt" or ".model", _, _, ..])
        .DistinctBy(words => words[1])
        .ToDictionary(words => words[1], NodesIn));

    /// <summary>Null for a resistor, a capacitor or an inductor, whose nodes have no names.</summary>
    public static string[]? NodesOf(string model) => Table.Value.GetValueOrDefault(model);

    private static string[] NodesIn(string[] words) => (words[0], words[2].ToUpperInvariant()) switch
    {
        (".subckt", _) => [.. words.Skip(2).TakeWhile(word => word != "params:")],
        (_, "D") => ["anode", "cathode"],
        (_, "NPN" or "PNP") => ["collector", "base", "emitter"],
        _ => ["drain", "gate", "source"],
    };
}
