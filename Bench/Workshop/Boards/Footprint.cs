namespace Wayside.Bench.Workshop.Boards;

/// <summary>A footprint from KiCad's libraries, or from ours in hardware/kit/Wayside.pretty.</summary>
/// <param name="Name">As library:name.</param>
/// <param name="Strokes">A box round each line, arc and circle of its silk screen.</param>
/// <param name="Extent">A box round its courtyard and its silk screen.</param>
internal sealed record Footprint(string Name, Expression Source, IReadOnlyList<Pad> Pads, IReadOnlyList<Box> Strokes, Box Extent)
{
    private const string OurLibrary = "Wayside";

    public static string KiCadLibraries => Environment.GetEnvironmentVariable("KICAD6_FOOTPRINT_DIR") ?? "/usr/share/kicad/footprints";

    public bool IsOurs => Name.StartsWith(OurLibrary + ":", StringComparison.Ordinal);

    public static Footprint Read(string name)
    {
        string[] words = name.Split(':');
        string path = Path.Combine(words[0] == OurLibrary ? HardwareFolder.PathOf("kit") : KiCadLibraries,
            $"{words[0]}.pretty", $"{words[^1]}.kicad_mod");
        if (!File.Exists(path))
        {
            throw new InvalidDataException(
                $"There is no footprint {path}. Install KiCad 6's footprints, or correct hardware/footprints.csv.");
        }

        Expression source = Expression.Parse(File.ReadAllText(path));
        Box[] strokes = [.. Shapes(source, "F.SilkS")];
        return new Footprint(name, source, [.. source.All("pad").Select(ReadPad)], strokes,
            Box.Around([.. Shapes(source, "F.CrtYd"), .. strokes]));
    }

    private static Pad ReadPad(Expression pad)
    {
        Box box = Box.Around(default, pad["size"].Number(0), pad["size"].Number(1)).Turned((int)pad["at"].Number(2)).Moved(pad["at"].Point);
        return new Pad(pad.Text(0), box, pad.Text(2) is "circle" or "oval", pad.Text(1) != "smd");
    }

    private static IEnumerable<Box> Shapes(Expression source, string layer) =>
        source.Children.Where(shape => shape.Keyword != "fp_text" && shape.IsOn(layer)).Select(Bounds);

    private static Box Bounds(Expression shape)
    {
        if (shape.Keyword == "fp_circle")
        {
            double diameter = 2 * shape["center"].Point.DistanceTo(shape["end"].Point);
            return Box.Around(shape["center"].Point, diameter, diameter);
        }

        IEnumerable<Expression> points = shape.Keyword == "fp_poly" ? shape["pts"].Children : shape.Children;
        return Box.Around([.. points.Where(point => point.Keyword is "start" or "mid" or "end" or "xy").Select(point => point.Point)]);
    }
}
