using Wayside.Bench.Layouts;
using Wayside.Bench.Layouts.Plans;
using Wayside.Bench.Railway;

namespace Wayside.Bench.Panel.Drawing;

/// <summary>Draws one group of tracks: first the rails and signals, and then the labels in the room that is left.</summary>
internal sealed class SheetMaker
{
    private const double LabelMargin = 16;
    private const double Near = Sizes.TrackRoom + 2;
    private const double Further = Sizes.TrackRoom + 10;

    // Where along its section a label may go, best first.
    private static readonly double[] LabelShares = [0.5, 0.4, 0.6, 0.3, 0.7, 0.2, 0.8, 0.1, 0.9];

    private readonly TrackPlan _plan;
    private readonly Captions _captions;
    private readonly Section[] _sections;
    private readonly Spacing _spacing;
    private readonly Lanes _lanes;
    private readonly Course _course;

    public SheetMaker(TrackPlan plan, IReadOnlyList<Track> tracks, Captions captions)
    {
        _plan = plan;
        _captions = captions;
        _sections = [.. tracks.SelectMany(track => track.Sections).OrderBy(section => section.Index)];
        _spacing = new Spacing(plan, tracks, WidthOf);
        _lanes = new Lanes(plan, tracks, _spacing);
        _course = tracks[0].IsRing ? new OvalCourse(plan, tracks, _spacing, _lanes.Lowest) : new Course();
    }

    public Sheet Draw()
    {
        HashSet<Section> own = [.. _sections];
        DrawnSection[] sections = [.. _sections.Select(Rails)];
        DrawnSignal[] signals =
            [.. _plan.Signals.Index().Where(each => own.Contains(each.Item.Berth)).Select(each => Head(each.Index, each.Item))];
        DrawnEnd[] ends =
        [
            .. from section in _sections
               from direction in Directions.Both
               let kind = _plan.EndOf(section, direction)
               where kind is not null
               select new DrawnEnd(Leaving(section, direction), kind.Value),
        ];
        LabelPlacer placer = new(
            sections.SelectMany(section => new[] { section.Rail, section.Normal ?? [], section.Reverse ?? [] }),
            [.. signals.Select(signal => signal.Head),
                .. ends.Select(end => Strip(end.At, Sizes.EndRoom - Sizes.TrackRoom, Sizes.TrackRoom))]);
        signals = [.. signals.Select(signal => signal with { Label = placer.Place(LabelChoices(signal)) })];

        // Points have the least room, so they choose before the other sections.
        sections =
        [
            .. sections.OrderBy(section => section.Normal is null)
                .Select(section => section with { Label = placer.Place(LabelChoices(_plan.Sections[section.Index])) })
                .OrderBy(section => section.Index),
        ];
        return new Sheet(placer.Bounds, sections, signals, ends);
    }

    private static Box Strip(Pose from, double ahead, double margin) => Box.Spanning(from.Spot(), from.Moved(ahead, 0).Spot()).Grown(margin);

    private IEnumerable<Signal> SignalsOf(Section section) =>
        Directions.Both.Select(direction => _plan.SignalAfter(section, direction)).OfType<Signal>();

    private double WidthOf(Section section)
    {
        double signals = SignalsOf(section).Select(signal => Sizes.SignalLength + Captions.Of(signal).Width).Sum();
        return Math.Max(Sizes.ShortestSection, _captions.Of(section).Width + LabelMargin + signals);
    }

    private double EndOf(Section section, Direction direction) => _plan.Beyond(section, direction) is [var neighbour]
        ? _spacing.Joint(section, neighbour, direction)
        : direction == Direction.Up ? _spacing[section].To : _spacing[section].From;

    private Pose Leaving(Section section, Direction direction)
    {
        Pose pose = _course.At(EndOf(section, direction), _lanes[section]);
        return new Pose(pose.Spot().X, pose.Spot().Y, Math.Round((direction == Direction.Up ? pose : pose.Turned()).Degrees, 1));
    }

    private DrawnSection Rails(Section section)
    {
        string title = _captions.Of(section).Title;
        int lane = _lanes[section];
        if (_plan.PointsIn(section) is not { } points)
        {
            return new DrawnSection(section.Index, title, Line((EndOf(section, Direction.Down), lane), (EndOf(section, Direction.Up), lane)));
        }

        Direction toToe = points.Facing.Opposite();
        double toe = Sizes.Toe + (SignalsOf(section).Any() ? Sizes.SignalLength : 0);
        double blades = points.Facing == Direction.Up ? _spacing[section].From + toe : _spacing[section].To - toe;
        return new DrawnSection(section.Index, title, Line((EndOf(section, toToe), lane), (blades, lane)))
        {
            Normal = Leg(points, points.Normal, blades),
            Reverse = Leg(points, points.Reverse, blades),
        };
    }

    private Spot[] Leg(Points points, Section leg, double blades)
    {
        double joint = _spacing.Joint(points.Section, leg, points.Facing);
        double lane = LaneOfJoint(points, leg);
        double heel = _plan.Beyond(leg, points.Facing.Opposite()).Count == 2 ? 0 : Sizes.Heel;
        double slopeEnd = points.Facing == Direction.Up ? _spacing[points.Section].To - heel : _spacing[points.Section].From + heel;
        return Line((blades, _lanes[points.Section]), (slopeEnd, lane), (joint, lane));
    }

    // The legs of two sets of points meet half way. If they have to run level first, they do so between two lanes.
    private double LaneOfJoint(Points points, Section leg)
    {
        Section section = points.Section;
        if (_plan.Beyond(leg, points.Facing.Opposite()).Count == 1 || _lanes.RunsOn(section, leg, points.Facing))
        {
            return _lanes[leg];
        }

        double halfWay = (_lanes[section] + _lanes[leg]) / 2.0;
        bool touch = Math.Abs(_spacing.Joint(section, leg, points.Facing) - EndOf(section, points.Facing)) < 1;
        return double.IsInteger(halfWay) && (!touch || _lanes[section] == _lanes[leg]) ? halfWay - 0.5 : halfWay;
    }

    private Spot[] Line(params (double Along, double Lane)[] corners)
    {
        (double Along, double Lane)[] upwards = corners[0].Along <= corners[^1].Along ? corners : [.. Enumerable.Reverse(corners)];
        Spot[] spots = [.. upwards.Zip(upwards.Skip(1))
            .SelectMany(part => _course.Trace(part.First.Along, part.First.Lane, part.Second.Along, part.Second.Lane))];
        return [.. spots.Where((spot, index) => index == 0 || spot != spots[index - 1])];
    }

    private DrawnSignal Head(int index, Signal signal)
    {
        Pose at = Leaving(signal.Berth, signal.Facing);
        double margin = Sizes.SignalWidth / 2;
        return new DrawnSignal(index, at, Strip(at.Moved(-margin, -Sizes.SignalOffset), (2 * margin) - Sizes.SignalLength, margin));
    }

    private bool HasTrackBeside(Section section, int side) => _lanes.IsTaken(_lanes[section] + side, _spacing[section]);

    // Between two tracks a label keeps close to its own, behind the signal. Elsewhere it goes beyond the lamps.
    private Box[] LabelChoices(DrawnSignal drawn)
    {
        Signal signal = _plan.Signals[drawn.Index];
        Caption caption = Captions.Of(signal);
        Pose lamps = drawn.At.Moved(-Sizes.SignalLength / 2, 0);
        Box beyond = LabelPlacer.Beside(lamps, -(Sizes.SignalOffset + (Sizes.SignalWidth / 2) + 3), caption);
        Box behind = LabelPlacer.Beside(drawn.At.Moved(-(Sizes.SignalLength + (caption.Width / 2) + 3), 0), -Near, caption);
        Box[] others =
        [
            LabelPlacer.Beside(drawn.At.Moved((caption.Width / 2) + 3, 0), -Near, caption),
            LabelPlacer.Beside(lamps, Near, caption),
            LabelPlacer.Beside(lamps, -Sizes.SignalLength, caption),
        ];
        return HasTrackBeside(signal.Berth, -(int)signal.Facing) ? [behind, beyond, .. others] : [beyond, behind, .. others];
    }

    private Box[] LabelChoices(Section section)
    {
        Caption caption = _captions.Of(section);
        Stretch stretch = _spacing[section];
        int first = _plan.PointsIn(section) is { } points
            ? LaneOfJoint(points, points.Normal) + LaneOfJoint(points, points.Reverse) > 2 * _lanes[section] ? -1 : 1
            : HasTrackBeside(section, 1) && !HasTrackBeside(section, -1) ? -1 : 1;
        return
        [
            .. from side in new[] { first, -first }
               from share in LabelShares
               from distance in new[] { Near, Further }
               select LabelPlacer.Beside(_course.At(stretch.From + (share * stretch.Length), _lanes[section]), side * distance, caption),
        ];
    }
}
