namespace Wayside.Bench.Railway.Trains;

/// <summary>A train and its driver's orders. It is put on the track, standing, at <see cref="StartSeconds"/>.</summary>
public sealed record TrainPlan(string Name, double Length, double Front, IReadOnlyList<Move> Moves)
{
    public double StartSeconds { get; init; }

    /// <summary>+1 if the front is the end further along the line, otherwise -1.</summary>
    public int Facing { get; init; } = 1;

    /// <summary>In m/s², for braking too.</summary>
    public double Acceleration { get; init; } = 1;

    /// <summary>Each axle's resistance, if it is not the track's usual.</summary>
    public double? ShuntOhms { get; init; }

    public bool Rusty { get; init; }

    /// <summary>Whether its decoder has been set up to brake for asymmetric DCC.</summary>
    public bool ObeysAbc { get; init; } = true;

    /// <summary>Whether it is pushed by hand, so that neither a stop section nor a dead booster stops it.</summary>
    public bool Pushed { get; init; }

    /// <summary>Whether its driver waits to enter, and keeps behind other careful trains, by sight.</summary>
    public bool Careful { get; init; }

    /// <summary>Whether it may be longer than the layout allows, from the start or by coupling.</summary>
    public bool Overlong { get; init; }

    /// <summary>Whether it comes off another train at its start time, wherever that then is.</summary>
    public bool IsPart { get; init; }

    /// <summary>The layout's on-board board that it carries. Without one its head and tail signals are ideal.</summary>
    public string? Board { get; init; }
}
