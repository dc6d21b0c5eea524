using Wayside.Bench.Layouts;
using Wayside.Bench.Layouts.Plans;
using Wayside.Bench.Layouts.Systems;
using Wayside.Bench.Railway;

namespace Wayside.Bench.Simulation.Judging.Lineside;

/// <summary>The judges of a layout with signals or points. They follow the boards in the run, and any other points that move.</summary>
internal sealed class LinesideJudge
{
    /// <summary>From a train's entry, or any other cause, to stop.</summary>
    public const long ReactionTime = 250 * Time.Millisecond;

    /// <summary>The same, and the time that a board has to find a fault of its own and drop its check relay.</summary>
    public const long FaultReactionTime = ReactionTime + SafetyJudge.FaultReactionTime;

    // Trains and blades are slow.
    private const long MovementTick = 10 * World.Tick;

    private readonly World _world;
    private readonly SafetyJudge _judge;
    private readonly long _addedReactionTime;
    private readonly Dictionary<Section, TwoWay> _twoWayOf;
    private readonly DirectionJudge[] _directions;
    private readonly AspectJudge[] _aspects;
    private readonly ConflictJudge[] _conflicts;
    private readonly PassageJudge[] _passages;
    private readonly Dictionary<string, PointsJudge> _points = [];
    private readonly CollisionJudge _collisions;

    public LinesideJudge(World world, SafetyJudge judge)
    {
        _world = world;
        _judge = judge;
        _addedReactionTime = world.Boards.SelectMany(board => board.Plan.Detections).Select(plan => plan.AddedReactionTime).Append(0).Max();
        _twoWayOf = world.Scenario.Layout.Line.Plan.TwoWays
            .SelectMany(stretch => stretch.Sections, (stretch, section) => (section, stretch)).ToDictionary();
        _directions =
        [
            .. from board in world.Boards
               from stretch in board.Plan.Part<SignalsPlan>()?.TwoWays ?? []
               select new DirectionJudge(stretch, board, judge),
        ];
        _aspects = [.. world.Trackside.Signals.Values.Select(head => new AspectJudge(world, head, judge, this))];
        _conflicts = [.. Rivals().Select(pair => new ConflictJudge(pair.First, pair.Second, judge))];
        _passages = [.. _aspects.Select(aspect => new PassageJudge(world, aspect, judge))];
        _collisions = new CollisionJudge(world, judge);
        foreach (DirectionJudge direction in _directions)
        {
            direction.Signals = [.. _aspects.Where(aspect => aspect.Way.Reach.Overlaps(direction.Stretch.Sections))];
        }

        foreach (BenchBoard board in world.Boards)
        {
            foreach (Points points in board.Plan.Part<SignalsPlan>()?.Points ?? [])
            {
                Follow(points, board);
            }
        }
    }

    /// <summary>The sections whose ground truth it needs.</summary>
    public IEnumerable<Section> Watched =>
        [.. _aspects.SelectMany(aspect => aspect.Way.Reach), .. _directions.SelectMany(direction => direction.Stretch.Sections)];

    /// <summary>The longest from a train's entry until its signal showed stop, while nothing was at fault.</summary>
    public long LongestReaction { get; private set; }

    public long LongestFaultReaction { get; private set; }

    public TwoWay? TwoWayOf(Section section) => _twoWayOf.GetValueOrDefault(section);

    /// <summary>Null if the board that keeps it is not in the run.</summary>
    public DirectionJudge? DirectionOf(TwoWay stretch) => Array.Find(_directions, direction => direction.Stretch == stretch);

    public void Tick(long now)
    {
        bool faulty = _judge.Faults.Lately(now) || _judge.Faults.BrokenWithin(FaultReactionTime, now);
        long allowed = (faulty ? FaultReactionTime : ReactionTime) + _addedReactionTime;
        foreach (DirectionJudge direction in _directions)
        {
            direction.Tick(now, allowed);
        }

        foreach (AspectJudge aspect in _aspects)
        {
            long exposure = aspect.Tick(now, faulty, allowed);
            LongestReaction = Math.Max(LongestReaction, faulty ? 0 : exposure);
            LongestFaultReaction = Math.Max(LongestFaultReaction, faulty ? exposure : 0);
        }

        foreach (ConflictJudge conflict in _conflicts)
        {
            conflict.Tick(now, allowed);
        }

        if (now % MovementTick == 0)
        {
            JudgeMovements(now, allowed);
        }
    }

    private IEnumerable<(AspectJudge First, AspectJudge Second)> Rivals() => _aspects
        .SelectMany(aspect => aspect.Way.Reach, (aspect, section) => (aspect, section))
        .GroupBy(pair => pair.section, pair => pair.aspect)
        .SelectMany(sharing => sharing.SelectMany((first, index) => sharing.Skip(index + 1).Select(second => (first, second))))
        .Distinct();

    private void Follow(Points points, BenchBoard? board)
    {
        PassageJudge[] signals = [.. _passages.Where(passage => passage.Way.Reach.Contains(points.Section))];
        _points[points.Name] = new PointsJudge(_world, points, board, signals, _judge);
    }

    private void JudgeMovements(long now, long allowed)
    {
        foreach (PassageJudge passage in _passages)
        {
            passage.Tick(now);
        }

        foreach (Points points in _world.Pointwork.Thrown)
        {
            if (!_points.ContainsKey(points.Name))
            {
                Follow(points, null);
            }
        }

        foreach (PointsJudge points in _points.Values)
        {
            points.Tick(now, allowed);
        }

        _collisions.Tick(now);
    }
}
