using System.Globalization;

namespace Wayside.Bench.Workshop.Drawing;

/// <summary>Where a symbol's origin goes, and which way it points.</summary>
/// <param name="Flipped">Whether it is first turned over, top for bottom.</param>
/// <param name="Sides">For a box, the order of its pins.</param>
internal sealed record Place(Point At, Point Direction, bool Flipped = false, string Sides = "");

/// <summary>
/// The file drawing.txt beside a netlist. It says where things go and never what is joined, so it cannot make a schematic wrong.
/// Places are in steps of the grid, with y downwards, and whatever has none is put in rows underneath.
/// <code>
/// R1 14 10 down                    a part, by its first lead: right (the default), down, left or up
/// U1A 18 10 flip                   turned over, top for bottom
/// U2 30 10 ro re de di | a . . b   a box's nodes, down its left and right sides
/// label bias 12 10 left            a port, a supply or a net's name; each pin is wired to the nearest label of its net
/// label bias                       each pin that is not near such a label gets its own, as those on a supply do
/// note Keep it short.              a line under the picture
/// </code>
/// </summary>
internal sealed class Placement
{
    private static readonly string[] Directions = ["right", "down", "left", "up"];

    public Dictionary<string, Place> Parts { get; } = [];

    public List<(string Net, Place Place)> Labels { get; } = [];

    public HashSet<string> LabelledNets { get; } = [];

    public List<string> Notes { get; } = [];

    public static Placement Of(string folder)
    {
        string file = $"{folder}/drawing.txt";
        return Parse(File.Exists(HardwareFolder.PathOf(file)) ? HardwareFolder.Read(file) : "", $"hardware/{file}");
    }

    public static Placement Parse(string text, string file)
    {
        Placement placement = new();
        foreach ((int index, string line) in text.Split('\n', StringSplitOptions.TrimEntries).Index())
        {
            try
            {
                placement.Add(line.Split(' ', StringSplitOptions.RemoveEmptyEntries));
            }
            catch (FormatException)
            {
                throw new FormatException($"{file}:{index + 1}: \"{line}\" is not a place. Write one as \"R1 14 10 down\" or \"label bias 12 10 left\".");
            }
        }

        return placement;
    }

    private static Place PlaceOf(string[] words)
    {
        if (words is not [string x, string y, .. string[] rest])
        {
            throw new FormatException();
        }

        Point at = new Point(int.Parse(x, CultureInfo.InvariantCulture), int.Parse(y, CultureInfo.InvariantCulture)) * Point.Grid;
        if (rest.Contains("|"))
        {
            return new Place(at, Point.Right, Sides: string.Join(' ', rest));
        }

        return rest.Where(word => word != "flip").ToArray() switch
        {
            [] => new Place(at, Point.Right, rest.Contains("flip")),
            [string word] when Directions.Contains(word) => new Place(at, Point.Directions[Array.IndexOf(Directions, word)], rest.Contains("flip")),
            _ => throw new FormatException(),
        };
    }

    private void Add(string[] words)
    {
        switch (words)
        {
            case ["note", .. string[] note]:
                Notes.Add(string.Join(' ', note));
                break;
            case ["label", string net]:
                LabelledNets.Add(net);
                break;
            case ["label", string net, .. string[] place]:
                Labels.Add((net, PlaceOf(place)));
                break;
            case [string part, .. string[] place]:
                Parts[part] = PlaceOf(place);
                break;
        }
    }
}
