using Wayside.Bench.Layouts;
using Wayside.Bench.Layouts.Plans;

namespace Wayside.Bench.Panel.Drawing;

/// <summary>Finds a plan's tracks. A track keeps to the normal legs of points, unless an oval closes only through a reverse one.</summary>
internal sealed class TrackFinder(TrackPlan plan)
{
    private readonly Track?[] _trackOf = new Track?[plan.Sections.Count];
    private readonly bool[] _leadsToNoRing = new bool[plan.Sections.Count];
    private readonly bool[] _grouped = new bool[plan.Sections.Count];

    private IEnumerable<Section> Unused => plan.Sections.Where(section => _trackOf[section.Index] is null);

    public IReadOnlyList<IReadOnlyList<Track>> Groups()
    {
        foreach (Section section in Unused)
        {
            List<Section> run = RunFrom(section);
            if (StraightOn(run[^1], Direction.Up) == section)
            {
                Keep(new Track(run, IsRing: true));
            }
        }

        foreach (Section section in Unused)
        {
            while (RingBeyond(section, []) is { } ring)
            {
                Keep(new Track(ring, IsRing: true));
            }
        }

        foreach (Section first in Unused.Where(section => StraightOn(section, Direction.Down) is null).ToList())
        {
            Keep(new Track(RunFrom(first), IsRing: false));
        }

        return [.. plan.Sections.Where(section => !_grouped[section.Index]).Select(GroupOf)];
    }

    private void Keep(Track track)
    {
        foreach (Section section in track.Sections)
        {
            _trackOf[section.Index] = track;
        }
    }

    private Section? StraightOn(Section section, Direction direction) =>
        plan.Beyond(section, direction) is [var next, ..] && _trackOf[next.Index] is null
            && plan.Beyond(next, direction.Opposite())[0] == section
            ? next
            : null;

    private List<Section> RunFrom(Section first)
    {
        List<Section> run = [first];
        while (StraightOn(run[^1], Direction.Up) is { } next && next != first)
        {
            run.Add(next);
        }

        return run;
    }

    private List<Section>? RingBeyond(Section section, List<Section> way)
    {
        if (_trackOf[section.Index] is not null || _leadsToNoRing[section.Index])
        {
            return null;
        }

        if (way.IndexOf(section) is >= 0 and int start)
        {
            return way[start..];
        }

        way.Add(section);
        foreach (Section next in plan.Beyond(section, Direction.Up))
        {
            if (RingBeyond(next, way) is { } ring)
            {
                return ring;
            }
        }

        way.RemoveAt(way.Count - 1);
        _leadsToNoRing[section.Index] = true;
        return null;
    }

    private IEnumerable<Section> Neighbours(Section section) => Directions.Both.SelectMany(direction => plan.Beyond(section, direction));

    private List<Track> GroupOf(Section member)
    {
        List<Section> sections = [member];
        _grouped[member.Index] = true;
        for (int index = 0; index < sections.Count; index++)
        {
            foreach (Section next in Neighbours(sections[index]).Where(next => !_grouped[next.Index]))
            {
                _grouped[next.Index] = true;
                sections.Add(next);
            }
        }

        Track[] tracks = [.. sections.OrderBy(section => section.Index).Select(section => _trackOf[section.Index]!).Distinct()];
        IEnumerable<Track> rings = Array.Find(tracks, track => track.IsRing) is { } first ? LinedUp(first) : [];
        return [.. rings, .. tracks.Where(track => !track.IsRing).OrderByDescending(track => track.Sections.Count)];
    }

    // Each further oval starts where it is first reached from the one before, so that both meet their crossovers in the same order.
    private List<Track> LinedUp(Track first)
    {
        List<Track> rings = [first];
        HashSet<Section> reached = [.. first.Sections];
        void Reach(Section section)
        {
            foreach (Section next in Neighbours(section).Where(reached.Add))
            {
                if (_trackOf[next.Index] is { IsRing: true, Sections: var ring })
                {
                    reached.UnionWith(ring);
                    rings.Add(new Track([.. ring.SkipWhile(each => each != next), .. ring.TakeWhile(each => each != next)], IsRing: true));
                }
                else
                {
                    Reach(next);
                }
            }
        }

        for (int index = 0; index < rings.Count; index++)
        {
            rings[index].Sections.ToList().ForEach(Reach);
        }

        return rings;
    }
}
