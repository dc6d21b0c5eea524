using System.Xml;
using System.Xml.Linq;
using Wayside.Bench.Layouts;
using Wayside.Bench.Simulation.Events;

namespace Wayside.Bench.Cli.Wiring.Kit;

/// <summary>A page to print and take under the layout. It is built as a tree, so a name can only ever be text in it.</summary>
internal static class KitPage
{
    private const string Legend = "Wires that cross are joined only at a dot. Thick wires carry traction current. Grey terminals stay empty.";

    public static void Write(Layout layout, IEnumerable<KitSheet> sheets, TextWriter writer)
    {
        using StreamReader style = new(typeof(KitPage).Assembly.GetManifestResourceStream("KitPage.css")!);
        XElement head = new(
            "head",
            new XElement("meta", new XAttribute("charset", "utf-8")),
            new XElement("meta", new XAttribute("name", "viewport"), new XAttribute("content", "width=device-width")),
            Text("title", $"Wiring of {layout.Name}"),
            new XElement("style", style.ReadToEnd()));
        writer.WriteLine("<!DOCTYPE html>");
        writer.WriteLine(new XElement("html", new XAttribute("lang", "en"), head, new XElement("body", sheets.Select(sheet => Section(layout, sheet)))));
    }

    /// <summary>A layout's name may hold characters that no page can.</summary>
    public static string Writable(string text) =>
        string.Concat(text.EnumerateRunes().Select(rune => !rune.IsBmp || XmlConvert.IsXmlChar((char)rune.Value) ? rune.ToString() : " "));

    private static XElement Section(Layout layout, KitSheet sheet) => new(
        "section",
        Text("h1", $"{layout.Name}: wiring of board {sheet.Board.Name}"),
        new XElement("p", Text("strong", KitSheet.Unbuilt), $" {Legend}"),
        KitDrawing.Of(sheet.Kit, sheet.Wires.All),
        sheet.Tables.Where(table => table.Rows.Count > 0).Select(Table),
        sheet.Notes.Select(note => Text("p", note)),
        Text("p", sheet.CostInWords));

    private static XElement[] Table(WiringTable table)
    {
        IReadOnlyList<string> labels = table.Labels ?? table.Headings;
        IEnumerable<XElement> rows = table.Rows.Select(row => new XElement("tr", row.Take(labels.Count).Select(cell => Text("td", EventText.Value(cell)))));
        XElement headings = new("thead", new XElement("tr", labels.Select(label => Text("th", label))));
        return [Text("h2", table.Title), new XElement("table", headings, new XElement("tbody", rows))];
    }

    private static XElement Text(string element, string text) => new(element, Writable(text));
}
