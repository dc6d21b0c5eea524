using Wayside.Bench.Layouts;
using Wayside.Bench.Layouts.Plans;
using Wayside.Bench.Layouts.Scenarios;
using Wayside.Bench.Layouts.Systems;
using Wayside.Bench.Railway;
using Wayside.Bench.Railway.Trains;
using Wayside.Bench.Simulation.Judging;
using Wayside.Bench.VirtualBoard;

namespace Wayside.Bench.Simulation.Campaigns;

/// <summary>Watches traffic run with no fault, and notes the moments to aim at. Until its fault, a later run is the same.</summary>
internal sealed class Rehearsal
{
    private const long Glance = 10 * Time.Millisecond;
    private const double ApproachSeconds = 1;

    private readonly World _world;
    private readonly List<Moment> _moments = [];
    private readonly Dictionary<(Train, Section), double> _enteredAt = [];
    private readonly HashSet<(Train, BoardPlan)> _approached = [];
    private readonly Dictionary<Train, int> _clearAhead = [];
    private readonly HashSet<Points> _moving = [];
    private readonly List<(double From, double Seen, double Limit)> _blindEntries = [];

    public Rehearsal(Outcome baseline, ChipModel chip)
    {
        Traffic = baseline.Traffic;
        Seconds = baseline.Verdict.Seconds;
        _world = new World(Traffic.Scenario(Math.Max(Seconds, Traffic.LastStartSeconds)), chip);
        _world.Ticked += Watch;
        _world.RunUntil(Seconds);
        _moments.AddRange(_world.Scenario.LinesideActions.OfType<SwitchAction>().Select(turn => Setting(turn.AtSeconds, turn.Stretch.Sections[0])));
        _moments.RemoveAll(moment => moment.Seconds < Traffic.OpensAtSeconds - ApproachSeconds);
    }

    public Traffic Traffic { get; }

    public double Seconds { get; }

    public IReadOnlyList<Moment> Moments => _moments;

    /// <summary>
    /// When a drop-out must end. Some detection cannot see a train that enters while it makes no contact, so one that hides
    /// such an entry may last only as long as still lets the relay drop within the fault reaction time.
    /// </summary>
    public double EndOfDropout(double at, double until) =>
        _blindEntries.Where(entry => entry.From < until && at < entry.Seen).Select(entry => entry.Limit).Append(until).Min();

    private void Watch(long now)
    {
        if (now % Glance != 0)
        {
            return;
        }

        foreach (Train train in _world.TrainsOnTrack)
        {
            foreach (Section section in Traffic.Layout.Line.Sections)
            {
                WatchPassage(train, section);
            }

            WatchLineAhead(train);
        }

        foreach (DetectionJudge detection in _world.Judge.Detections)
        {
            WatchEntries(detection, now);
        }

        _moving.RemoveWhere(points => !_world.Pointwork[points.Name].Moving);
        foreach (Points points in _world.Pointwork.Thrown.Where(points => _world.Pointwork[points.Name].Moving && _moving.Add(points)))
        {
            _moments.Add(Setting(_world.Seconds, points.Section));
        }
    }

    private Moment Setting(double seconds, Section section) => new(MomentKind.Setting, seconds, Traffic.Trains[0].Name, section);

    private void WatchEntries(DetectionJudge detection, long now)
    {
        bool IsNew(Occupation place) => place.Held && now - place.Since < Glance;
        DetectionPlan plan = detection.Board.Plan.Detection!;
        List<Occupation> blind =
        [
            .. detection.Board.Plan.Detections.Where(system => system is ShuntPlan or OccupancyPlan or BlockPlan { Follows: false })
                .SelectMany(system => system.Sections).Select(section => _world.Judge.Sections[section.Index]).Where(IsNew),
        ];
        if (plan is TapPlan { RelayZone: { } zone } taps && IsNew(detection.Zones[zone - 1]))
        {
            Train train = _world.TrainsOnTrack.First(each => each.Overlaps(taps.Extent));
            _moments.Add(new Moment(MomentKind.EnteringZone, _world.Seconds, train.Plan.Name, taps.Sections[0]));

            // A train that vanishes from an end zone seems to have left. Anywhere else it drops the relay.
            if (zone <= 2 || zone >= taps.Zones - 1)
            {
                blind.Add(detection.Zones[zone - 1]);
            }
        }

        long reaction = detection.Allowed(faulty: false);
        long spare = detection.Allowed(faulty: true) - reaction;
        _blindEntries.AddRange(blind.Select(place =>
            (Time.ToSeconds(place.Since), Time.ToSeconds(place.Since + reaction), Time.ToSeconds(place.Since + spare))));
    }

    private void WatchPassage(Train train, Section section)
    {
        void Note(MomentKind kind, double seconds) => _moments.Add(new Moment(kind, seconds, train.Plan.Name, section));
        double now = _world.Seconds;
        if (!train.Overlaps(section.Stretch))
        {
            if (_enteredAt.Remove((train, section), out double entered))
            {
                Note(MomentKind.Inside, (entered + now) / 2);
                Note(MomentKind.Leaving, now);
            }
        }
        else if (_enteredAt.TryAdd((train, section), now))
        {
            Note(MomentKind.Entering, now);
            if (Traffic.Layout.DetectorOf(section) is { } board && _approached.Add((train, board)))
            {
                Note(MomentKind.Approaching, now - ApproachSeconds);
            }
        }
    }

    private void WatchLineAhead(Train train)
    {
        Layout layout = Traffic.Layout;
        if (layout.Boards.Any(board => board.Name == train.Plan.Board && board.Part<CabReceiverPlan>() is not null)
            && layout.Line.SectionAt(train.Front) is { } circuit && _world.Trackside.CabLoops[circuit.Index] is not null)
        {
            int clear = WayAhead.Of(_world, train) is { } way
                ? way.Steps(circuit).Count - 1
                : _world.Judge.LineAhead.ClearCount(circuit, section => _world.HasTrainIn(section.Stretch, train));
            if (clear < _clearAhead.GetValueOrDefault(train))
            {
                _moments.Add(new Moment(MomentKind.Closing, _world.Seconds, train.Plan.Name, circuit));
            }

            _clearAhead[train] = clear;
        }
    }
}
