using Wayside.Bench.Railway;

namespace Wayside.Bench.Layouts.Plans;

/// <summary>Lays equipment that reaches beyond its section on the track that really is there.</summary>
public static class TrackSpans
{
    private const double RoundingMetres = 1e-9;

    /// <param name="stretch">In the section's positions, as if they ran on beyond its ends.</param>
    public static TrackSpan Lay(this TrackPlan plan, Section section, Stretch stretch) => plan.IsPlainLine
        ? new TrackSpan(stretch)
        : new TrackSpan(stretch, [(section.Stretch, 0), .. Directions.Both.SelectMany(direction => PiecesBeyond(plan, section, stretch, direction))]);

    /// <summary>The sections that begin within so many metres of leaving this one, by every leg, the nearest first.</summary>
    public static IEnumerable<(Section Section, double Metres)> Within(this TrackPlan plan, Section start, Direction direction, double metres)
    {
        HashSet<Section> found = [];
        PriorityQueue<Section, double> ahead = new(plan.Beyond(start, direction).Select(next => (next, 0.0)));
        while (ahead.TryDequeue(out Section? section, out double distance) && distance < metres - RoundingMetres)
        {
            if (found.Add(section))
            {
                yield return (section, distance);
                ahead.EnqueueRange(plan.Beyond(section, direction), distance + section.Stretch.Length);
            }
        }
    }

    private static IEnumerable<(Stretch Track, double Shift)> PiecesBeyond(TrackPlan plan, Section start, Stretch stretch, Direction direction)
    {
        int sign = (int)direction;
        double boundary = direction.EndOf(start);
        double reach = (sign * ((direction == Direction.Up ? stretch.To : stretch.From) - boundary)) + TrackSpan.MarginMetres;
        (Section Section, double Shift)[] sections =
        [
            .. plan.Within(start, direction, reach)
                .Select(near => (near.Section, boundary + (sign * near.Metres) - direction.Opposite().EndOf(near.Section))),
        ];
        IEnumerable<(Stretch, double)> outside =
            from each in sections.Prepend((Section: start, Shift: 0))
            where plan.EndOf(each.Section, direction) == TrackEnd.Open
            select (Stretch.Around(direction.EndOf(each.Section) + (sign * plan.Gap / 4), plan.Gap / 2), each.Shift);
        return sections.Select(each => (each.Section.Stretch, each.Shift)).Concat(outside);
    }
}
