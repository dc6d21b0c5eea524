using Wayside.Bench.Layouts;
using Wayside.Bench.Layouts.Plans;
using Wayside.Bench.Railway;

namespace Wayside.Bench.Panel.Drawing;

/// <summary>Turns a distance along the drawing and a lane into a place on the page. This one runs from left to right.</summary>
internal class Course
{
    public virtual Pose At(double along, double lane) => new(along, lane * Sizes.Lane, 0);

    /// <summary>A line from one place to another, which bends where the course does.</summary>
    public IEnumerable<Spot> Trace(double from, double fromLane, double to, double toLane) =>
        CornersWithin(from, to).Select(along => At(along, double.Lerp(fromLane, toLane, (along - from) / (to - from))).Spot())
            .Prepend(At(from, fromLane).Spot()).Append(At(to, toLane).Spot());

    protected virtual IEnumerable<double> CornersWithin(double from, double to) => [];
}

/// <summary>Two straights and two bends, run anticlockwise, with the higher lanes outside.</summary>
internal sealed class OvalCourse : Course
{
    private const int CornersPerBend = 24;

    // The ends of a section that makes a bend stay straight, for its signals.
    private const double BentShare = 0.7;

    // So many pixels of extra straight are worth it to keep one set of points or one siding off a bend.
    private const double ClutterCost = 400;

    private readonly Stretch _right;
    private readonly Stretch _left;
    private readonly double _lap;
    private readonly double _straight;
    private readonly int _innermost;
    private readonly double[] _corners;

    public OvalCourse(TrackPlan plan, IReadOnlyList<Track> tracks, Spacing spacing, int innermost)
    {
        _lap = spacing.Lap;
        _innermost = innermost;
        (_right, _left) = ChooseBends(plan, tracks, spacing);
        _straight = StraightFor(_right, _left);
        _corners = [.. CornersOf(_right), .. CornersOf(_left)];
    }

    public override Pose At(double along, double lane)
    {
        double radius = Sizes.Radius + ((lane - _innermost) * Sizes.Lane);
        double onLap = along - LapsBefore(along);
        double Share(double from, double to) => (onLap - from) / (to - from);
        Pose Round(double x, double degrees) => new Pose(x, 0, -degrees).Moved(0, radius);
        return onLap < _right.To ? Round(_straight, 180 * Share(_right.From, _right.To))
            : onLap < _left.From ? Round(_straight * (1 - Share(_right.To, _left.From)), 180)
            : onLap < _left.To ? Round(0, 180 + (180 * Share(_left.From, _left.To)))
            : Round(_straight * Share(_left.To, _right.From + _lap), 0);
    }

    protected override IEnumerable<double> CornersWithin(double from, double to)
    {
        for (double laps = LapsBefore(from); _right.From + laps < to; laps += _lap)
        {
            foreach (double corner in _corners.Select(corner => corner + laps).Where(corner => corner > from && corner < to))
            {
                yield return corner;
            }
        }
    }

    private static IEnumerable<double> CornersOf(Stretch bend) =>
        Enumerable.Range(0, CornersPerBend + 1).Select(corner => bend.From + (bend.Length * corner / CornersPerBend));

    private double LapsBefore(double along) => _lap * Math.Floor((along - _right.From) / _lap);

    private double StraightFor(Stretch right, Stretch left) =>
        Math.Max(Sizes.ShortestStraight, Math.Max(left.From - right.To, right.From + _lap - left.To));

    // Two sections of the first oval become its bends: as nearly opposite as may be, and with little beside them.
    private (Stretch Right, Stretch Left) ChooseBends(TrackPlan plan, IReadOnlyList<Track> tracks, Spacing spacing)
    {
        Stretch[] clutter =
        [
            .. tracks.Where(track => !track.IsRing).Select(track => spacing[track]),
            .. tracks.SelectMany(track => track.Sections).Where(section => plan.PointsIn(section) is not null)
                .Select(section => spacing[section]),
        ];
        Stretch BendIn(Section section) => Stretch.Around(
            spacing[section].From + (spacing[section].Length / 2), Math.Min(BentShare * spacing[section].Length, Math.PI * Sizes.Radius));
        Stretch[] bends = [.. tracks[0].Sections.Select(BendIn).OrderBy(bend => bend.From)];
        double[] costs = [.. bends.Select(bend => ClutterCost * clutter.Count(other => spacing.Overlap(other, bend)))];
        IEnumerable<(int Right, int Left)> pairs =
            from right in Enumerable.Range(0, bends.Length)
            from left in Enumerable.Range(right + 1, bends.Length - right - 1)
            select (right, left);
        (int first, int second) =
            pairs.MinBy(pair => Math.Round(StraightFor(bends[pair.Right], bends[pair.Left]) + costs[pair.Right] + costs[pair.Left]));
        return (bends[first], bends[second]);
    }
}
