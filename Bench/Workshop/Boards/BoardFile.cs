namespace Wayside.Bench.Workshop.Boards;

/// <summary>Writes a placed and routed board in KiCad 6's format, with its ground pour not yet filled.</summary>
internal sealed class BoardFile(string name, FloorPlan plan, PlacedPart[] parts, Track[] tracks)
{
    private const string Layers = """
        (layers (0 "F.Cu" signal) (31 "B.Cu" signal) (37 "F.SilkS" user) (38 "B.Mask" user) (39 "F.Mask" user)
          (41 "Cmts.User" user) (44 "Edge.Cuts" user) (46 "B.CrtYd" user) (47 "F.CrtYd" user) (49 "F.Fab" user))
        """;

    /// <summary>KiCad numbers the nets, and keeps 0 for none.</summary>
    private readonly List<string> _nets = ["", .. parts.SelectMany(placed => placed.Part.Nets.Values)
        .Distinct().Order(StringComparer.Ordinal)];

    public string Text => string.Join('\n', [
        "(kicad_pcb (version 20211014) (generator wayside) (general (thickness 1.6)) (paper \"A4\")",
        $"(title_block (title \"Wayside {name}\") (comment 1 \"Untested design: nobody has built this board.\")",
        "  (comment 2 \"Footprints are from KiCad's libraries, CC BY-SA 4.0 with their exception for designs.\"))",
        Layers,
        "(setup (pad_to_mask_clearance 0.05))",
        .. _nets.Select(Net),
        .. parts.Select(FootprintOf),
        .. plan.Labels.Concat(parts.Select(placed => placed.Caption).OfType<Label>())
            .Select(label => $"(gr_text {Expression.Quoted(label.Text)} {Lettering(label, label.At, "F.SilkS")})"),
        $"(gr_rect (start 0 0) (end {plan.Outline.Right} {plan.Outline.Bottom}) (layer \"Edge.Cuts\") (width 0.1) (fill none))",
        .. tracks.Select(TrackOf),
        Pour("F.Cu"),
        Pour("B.Cu"),
        .. plan.BareAreas.Select(area => KeepOut(area, "not_allowed")),
        .. parts.Where(placed => placed.Part.IsMountingHole).Select(hole => KeepOut(hole.Body, "allowed")),
        ")"]);

    private static string Words(Point point) => $"{Math.Round(point.X, 4)} {Math.Round(point.Y, 4)}";

    private static string Polygon(Box box) => $"(polygon (pts {string.Join(' ', box.Corners.Select(corner => $"(xy {Words(corner)})"))}))";

    private static string Lettering(Label label, Point at, string layer) =>
        $"(at {Words(at)} {label.Degrees}) (layer \"{layer}\") " +
        $"(effects (font (size {label.Height} {label.LetterWidth:0.###}) (thickness {label.Stroke:0.###})))";

    private static string KeepOut(Box area, string tracks) =>
        "(zone (net 0) (net_name \"\") (layers F&B.Cu) (hatch edge 0.5) " +
        $"(keepout (tracks {tracks}) (vias {tracks}) (pads allowed) (copperpour not_allowed) (footprints allowed)) {Polygon(area)})";

    private static string Field(PlacedPart placed, string field, Label label, string layer) =>
        $"(fp_text {field} {Expression.Quoted(label.Text)} {Lettering(label, (label.At - placed.At).Turned(-placed.Degrees), layer)})";

    private string Net(string net) => $"(net {_nets.IndexOf(net)} {Expression.Quoted(net)})";

    private string Pour(string layer) =>
        $"(zone (net {_nets.IndexOf(KitBoard.Ground)}) (net_name \"{KitBoard.Ground}\") (layer \"{layer}\") (hatch edge 0.5) " +
        "(connect_pads (clearance 0.4)) (min_thickness 0.3) (fill yes (thermal_gap 0.4) (thermal_bridge_width 0.4)) " +
        $"{Polygon(plan.Outline.Grown(-0.8))})";

    private string TrackOf(Track track) => track.IsVia
        ? $"(via (at {Words(track.From)}) (size {track.Gauge.ViaDiameter}) (drill {track.Gauge.ViaDrill}) " +
            $"(layers \"F.Cu\" \"B.Cu\") (net {_nets.IndexOf(track.Net)}))"
        : $"(segment (start {Words(track.From)}) (end {Words(track.To)}) (width {track.Gauge.Width}) " +
            $"(layer \"{(track.IsOnBack ? "B.Cu" : "F.Cu")}\") (net {_nets.IndexOf(track.Net)}))";

    /// <summary>The library's footprint with our lettering for its own. Ours keep theirs, which lies inside their outlines.</summary>
    private string FootprintOf(PlacedPart placed)
    {
        (Label designator, Label? value) = placed.Lettering;
        IEnumerable<Expression> kept = placed.Footprint.Source.Children.Where(child => child.Keyword switch
        {
            "fp_text" => placed.Footprint.IsOurs && child.Text(0) == "user",
            "version" or "generator" or "tags" => false,
            _ => !child.IsOn("F.Fab"),
        });
        return string.Join("\n  ", [
            $"(footprint {Expression.Quoted(placed.Footprint.Name)} (at {Words(placed.At)} {placed.Degrees})",
            Field(placed, "reference", designator, "F.SilkS"),
            Field(placed, "value", value ?? new Label(placed.Part.Value, placed.Body.Centre), value is null ? "F.Fab" : "F.SilkS"),
            .. kept.Select(child => ItemOf(placed, child).ToString()),
            ")"]);
    }

    /// <summary>KiCad gives a pad's or a text's place within its footprint, but its angle on the board.</summary>
    private Expression ItemOf(PlacedPart placed, Expression item)
    {
        List<Expression> children = [.. item.Children.Where(child => child.Keyword != "tstamp").Select(child =>
            child.Keyword == "at" && item.Keyword != "model"
                ? Expression.Parse($"(at {Words(child.Point)} {(child.Number(2) + placed.Degrees) % 360})")
                : child)];
        if (item.Keyword == "pad" && placed.Part.Nets.TryGetValue(item.Text(0), out string? net))
        {
            children.Add(Expression.Parse(Net(net)));
        }

        return item with { Children = children };
    }
}
