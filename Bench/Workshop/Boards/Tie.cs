namespace Wayside.Bench.Workshop.Boards;

/// <summary>Points on parts that should be near each other.</summary>
/// <param name="Weight">What a millimetre between them costs, where one of a signal's track costs 1.</param>
/// <param name="Ends">Each a part's index and one of its pads' indices.</param>
/// <param name="Anchor">A point on the board that belongs with them, if any.</param>
internal sealed record Tie(double Weight, (int Part, int Pad)[] Ends, Point? Anchor = null)
{
    /// <summary>For traction current, whose tracks are wide, and for a current transformer, whose signal is small.</summary>
    private const double ShortNetWeight = 4;

    private const double CircuitWeight = 0.8;
    private const double DecouplingWeight = 8;

    /// <summary>A net with more pads than this goes all over the board wherever its parts are.</summary>
    private const int MostPads = 16;

    public static IEnumerable<Tie> Of(PlacedPart[] parts, FloorPlan plan, IReadOnlySet<string> traction) =>
        [.. Nets(parts, traction), .. Circuits(parts, plan), .. Decoupling(parts)];

    /// <summary>Each supply capacitor with the IC that it serves: within a circuit, the first with the first, and so on.</summary>
    public static IEnumerable<(Part Capacitor, Part Chip)> DecouplingPairs(IEnumerable<Part> parts) => parts
        .OrderBy(part => part.Designator, StringComparer.Ordinal)
        .GroupBy(part => part.Instance)
        .SelectMany(circuit => circuit.Where(part => part.Description.Contains("at an IC supply pin", StringComparison.Ordinal))
            .Zip(circuit.Where(part => part.Kind == "U" && part.Nets.Count > 4)));

    private static IEnumerable<Tie> Nets(PlacedPart[] parts, IReadOnlySet<string> traction) => parts
        .SelectMany((part, index) => part.Pads.Select((pad, padIndex) => (pad.Net, End: (Part: index, padIndex))))
        .GroupBy(pad => pad.Net, pad => pad.End)
        .Where(net => net.Key != "" && net.Count() is > 1 and <= MostPads)
        .Select(net => new Tie(traction.Contains(net.Key) || net.Any(end => parts[end.Part].Part.Kind == "T") ? ShortNetWeight : 1,
            [.. net]));

    /// <summary>A circuit gathers round the point that the floor plan gives it, or else round its largest part.</summary>
    private static IEnumerable<Tie> Circuits(PlacedPart[] parts, FloorPlan plan)
    {
        foreach (IGrouping<string, int> circuit in Enumerable.Range(0, parts.Length).GroupBy(index => parts[index].Part.Instance))
        {
            int largest = circuit.MaxBy(index => parts[index].Body.Width * parts[index].Body.Height);
            foreach (int index in circuit.Where(_ => circuit.Key != ""))
            {
                yield return plan.Blocks.TryGetValue(circuit.Key, out Point anchor)
                    ? new Tie(CircuitWeight, [(index, 0), (index, 1)], anchor)
                    : new Tie(CircuitWeight, [(index, 0), (index, 1), (largest, 0)]);
            }
        }
    }

    private static IEnumerable<Tie> Decoupling(PlacedPart[] parts)
    {
        (int, int) PadOn(string net, Part part)
        {
            int index = Array.FindIndex(parts, placed => placed.Part == part);
            return (index, Math.Max(0, parts[index].Pads.ToList().FindLastIndex(pad => pad.Net == net)));
        }

        return DecouplingPairs(parts.Select(placed => placed.Part))
            .Select(pair => new Tie(DecouplingWeight,
                [PadOn(pair.Capacitor.Nets["1"], pair.Capacitor), PadOn(pair.Capacitor.Nets["1"], pair.Chip)]));
    }
}
