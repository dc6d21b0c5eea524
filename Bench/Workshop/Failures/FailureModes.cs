using System.Text.RegularExpressions;

namespace Wayside.Bench.Workshop.Failures;

/// <summary>The ways in which a part fails, from its letter and from the names that its model gives to its leads.</summary>
internal sealed partial class FailureModes
{
    private readonly string _circuit;
    private readonly Element _part;
    private readonly string _model;
    private readonly string[] _leads;

    private FailureModes(string circuit, Element part, string models)
    {
        _circuit = circuit;
        _part = part;
        Match model = Regex.Match(models, $@"(?ms)^\.subckt {Regex.Escape(part.Model)} (.*?)$(.*?)^\.ends");
        _model = model.Groups[2].Value;
        _leads = model.Success ? [.. model.Groups[1].Value.Split(' ').Take(part.Nets.Count)] : ["collector", "base", "emitter"];
    }

    private IEnumerable<int> Leads => Enumerable.Range(0, _part.Nets.Count);

    public static Fault[] Of(string circuit, Netlist netlist)
    {
        string models = HardwareFolder.Read("models.lib");
        return [.. netlist.Elements.SelectMany(part => new FailureModes(circuit, part, models).All())];
    }

    private IEnumerable<Fault> All() => _part.Name[0] switch
    {
        'K' => [Open("coil open", 0), Short("coil short", 0, 1), .. Contacts()],
        'S' => Leads.Take(1..^1).SelectMany(lead => new[] { Open(lead), Short($"{_leads[lead]} welded", 0, lead) with { SticksOn = true } }),
        'T' => Pairs(),
        'U' when _leads.Contains("emitter") => [.. Pairs(), Short("LED-collector short", 0, 2)],
        'U' when _leads is ["in", "common", "out"] => Regulator(),
        'U' when _leads.Contains("common") || _leads.Contains("anode") => EveryLeadAndPair(),
        'U' => Chip(),
        'Q' => EveryLeadAndPair(),
        _ when _part.Nets.Count == 2 => [Open("open", 0), Short("short", 0, 1)],
        _ => throw Unknown(),
    };

    /// <summary>Windings, and the two sides of an optocoupler. Either lead of a pair opens it in the same way.</summary>
    private IEnumerable<Fault> Pairs() => Leads.Chunk(2).SelectMany(pair => new[] { Open(pair[0]), Short(pair[0], pair[1]) });

    private IEnumerable<Fault> EveryLeadAndPair() =>
    [
        .. Leads.Select(lead => _leads[lead] == "gate" ? FloatingGate(lead) : Open(lead)),
        .. Leads.SelectMany(first => Leads.Skip(first + 1).Select(second => Short(first, second))),
    ];

    /// <summary>With no common lead, its own current lifts its output towards its input. With its output shorted, it gives nothing.</summary>
    private IEnumerable<Fault> Regulator() =>
    [
        Open(0),
        Open(1) with { Added = $"Rown_{_part.Name} {_part.Nets[0]} {Fault.Loose(_part, 1)} 1k" },
        Open(2),
        Short(0, 1),
        Short(0, 2) with { Cut = [2] },
        Short(1, 2) with { Cut = [2] },
    ];

    // A gate that floats off is the same as an open drain, so this one is charged by leakage.
    private Fault FloatingGate(int lead) => Open(lead) with { Added = $"Rleak_{_part.Name} {_part.Nets[0]} {Fault.Loose(_part, lead)} 10Meg" };

    /// <summary>A welded contact holds the armature: those of its own kind stay closed, and the others cannot close.</summary>
    private IEnumerable<Fault> Contacts()
    {
        bool changeover = _leads.Contains("common");
        int[] Ends(string kind) => [.. Leads.Where(lead => _leads[lead].StartsWith(kind, StringComparison.Ordinal))];
        int[][] Of(string kind) => changeover ? [[Ends("common")[0], Ends(kind)[0]]] : [.. Ends(kind).Chunk(2)];
        Fault Welded(string kind, string other) =>
            new(_circuit, _part, $"{kind} welded", Ends(other), string.Join('\n', Of(kind).Select(pair => Short(pair[0], pair[1]).Added)));

        return [Welded("front", "back") with { SticksOn = true }, Welded("back", "front"), .. Of("front").Concat(Of("back")).Select(pair => Open(pair[1]))];
    }

    private IEnumerable<Fault> Chip()
    {
        bool isSwitch = _leads.Contains("z");
        int[] outputs = [.. Leads.Where(lead => isSwitch ? _leads[lead] == "z" : OutputName().IsMatch(_leads[lead]))];
        int[] channels = [.. Leads.Where(lead => isSwitch && _leads[lead][0] == 'y')];
        IEnumerable<int> inputs = Leads.Except(outputs).Except(channels).Where(lead => _leads[lead] is not ("plus" or "minus"));
        string rail = Rail().Match(_model) is { Success: true } found ? found.Value : PinOut.All.GetValueOrDefault(_part.Model)?.Fixed.Values
            .FirstOrDefault(net => Rail().IsMatch(net)) ?? "v3";
        Fault Stuck(int lead, string net, bool high) => new(
            _circuit, _part, $"{_leads[lead]} stuck {(high ? "high" : "low")}", [lead], $"Rstuck_{_part.Name} {net} {(high ? rail : "0")} 1");

        return outputs.Length == 0 ? throw Unknown() :
        [
            .. outputs.SelectMany(lead => new[] { Stuck(lead, _part.Nets[lead], true), Stuck(lead, _part.Nets[lead], false), Open(lead) }),
            .. inputs.SelectMany(lead => new[] { Stuck(lead, Fault.Loose(_part, lead), true), Stuck(lead, Fault.Loose(_part, lead), false) }),
            .. channels.Select(Open),
        ];
    }

    private Fault Open(int lead) => Open($"{_leads[lead]} open", lead);

    private Fault Open(string name, int lead) => new(_circuit, _part, name, [lead]);

    private Fault Short(int first, int second) => Short($"{_leads[first]}-{_leads[second]} short", first, second) with
    {
        SticksOn = (_leads[first], _leads[second]) is ("collector", "emitter") or ("drain", "source"),
    };

    private Fault Short(string name, int first, int second) =>
        new(_circuit, _part, name, [], $"Rshort_{_part.Name}_{first} {_part.Nets[first]} {_part.Nets[second]} 0.01");

    private NotSupportedException Unknown() =>
        new($"hardware/{_circuit}: nothing says how {_part.Name}, a {_part.Model}, fails. Add its kind to FailureModes.cs.");

    [GeneratedRegex(@"^(out[ab]?|[qy]\d|by\d+|onward)$")]
    private static partial Regex OutputName();

    [GeneratedRegex(@"\bv(5|10|12)\b")]
    private static partial Regex Rail();
}
