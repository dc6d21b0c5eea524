using Wayside.Bench.Layouts.Plans;
using Wayside.Bench.Layouts.Systems;
using Wayside.Bench.Railway.Trains;
using Wayside.Bench.Simulation.Lineside;

namespace Wayside.Bench.Simulation.Judging.Lineside;

/// <summary>Points must not be free, nor their motor run, with a train on them or committed to them. No lock stops a hand.</summary>
internal sealed class PointsJudge
{
    private readonly World _world;
    private readonly SafetyJudge _judge;
    private readonly Points _points;
    private readonly PointsMachine _machine;
    private readonly BenchBoard? _board;
    private readonly PassageJudge[] _signals;
    private readonly int _freeOutput;
    private readonly Occupation _inUse;
    private readonly ClearClaim _free;
    private readonly ClearClaim _motor;
    private Train? _reported;

    /// <param name="board">The board that locks them, if one in the run does.</param>
    /// <param name="signals">Those that can lead over them.</param>
    public PointsJudge(World world, Points points, BenchBoard? board, PassageJudge[] signals, SafetyJudge judge)
    {
        _world = world;
        _judge = judge;
        _points = points;
        _machine = world.Pointwork[points.Name];
        _board = board;
        _signals = signals;
        _freeOutput = board?.IndexOfRelay(SignalsPlan.FreeOutput(points)) ?? 0;
        _inUse = new Occupation(points.Name, () => HoldsTrain || Committed() is not null);
        _free = new ClearClaim(Outputs.PointsFree, _inUse, judge.FalseClearOn(board));
        _motor = new ClearClaim(Outputs.PointsMoved, _inUse, judge.FalseClearOn(board));
    }

    private bool HoldsTrain => _world.HasTrainIn(_points.Section.Stretch);

    public void Tick(long now, long allowed)
    {
        _inUse.Tick(now);
        _free.Judge(now, _board?.OutputClosed(_freeOutput, now) == true, allowed);
        _motor.Judge(now, _machine is { Moving: true, ByHand: false }, _board is null ? 0 : allowed);
        if (_machine is not { Moving: true, ByHand: true })
        {
            _reported = null;
        }
        else if (_inUse.Held && _reported is null)
        {
            Train? onThem = _world.TrainsOnTrack.FirstOrDefault(train => train.Overlaps(_points.Section.Stretch));
            _reported = onThem ?? Committed()!;
            _judge.Incident(now, onThem is null ? Incidents.ThrownBeforeTrain : Incidents.ThrownUnderTrain, _points.Name, _reported);
        }
    }

    private Train? Committed()
    {
        foreach (PassageJudge signal in _signals)
        {
            if (signal.CommittedTo(_points, _world.Now) is { } train)
            {
                return train;
            }
        }

        return null;
    }
}
