using Wayside.Bench.Files;

namespace Wayside.Bench.Layouts.Kit;

public enum KitUnitKind
{
    Controller,
    Detector,
    Output,
}

/// <summary>A screw terminal, with the number and the label that are printed beside it.</summary>
public sealed record KitTerminal(KitUnit Unit, int Number, string Label, string Net, bool CarriesTraction)
{
    public string Place => $"{Unit.Name}, terminal {Number}";
}

/// <summary>One of a kit's circuit boards. Those of a kind are numbered from 1.</summary>
public sealed record KitUnit(KitUnitKind Kind, int Number)
{
    private static readonly Dictionary<KitUnitKind, string[][]> TerminalRows =
        Enum.GetValues<KitUnitKind>().ToDictionary(kind => kind, kind => KitTables.Rows($"{Words.Kebab(kind)}/terminals.csv").ToArray());

    public static KitUnit Controller { get; } = new(KitUnitKind.Controller, 1);

    public string Name => Kind switch
    {
        KitUnitKind.Controller => "controller",
        KitUnitKind.Detector => $"detector {Number}",
        _ => $"output board {Number}",
    };

    /// <summary>Where its description is, below hardware/.</summary>
    public string Folder => $"kit/{Words.Kebab(Kind)}";

    public IEnumerable<KitTerminal> Terminals =>
        TerminalRows[Kind].Select(row => new KitTerminal(this, KitTables.Number(row[0]), row[1], row[2], row[3] == "yes"));

    public KitTerminal Terminal(string label) => Terminals.Single(terminal => terminal.Label == label);

    /// <summary>Several terminals are labelled 0V. This is the one that belongs to another terminal.</summary>
    public KitTerminal GroundAfter(string label) => Terminals.Skip(Terminal(label).Number).First(terminal => terminal.Label == "0V");
}
