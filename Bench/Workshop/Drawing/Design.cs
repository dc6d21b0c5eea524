namespace Wayside.Bench.Workshop.Drawing;

/// <summary>All that a schematic says, before anything has a place: the parts of one circuit or board, and their pins' nets.</summary>
/// <param name="Folder">Under hardware/: rs485, kit/detector.</param>
internal sealed record Design(string Folder, Netlist Netlist)
{
    /// <summary>The folder of every circuit and of every board.</summary>
    public static IEnumerable<string> Folders => HardwareFolder.Circuits.Concat(Directory.GetDirectories(HardwareFolder.PathOf("kit"))
        .Where(folder => File.Exists(Path.Combine(folder, "board.cir")))
        .Select(folder => $"kit/{Path.GetFileName(folder)}")
        .Order(StringComparer.Ordinal));

    public bool IsBoard => Blocks.Any();

    /// <summary>A board's connectors are parts, so its ports need none.</summary>
    public IReadOnlyList<string> Ports => IsBoard ? [] : Netlist.Ports;

    public IEnumerable<Element> Blocks => Netlist.Elements.Where(IsBlock);

    /// <summary>The units of each part that is soldered in, which leaves out a board's blocks.</summary>
    public IEnumerable<IGrouping<string, Element>> Packages =>
        Netlist.Elements.Where(element => !IsBlock(element)).GroupBy(element => element.Designator);

    public static string FileOf(string folder) => folder.StartsWith("kit/", StringComparison.Ordinal) ? $"{folder}/board.cir" : $"{folder}/circuit.cir";

    public static Design Of(string folder) => new(folder, Netlist.Parse(HardwareFolder.Read(FileOf(folder))));

    public List<Part> Parts()
    {
        string[][] listed = [.. Table("parts.csv")];
        Queue<string[]> terminals = new(Table("terminals.csv"));
        List<Part> parts = [];
        foreach (Element element in Netlist.Elements)
        {
            string description = listed.FirstOrDefault(row => row[0].Split(' ').Contains(element.Designator))?[2] ?? "";
            Part part = IsBlock(element) ? BlockOf(element) : new Part(element.Name, element.Value, description, PinsOf(element, terminals));
            parts.Add(part with { Heading = IsBoard ? CommentAbove(element) : "" });
        }

        return [.. parts, .. Packages.Select(package => SupplyOf(package.First())).Where(supply => supply.Pins.Count > 0)];
    }

    private static bool IsBlock(Element element) => element.Name[0] == 'N';

    /// <summary>A block has on its left the ports that its own schematic has there.</summary>
    private static Part BlockOf(Element element)
    {
        string circuit = element.Model.Replace('_', '-');
        IReadOnlyList<string> ports = Netlist.OfCircuit(circuit).Ports;
        string[] left = [.. ports.Intersect(Placement.Of(circuit).Labels.Where(label => label.Place.Direction == Point.Left).Select(label => label.Net))];
        return new Part(element.Name, circuit, "", [.. ports.Zip(element.Nets, (port, net) => new Pin(port, port, "", net))])
        {
            Sides = string.Join(' ', [.. left, "|", .. ports.Except(left)]),
        };
    }

    private static Part SupplyOf(Element element) => new(
        element.Designator,
        Part.Supply,
        "",
        [.. PinOut.Find(element)?.Fixed.Where(pin => Label.IsRail(pin.Value)).Select(pin => new Pin(pin.Key, "", pin.Key, pin.Value)) ?? []]);

    private static List<Pin> PinsOf(Element element, Queue<string[]> terminals)
    {
        PinOut? pinOut = PinOut.Find(element);
        string[]? numbers = pinOut?.Units.ElementAtOrDefault(element.Unit);
        List<Pin> pins = [];
        foreach ((int index, string net) in element.Nets.Index())
        {
            string node = Models.NodesOf(element.Model)?.ElementAtOrDefault(index) ?? $"{index + 1}";
            string number = numbers is null ? "?" : numbers.ElementAtOrDefault(index) ?? PinOut.NoPin;
            if (element.Model.StartsWith("TERMINAL", StringComparison.Ordinal) && terminals.TryDequeue(out string[]? terminal))
            {
                pins.Add(new Pin(node, terminal[1], terminal[0], net));
            }
            else if (number != PinOut.NoPin)
            {
                pins.Add(new Pin(node, pinOut?.Names.ElementAtOrDefault(index) ?? (element.Name[0] == 'J' ? "" : node.ToUpperInvariant()), number, net));
            }
        }

        return pins;
    }

    private string CommentAbove(Element element)
    {
        IEnumerable<string> upwards = File.ReadLines(HardwareFolder.PathOf(FileOf(Folder))).Skip(1).TakeWhile(line => line.Trim() != element.Line).Reverse();
        IEnumerable<string> comment = upwards.SkipWhile(line => !line.StartsWith('*')).TakeWhile(line => line.StartsWith('*')).Reverse();
        return string.Join(' ', comment.Select(line => line.TrimStart('*', ' ')));
    }

    private IEnumerable<string[]> Table(string file) =>
        File.Exists(HardwareFolder.PathOf($"{Folder}/{file}")) ? HardwareFolder.Rows($"{Folder}/{file}") : [];
}
