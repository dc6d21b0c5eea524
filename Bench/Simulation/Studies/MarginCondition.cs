using Wayside.Bench.VirtualBoard;

namespace Wayside.Bench.Simulation.Studies;

/// <summary>One way in which real boards may differ from the estimates.</summary>
public sealed record MarginCondition(string Name, ChipModel Chip)
{
    private static readonly CostTable Usual = CostTable.Default;

    public static MarginCondition Undisturbed { get; } = new("undisturbed", ChipModel.Default);

    /// <summary>The conditions under which no example should brake a train or move a relay without need.</summary>
    public static IReadOnlyList<MarginCondition> Targets { get; } =
    [
        Undisturbed,
        Reference(1000),
        Reference(1100),
        Reference(1200),
        Slow(0.3),
        Slow(2) with { HasLongSlots = true },
        Doubled("instruction", Usual with { Instruction = 2 * Usual.Instruction }),
        Doubled("call", Usual with { Call = 2 * Usual.Call }),
        Doubled("adc", Usual with { Adc = 2 * Usual.Adc }),
        Doubled("gpio-write", Usual with { GpioWrite = 2 * Usual.GpioWrite }),
        Doubled("toggle", Usual with { Toggle = 2 * Usual.Toggle }),
        Doubled("clock", Usual with { Clock = 2 * Usual.Clock }),
        Doubled("yield", Usual with { Yield = 2 * Usual.Yield }),
        Doubled("pin-event", Usual with { PinEvent = 2 * Usual.PinEvent }),
        Doubled("console-character", Usual with { ConsoleCharacter = 2 * Usual.ConsoleCharacter }),
        Doubled("collection", Usual with { Collection = 2 * Usual.Collection }),
        Doubled("interruption", Usual with { Interruption = 2 * Usual.Interruption }),
    ];

    /// <summary>Whether track circuits are given reaction = 0.25.</summary>
    public bool HasLongSlots { get; init; }

    public static MarginCondition Slow(double factor) => new(FormattableString.Invariant($"slow={factor}"), new(Usual.Scaled(factor)));

    private static MarginCondition Reference(int millivolts) => new($"vref={millivolts}", new(Usual, millivolts));

    private static MarginCondition Doubled(string cost, CostTable costs) => new($"double-{cost}", new(costs));
}
