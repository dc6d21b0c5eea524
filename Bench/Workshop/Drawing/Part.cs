namespace Wayside.Bench.Workshop.Drawing;

/// <summary>One pin as it is drawn.</summary>
/// <param name="Node">What its SPICE model calls it.</param>
/// <param name="Name">What its data sheet or the silk screen calls it.</param>
internal sealed record Pin(string Node, string Name, string Number, string Net);

/// <summary>What one symbol stands for: a part, one unit of a part, a package's supply pins, or a whole circuit on a board.</summary>
/// <param name="Description">From the parts list, which alone says that a capacitor is electrolytic or a diode a Zener.</param>
internal sealed record Part(string Name, string Value, string Description, IReadOnlyList<Pin> Pins)
{
    public const string Supply = "supply";

    /// <summary>On a board, the comment that it comes under.</summary>
    public string Heading { get; init; } = "";

    /// <summary>For a block, which of its ports are on the left and which on the right, as in a <see cref="Placement"/>.</summary>
    public string Sides { get; init; } = "";

    public bool IsOnRailsAlone => Pins.All(pin => Label.IsRail(pin.Net));

    /// <summary>The letters of its designator: R, RV, U.</summary>
    public string Kind => string.Concat(Name.TakeWhile(char.IsLetter));

    public string Nodes => string.Join(' ', Pins.Select(pin => pin.Node));

    public bool Is(string word) => Description.Contains(word, StringComparison.Ordinal);
}
