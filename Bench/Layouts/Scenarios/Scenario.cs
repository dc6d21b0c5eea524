using Wayside.Bench.Railway.CabSignal;
using Wayside.Bench.Railway.Trains;

namespace Wayside.Bench.Layouts.Scenarios;

/// <summary>What happens on a layout, and what should come of it.</summary>
public sealed record Scenario(Layout Layout, double DurationSeconds)
{
    public string Name { get; init; } = Layout.Name;

    public int Seed { get; init; } = 1;

    /// <summary>Whether boards that need a calibration start with one, made on empty track in its usual state.</summary>
    public bool Calibrated { get; init; } = true;

    /// <summary>Whether a host polls each board that has a port for one.</summary>
    public bool Polled { get; init; }

    /// <summary>A capture whose first column is the supply, in place of the modelled one.</summary>
    public string? MainsRecording { get; init; }

    /// <summary>What every vehicle's cab-signal pick-up gets beside its own circuit's signal.</summary>
    public PickUpConditions PickUp { get; init; } = new();

    /// <summary>A capture of the track's own signal, such as DCC, and the share of a train's signal that it puts into each of a block's detectors.</summary>
    public (string Recording, double Share)? TrackSignal { get; init; }

    public IReadOnlyList<TrainPlan> Trains { get; init; } = [];

    public IReadOnlyList<OperatorAction> Actions { get; init; } = [];

    public IReadOnlyList<TrainAction> TrainActions { get; init; } = [];

    public IReadOnlyList<LinesideAction> LinesideActions { get; init; } = [];

    public IReadOnlyList<Fault> Faults { get; init; } = [];

    public IReadOnlyList<Expectation> Expectations { get; init; } = [];

    public IReadOnlyList<Note> Notes { get; init; } = [];
}

/// <summary>A caption for the track diagram at that moment.</summary>
public sealed record Note(double AtSeconds, string Text);

public enum ActionKind
{
    /// <summary>Presses the reset button for a quarter of a second.</summary>
    Reset,

    /// <summary>Sends a line to the command port.</summary>
    Command,

    /// <summary>Joins two trains that stand end to end.</summary>
    Couple,

    /// <summary>Parts a standing train.</summary>
    Uncouple,

    /// <summary>Parts a train at any speed. Its trailing end rolls to a stand.</summary>
    Break,

    /// <summary>Takes a train, or one end of it, off the track.</summary>
    Lift,

    /// <summary>Moves a set of points.</summary>
    Throw,

    /// <summary>Moves the switch of a two-way stretch.</summary>
    Direction,
}

public sealed record OperatorAction(double AtSeconds, ActionKind Kind, string Board, string Text = "");
