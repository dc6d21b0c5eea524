using System.Globalization;

namespace Wayside.Bench.Workshop.Boards;

/// <summary>One of the kit's boards as its board.cir describes it, flattened to packages and pins.</summary>
internal sealed record KitBoard(string Name, IReadOnlyList<Part> Parts, IReadOnlyList<Terminal> Terminals)
{
    public const string Ground = "0";

    private static readonly string[] GlobalNets = [Ground, "v3", "v5", "v12"];

    public static IReadOnlyList<string> Names { get; } = ["controller", "detector", "output"];

    /// <summary>The nets of the terminals so marked, those between a stop section's diodes, and those between two relays' contacts.</summary>
    public IReadOnlySet<string> TractionNets => Terminals.Where(terminal => terminal.CarriesTraction).Select(terminal => terminal.Net)
        .Concat(Parts.Where(part => part.Circuit == "stop-section-abc").SelectMany(part => part.Nets.Values))
        .Concat(Parts.Where(part => part.Kind == "K").SelectMany(ContactNets).CountBy(net => net)
            .Where(net => net.Value > 1).Select(net => net.Key))
        .ToHashSet();

    public static string FileOf(string name) => HardwareFolder.PathOf($"kit/{name}/{name}.kicad_pcb");

    public static KitBoard Read(string name)
    {
        ILookup<bool, Element> isCircuit = Netlist.Parse(HardwareFolder.Read($"kit/{name}/board.cir")).Elements
            .ToLookup(element => HardwareFolder.Circuits.Contains(element.Model.Replace('_', '-')));
        IEnumerable<Terminal> terminals = HardwareFolder.Rows($"kit/{name}/terminals.csv")
            .Select(cells => new Terminal(int.Parse(cells[0], CultureInfo.InvariantCulture), cells[1], cells[2], cells[3] == "yes"));
        return new KitBoard(name, [.. Packages(isCircuit[false], $"kit/{name}", net => net), .. isCircuit[true].SelectMany(PartsOf)],
            [.. terminals]);
    }

    /// <summary>A relay's model has its coil first, and then its first front contact.</summary>
    private static IEnumerable<string> ContactNets(Part relay) => PinOut.All[relay.Value].Units[0][2..4].Select(pin => relay.Nets[pin]);

    private static IEnumerable<Part> PartsOf(Element instance)
    {
        string folder = instance.Model.Replace('_', '-');
        Netlist circuit = Netlist.OfCircuit(folder);
        if (circuit.Ports.Count != instance.Nets.Count)
        {
            throw new InvalidDataException($"\"{instance.Line}\" must give a net for each of: {string.Join(' ', circuit.Ports)}.");
        }

        Dictionary<string, string> outside = circuit.Ports.Zip(instance.Nets).ToDictionary();
        string OnBoard(string net) => outside.GetValueOrDefault(net) ?? (GlobalNets.Contains(net) ? net : $"{instance.Name}.{net}");
        return Packages(circuit.Elements, folder, OnBoard).Select(part => part with
        {
            Designator = part.Kind + instance.Name[1..] + part.Designator[part.Kind.Length..].PadLeft(2, '0'),
            Instance = instance.Name,
            Circuit = folder,
        });
    }

    private static IEnumerable<Part> Packages(IEnumerable<Element> elements, string folder, Func<string, string> onBoard)
    {
        string[][] rows = [.. HardwareFolder.Rows($"{folder}/parts.csv")];
        foreach (IGrouping<string, Element> units in elements.GroupBy(element => element.Designator))
        {
            string[] row = rows.FirstOrDefault(cells => cells[0].Split(' ').Contains(units.Key))
                ?? throw new InvalidDataException($"hardware/{folder}/parts.csv has no row for {units.Key}. Add one.");
            Dictionary<string, string> nets = Pins([.. units]).ToDictionary(pin => pin.Number, pin => onBoard(pin.Net));
            yield return new Part(units.Key, "", "", units.First().Value, row[2], decimal.Parse(row[3], CultureInfo.InvariantCulture), nets);
        }
    }

    /// <summary>The pins of the units in use, of the spare units, and of the supply.</summary>
    private static IEnumerable<(string Number, string Net)> Pins(Element[] units)
    {
        PinOut pinOut = PinOut.Of(units[0]);
        IEnumerable<string> Spare(int unit) => pinOut.Spare.Select(net => net == "loop" ? $"{units[0].Designator}_spare_{unit}" : net);
        return pinOut.Units
            .SelectMany((pins, unit) => pins.Zip(units.FirstOrDefault(element => element.Unit == unit)?.Nets ?? Spare(unit)))
            .Concat(pinOut.Fixed.Select(pin => (First: pin.Key, Second: pin.Value)))
            .Where(pin => pin.First != "-" && pin.Second != "-");
    }
}
