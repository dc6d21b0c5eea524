using Wayside.Bench.Layouts;
using Wayside.Bench.Layouts.Plans;
using Wayside.Bench.Layouts.Scenarios;
using Wayside.Bench.Railway.Trains;
using Wayside.Signalling.Lineside;

namespace Wayside.Bench.Simulation.Budgets;

/// <summary>The way of one of a workload's trains over a plan.</summary>
/// <param name="Start">The section that it is put down in, or null for the track outside an open end.</param>
/// <param name="Ahead">The sections that it then runs into, in order.</param>
internal sealed record Journey(Section? Start, IReadOnlyList<Section> Ahead, Direction Direction)
{
    /// <summary>A train starts this long, at line speed, before the boundary that it is to cross.</summary>
    public const double ApproachSeconds = 0.6;

    // It keeps this share of a section's length clear of the far boundary.
    private const double Clearance = 0.1;

    /// <summary>The signal that it passes first, and waits for.</summary>
    public Signal? Signal { get; private init; }

    public IEnumerable<Section> Sections => Start is null ? Ahead : Ahead.Prepend(Start);

    public static Journey Past(Signal signal, TrackPlan plan) => new(signal.Berth, Route.From(signal, plan)[0].Sections, signal.Facing) { Signal = signal };

    /// <summary>Into a system's sections at the first, or at the last if the first starts at a buffer stop.</summary>
    public static Journey Into(IReadOnlyList<Section> sections, TrackPlan plan)
    {
        bool closed = plan.EndOf(sections[0], Direction.Down) == TrackEnd.Buffer;
        Direction direction = closed ? Direction.Down : Direction.Up;
        Section[] way = [.. closed ? sections.Reverse() : sections];
        Section[] joined = [.. way.TakeWhile((section, index) => index == 0 || plan.Beyond(way[index - 1], direction).Contains(section))];
        return plan.EndOf(joined[0], direction.Opposite()) == TrackEnd.Buffer
            ? new Journey(joined[0], joined[1..], direction)
            : new Journey(plan.Beyond(joined[0], direction.Opposite()) is [var before, ..] ? before : null, joined, direction);
    }

    /// <summary>The train lies wholly in the section that it starts in, and is shortened if need be. It stops within the last.</summary>
    public TrainPlan Train(Line line, string name)
    {
        double room = Start?.Stretch.Length ?? double.PositiveInfinity;
        double approach = Math.Min(ApproachSeconds * line.Speed, room / 2);
        double boundary = Start is null ? Direction.Opposite().EndOf(Ahead[0]) : Direction.EndOf(Start);
        double metres = Ahead is [] ? 0 : approach + Ahead.Sum(section => section.Stretch.Length) - (Clearance * Ahead[^1].Stretch.Length);
        double length = Math.Min(line.LongestTrain, (room * (1 - Clearance)) - approach);
        return new TrainPlan(name, length, boundary - ((int)Direction * approach), [new Move(0, line.Speed) { Run = metres }])
        {
            Facing = (int)Direction,
            Acceleration = 10 * line.Speed,
        };
    }

    /// <summary>Sets its points and two-way stretches, at the start of the run.</summary>
    public IEnumerable<LinesideAction> Settings(TrackPlan plan)
    {
        foreach ((Section left, Section entered) in Sections.Zip(Sections.Skip(1)))
        {
            if (plan.PointsIn(left) is { } facing && facing.Facing == Direction)
            {
                yield return new ThrowAction(0, facing, facing.LieFor(entered), ByHand: true);
            }

            if (plan.PointsIn(entered) is { } trailing && trailing.Facing != Direction)
            {
                yield return new ThrowAction(0, trailing, trailing.LieFor(left), ByHand: true);
            }
        }

        foreach (TwoWay stretch in plan.TwoWays.Where(stretch => stretch.Sections.Any(Ahead.Contains)))
        {
            yield return new SwitchAction(0, stretch, Direction == Direction.Up ? Way.Up : Way.Down);
        }
    }
}
