namespace Wayside.Bench.Workshop.Boards;

/// <summary>A part with its footprint, at a place on the board.</summary>
/// <param name="At">Where its footprint's origin is, which is usually pin 1.</param>
internal sealed record PlacedPart(Part Part, Footprint Footprint, Point At = default, int Degrees = 0)
{
    public static readonly Point Above = new(0, -1);

    /// <summary>On which side its designator stands.</summary>
    public Point LabelSide { get; init; } = Above;

    public Box Body => OnBoard(Footprint.Extent);

    /// <summary>What it takes up with its lettering.</summary>
    public Box Room => Box.Around([Body, .. Labels.Select(label => label.Box)]);

    public IEnumerable<Label> Labels => new[] { Lettering.Designator, Lettering.Value, Caption }.OfType<Label>();

    /// <summary>Under a test point, the name of its net.</summary>
    public Label? Caption => Part.Kind == "TP" ? new Label(Spoken(Part.Nets["1"]), Body.Centre).Beside(Body, new Point(0, 1)) : null;

    public IEnumerable<Pad> Pads =>
        Footprint.Pads.Select(pad => pad with { Box = OnBoard(pad.Box), Net = Part.Nets.GetValueOrDefault(pad.Number, "") });

    /// <summary>The value goes inside the outline if it fits there, or else with the designator.</summary>
    public (Label Designator, Label? Value) Lettering
    {
        get
        {
            Label designator = new Label(Part.Designator, Body.Centre, Degrees: LabelSide.X == 0 ? 0 : 90).Beside(Body, LabelSide);
            if (Part.Kind is "J" or "JP" or "TP" or "H")
            {
                return (designator, null);
            }

            Label inside = new(Part.Value, Box.Around(Pads.Select(pad => pad.Box)).Centre, Degrees: Body.Height > Body.Width ? 90 : 0);
            if (!Pads.Select(pad => pad.Box).Concat(Footprint.Strokes.Select(OnBoard)).Any(inside.Box.Grown(0.1).Overlaps))
            {
                return (designator, inside);
            }

            return LabelSide == Above ? WithValue(designator) : (designator, null);
        }
    }

    public static PlacedPart Of(Part part)
    {
        Footprint footprint = Footprint.Read(Article.For(part).Footprint);
        string? missing = part.Nets.Keys.FirstOrDefault(pin => footprint.Pads.All(pad => pad.Number != pin));
        return missing is null
            ? new PlacedPart(part, footprint)
            : throw new InvalidDataException(
                $"{footprint.Name} has no pad {missing} for {part.Value}. Correct its pin-out or hardware/footprints.csv.");
    }

    private static string Spoken(string net) => net switch
    {
        KitBoard.Ground => "0V",
        "v3" => "3.3V",
        "v5" => "5V",
        "v12" => "12V",
        _ => net.Replace('_', ' ').ToUpperInvariant(),
    };

    /// <summary>On one line if that is about as wide as the part, or else on two.</summary>
    private (Label Designator, Label Value) WithValue(Label designator)
    {
        const double Gap = 0.5;
        const double Overhang = 1.5;
        Label value = designator with { Text = Part.Value };
        return designator.Box.Width + Gap + value.Box.Width > Body.Width + Overhang
            ? (designator.Beside(value.Box.Grown(0.1), Above), value)
            : (designator.Moved(new(-(value.Box.Width + Gap) / 2, 0)), value.Moved(new((designator.Box.Width + Gap) / 2, 0)));
    }

    private Box OnBoard(Box box) => box.Turned(Degrees).Moved(At);
}
