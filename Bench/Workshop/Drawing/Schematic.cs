using System.Security;

namespace Wayside.Bench.Workshop.Drawing;

/// <summary>A sheet with its captions, title and notes, as an SVG picture.</summary>
internal sealed class Schematic
{
    private const int Margin = 20;
    private const int LinePitch = 17;
    private const string Style = "path{fill:none;stroke:#000;stroke-width:1.3;stroke-linecap:round;stroke-linejoin:round}.dots{stroke-width:6}"
        + ".middle{text-anchor:middle}.end{text-anchor:end}.net{fill:#05a}.port{fill:#a20}.pin{font-size:9px;fill:#444}.heading{font-size:13px}.title{font-size:16px}";

    private readonly List<Text> _texts = [];

    public Schematic(Design design, Placement placement)
    {
        Sheet = new Sheet(design, placement);
        _texts.AddRange(Sheet.Parts.SelectMany(part => part.Texts).Concat(Sheet.Labels.Select(label => label.Text).OfType<Text>()));
        _texts.AddRange(Sheet.Headings);
        List<Box> taken = [.. Sheet.Room];
        Clashes.AddRange(Sheet.Labels.Where(label => label.Room.Any(box => taken.Count(box.Touches) > 1)).Select(label => Label.NameOf(label.Net)));
        foreach (PlacedPart part in Sheet.Parts)
        {
            AddCaption(part, taken);
        }

        Box picture = Box.Around(taken);
        _texts.Add(new Text(design.Netlist.Title, new Point(picture.Left, picture.Top - 30), 1, "title"));
        _texts.AddRange(placement.Notes.Concat(Notes.Of(design))
            .Select((note, line) => new Text(note, new Point(picture.Left, picture.Bottom + 30 + (line * LinePitch)), 1)));
    }

    public Sheet Sheet { get; }

    /// <summary>The labels and captions that lie over something else.</summary>
    public List<string> Clashes { get; } = [];

    public static Schematic Of(string folder) => new(Design.Of(folder), Placement.Of(folder));

    public string ToSvg()
    {
        Box page = Box.Around(Sheet.Room.Concat(_texts.Select(text => text.Box))).Grown(Margin);
        string size = $"width=\"{page.Width}\" height=\"{page.Height}\"";
        string[] lines =
        [
            $"<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"{page.Left} {page.Top} {page.Width} {page.Height}\" {size} font-family=\"sans-serif\" font-size=\"11\">",
            "<!-- Drawn from the netlist by: the command draw of Bench/Workshop. Do not edit. -->",
            $"<style>{Style}</style>",
            $"<rect x=\"{page.Left}\" y=\"{page.Top}\" {size} fill=\"#fff\"/>",
            $"<path class=\"wires\" d=\"{string.Concat(Sheet.Router.Wires.Select(wire => $"M{wire.From}L{wire.To}"))}\"/>",
            $"<path class=\"dots\" d=\"{string.Concat(Sheet.Junctions.Select(point => $"M{point}h0"))}\"/>",
            .. Sheet.Parts.Select(SvgOf),
            .. Sheet.Labels.Select(SvgOf),
            .. _texts.Select(SvgOf),
            "</svg>\n",
        ];
        return string.Join('\n', lines);
    }

    // The data attributes let a test follow the wires of the finished picture from pin to pin.
    private static string SvgOf(PlacedPart part) =>
        $"<path data-part=\"{Escaped(part.Part.Name)}\" data-pins=\"{Escaped(string.Join(',', part.Leads.Select(lead => $"{lead.Pin.Node} {lead.At}")))}\" "
        + $"{Transform(part.Place)} d=\"{part.Symbol.Path}\"/>";

    private static string SvgOf(Label label) =>
        $"<path data-label=\"{Escaped(label.Net)} {label.At}\" {Transform(new Place(label.At, label.Direction))} d=\"{label.Path}\"/>";

    private static string SvgOf(Text text)
    {
        string classes = $"{text.Runs switch { 0 => "middle", < 0 => "end", _ => "" }} {text.Style}".Trim();
        return $"<text x=\"{text.At.X}\" y=\"{text.At.Y + (text.Size * 2 / 5)}\"{(classes.Length > 0 ? $" class=\"{classes}\"" : "")}>{Escaped(text.Words)}</text>";
    }

    private static string Transform(Place place) =>
        $"transform=\"matrix({place.Direction} {(place.Flipped ? Point.Up : Point.Down).Turned(place.Direction)} {place.At})\"";

    private static string Escaped(string text) => SecurityElement.Escape(text);

    private void AddCaption(PlacedPart part, List<Box> taken)
    {
        Text[]? caption = part.Captions().FirstOrDefault(lines => !lines.Any(line => taken.Any(line.Box.Grown(2).Touches)));
        if (caption is null)
        {
            Clashes.Add(part.Part.Name);
            caption = part.Captions().First();
        }

        _texts.AddRange(caption);
        taken.AddRange(caption.Select(line => line.Box));
    }
}
