using System.Xml.Linq;

namespace Wayside.Bench.Cli.Wiring.Kit;

/// <summary>Shapes whose look is left to the classes of the page's style sheet.</summary>
internal static class Svg
{
    public static XElement Box(int x, int y, int width, int height, string style) =>
        Element("rect", style, ("x", x), ("y", y), ("width", width), ("height", height));

    public static XElement Disc(int x, int y, int radius, string style) => Element("circle", style, ("cx", x), ("cy", y), ("r", radius));

    public static XElement Path(string steps, string style) => Element("path", style, ("d", steps));

    /// <param name="y">The middle of the line of text.</param>
    public static XElement Text(int x, int y, string text, string style = "words")
    {
        XElement element = Element("text", style, ("x", x), ("y", y + 4));
        element.Value = KitPage.Writable(text);
        return element;
    }

    private static XElement Element(string name, string style, params (string Name, object Value)[] attributes) =>
        new(name, new XAttribute("class", style), attributes.Select(attribute => new XAttribute(attribute.Name, attribute.Value)));
}
