using Wayside.Bench.Layouts;
using Wayside.Bench.Layouts.Plans;
using Wayside.Bench.Panel.Drawing;

namespace Wayside.Bench.Tests.Panel;

/// <summary>What is wrong with a drawing, found by walking along its rails and not by the drawing's own geometry.</summary>
internal static class DrawingFaults
{
    // The page draws a train 16 pixels wide.
    private const double HalfTrain = 8;

    /// <summary>Joins of the plan at which the rails do not meet.</summary>
    public static IEnumerable<string> Breaks(TrackPlan plan, IEnumerable<Sheet> sheets)
    {
        Dictionary<int, DrawnSection> drawn = sheets.SelectMany(sheet => sheet.Sections).ToDictionary(section => section.Index);
        IReadOnlyList<Spot> Towards(Section section, Direction direction, Section other) =>
            plan.PointsIn(section) is not { } points || points.Facing != direction ? drawn[section.Index].Rail
            : points.Normal == other ? drawn[section.Index].Normal!
            : drawn[section.Index].Reverse!;
        return from section in plan.Sections
               from next in plan.Beyond(section, Direction.Up)
               where !(Distance(Towards(section, Direction.Up, next)[^1], Towards(next, Direction.Down, section)[0]) < 0.5)
               select $"{section.Name} does not meet {next.Name}";
    }

    /// <summary>Rails that touch away from a join, and labels or signals that lie on anything else or off the sheet.</summary>
    public static IEnumerable<string> Overlaps(TrackPlan plan, Sheet sheet)
    {
        (Section Section, Spot[] Spots)[] rails = [.. sheet.Sections.Select(section => (plan.Sections[section.Index], Walk(section)))];
        (string Name, Box Box)[] boxes =
        [
            .. sheet.Sections.Select(section => (section.Title, section.Label)),
            .. sheet.Signals.Select(signal => (plan.Signals[signal.Index].Name, signal.Label)),
            .. sheet.Signals.Select(signal => ($"head of {plan.Signals[signal.Index].Name}", signal.Head)),
        ];
        bool AreApart(Section one, Section other) =>
            one.Index < other.Index && !Directions.Both.Any(way => plan.Beyond(one, way).Contains(other));
        return
        [
            .. from one in rails
               from other in rails
               where AreApart(one.Section, other.Section)
                   && one.Spots.Any(spot => other.Spots.Any(near => Distance(spot, near) < 2 * HalfTrain))
               select $"{one.Section.Name} touches {other.Section.Name}",
            .. from box in boxes
               from rail in rails
               where rail.Spots.Any(spot => Holds(box.Box, spot, HalfTrain))
               select $"{box.Name} is on {rail.Section.Name}",
            .. from one in boxes
               from other in boxes
               where one != other && one.Box.Overlaps(other.Box)
               select $"{one.Name} covers {other.Name}",
            .. from box in boxes where sheet.Bounds.Joined(box.Box) != sheet.Bounds select $"{box.Name} is off the sheet",
        ];
    }

    public static double Distance(Spot one, Spot other) => double.Hypot(one.X - other.X, one.Y - other.Y);

    private static bool Holds(Box box, Spot spot, double margin) =>
        spot.X > box.Left - margin && spot.X < box.Right + margin && spot.Y > box.Top - margin && spot.Y < box.Bottom + margin;

    private static Spot[] Walk(DrawnSection section) =>
    [
        .. from line in new[] { section.Rail, section.Normal ?? [], section.Reverse ?? [] }
           from piece in line.Zip(line.Skip(1))
           let steps = (int)Math.Ceiling(Distance(piece.First, piece.Second) / 6)
           from step in Enumerable.Range(0, steps + 1)
           let share = (double)step / steps
           select new Spot(double.Lerp(piece.First.X, piece.Second.X, share), double.Lerp(piece.First.Y, piece.Second.Y, share)),
    ];
}
