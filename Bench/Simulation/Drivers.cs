using Wayside.Bench.Layouts;
using Wayside.Bench.Layouts.Systems;
using Wayside.Bench.Railway;
using Wayside.Bench.Railway.Trains;

namespace Wayside.Bench.Simulation;

/// <summary>
/// Keeps careful trains apart by sight, whatever the relays say, so that traffic goes on through a fault.
/// They also keep behind whatever another train has left on the line.
/// Where a train has the cab signal, that alone holds it back.
/// </summary>
internal sealed class Drivers(World world)
{
    private const long Glance = 20 * Time.Millisecond;
    private const long EmptyFor = 2 * Time.Second;

    private readonly Line _line = world.Scenario.Layout.Line;
    private readonly HashSet<Train> _admitted = [];
    private long _busyAt = -EmptyFor;

    public void Tick(long now)
    {
        if (now % Glance != 0)
        {
            return;
        }

        _admitted.RemoveWhere(train => train.State == TrainState.Gone);
        _admitted.UnionWith(world.TrainsOnTrack.Where(train => train.Plan.IsPart));
        _busyAt = _admitted.Count == 0 ? _busyAt : now;
        bool queue = false;
        foreach (Train train in world.TrainsOnTrack.Where(train => train.Plan.Careful))
        {
            if (!_admitted.Contains(train) && (queue = queue || !MayEnter(train, now)))
            {
                train.Room = 0;
                continue;
            }

            _admitted.Add(train);
            train.Room = Reverses(train.Plan) || HasCabSignal(train) ? double.PositiveInfinity : RoomAhead(train);
        }
    }

    private static bool Reverses(TrainPlan plan) => plan.Moves.Count > 0 && (plan.Moves[^1].To - plan.Front) * plan.Facing <= 0;

    private bool MayEnter(Train train, long now) => _admitted.Count == 0 ? now - _busyAt >= EmptyFor
        : !Reverses(train.Plan) && RoomAhead(train) > Math.Abs(train.Front - (train.Plan.Facing > 0 ? 0 : _line.Extent.To))
            && _admitted.All(other => other.Plan.Facing == train.Plan.Facing && !Reverses(other.Plan) && (other.Plan.Board != train.Plan.Board || BoardOf(train)?.Part<LinePositionPlan>()?.Vehicle is null));

    private BoardPlan? BoardOf(Train train) => world.Scenario.Layout.Boards.FirstOrDefault(board => board.Name == train.Plan.Board);

    private bool HasCabSignal(Train train) =>
        _line.SectionAt(train.Front) is { } section && world.Trackside.CabLoops[section.Index] is not null && BoardOf(train)?.Part<CabReceiverPlan>() is not null;

    // It stops in the middle of a section, with a whole one empty behind the tail of the train ahead.
    private double RoomAhead(Train train)
    {
        int facing = train.Plan.Facing;
        double room = double.PositiveInfinity;
        foreach (Train other in _admitted.Where(other => other != train && (other.Front - train.Front) * facing >= 0))
        {
            int tail = _line.SectionAt(other.Rear)?.Index ?? (other.Rear < 0 ? -1 : _line.Sections.Count);
            Stretch? stop = _line.Sections.ElementAtOrDefault(tail - (2 * facing))?.Stretch;
            room = Math.Min(room, stop is { } stretch ? Math.Max(0, (stretch.From + (stretch.Length / 2) - train.Front) * facing) : 0);
        }

        return room;
    }
}
