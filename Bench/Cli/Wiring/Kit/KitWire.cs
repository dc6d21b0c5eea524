using Wayside.Bench.Layouts.Kit;

namespace Wayside.Bench.Cli.Wiring.Kit;

/// <summary>What a wire leaves the kit for. A drawing has a symbol for each.</summary>
internal enum Destination
{
    Equipment,
    Booster,
    Rail,
    CommonRail,
    StopRail,
    LampSupply,
    RedLamp,
    YellowLamp,
    GreenLamp,
    Points,
}

/// <summary>Terminals that are joined to each other, to something outside the kit, or both.</summary>
/// <param name="Outside">In words, or null for a wire that stays between the kit's boards.</param>
internal sealed record KitWire(IReadOnlyList<KitTerminal> Terminals, string? Outside = null, Destination Destination = Destination.Equipment)
{
    /// <summary>Where the wire in one of its terminals goes.</summary>
    public string From(KitTerminal terminal) =>
        Outside ?? string.Join(" and ", Terminals.Where(other => other != terminal).Select(other => $"{other.Place} ({other.Label})"));
}
