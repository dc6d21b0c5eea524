using Wayside.Bench.Layouts;
using Wayside.Bench.Layouts.Plans;
using Wayside.Bench.Railway;
using Wayside.Bench.Railway.Trains;
using Wayside.Bench.Simulation;
using Wayside.Bench.VirtualBoard;

namespace Wayside.Bench.Live;

/// <summary>A simulation as a monitor on its boards' consoles would see it, with the true trains, lamps and switches added.</summary>
public sealed class WorldWatch
{
    private readonly World _world;
    private readonly LineWatch _line;

    public WorldWatch(World world)
    {
        _world = world;
        _line = new LineWatch(world.Scenario.Layout);
        foreach (BenchBoard board in world.Boards.Where(board => board.Plan.Firmware == FirmwareKind.Wayside))
        {
            BoardWatch watch = _line.Boards[board.Plan.Name];
            board.Harness.ConsoleWritten += (at, line) => watch.Take(Time.ToSeconds(at), line);
        }
    }

    public LineView View()
    {
        LineView view = _line.View(Time.ToSeconds(_world.Now));
        return view with
        {
            Vehicles = [.. _world.TrainsOnTrack.Select(View)],
            Signals = [.. view.Signals.Select(each => each with { Lamps = _world.Trackside.Signals.GetValueOrDefault(each.Signal)?.Aspect })],
            Points = [.. view.Points.Select(each => each with { Wanted = _world.Pointwork[each.Points.Name].Wanted })],
            TwoWays = [.. view.TwoWays.Select(each => each with { Wanted = _world.Pointwork.SwitchOf(each.Stretch) })],
        };
    }

    private VehicleView View(Train train)
    {
        BenchBoard? board = _world.Boards.FirstOrDefault(candidate => candidate.Train == train && candidate.Chip.State == BoardState.Running);
        return new VehicleView(train.Plan.Name)
        {
            Truth = (train.Body.From, train.Body.To, train.Speed * train.Heading),
            Places = _world.Scenario.Layout.Line.Plan.IsPlainLine ? [] : TrainPlace.AllOf(train, _world),
            Facing = (Direction)train.Plan.Facing,
            Reported = board?.Latest("position")?["metres"] is double metres ? _world.Scenario.Layout.Line.DelayLine?.Span.PositionAt(metres) : null,
            Aspect = (int?)(board?.Latest("aspect")?["speed"] as double?),
        };
    }
}
