using System.Globalization;
using System.Xml.Linq;
using Wayside.Bench.Workshop;
using Wayside.Bench.Workshop.Drawing;

namespace Wayside.Bench.Tests.Hardware;

[TestClass]
public sealed class DrawingTests
{
    public static IEnumerable<string> Folders => Design.Folders;

    public static IEnumerable<string> Circuits => HardwareFolder.Circuits;

    [TestMethod]
    [DynamicData(nameof(Folders))]
    public void The_committed_picture_is_fresh_and_legible(string folder)
    {
        Schematic schematic = Schematic.Of(folder);

        Assert.IsTrue(schematic.ToSvg() == Picture(folder), $"It is stale. Run: dotnet run --project Bench/Workshop -- draw {folder}");
        Assert.AreEqual("", string.Join(", ", schematic.Clashes), $"These lie over something. Move them in hardware/{folder}/drawing.txt.");
    }

    [TestMethod]
    [DynamicData(nameof(Folders))]
    public void The_picture_s_wires_join_the_pins_that_the_netlist_joins(string folder) =>
        CollectionAssert.AreEquivalent(Wired(Design.Of(folder)), Traced(Picture(folder)));

    [TestMethod]
    public void A_swapped_pair_of_nets_is_caught()
    {
        Design swapped = Changed("mains-reference", "XU1 n1 0", "XU1 0 n1");
        string redrawn = new Schematic(swapped, Placement.Of("mains-reference")).ToSvg();

        Assert.AreNotEqual(Picture("mains-reference"), redrawn);
        CollectionAssert.AreNotEquivalent(Wired(swapped), Traced(Picture("mains-reference")));
        CollectionAssert.AreEquivalent(Wired(swapped), Traced(redrawn));
    }

    [TestMethod]
    [DataRow("track-receiver", "track-selector")]
    [DataRow("relay-drive", "pilot-receiver")]
    [DataRow("relay-drive", "kit")]
    public void Wrong_or_missing_places_still_give_the_right_wiring(string folder, string placesOf) =>
        CollectionAssert.AreEquivalent(Wired(Design.Of(folder)), Traced(new Schematic(Design.Of(folder), Placement.Of(placesOf)).ToSvg()));

    [TestMethod]
    public void A_label_over_a_part_is_reported() =>
        Assert.Contains("reference", new Schematic(Design.Of("references"), Placement.Parse("R1 0 0\nlabel reference 0 0", "")).Clashes);

    [TestMethod]
    public void A_bad_place_is_refused_with_its_line() =>
        Assert.StartsWith("drawing.txt:2:", Assert.Throws<FormatException>(() => Placement.Parse("R1 1 2\nR2 1 2 sideways", "drawing.txt")).Message);

    [TestMethod]
    [DynamicData(nameof(Folders))]
    public void The_parts_list_agrees_with_the_netlist_and_every_part_has_a_pin_out(string folder)
    {
        Design design = Design.Of(folder);

        CollectionAssert.AreEquivalent(Listed(folder), Fitted(design));
        Assert.IsEmpty(design.Packages.SelectMany(units => units).Where(unit => PinOut.Of(unit).Units[unit.Unit].Length != unit.Nets.Count));
    }

    [TestMethod]
    public void A_value_changed_in_the_netlist_alone_is_caught() =>
        Assert.AreEqual("R2 33k", Fitted(Changed("references", " 4.7k", " 33k")).Except(Listed("references")).Single());

    [TestMethod]
    [DynamicData(nameof(Circuits))]
    public void The_index_links_to_the_picture(string circuit) =>
        Assert.IsTrue(HardwareFolder.Read("README.md").Contains($"({circuit}/schematic.svg)", StringComparison.Ordinal));

    private static string Picture(string folder) => HardwareFolder.Read($"{folder}/schematic.svg").ReplaceLineEndings("\n");

    private static Design Changed(string folder, string old, string replacement) =>
        new(folder, Netlist.Parse(HardwareFolder.Read(Design.FileOf(folder)).Replace(old, replacement)));

    private static string[] Fitted(Design design) =>
        [.. design.Packages.SelectMany(units => units).Select(unit => $"{unit.Designator} {unit.Value}").Distinct()];

    private static string[] Listed(string folder) =>
        [.. HardwareFolder.Rows($"{folder}/parts.csv").SelectMany(row => row[0].Split(' ').Select(designator => $"{designator} {row[1]}"))];

    /// <summary>For each net, its pins, and its name if it is a port or a supply.</summary>
    private static string[] Wired(Design design) =>
    [
        .. design.Parts().SelectMany(part => part.Pins.Select(pin => (pin.Net, Name: $"{part.Name}.{pin.Node}")))
            .GroupBy(pin => pin.Net, pin => pin.Name)
            .Select(net => Words(Label.IsRail(net.Key) || design.Ports.Contains(net.Key) ? net.Append(net.Key) : net)),
    ];

    /// <summary>The same, as a reader finds it: wires join at a dot or where one ends on another, and labels join by their names.</summary>
    private static string[] Traced(string svg)
    {
        XElement[] shapes = [.. XDocument.Parse(svg).Descendants()];
        Box[] wires = [.. Strokes("wires").Select(wire => Box.Between(At(wire.Split('L')[0]), At(wire.Split('L')[1])))];
        (string Name, Point At)[] pins = [.. shapes.Where(shape => shape.Attribute("data-pins") is not null).SelectMany(part =>
            part.Attribute("data-pins")!.Value.Split(',').Select(pin => ($"{part.Attribute("data-part")!.Value}.{pin.Split(' ')[0]}", At(pin))))];
        (string Name, Point At)[] labels = [.. shapes.Attributes("data-label").Select(label => (label.Value.Split(' ')[0], At(label.Value)))];
        string[] ports = [.. shapes.Where(shape => shape.Attribute("class")?.Value.EndsWith("port", StringComparison.Ordinal) == true).Select(text => text.Value)];
        Point[] ends =
        [
            .. pins.Concat(labels).Select(end => end.At),
            .. Strokes("wires").SelectMany(wire => wire.Split('L')).Select(At),
            .. Strokes("dots").Select(dot => At(dot.Split('h')[0])),
        ];

        Dictionary<Point, Point> joinedTo = [];
        IEnumerable<Point[]> joints = wires.Select(wire => ends.Where(end => wire.Touches(Box.Between(end, end))).ToArray())
            .Concat(labels.GroupBy(label => label.Name, label => label.At).Select(net => net.ToArray()));
        foreach (Point[] joint in joints)
        {
            foreach (Point other in joint.Select(Root).Where(root => root != Root(joint[0])))
            {
                joinedTo[other] = Root(joint[0]);
            }
        }

        return [.. pins.Concat(labels.Where(label => Label.IsRail(label.Name) || ports.Contains(label.Name))).GroupBy(end => Root(end.At), end => end.Name).Select(Words)];

        string[] Strokes(string style) =>
            shapes.Single(shape => (string?)shape.Attribute("class") == style).Attribute("d")!.Value.Split('M', StringSplitOptions.RemoveEmptyEntries);

        Point Root(Point point) => joinedTo.TryGetValue(point, out Point next) ? Root(next) : point;
    }

    private static Point At(string words) =>
        new(int.Parse(words.Split(' ')[^2], CultureInfo.InvariantCulture), int.Parse(words.Split(' ')[^1], CultureInfo.InvariantCulture));

    private static string Words(IEnumerable<string> names) => string.Join(' ', names.Distinct().Order(StringComparer.Ordinal));
}
