using Wayside.Bench.Layouts;
using Wayside.Bench.Layouts.Plans;
using Wayside.Signalling.Lineside;

namespace Wayside.Bench.Live;

public enum Occupancy
{
    /// <summary>Nothing detects it, or its board is silent. Anything that acts on this must treat it as occupied.</summary>
    Unknown,
    Occupied,
    Clear,
}

/// <summary>A track circuit's level and noise, in per cent of its target, and its drive in per cent of the most.</summary>
public sealed record CircuitLevel(double Level, double Noise, double Drive, bool Alarm);

/// <summary>One section at one moment.</summary>
/// <param name="Reason">Why it is not clear, such as "train", "interference", "count-mismatch", "fault", "awaiting-reset" or "silent"; otherwise empty.</param>
public sealed record SectionView(Section Section, string? Board, Occupancy Occupancy, string Reason)
{
    public CircuitLevel? Level { get; init; }

    /// <summary>The zone of the nearest axle, in a block with taps.</summary>
    public int? Zone { get; init; }

    /// <summary>Why it is held although no train is detected in it, such as "train-near" or "no-supply"; otherwise null.</summary>
    public string? Hold { get; init; }

    /// <summary>Its reason is "train", and its system also holds sections that have none. <see cref="Hold"/> says whether this is one.</summary>
    public bool MayBeHeld { get; init; }

    public bool HasCabSignal { get; init; }

    /// <summary>The speed step that its cab signal sends, or null if that is not known.</summary>
    public int? Step { get; init; }

    /// <summary>In simulation: the user has cut its wire.</summary>
    public bool WireCut { get; init; }
}

/// <param name="Condition">"normal", or a reason as for a section.</param>
public sealed record BoardView(string Name, bool Alive, string Condition, bool HasReset);

/// <summary>Positions are of the front, in metres along the line.</summary>
public sealed record VehicleView(string Name)
{
    /// <summary>In simulation: where it really is, and how fast it goes up the line.</summary>
    public (double From, double To, double Speed)? Truth { get; init; }

    /// <summary>In simulation, on a track plan: the sections that it is in, from its down end to its up end.</summary>
    public IReadOnlyList<TrainPlace> Places { get; init; } = [];

    /// <summary>In simulation: the way that it goes when it runs forwards.</summary>
    public Direction? Facing { get; init; }

    /// <summary>Where the equipment says that it is.</summary>
    public double? Reported { get; init; }

    public int? Aspect { get; init; }
}

/// <param name="Aspect">Null while its board is silent, which leaves it at stop.</param>
public sealed record SignalView(Signal Signal, string Board, Aspect? Aspect)
{
    /// <summary>In simulation: what its lamps really show.</summary>
    public Aspect? Lamps { get; init; }
}

/// <param name="Board">The board that reads and locks them, if any does.</param>
public sealed record PointsView(Points Points, string? Board, PointsLie Lie, bool Free)
{
    /// <summary>In simulation: where their motor was last told to go.</summary>
    public PointsLie? Wanted { get; init; }
}

public sealed record TwoWayView(TwoWay Stretch, string Board, Way Way)
{
    /// <summary>In simulation: the way that its switch asks for.</summary>
    public Way? Wanted { get; init; }
}

/// <summary>One layout at one moment. Only the wayside boards are listed.</summary>
public sealed record LineView(Layout Layout, double Seconds, IReadOnlyList<SectionView> Sections, IReadOnlyList<BoardView> Boards, IReadOnlyList<VehicleView> Vehicles)
{
    /// <summary>In the order of the plan, as are the points and the two-way stretches.</summary>
    public IReadOnlyList<SignalView> Signals { get; init; } = [];

    public IReadOnlyList<PointsView> Points { get; init; } = [];

    public IReadOnlyList<TwoWayView> TwoWays { get; init; } = [];
}
