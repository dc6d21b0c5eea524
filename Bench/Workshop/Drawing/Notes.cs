namespace Wayside.Bench.Workshop.Drawing;

/// <summary>The lines under a picture that follow from the netlist: what to do with spare pins, and how a board numbers its blocks' parts.</summary>
internal static class Notes
{
    private const string Open = "-";
    private const string Loop = "loop";

    public static IEnumerable<string> Of(Design design) => design.Packages.SelectMany(SparePins).Concat(design.Blocks.Select(Designators));

    private static IEnumerable<string> SparePins(IGrouping<string, Element> package)
    {
        if (PinOut.Find(package.First()) is not PinOut pinOut)
        {
            yield break;
        }

        string[][] spareUnits = [.. pinOut.Units.Where((_, unit) => package.All(element => element.Unit != unit))];
        (string Pin, string Net)[] pins =
        [
            .. spareUnits.SelectMany(unit => unit.Zip(pinOut.Spare)),
            .. pinOut.Fixed.Where(pin => !Label.IsRail(pin.Value)).Select(pin => (pin.Key, pin.Value)),
        ];
        string[] steps =
        [
            .. pins.Where(pin => pin.Net is not (Open or Loop)).GroupBy(pin => pin.Net, pin => pin.Pin).Select(net => $"join {List(net)} to {Label.NameOf(net.Key)}"),
            .. spareUnits.Where(_ => pinOut.Spare.Contains(Loop)).Select(unit => $"join {List(unit.Where((_, node) => pinOut.Spare[node] == Loop))} together"),
            .. pins.Where(pin => pin.Net == Open).GroupBy(pin => pin.Net, pin => pin.Pin).Select(open => $"leave {List(open)} open"),
        ];
        if (steps.Length > 0)
        {
            yield return $"Other pins of {package.Key}: {string.Join("; ", steps)}.";
        }
    }

    private static string Designators(Element block)
    {
        IEnumerable<string> ranges = Netlist.OfCircuit(block.Model).Elements
            .Select(element => element.Designator)
            .GroupBy(name => string.Concat(name.TakeWhile(char.IsLetter)), name => string.Concat(name.SkipWhile(char.IsLetter)).PadLeft(2, '0'))
            .OrderBy(kind => kind.Key, StringComparer.Ordinal)
            .Select(kind => string.Join(" to ", new[] { kind.Min(), kind.Max() }.Distinct().Select(number => $"{kind.Key}{block.Name[1..]}{number}")));
        return $"{block.Name} is {block.Model.Replace('_', '-')}: {string.Join(", ", ranges)}.";
    }

    private static string List(IEnumerable<string> pins) => pins.OrderBy(pin => (pin.Length, pin)).ToArray() switch
    {
        [string only] => only,
        var all => $"{string.Join(", ", all[..^1])} and {all[^1]}",
    };
}
