using Wayside.Bench.Layouts;
using Wayside.Bench.Layouts.Plans;
using Wayside.Bench.Railway;

namespace Wayside.Bench.Panel.Drawing;

/// <summary>Puts the tracks of a group side by side. The first has lane 0, and higher lanes are to the right of an up train.</summary>
internal sealed class Lanes
{
    private const int DeepestLadder = 4;

    private readonly TrackPlan _plan;
    private readonly Spacing _spacing;
    private readonly Dictionary<Section, Track> _trackOf;
    private readonly Dictionary<Track, int> _lanes = [];
    private readonly Dictionary<Track, Stretch> _extents;
    private readonly Dictionary<int, List<Stretch>> _taken = [];

    public Lanes(TrackPlan plan, IReadOnlyList<Track> tracks, Spacing spacing)
    {
        _plan = plan;
        _spacing = spacing;
        _trackOf = tracks.SelectMany(track => track.Sections, (track, section) => (section, track)).ToDictionary();
        _extents = tracks.ToDictionary(track => track, track => spacing[track]);
        Put(tracks[0], 0);
    }

    public int Lowest => _taken.Keys.Min();

    public int this[Section section] => _lanes[_trackOf[section]];

    public bool IsTaken(int lane, Stretch stretch) =>
        _taken.TryGetValue(lane, out List<Stretch>? taken) && taken.Exists(other => _spacing.Overlap(other, stretch));

    /// <summary>Whether a section leads straight on to its neighbour, as part of one track.</summary>
    public bool RunsOn(Section section, Section neighbour, Direction direction)
    {
        IReadOnlyList<Section> sections = _trackOf[section].Sections;
        int index = sections.TakeWhile(each => each != section).Count();
        return sections[(index + (int)direction + sections.Count) % sections.Count] == neighbour;
    }

    private static Stretch WithRoom(Stretch stretch) => new(stretch.From - Sizes.EndRoom, stretch.To + Sizes.EndRoom);

    private void Put(Track track, int lane)
    {
        _lanes[track] = lane;
        Take(lane, _extents[track]);
        Link[] links = LinksOf(track);
        foreach (Link link in links.Where(link => _lanes.ContainsKey(link.Other)))
        {
            Crossed(link, lane).ToList().ForEach(crossed => Take(crossed, link.Stretch));
        }

        // A branch that passes the points of another must lie outside it, so it is placed later. So is the siding that leaves a ladder first.
        int Passes(Track branch) => links.Count(link => link.Other != branch && _spacing.Overlap(_extents[branch], link.Stretch));
        double Outside(Track branch) => _plan.Beyond(branch.Sections[0], Direction.Down) is [] ? _extents[branch].To : -_extents[branch].From;
        foreach (Track branch in links.Select(link => link.Other).Distinct().OrderBy(Passes).ThenBy(Outside))
        {
            if (!_lanes.ContainsKey(branch))
            {
                Put(branch, BestLane(branch, lane));
            }
        }
    }

    // Sidings keep to one side, as in a yard, until that is far. A track that joins at several places takes the nearer side.
    private int BestLane(Track track, int beside)
    {
        Link[] links = LinksOf(track);
        Link[] placed = Array.FindAll(links, link => _lanes.ContainsKey(link.Other));
        int Crossings(int lane) => placed.Sum(link => Crossed(link, lane).Count(crossed => IsTaken(crossed, link.Stretch)));
        int near = track.IsRing || placed.Length > 1 ? 0 : DeepestLadder;
        int Distance(int lane) => Math.Max(near, placed.Sum(link => Math.Abs(_lanes[link.Other] - lane)));
        int outwards = beside < 0 ? -1 : 1;
        int[] choices = [FirstFree(track, beside, outwards), FirstFree(track, beside, -outwards)];
        return choices.MinBy(lane => (Crossings(lane), Distance(lane)));
    }

    private int FirstFree(Track track, int beside, int side)
    {
        Stretch needed = WithRoom(_extents[track]);
        int lane = beside + side;
        while (IsTaken(lane, needed))
        {
            lane += side;
        }

        return lane;
    }

    private IEnumerable<int> Crossed(Link link, int lane) =>
        Enumerable.Range(Math.Min(lane, _lanes[link.Other]) + 1, Math.Max(0, Math.Abs(lane - _lanes[link.Other]) - 1));

    private void Take(int lane, Stretch stretch)
    {
        _taken.TryAdd(lane, []);
        _taken[lane].Add(stretch);
    }

    private Link[] LinksOf(Track track) =>
    [
        .. from section in track.Sections
           from direction in Directions.Both
           from neighbour in _plan.Beyond(section, direction)
           where _trackOf[neighbour] != track
           select new Link(_trackOf[neighbour], direction == Direction.Up ? Slope(section, neighbour) : Slope(neighbour, section)),
    ];

    // A change of lane is made within the points that have it as a leg.
    private Stretch Slope(Section first, Section second)
    {
        double joint = _spacing.Joint(first, second, Direction.Up);
        double intoSecond = _spacing[second].To - _spacing.Joint(second, first, Direction.Down);
        return new Stretch(
            _plan.Beyond(first, Direction.Up).Count == 2 ? _spacing[first].From : joint,
            _plan.Beyond(second, Direction.Down).Count == 2 ? joint + intoSecond : joint);
    }

    private sealed record Link(Track Other, Stretch Stretch);
}
