using Wayside.Bench.Layouts;
using Wayside.Bench.Layouts.Plans;
using Wayside.Bench.Railway;
using Wayside.Bench.Railway.Trains;
using Wayside.Signalling.Lineside;

namespace Wayside.Bench.Simulation.Lineside;

/// <summary>
/// The drivers of careful trains on a track plan or a signalled line. Each stops at a red lamp that nothing else would stop it at.
/// They look out for other trains only to come on to the layout, or if it has no signals, so they hide no signal's mistake.
/// </summary>
internal sealed class PlanDrivers(World world)
{
    private const long Glance = 20 * Time.Millisecond;
    private const double StopShortMetres = 0.05;

    private readonly Line _line = world.Scenario.Layout.Line;
    private readonly HashSet<Train> _admitted = [];

    // The train that has been let on at an open end, until it is in the first section.
    private Train? _entering;

    public void Tick(long now)
    {
        if (now % Glance != 0)
        {
            return;
        }

        _admitted.RemoveWhere(train => train.State == TrainState.Gone);
        foreach (Train train in world.TrainsOnTrack.Where(train => train.Plan.Careful))
        {
            Section? section = world.LeadSection(train);
            train.MayCall = section is null || !world.HasCabSignalIn(train, section) || WouldStandWithin(train, section);
            if (section is not null)
            {
                _admitted.Add(train);
                _entering = train == _entering ? null : _entering;
                train.Room = RoomAhead(train, section, train.MetresLeftIn(section));
            }
            else if (EntranceFor(train) is { } entrance)
            {
                double metres = Math.Abs(train.Going().EndOf(entrance) - train.Lead);
                train.Room = MayEnter(train, entrance) ? RoomAhead(train, entrance, metres) : 0;
            }
            else
            {
                train.Room = double.PositiveInfinity;
            }
        }
    }

    // Stopped on a joint, a train hears two cab loops alike. Stopped across one, it may not be let draw its tail clear.
    private static bool WouldStandWithin(Train train, Section section)
    {
        double left = train.MetresLeftIn(section);
        return left > train.SightMetres + StopShortMetres && section.Stretch.Length - left > train.Length;
    }

    // The open end that a train outside the layout is heading for.
    private Section? EntranceFor(Train train)
    {
        Section nearest = _line.Sections.MaxBy(section => section.Stretch.Depth(train.Lead))!;
        bool isBefore = train.Lead < nearest.Stretch.From + (nearest.Stretch.Length / 2);
        return isBefore == (train.Going() == Direction.Up) ? nearest : null;
    }

    private bool MayEnter(Train train, Section entrance)
    {
        IEnumerable<Section> approach = world.ToNextSignal(entrance, train.Going()).Take(_line.Plan.Signals.Count == 0 ? 2 : int.MaxValue);
        if (_entering is not { OnTrack: true } && !_admitted.Contains(train)
            && !approach.Any(section => world.HasTrainIn(section.Stretch, train)))
        {
            _entering = train;
            _admitted.Add(train);
        }

        return _admitted.Contains(train);
    }

    /// <param name="metres">From the train to the far end of the first section.</param>
    private double RoomAhead(Train train, Section first, double metres)
    {
        // Twice what it needs to stop, because it brakes gently when it can.
        double sight = StopShortMetres + (2 * _line.Speed * _line.Speed / train.Plan.Acceleration);
        foreach (Section section in world.Onward(first, train.Going()))
        {
            metres += section == first ? 0 : section.Stretch.Length;
            if (metres > sight)
            {
                break;
            }

            if (!world.HasCabSignalIn(train, section) && MustStopIn(train, section))
            {
                return Math.Max(0, metres - StopShortMetres);
            }
        }

        return double.PositiveInfinity;
    }

    private bool MustStopIn(Train train, Section section)
    {
        if (_line.Plan.Signals.Count == 0)
        {
            return world.Onward(section, train.Going()).Skip(1).Take(2).Any(ahead => world.HasTrainIn(ahead.Stretch, train));
        }

        // A stop section acts on the locomotive, which is too late for a train that is being pushed.
        return _line.Plan.SignalAfter(section, train.Going()) is { } signal
            && (signal.Stop == StopKind.None || train.RearLeads)
            && world.Trackside.Signals.GetValueOrDefault(signal)?.Aspect == Aspect.Stop;
    }
}
