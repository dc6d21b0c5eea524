namespace Wayside.Bench.Layouts.Scenarios;

public enum FaultKind
{
    DeadDetector,
    StuckDetector,
    Noise,
    InputStuck,
    PulsesLost,
    PinStuckLow,
    PinStuckHigh,
    Welded,
    DeadRelay,
    BrokenRail,
    BrokenCommonRail,
    FailedJoint,
    FeedCut,
    Interference,
    Leakage,
    FeedSelectorStuck,
    ReceiveSelectorStuck,
    OscillatorStuck,
    LineCut,
    LineShorted,
    RepeaterDead,
    DelayDrift,
    Dropout,
    HeadSignalLost,
    TailSignalLost,
    Hang,
    Exception,
    Overrun,
    Reboot,
    PowerOff,
    ConfigurationMissing,
    ConfigurationTruncated,
    ConfigurationCorrupt,
    ConfigurationNewer,
    MainsLost,
    MainsMissingEdge,
    MainsDoubleEdge,
    BoosterOff,
    ResetOverTrain,
    TelegramDamaged,
    TelegramRepeated,
    LinkDamaged,
    Shorted,
    ContactStuckClosed,
    ContactStuckOpen,
    PointsJammed,
}

/// <summary>A fault that starts at a time and, if it has an end, is then repaired.</summary>
public sealed record Fault(double AtSeconds, FaultKind Kind)
{
    public double UntilSeconds { get; init; } = double.PositiveInfinity;

    public string? Board { get; init; }

    /// <summary>The train; with an on-board <see cref="Board"/>, the one whose copy of it fails.</summary>
    public string? Train { get; init; }

    /// <summary>The input, pin, relay, section or points.</summary>
    public string? Target { get; init; }

    /// <summary>The wire that a short joins the target to.</summary>
    public string? To { get; init; }

    public double Volts { get; init; }

    public double Hertz { get; init; }

    public double Metres { get; init; }

    public double Percent { get; init; }

    public double Ohms { get; init; }

    /// <summary>How long it takes to creep to its full size.</summary>
    public double OverSeconds { get; init; }
}
