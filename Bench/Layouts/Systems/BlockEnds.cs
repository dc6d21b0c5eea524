using Wayside.Bench.Files;
using Wayside.Bench.Layouts.Plans;
using Wayside.Bench.Railway;
using Wayside.Signalling.Counting;

namespace Wayside.Bench.Layouts.Systems;

/// <summary>Finds what lies at a block's two ends, and puts its check points on the track there.</summary>
internal sealed class BlockEnds(BlockPlan plan, TomlSection table, Line line)
{
    private const double GuardMetres = 0.05;

    private readonly TrackPlan _track = line.Plan;

    private bool IsRing => _track.Beyond(plan.Sections[^1], Direction.Up).Contains(plan.Sections[0]);

    public BlockPlan WithCheckPoints()
    {
        Direction[] ends = IsRing ? [] : [.. Directions.Both.Where(end => _track.EndOf(SectionAt(end), end) != TrackEnd.Buffer)];
        if (ends.Length < 2)
        {
            CheckMayDoWithout();
        }

        Array.ForEach(ends, CheckRoom);
        bool atFirst = ends.Contains(Direction.Down);
        bool atLast = ends.Contains(Direction.Up);
        int starts = plan.Scheme == BlockSchemeKind.Conventional ? plan.Sections.Count : atFirst ? 1 : 0;
        IEnumerable<CheckPoint> points = plan.Sections.Take(starts).Select(section => Place(section.Name, section, Direction.Down));
        return plan with
        {
            IsRing = IsRing,
            HasFirstCheckPoint = atFirst,
            HasLastCheckPoint = atLast,
            CheckPoints = [.. atLast ? points.Append(Place("end", plan.Sections[^1], Direction.Up)) : points],
        };
    }

    private Section SectionAt(Direction end) => end == Direction.Up ? plan.Sections[^1] : plan.Sections[0];

    private CheckPoint Place(string name, Section section, Direction end)
    {
        double boundary = end.EndOf(section);
        double outset = plan.Follows ? plan.CheckPointLength / 2 : 0;
        Stretch stretch = Stretch.Around(boundary + ((int)end * outset), plan.CheckPointLength);
        return new CheckPoint(name, stretch)
        {
            Span = _track.Lay(section, stretch),
            Guard = end == Direction.Up ? new(boundary - GuardMetres, boundary) : new(boundary, boundary + GuardMetres),
        };
    }

    private void CheckMayDoWithout()
    {
        if (!plan.Follows)
        {
            throw table.Error("sections", $"this block {(IsRing ? "is a whole oval" : "ends at a buffer stop")}, and one that counts its trains in and out "
                + "needs track beyond both ends. Remove scheme, check_points and proved, so that it follows them instead.");
        }

        if (IsRing && plan.Sections.Count < BlockSettings.FewestInRing)
        {
            throw table.Error("sections", $"a block round a whole oval needs {BlockSettings.FewestInRing} sections or more, to tell which way a train has gone. "
                + "Divide one, or list them under [board.occupancy].");
        }
    }

    // Round an oval, a check point could reach the block's other end, and take the trains there for ones that are coming.
    private void CheckRoom(Direction end)
    {
        double reach = plan.Follows ? plan.CheckPointLength : plan.CheckPointLength / 2;
        foreach ((Section own, double room) in _track.Within(SectionAt(end), end, reach).Where(near => plan.Sections.Contains(near.Section)))
        {
            throw table.Error("sections", $"the check point beyond \"{SectionAt(end).Name}\" needs {reach:0.###} m of track outside the block, "
                + $"but after {room:0.###} m that track comes round to the block's own section \"{own.Name}\". "
                + "Leave a section at one end out of the block, lengthen the track between its ends, or lower speed in [line].");
        }
    }
}
