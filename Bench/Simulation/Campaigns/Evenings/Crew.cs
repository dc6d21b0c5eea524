using Wayside.Bench.Layouts;
using Wayside.Bench.Layouts.Systems;
using Wayside.Bench.Railway;
using Wayside.Bench.Railway.Trains;

namespace Wayside.Bench.Simulation.Campaigns.Evenings;

/// <summary>The steps that the evening's workings are made of. A way is +1 up the line, or -1 down.</summary>
internal sealed class Crew(Layout layout, Rehearsal rehearsal, Random random)
{
    private const double ClearanceMetres = 0.15;

    private readonly Line _line = layout.Line;
    private readonly Stretch _watched = Places.WatchedBy(layout);
    private readonly double _shortest = Math.Max(
        Math.Max(0.01, layout.Line.LongestTrain / 8),
        layout.Boards.Max(board => board.Part<BlockPlan>()?.ShortestTrain(layout.Line) ?? 0) + 0.001);

    /// <summary>Whether two trains can be short enough to be coupled into one that the layout allows.</summary>
    public bool CanShunt => 2 * _shortest < _line.LongestTrain - 0.002;

    public static int WayFrom(Train train, Train other) => other.Body.From > train.Body.From ? 1 : -1;

    public int AnyWay() => random.Next(2) == 0 ? 1 : -1;

    public double AnySpeed() =>
        random.Next(3) == 0 ? _line.Speed : random.RoundedBetween(Math.Max(0.001, _line.Speed / 5), _line.Speed);

    public double AnyLength() => LengthUpTo(_line.LongestTrain);

    /// <summary>The length of a train that leaves room for another to be coupled to it.</summary>
    public double ShortLength() => LengthUpTo(_line.LongestTrain - _shortest - 0.001);

    public double LengthToJoin(Train other) => LengthUpTo(_line.LongestTrain - other.Length - 0.001);

    /// <summary>Puts a train on the track, short of the check points and of any other train, ready to run that way.</summary>
    public Train Bring(int way, double length) =>
        rehearsal.Place(length, Beyond(-way, rehearsal.Trains.Select(train => train.Body)), way);

    /// <summary>Sets a train off, to stop with the end of it that lies that way at a place.</summary>
    public void Send(Train train, int way, double place, double speed) =>
        rehearsal.Send(train, way == train.Plan.Facing ? place : place - (way * train.Length), speed);

    /// <summary>As <see cref="Send"/>, at any speed, and waits for it to get there.</summary>
    public void Drive(Train train, int way, double place)
    {
        Send(train, way, place, AnySpeed());
        rehearsal.WaitFor(train);
    }

    /// <summary>Where a train's trailing end is out of every detector's sight.</summary>
    public double Exit(Train train, int way) => Beyond(way, [train.Body]);

    public void Leave(Train train, int way)
    {
        Send(train, -way, Exit(train, way), AnySpeed());
        rehearsal.SeeOff(train);
    }

    public void CoupleUp(Train train, Train other)
    {
        int way = WayFrom(train, other);
        Drive(train, way, Places.EndOf(other.Body, -way));
        Pause();
        rehearsal.Couple(train, other);
        Pause();
    }

    /// <summary>Everything stands for a while, or hardly at all. A train that is alone may go unheard meanwhile.</summary>
    public void Pause()
    {
        rehearsal.Wait(random.Next(4) == 0 ? 0 : random.Between(0, 4));
        if (rehearsal.Trains is [var alone] && alone.Body.Overlaps(_watched) && random.Next(8) == 0)
        {
            rehearsal.DropOut(alone, random.Between(1, 2));
        }
    }

    private double LengthUpTo(double longest) => random.RoundedBetween(Math.Min(_shortest, longest), longest);

    private double Beyond(int way, IEnumerable<Stretch> stretches) =>
        way * (stretches.Append(_watched).Max(stretch => way * Places.EndOf(stretch, way)) + ClearanceMetres);
}
