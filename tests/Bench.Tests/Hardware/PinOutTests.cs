using System.Globalization;
using System.Text.RegularExpressions;
using Wayside.Bench.Tests.Support;
using Wayside.Bench.Workshop;

namespace Wayside.Bench.Tests.Hardware;

/// <summary>Checks hardware/pin-outs.csv against KiCad's symbols, which other people drew from the data sheets.</summary>
[TestClass]
public sealed partial class PinOutTests
{
    /// <summary>KiCad 6 has no symbol for these, nor for a part with the same pins. Check them against their data sheets before building.</summary>
    private static readonly string[] Unchecked =
        ["74HC4060", "AS-103", "D2F-01L", "ESP32-DEVKIT", "ESP32-DEVKITC-32E", "PCM1808-MODULE", "SFS2-DC12V", "TC4421AVAT", "TC4422AVAT"];

    /// <summary>What symbols call a node's pin, besides the node's own name or its first letter.</summary>
    private static readonly Dictionary<string, string[]> Synonyms = new()
    {
        ["plus"] = ["+", "+vout"],
        ["minus"] = ["-", "-vout"],
        ["in"] = ["vi", "+vin"],
        ["common"] = ["gnd", "-vin"],
        ["out"] = ["vo"],
        ["cathode"] = ["k"],
        ["reference"] = ["ref"],
        ["a"] = ["ina", "1", "a1"],
        ["b"] = ["inb", "2", "a2"],
    };

    public static IEnumerable<string> Models => PinOut.All.Keys.Except(Unchecked).Order(StringComparer.Ordinal);

    [TestMethod]
    [DynamicData(nameof(Models))]
    public void The_pin_out_fits_KiCad_s_symbol(string model) => Assert.AreEqual("", string.Join("; ", Misfits(model, PinOut.All[model])));

    [TestMethod]
    [DataRow("MCP6022", "5", "6")]
    [DataRow("MCP6022", "4", "8")]
    [DataRow("MCP6022", "1", "7")]
    [DataRow("74HC14", "8", "9")]
    [DataRow("74HC595", "11", "12")]
    [DataRow("BC337-40", "1", "3")]
    [DataRow("1N4148", "1", "2")]
    [DataRow("PC817C", "3", "4")]
    [DataRow("G5Q-1-DC12", "3", "4")]
    public void A_swapped_pair_of_pins_is_caught(string model, string one, string other)
    {
        PinOut right = PinOut.All[model];
        PinOut swapped = right with
        {
            Units = [.. right.Units.Select(unit => unit.Select(Swap).ToArray())],
            Fixed = right.Fixed.ToDictionary(pin => Swap(pin.Key), pin => pin.Value),
        };

        Assert.IsNotEmpty(Misfits(model, swapped));

        string Swap(string pin) => pin == one ? other : pin == other ? one : pin;
    }

    [TestMethod]
    public void A_forgotten_supply_pin_is_caught() =>
        Assert.HasCount(2, Misfits("74HC14", PinOut.All["74HC14"] with { Fixed = new Dictionary<string, string>() }));

    private static List<string> Misfits(string model, PinOut pinOut)
    {
        Assert.IsNotEmpty(pinOut.Symbol, $"Give {model} the symbol of a part with the same pins, or name it as unchecked.");
        Dictionary<string, SymbolPin> pins = PinsOf(pinOut.Symbol);
        string[] used = [.. pinOut.Units.SelectMany(unit => unit).Where(pin => pin != PinOut.NoPin), .. pinOut.Fixed.Keys];
        List<string> misfits =
        [
            .. used.Where(pin => !pins.ContainsKey(pin) || used.Count(pin.Equals) > 1).Select(pin => $"pin {pin} is used twice or does not exist"),
            .. pins.Keys.Except(used).Where(pin => pins[pin].Type != "no_connect").Select(pin => $"pin {pin} is left out"),
        ];
        if (misfits.Count > 0)
        {
            return misfits;
        }

        misfits.AddRange(pinOut.Fixed.Where(pin => !FitsNet(pins[pin.Key], pin.Value)).Select(pin => $"{pins[pin.Key]} is not for {pin.Value}"));
        string[] nodes = Workshop.Drawing.Models.NodesOf(model) ?? ["1", "2"];
        foreach (string[] unit in pinOut.Units)
        {
            foreach ((int node, string number) in unit.Index().Where(pin => pin.Item != PinOut.NoPin))
            {
                SymbolPin pin = pins[number];
                bool fits = pinOut.Names.Count == 0 ? FitsNode(pin, nodes[node])
                    : unit == pinOut.Units[0] ? Plain(pin.Name) == Plain(pinOut.Names[node])
                    : IsLike(pin, pins[pinOut.Units[0][node]]);
                if (!fits || pin.Unit != pins[unit[0]].Unit)
                {
                    misfits.Add($"{pin} is not {nodes[node]}");
                }
            }
        }

        return misfits;
    }

    private static bool FitsNet(SymbolPin pin, string net) => (pin.Type, net) switch
    {
        ("power_in", _) => net != "-" && (net == "0") == (Plain(pin.Name) is "gnd" or "vss" or "vee" or "v-"),
        ("input", _) => net != "-",
        _ => net == "-",
    };

    /// <summary>A pin without a name goes by its type, or by where the symbol draws it.</summary>
    private static bool FitsNode(SymbolPin pin, string node) => (Plain(pin.Name), pin.Type, node) switch
    {
        ("", "input", _) => node is "a" or "b" or "minus",
        ("", "output" or "open_collector", _) => node == "out",
        ("", _, "anode") => pin is { X: < 0, Y: > 0 },
        ("", _, "cathode") => pin is { X: < 0, Y: < 0 },
        ("", _, "collector") => pin is { X: > 0, Y: > 0 },
        ("", _, "emitter" or "common") => pin is { X: > 0, Y: < 0 },
        ("", _, "coil1" or "coil2") => pin.X < 0,
        ("", _, "back") => pin is { X: > 0 and < 5, Y: > 0 },
        ("", _, "front") => pin is { X: > 5, Y: > 0 },
        ("", _, _) => node == pin.Number || Synonyms.GetValueOrDefault(node, []).Contains(pin.Number),
        (string name, _, _) => name == node || name == node[..1] || Synonyms.GetValueOrDefault(node, []).Contains(name)
            || (node == $"p{pin.Number}" && pin.Type == "passive"),
    };

    /// <summary>The same pin of two units, such as X1 and Y1.</summary>
    private static bool IsLike(SymbolPin pin, SymbolPin first) => pin.Type == first.Type && pin.Name.Where(char.IsDigit).SequenceEqual(first.Name.Where(char.IsDigit));

    private static string Plain(string name) => string.Concat(name.Where(letter => !"~{}/_".Contains(letter))).ToLowerInvariant();

    private static Dictionary<string, SymbolPin> PinsOf(string symbol)
    {
        string library = symbol.Split(':')[0];
        string text = File.ReadAllText(Path.Combine(Needs.KiCadSymbols(), $"{library}.kicad_sym"))
            .Split("\n  (symbol ").Single(entry => entry.StartsWith($"\"{symbol.Split(':')[1]}\"", StringComparison.Ordinal));
        if (Extends().Match(text) is { Success: true } parent)
        {
            return PinsOf($"{library}:{parent.Groups[1].Value}");
        }

        return text.Split("(symbol ").Skip(1)
            .SelectMany(unit => PinEntry().Matches(unit).Select(pin => new SymbolPin(
                pin.Groups["number"].Value,
                pin.Groups["name"].Value,
                pin.Groups["type"].Value,
                unit.Split('"')[1].Split('_')[^2],
                double.Parse(pin.Groups["x"].Value, CultureInfo.InvariantCulture),
                double.Parse(pin.Groups["y"].Value, CultureInfo.InvariantCulture))))
            .DistinctBy(pin => pin.Number)
            .ToDictionary(pin => pin.Number);
    }

    [GeneratedRegex("""\(extends "([^"]+)"\)""")]
    private static partial Regex Extends();

    [GeneratedRegex("""\(pin (?<type>\w+) \w+ \(at (?<x>\S+) (?<y>\S+) .*?\(name "(?<name>[^"]*)".*?\(number "(?<number>[^"]*)" """, RegexOptions.Singleline)]
    private static partial Regex PinEntry();

    private sealed record SymbolPin(string Number, string Name, string Type, string Unit, double X, double Y);
}
