using System.Globalization;
using System.Text.RegularExpressions;

namespace Wayside.Bench.Workshop.Boards;

/// <summary>What is placed by hand on a board, from its placement.txt. hardware/kit/README.md lists the kinds of line.</summary>
internal sealed partial class FloorPlan
{
    private const double HoleInset = 4;

    private readonly KitBoard _board;

    public FloorPlan(KitBoard board, string text)
    {
        _board = board;
        Loose = [.. board.Parts.Select(PlacedPart.Of)];
        foreach ((int index, string line) in text.Split('\n').Index())
        {
            try
            {
                Follow(line.Split('#')[0].Split(' ', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries));
            }
            catch (Exception error) when (error is InvalidDataException or FormatException)
            {
                throw new InvalidDataException($"hardware/kit/{board.Name}/placement.txt, line {index + 1}: {error.Message}", error);
            }
        }

        if (Loose.Find(placed => placed.Part.IsTerminalBlock) is { } block)
        {
            throw new InvalidDataException(
                $"hardware/kit/{board.Name}/placement.txt puts {block.Part.Designator} on no edge. Add it to a line \"terminals\".");
        }
    }

    public Box Outline { get; private set; }

    public List<PlacedPart> Fixed { get; } = [];

    /// <summary>The parts that are left to the <see cref="Placer"/>.</summary>
    public List<PlacedPart> Loose { get; }

    public List<Label> Labels { get; } = [];

    /// <summary>Areas with no loose parts, where a plug or a screwdriver needs room.</summary>
    public List<Box> ClearAreas { get; } = [];

    /// <summary>Areas with neither parts nor copper.</summary>
    public List<Box> BareAreas { get; } = [];

    /// <summary>The point that a circuit's parts gather round, by its instance.</summary>
    public Dictionary<string, Point> Blocks { get; } = [];

    public HashSet<string> SupplyNets { get; } = [KitBoard.Ground];

    private static double Number(string word) => double.Parse(word, CultureInfo.InvariantCulture);

    private static Point PointAt(string x, string y) => new(Number(x), Number(y));

    private static Point Side(string word) => word switch
    {
        "top" => new(0, -1),
        "bottom" => new(0, 1),
        "left" => new(-1, 0),
        "right" => new(1, 0),
        _ => throw new InvalidDataException($"\"{word}\" is not a side. Use top, bottom, left or right."),
    };

    [GeneratedRegex(@"\{(.+?)\}")]
    private static partial Regex Braces();

    private void Follow(string[] words)
    {
        switch (words)
        {
            case []:
                break;
            case ["size", string width, string height]:
                Outline = new Box(0, 0, Number(width), Number(height));
                Fixed.AddRange(Outline.Grown(-HoleInset).Corners.Select(MountingHole));
                break;
            case ["terminals", string last, string side, string start]:
                PlaceTerminals((int)Number(last), new TerminalStrip(Outline, Side(side), Number(start)));
                break;
            case ["part", string name, string x, string y, string degrees, string side]:
                Fix(Find(name) with { At = Grid.Snap(PointAt(x, y)), Degrees = (int)Number(degrees), LabelSide = Side(side) });
                break;
            case ["pin", string name, string net, string side, .. string[] text]:
                LabelPin(Find(name), net, Side(side), string.Join(' ', text));
                break;
            case ["block", string name, string x, string y]:
                Blocks[Find(name).Part.Instance] = PointAt(x, y);
                break;
            case ["text", string x, string y, string height, string degrees, .. string[] text]:
                string filled = Braces().Replace(string.Join(' ', text), match => DesignatorsOf(match.Groups[1].Value));
                Labels.Add(new Label(filled.Replace(" | ", "\n"), PointAt(x, y), Number(height), (int)Number(degrees)));
                break;
            case ["clear" or "bare", string left, string top, string right, string bottom]:
                (words[0] == "bare" ? BareAreas : ClearAreas).Add(Box.Around([PointAt(left, top), PointAt(right, bottom)]));
                break;
            case ["supply", .. string[] names]:
                SupplyNets.UnionWith(names.SelectMany(NetsOf));
                break;
            default:
                throw new InvalidDataException($"\"{string.Join(' ', words)}\" is none of the lines that hardware/kit/README.md lists.");
        }
    }

    private PlacedPart MountingHole(Point at, int index)
    {
        Part hole = new($"H{index + 1}", "", "", "M3", "mounting hole", 0, new Dictionary<string, string>());
        return PlacedPart.Of(hole) with { At = at, LabelSide = new Point(0, at.Y < Outline.Centre.Y ? 1 : -1) };
    }

    private void PlaceTerminals(int last, TerminalStrip strip)
    {
        int done = Fixed.Where(placed => placed.Part.IsTerminalBlock).Sum(placed => placed.Part.Nets.Count);
        while (done < last && Loose.Find(placed => placed.Part.IsTerminalBlock) is { } next)
        {
            PlacedPart block = strip.Append(next);
            Fix(block);
            Labels.AddRange(TerminalStrip.LabelsOf(block, _board.Terminals.Skip(done)));
            done += block.Part.Nets.Count;
        }
    }

    private void LabelPin(PlacedPart placed, string net, Point side, string text)
    {
        Pad pad = placed.Pads.FirstOrDefault(pad => pad.Net == net && Fixed.Contains(placed))
            ?? throw new InvalidDataException($"{placed.Part.Designator} needs a line \"part\" above this one, and a pin on {net}.");
        Labels.Add(new Label(text, pad.Box.Centre, 1.5).Beside(placed.Body, side));
    }

    private void Fix(PlacedPart placed)
    {
        Loose.RemoveAll(loose => loose.Part == placed.Part);
        Fixed.Add(placed);
    }

    /// <summary>Parts go by value or circuit, and by a net after @, because designators move when a circuit changes.</summary>
    private PlacedPart Find(string name)
    {
        string[] words = name.Split('@');
        return Fixed.Concat(Loose).FirstOrDefault(placed =>
                (placed.Part.Value == words[0] || placed.Part.Circuit == words[0]) && words.Skip(1).All(placed.Part.Nets.Values.Contains))
            ?? throw new InvalidDataException(
                $"The board has no {name}. Give a part's value or a circuit's name, and after @ one of its nets.");
    }

    private IEnumerable<string> NetsOf(string name) =>
        _board.Parts.Any(part => part.Nets.Values.Contains(name)) ? [name] : Find(name).Part.Nets.Values;

    private string DesignatorsOf(string circuit)
    {
        string instance = Find(circuit).Part.Instance;
        return string.Join(", ", _board.Parts.Where(part => part.Instance == instance).GroupBy(part => part.Kind)
            .Select(kind => kind.Count() == 1 ? kind.First().Designator : $"{kind.First().Designator} to {kind.Last().Designator}"));
    }
}
