namespace Wayside.Bench.Workshop;

/// <summary>Which pin of a part's package each node of its SPICE model is, from hardware/pin-outs.csv.</summary>
/// <param name="Symbol">KiCad's symbol for it, as library:name, or empty if KiCad has none.</param>
/// <param name="Units">For each unit, the pin of each of its model's nodes.</param>
/// <param name="Fixed">The net of each pin that the model leaves out, such as the supply's.</param>
/// <param name="Spare">The net for each node of a unit that is not used: - leaves it open, and loop joins it to the others so marked.</param>
internal sealed record PinOut(
    string Symbol, IReadOnlyList<string[]> Units, IReadOnlyDictionary<string, string> Fixed, IReadOnlyList<string> Spare)
{
    /// <summary>Stands in place of a pin for a node that is none, such as the force on a switch.</summary>
    public const string NoPin = "-";

    private static readonly Lazy<Dictionary<string, PinOut>> Table =
        new(() => HardwareFolder.Rows("pin-outs.csv").ToDictionary(cells => cells[0], Parse));

    public static IReadOnlyDictionary<string, PinOut> All => Table.Value;

    /// <summary>What KiCad's symbol calls each node's pin in the first unit, if the row says. A slash before it means active low.</summary>
    public IReadOnlyList<string> Names { get; init; } = [];

    /// <summary>Resistors, capacitors and inductors go by their letter, and a polarised capacitor's first node is its positive lead.</summary>
    public static PinOut Of(Element element) =>
        Find(element) ?? throw new KeyNotFoundException($"hardware/pin-outs.csv has no row for {element.Model}, which {element.Name} is.");

    public static PinOut? Find(Element element) => All.GetValueOrDefault(element.Model) ?? All.GetValueOrDefault(element.Line[..1]);

    private static PinOut Parse(string[] cells) => new(
        cells[1],
        [.. cells[2].Split('|').Select(Words)],
        Words(cells[3]).Select(pin => pin.Split('=')).ToDictionary(pin => pin[0], pin => pin[1]),
        Words(cells[4]))
    {
        Names = Words(cells.ElementAtOrDefault(5) ?? ""),
    };

    private static string[] Words(string cell) => cell.Split(' ', StringSplitOptions.RemoveEmptyEntries);
}
