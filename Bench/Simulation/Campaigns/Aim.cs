using Wayside.Bench.Layouts;
using Wayside.Bench.Layouts.Plans;
using Wayside.Bench.Layouts.Systems;

namespace Wayside.Bench.Simulation.Campaigns;

/// <summary>The moments of the rehearsals that concern one fault, by their kind.</summary>
internal sealed class Aim
{
    private readonly (Rehearsal Rehearsal, Moment Moment)[][] _byKind;

    public Aim(SingleFault fault, IEnumerable<Rehearsal> rehearsals)
    {
        (Rehearsal Rehearsal, Moment Moment)[] all =
            [.. rehearsals.SelectMany(rehearsal => rehearsal.Moments.Select(moment => (rehearsal, moment)))];
        Section[] sections = all.Length == 0 ? [] : SectionsOf(fault, all[0].Rehearsal.Traffic.Layout.Line);
        bool isSet = all.Length > 0 && SetBy(fault, all[0].Rehearsal.Traffic.Layout.Line.Plan).Any();
        bool cabSignal = fault.Board?.Detection is null or LineEndPlan || fault.Board.Part<CabTransmitterPlan>() is not null;
        bool Concerns(Rehearsal rehearsal, Moment moment) => sections.Contains(moment.Section)
            && (isSet || moment.Kind != MomentKind.Setting)
            && (cabSignal || moment.Kind != MomentKind.Closing)
            && (fault.Board?.Firmware != FirmwareKind.OnBoard || rehearsal.Traffic.Trains.Contains((moment.Train, fault.Board.Name)));
        _byKind =
        [
            .. all.Where(each => Concerns(each.Rehearsal, each.Moment))
                .GroupBy(each => each.Moment.Kind).OrderBy(kind => kind.Key).Select(kind => kind.ToArray()),
        ];
    }

    public bool Exists => _byKind.Length > 0;

    /// <summary>Successive shots take the kinds of moment in turn.</summary>
    public (Rehearsal Rehearsal, Moment Moment) Draw(int shot, Random random)
    {
        (Rehearsal, Moment)[] moments = _byKind[shot % _byKind.Length];
        return moments[random.Next(moments.Length)];
    }

    private static bool Names(SingleFault fault, string name) =>
        new[] { fault.Target, fault.To }.Any(wire => wire == name || wire?.EndsWith($"_{name}", StringComparison.Ordinal) == true);

    // The sections of the points and two-way stretches that it concerns.
    private static IEnumerable<Section> SetBy(SingleFault fault, TrackPlan plan) =>
    [
        .. plan.Points.Where(points => Names(fault, points.Name)).Select(points => points.Section),
        .. plan.TwoWays.Where(stretch => Names(fault, stretch.Name)).SelectMany(stretch => stretch.Sections),
    ];

    // A wire or relay is named after its section or signal, and the last check point after the end.
    private static Section[] SectionsOf(SingleFault fault, Line line)
    {
        IReadOnlyList<Section> own = fault.Board?.Sections is [_, ..] detected ? detected : line.Sections;
        Section[] named =
        [
            .. line.Sections.Where(section => Names(fault, section.Name)),
            .. Names(fault, "end") ? (fault.Board?.Detection?.Sections ?? own).TakeLast(1) : [],
            .. line.Plan.Signals.Where(signal => Names(fault, signal.Name)).SelectMany(signal => line.Plan.Beyond(signal.Berth, signal.Facing)),
            .. SetBy(fault, line.Plan),
        ];
        return named.Length > 0 ? named : [.. own];
    }
}
