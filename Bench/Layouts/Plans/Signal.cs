using Wayside.Bench.Files;
using Wayside.Bench.Railway;

namespace Wayside.Bench.Layouts.Plans;

/// <summary>How a signal stops a locomotive that has no board of ours.</summary>
public enum StopKind
{
    None,

    /// <summary>Asymmetric DCC, which a decoder obeys in one direction only.</summary>
    Abc,

    /// <summary>The feed is cut.</summary>
    Cut,
}

/// <summary>A lineside signal. It stands where a train that is going its way leaves its berth.</summary>
/// <param name="Berth">The section in which trains wait at it.</param>
public sealed record Signal(string Name, Section Berth, Direction Facing, SourceLine Source)
{
    public int Aspects { get; init; } = 3;

    public StopKind Stop { get; init; }

    public double StopLength { get; init; }

    public double Position => Facing.EndOf(Berth);

    /// <summary>The last part of its berth. It has no length if the signal has no stop section.</summary>
    public Stretch StopSection => Facing == Direction.Up ? new(Position - StopLength, Position) : new(Position, Position + StopLength);
}
