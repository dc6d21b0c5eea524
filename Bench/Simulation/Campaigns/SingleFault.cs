using Wayside.Bench.Files;
using Wayside.Bench.Layouts;
using Wayside.Bench.Layouts.Pins;
using Wayside.Bench.Layouts.Scenarios;
using Wayside.Bench.Layouts.Systems;
using Wayside.Bench.Railway;

namespace Wayside.Bench.Simulation.Campaigns;

/// <summary>One thing that can break in a layout. What is left open, such as its moment and its size, is drawn for each run.</summary>
public sealed record SingleFault(FaultKind Kind, BoardPlan? Board, string? Target, double? Volts = null)
{
    /// <summary>What the default release delay is meant to bridge.</summary>
    private const double LongestDropoutSeconds = 0.5;

    // Long enough for a board to start, and for a delay line to hear its vehicles.
    private const double RestartSeconds = 3;

    // Cut or shorted to ground, resting, between the bands, high, and shorted to the supply. Null is any level.
    private static readonly double?[] StuckLevels = [0, 0.4, 1.2, 2.2, 3.3, null];
    private static readonly double[] ForeignCarriers = [8_000, 9_400, 11_000];

    /// <summary>The wire that a short joins the target to.</summary>
    internal string? To { get; init; }

    /// <summary>Whether it can happen anywhere along the line, and so needs more runs than a fault of one part.</summary>
    internal bool Roams => FaultReader.IsOfTrain(Kind) || Kind is FaultKind.BoosterOff or FaultKind.ResetOverTrain
        or FaultKind.TelegramDamaged or FaultKind.TelegramRepeated or FaultKind.LinkDamaged;

    /// <summary>Whether it is harmless only on terms that a second fault would break, such as a train that can be seen.</summary>
    internal bool StandsAlone => Kind is FaultKind.Dropout or FaultKind.ResetOverTrain;

    public override string ToString()
    {
        string?[] words = [Board?.Name, Words.Kebab(Kind), Target, To is null ? null : $"to {To}", Volts is null ? null : $"at {Volts} V"];
        return string.Join(' ', words.OfType<string>());
    }

    /// <summary>Every kind of fault at every place that it can strike. A train that does not shunt is no fault of the equipment.</summary>
    public static IReadOnlyList<SingleFault> AllOf(Layout layout) =>
    [
        .. from board in layout.Boards
           from kind in Enum.GetValues<FaultKind>()
           where !FaultReader.IsOfTrain(kind) && kind != FaultKind.Shorted && FaultReader.Suits(kind, board)
           from target in FaultReader.Targets(kind, board)?.Cast<string?>() ?? [null]
           from volts in kind == FaultKind.InputStuck ? StuckLevels : [null]
           select new SingleFault(kind, board, target, volts),
        .. from board in layout.Boards
           from wires in Neighbours.Of(board.Pins)
           select new SingleFault(FaultKind.Shorted, board, wires.First) { To = wires.Second },
        .. from kind in new[] { FaultKind.HeadSignalLost, FaultKind.TailSignalLost }
           where layout.Boards.Any(board => board.Part<BlockPlan>()?.Detectors == DetectorKind.Loop)
           select new SingleFault(kind, null, null),
        new SingleFault(FaultKind.Dropout, null, null),
    ];

    /// <summary>Its entry in a scenario. One time in three it is repaired, because a recovery can lie as well as a failure.</summary>
    public string Entry(Traffic traffic, double at, Random random) =>
        Entry(traffic, at, at + Lasts(random, aimed: false), null, random);

    /// <summary>How long it lasts, or null for good. An aimed drop-out is the longest, and other aimed faults stay.</summary>
    internal double? Lasts(Random random, bool aimed) => Kind switch
    {
        FaultKind.Overrun => Math.Pow(10, random.RoundedBetween(-2, 0.3)),
        FaultKind.Dropout => aimed ? LongestDropoutSeconds : random.RoundedBetween(0.02, LongestDropoutSeconds),
        FaultKind.BoosterOff => Math.Pow(10, random.RoundedBetween(-1.5, 0.8)),
        FaultKind.ResetOverTrain => null,
        _ => !aimed && random.Next(3) == 0 ? Math.Pow(10, random.RoundedBetween(-1, 1)) : null,
    };

    /// <param name="train">The train to strike if the fault is of a train or its board, or null for any.</param>
    internal string Entry(Traffic traffic, double at, double? until, string? train, Random random)
    {
        // Half of the resets follow a restart, because a board that needs one is the more ready to take it.
        bool restarts = Kind == FaultKind.ResetOverTrain && at > traffic.OpensAtSeconds + RestartSeconds && random.Next(2) == 0;
        string before = restarts
            ? new SingleFault(FaultKind.Reboot, Board, null).Entry(traffic, at - RestartSeconds, null, null, random)
            : "";
        Stretch line = traffic.Layout.Line.DelayLine?.Design.Extent ?? default;
        string[] trains = [.. traffic.Trains.Where(each => Board is null || each.Board == Board.Name).Select(each => each.Name)];
        return before + TomlText.Entry(
            "fault",
            ("kind", Words.Kebab(Kind)),
            ("board", Board?.Name),
            ("train", trains.Length == 0 ? null : train ?? trains[random.Next(trains.Length)]),
            ("target", Target),
            ("to", To),
            ("at", Math.Round(at, 3)),
            ("until", until is null ? null : Math.Round(until.Value, 3)),
            ("volts", Kind is FaultKind.InputStuck or FaultKind.Interference ? Volts ?? random.RoundedBetween(0.15, 2.45) : null),
            ("hertz", Kind == FaultKind.Interference ? ForeignCarriers[random.Next(ForeignCarriers.Length)] : null),
            ("ohms", Kind == FaultKind.Leakage ? Math.Round(Math.Pow(10, random.RoundedBetween(-1, 4)), 1) : null),
            ("metres", Kind == FaultKind.LineCut ? random.RoundedBetween(line.From, line.To) : null),
            ("percent", Kind == FaultKind.DelayDrift ? random.RoundedBetween(-20, 20) : null),
            ("over", Kind is FaultKind.Leakage or FaultKind.DelayDrift ? random.RoundedBetween(0, 10) : null));
    }
}
