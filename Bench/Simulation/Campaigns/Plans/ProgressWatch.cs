using Wayside.Bench.Layouts;
using Wayside.Bench.Layouts.Plans;
using Wayside.Bench.Railway.Trains;
using Wayside.Bench.Simulation.Lineside;

namespace Wayside.Bench.Simulation.Campaigns.Plans;

/// <summary>Finds a train that is kept standing for good, and a section that stays occupied when the trains have gone.</summary>
internal sealed class ProgressWatch(World world, PlanTraffic traffic)
{
    // A train that stands this long before a buffer stop, or behind one that does, has ended its journey.
    private const double SettleSeconds = 10;

    private readonly Line _line = world.Scenario.Layout.Line;
    private readonly Tide _tide = traffic.Tide;
    private readonly double _patience = traffic.PatienceSeconds;
    private readonly Dictionary<Train, (double Distance, double Seconds)> _moved = [];
    private readonly double[] _plausibleAt = new double[world.Scenario.Layout.Line.Sections.Count];

    /// <summary>The trains that still have somewhere to go.</summary>
    public Train[] Running { get; private set; } = [];

    public bool HaveAllMovedSince(double seconds) => Running.All(train => _moved[train].Seconds > Math.Max(seconds, traffic.OpensAtSeconds));

    /// <summary>Returns what is wrong, or null.</summary>
    public string? Look()
    {
        foreach (Train train in world.TrainsOnTrack.Where(train => !_moved.TryGetValue(train, out var last) || train.Distance > last.Distance))
        {
            _moved[train] = (train.Distance, Math.Max(world.Seconds, traffic.OpensAtSeconds));
        }

        Running = [.. world.TrainsOnTrack.Where(train => !HasFinished(train))];
        return Array.Find(Running, train => StoodFor(train) > _patience) is { } stuck ? Deadlock(stuck) : LockOut();
    }

    private double StoodFor(Train train) => world.Seconds - _moved[train].Seconds;

    private bool HasFinished(Train train)
    {
        if (world.LeadSection(train) is not { } section)
        {
            bool hasLeft = train.Distance > 0 && !_line.Sections.Any(each => train.Overlaps(each.Stretch));
            return hasLeft && train.Speed == 0 && StoodFor(train) > SettleSeconds;
        }

        return _tide.IsDeadEnd(section) && StoodFor(train) > SettleSeconds && (IsPastLastSignal(train, section) || IsShutIn(train, section));
    }

    private bool IsPastLastSignal(Train train, Section section) => train.Distance > 0
        && _line.Plan.SignalAfter(world.ToNextSignal(section, _tide.Direction).Last(), _tide.Direction) is null;

    // The foremost train on the way to a buffer stop is never shut in, so a signal that stays red is still found.
    private bool IsShutIn(Train train, Section section) => _tide.Downstream(section).Any(ahead => world.HasTrainIn(ahead.Stretch, train));

    private string Deadlock(Train train) =>
        $"deadlock: {train.Plan.Name} has stood {(world.LeadSection(train) is { } section ? $"in {section.Name}" : "outside")} "
        + $"for {StoodFor(train):0} s at {world.Seconds:0.0} s";

    // Some systems hold the sections on either side of a train too.
    private string? LockOut()
    {
        foreach (Section section in _line.Sections)
        {
            IEnumerable<Section> around = Directions.Both.SelectMany(direction => _line.Plan.Beyond(section, direction)).Prepend(section);
            if (world.ShowsOccupied(section) != true || around.Any(each => world.HasTrainIn(each.Stretch)))
            {
                _plausibleAt[section.Index] = world.Seconds;
            }
            else if (world.Seconds - _plausibleAt[section.Index] > _patience)
            {
                return $"{section.Name} shows occupied with no train near it at {world.Seconds:0.0} s";
            }
        }

        return null;
    }
}
