using Wayside.Signalling.Lineside;

namespace Wayside.Bench.Layouts.Plans;

/// <summary>What an end of a section is, where no other section joins it.</summary>
public enum TrackEnd
{
    /// <summary>Trains run off the layout there, and come on to it.</summary>
    Open,
    Buffer,
}

/// <summary>One end of a section: none, one or two sections beyond it, the normal one first.</summary>
internal sealed record Joint(IReadOnlyList<Section> Beyond, TrackEnd FreeEnd);

/// <summary>
/// How the sections join, and the points and signals on them. Every section has positions of its own. They run on without a
/// break where a section leads to the one written after it, and otherwise leave a gap of <see cref="Gap"/>.
/// </summary>
public sealed class TrackPlan
{
    private readonly IReadOnlyList<(Joint Start, Joint End)> _joints;
    private readonly Dictionary<Section, Points> _points;
    private readonly Dictionary<(Section, Direction), Signal> _signals;

    internal TrackPlan(IReadOnlyList<Section> sections, IReadOnlyList<(Joint Start, Joint End)> joints, IReadOnlyList<Points> points, double gap)
        : this(sections, joints, points, gap, [], [])
    {
    }

    private TrackPlan(
        IReadOnlyList<Section> sections,
        IReadOnlyList<(Joint Start, Joint End)> joints,
        IReadOnlyList<Points> points,
        double gap,
        IReadOnlyList<Signal> signals,
        IReadOnlyList<TwoWay> twoWays)
    {
        Sections = sections;
        Points = points;
        Gap = gap;
        Signals = signals;
        TwoWays = twoWays;
        _joints = joints;
        _points = points.ToDictionary(each => each.Section);
        _signals = signals.ToDictionary(signal => (signal.Berth, signal.Facing));
        IsPlainLine = sections.All(section => Directions.Both.All(direction => IsPlain(section, direction)));
    }

    public IReadOnlyList<Section> Sections { get; }

    public IReadOnlyList<Points> Points { get; }

    public IReadOnlyList<Signal> Signals { get; }

    public IReadOnlyList<TwoWay> TwoWays { get; }

    public double Gap { get; }

    /// <summary>Whether the sections lie end to end in the order written, and the line is open at both ends.</summary>
    public bool IsPlainLine { get; }

    /// <summary>The sections that a train leaving this one can run into. Of two, the first is the normal one.</summary>
    public IReadOnlyList<Section> Beyond(Section section, Direction direction) => JointOf(section, direction).Beyond;

    /// <summary>The section that a train leaving this one runs into, or null at an end of the track.</summary>
    public Section? Next(Section section, Direction direction, Func<Points, PointsLie> lieOf) => Beyond(section, direction) switch
    {
        [var normal, var reverse] => lieOf(_points[section]) == PointsLie.Reverse ? reverse : normal,
        [var only] => only,
        _ => null,
    };

    /// <summary>What that end of a section is, or null if it joins another.</summary>
    public TrackEnd? EndOf(Section section, Direction direction) =>
        JointOf(section, direction) is { Beyond: [] } joint ? joint.FreeEnd : null;

    public Points? PointsIn(Section section) => _points.GetValueOrDefault(section);

    /// <summary>The signal that a train passes as it leaves this section.</summary>
    public Signal? SignalAfter(Section section, Direction direction) => _signals.GetValueOrDefault((section, direction));

    /// <summary>The sections that a train passing a signal now would run through, up to the next signal or the end of the track.</summary>
    public List<Section> Protected(Signal signal, Func<Points, PointsLie> lieOf)
    {
        List<Section> sections = [];
        Section? section = Next(signal.Berth, signal.Facing, lieOf);
        while (section is not null)
        {
            sections.Add(section);
            section = SignalAfter(section, signal.Facing) is null ? Next(section, signal.Facing, lieOf) : null;
        }

        return sections;
    }

    internal static TrackPlan PlainLine(IReadOnlyList<Section> sections)
    {
        Joint To(int index) => new(index >= 0 && index < sections.Count ? [sections[index]] : [], TrackEnd.Open);
        return new TrackPlan(sections, [.. sections.Select((_, index) => (To(index - 1), To(index + 1)))], [], 0);
    }

    internal TrackPlan With(IReadOnlyList<Signal> signals, IReadOnlyList<TwoWay> twoWays) =>
        new(Sections, _joints, Points, Gap, signals, twoWays);

    private Joint JointOf(Section section, Direction direction) =>
        direction == Direction.Up ? _joints[section.Index].End : _joints[section.Index].Start;

    private bool IsPlain(Section section, Direction direction)
    {
        int neighbour = section.Index + (int)direction;
        return neighbour >= 0 && neighbour < Sections.Count
            ? Beyond(section, direction) is [var only] && only.Index == neighbour
            : EndOf(section, direction) == TrackEnd.Open;
    }
}
