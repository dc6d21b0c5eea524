using System.Xml.Linq;

namespace Wayside.Bench.Workshop.Boards;

/// <summary>A board as it comes from the board house, seen from the parts' side, put together from KiCad's plots of its layers.</summary>
internal static class Picture
{
    private const int PixelsPerMillimetre = 10;
    private const string Laminate = "#14532d";

    /// <summary>From the bottom up: KiCad's name for the plot, and the colours for its black and for its white, which is the holes.</summary>
    private static readonly (string Layer, string Ink, string Holes)[] Layers =
        [("F_Cu", "#1c6b3a", Laminate), ("F_Mask", "#d9b45b", "#111111"), ("F_SilkS", "#ffffff", "#111111")];

    public static void Write(string board, Box outline, string scratch, string path)
    {
        KiCad.PlotPictures(board, scratch);
        IEnumerable<string> plots =
            Layers.Select(layer => Recoloured(Path.ChangeExtension(board, null) + $"-{layer.Layer}.svg", layer.Ink, layer.Holes));
        string whole = Path.Combine(scratch, "picture.svg");
        File.WriteAllText(whole, $"""
            <svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {outline.Width} {outline.Height}">
            <rect width="100%" height="100%" fill="{Laminate}"/>{string.Concat(plots)}</svg>
            """);
        KiCad.Run("rsvg-convert", "--width", $"{outline.Width * PixelsPerMillimetre:0}", "--keep-aspect-ratio", "--output", path, whole);
    }

    private static string Recoloured(string plot, string ink, string holes)
    {
        XElement sheet = XElement.Parse(File.ReadAllText(plot).Replace("#000000", ink).Replace("#FFFFFF", holes));

        // KiCad adds an invisible copy of each label for searching, at a size that can crash the renderer.
        sheet.Descendants(sheet.Name.Namespace + "text").Remove();
        return new XElement(sheet.Name, sheet.Attribute("viewBox"), Millimetres(sheet, "width"),
            Millimetres(sheet, "height"), sheet.Elements()).ToString();
    }

    private static XAttribute Millimetres(XElement sheet, string size) =>
        new(size, 10 * System.Xml.XmlConvert.ToDouble(sheet.Attribute(size)!.Value.Replace("cm", "")));
}
