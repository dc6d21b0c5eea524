using Wayside.Bench.Layouts;
using Wayside.Bench.Layouts.Plans;
using Wayside.Bench.Railway;

namespace Wayside.Bench.Panel.Drawing;

/// <summary>
/// How far along the drawing each section of a group lies, in pixels, as if its ovals had been cut open and laid straight.
/// Points keep their width, and the sections between them stretch to meet.
/// </summary>
internal sealed class Spacing
{
    private const double Rounding = 0.01;

    private readonly TrackPlan _plan;
    private readonly Dictionary<Section, double> _widths;
    private readonly Dictionary<Section, Section> _following;

    // The joins at which a lap ends. Without them, _order has every section after those that lead to it.
    private readonly HashSet<(Section, Section)> _cuts;
    private readonly List<Section> _order = [];
    private Dictionary<Section, double> _starts = [];

    public Spacing(TrackPlan plan, IReadOnlyList<Track> tracks, Func<Section, double> widthOf)
    {
        _plan = plan;
        Section[] sections = [.. tracks.SelectMany(track => track.Sections)];
        _widths = sections.ToDictionary(section => section, widthOf);
        _following = tracks.SelectMany(track => track.Sections.Zip(track.Sections.Skip(1))).ToDictionary();
        _cuts = [.. tracks.Where(track => track.IsRing).Select(ring => (ring.Sections[^1], ring.Sections[0]))];
        Sort(sections);
        Pack(sections[0]);
        CloseCrossovers();
        if (_cuts.Count > 0)
        {
            double longestBranch = tracks.Where(track => !track.IsRing).Select(track => this[track].Length + (2 * Sizes.EndRoom))
                .Append(0).Max();
            Lap = Math.Max(longestBranch, _cuts.Max(cut => this[cut.Item1].To - this[cut.Item2].From));
        }

        Array.ForEach(sections, Spread);
    }

    /// <summary>The distance after which the drawing comes round again, or 0 if the group has no oval.</summary>
    public double Lap { get; }

    public Stretch this[Section section] => new(_starts[section], _starts[section] + _widths[section]);

    public Stretch this[Track track] => new(this[track.Sections[0]].From, this[track.Sections[^1]].To + LapsAlong(track.Sections));

    /// <summary>Where a section meets its neighbour. Two sets of points that do not touch each reach half way.</summary>
    public double Joint(Section section, Section neighbour, Direction direction) => direction == Direction.Up
        ? (this[section].To + this[neighbour].From + LapAt(section, neighbour)) / 2
        : (this[section].From + this[neighbour].To - LapAt(neighbour, section)) / 2;

    public bool Overlap(Stretch one, Stretch other)
    {
        double laps = Lap == 0 ? 0 : Lap * Math.Floor((other.From - one.From) / Lap);
        bool OverlapsMoved(double back) => one.Overlaps(new(other.From - back + Rounding, other.To - back - Rounding));
        return OverlapsMoved(laps) || OverlapsMoved(laps + Lap);
    }

    private double LapAt(Section section, Section next) => _cuts.Contains((section, next)) ? Lap : 0;

    private double LapsAlong(IReadOnlyList<Section> sections) => sections.Zip(sections.Skip(1), LapAt).Sum();

    private IEnumerable<Section> Before(Section section) =>
        _plan.Beyond(section, Direction.Down).Where(other => !_cuts.Contains((other, section)));

    private IEnumerable<Section> After(Section section) =>
        _plan.Beyond(section, Direction.Up).Where(other => !_cuts.Contains((section, other)));

    // A loop that leaves an oval before its cut and comes back after it is cut here too.
    private void Sort(Section[] sections)
    {
        Dictionary<Section, bool> finished = [];
        void Visit(Section section)
        {
            if (!finished.TryAdd(section, false))
            {
                return;
            }

            foreach (Section next in After(section).OrderBy(next => next != _following.GetValueOrDefault(section)))
            {
                Visit(next);
                if (!finished[next])
                {
                    _cuts.Add((section, next));
                }
            }

            finished[section] = true;
            _order.Add(section);
        }

        Array.ForEach(sections, Visit);
        _order.Reverse();
    }

    // What follows a placed section goes as early as it can, and what leads to one as late, so that sidings stay by their points.
    private void Pack(Section anchor)
    {
        _starts[anchor] = 0;
        while (_order.FindAll(section => !_starts.ContainsKey(section)) is [_, ..] left)
        {
            foreach (Section section in left.Where(section => Before(section).Any(_starts.ContainsKey)))
            {
                _starts[section] = Before(section).Where(_starts.ContainsKey).Max(before => this[before].To);
            }

            left.Reverse();
            foreach (Section section in left.Where(section => !_starts.ContainsKey(section) && After(section).Any(_starts.ContainsKey)))
            {
                _starts[section] = After(section).Where(_starts.ContainsKey).Min(after => this[after].From) - _widths[section];
            }
        }
    }

    // The two halves of each crossover are moved until they touch. Where that cannot be done, they stay as they were.
    private void CloseCrossovers()
    {
        (Section First, Section Second)[] crossovers =
        [
            .. from first in _order
               where _plan.Beyond(first, Direction.Up).Count == 2
               from second in After(first)
               where _plan.Beyond(second, Direction.Down).Count == 2 && second != _following.GetValueOrDefault(first)
               select (first, second),
        ];
        Dictionary<Section, double> packed = new(_starts);
        for (int round = 0; round <= Math.Min(crossovers.Length, 64); round++)
        {
            if (Array.TrueForAll(crossovers, pair => this[pair.Second].From - this[pair.First].To < Rounding))
            {
                return;
            }

            Array.ForEach(crossovers, pair =>
                _starts[pair.First] = Math.Max(_starts[pair.First], _starts[pair.Second] - _widths[pair.First]));
            _order.ForEach(section => _starts[section] = Before(section).Select(before => this[before].To).Append(_starts[section]).Max());
        }

        _starts = packed;
    }

    // If a run of sections without points starts here, it shares out the room between the points at its ends.
    private void Spread(Section first)
    {
        Section? PlainBeyond(Section section, Direction direction) =>
            _plan.Beyond(section, direction) is [var next] && _plan.PointsIn(next) is null ? next : null;
        if (_plan.PointsIn(first) is not null || PlainBeyond(first, Direction.Down) is not null)
        {
            return;
        }

        List<Section> run = [first];
        while (PlainBeyond(run[^1], Direction.Up) is { } next)
        {
            run.Add(next);
        }

        double least = run.Sum(section => _widths[section]);
        double? from = _plan.Beyond(first, Direction.Down) is [var before] ? this[before].To - LapAt(before, first) : null;
        double? to = _plan.Beyond(run[^1], Direction.Up) is [var after] ? this[after].From + LapsAlong([.. run, after]) : null;
        double scale = (to - from) / least ?? 1;
        double start = from ?? to - least ?? 0;
        foreach ((int index, Section section) in run.Index())
        {
            _starts[section] = index == 0 ? start : this[run[index - 1]].To - LapAt(run[index - 1], section);
            _widths[section] *= scale;
        }
    }
}
