using Wayside.Bench.Layouts.Plans;
using Wayside.Signalling.Lineside;

namespace Wayside.Bench.Layouts.Interlocking;

public enum FactKind
{
    /// <summary>A section shows clear.</summary>
    Clear,

    /// <summary>A set of points is detected normal.</summary>
    Normal,
    Reverse,

    /// <summary>A signal does not show stop.</summary>
    Go,

    /// <summary>No train can be about to pass a signal.</summary>
    Quiet,

    /// <summary>A two-way stretch is set for up trains.</summary>
    Up,
    Down,
}

/// <summary>Something that a signal or a lock waits for. A board knows it first hand, or reads it from a contact.</summary>
/// <param name="Subject">The name of the section, points, signal or two-way stretch.</param>
public sealed record Fact(FactKind Kind, string Subject)
{
    /// <summary>Whether its contact is on the points themselves, and not an output of a board.</summary>
    public bool IsOfPoints => Kind is FactKind.Normal or FactKind.Reverse;

    /// <summary>The output that says so, on the board that knows it first hand.</summary>
    public string Output => Kind == FactKind.Clear ? Subject : $"{Files.Words.Kebab(Kind)}_{Subject}";

    /// <summary>The input of a board that reads it from a contact.</summary>
    public string Input => IsOfPoints ? Output : $"contact_{Output}";

    /// <summary>What that input is wired to.</summary>
    public string Purpose => IsOfPoints
        ? $"the contact that is closed while points {Subject} lie {Files.Words.Kebab(Kind)}"
        : $"front contacts of relay {Output} and its check relay, in series";

    public static Fact Clear(Section section) => new(FactKind.Clear, section.Name);

    public static Fact Lies(Points points, PointsLie lie) => new(lie == PointsLie.Normal ? FactKind.Normal : FactKind.Reverse, points.Name);

    public static Fact Go(Signal signal) => new(FactKind.Go, signal.Name);

    public static Fact Quiet(Signal signal) => new(FactKind.Quiet, signal.Name);

    public static Fact SetFor(TwoWay stretch, Direction direction) => new(direction == Direction.Up ? FactKind.Up : FactKind.Down, stretch.Name);
}
