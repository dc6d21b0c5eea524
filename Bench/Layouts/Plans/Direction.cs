namespace Wayside.Bench.Layouts.Plans;

/// <summary>Up is from a section's start to its end, and on to its next. Its number is the sign of a change of position.</summary>
public enum Direction
{
    Down = -1,
    Up = 1,
}

public static class Directions
{
    public static IReadOnlyList<Direction> Both { get; } = [Direction.Up, Direction.Down];

    public static Direction Opposite(this Direction direction) => direction == Direction.Up ? Direction.Down : Direction.Up;

    /// <summary>The position at which a train that goes this way leaves the section.</summary>
    public static double EndOf(this Direction direction, Section section) =>
        direction == Direction.Up ? section.Stretch.To : section.Stretch.From;
}
