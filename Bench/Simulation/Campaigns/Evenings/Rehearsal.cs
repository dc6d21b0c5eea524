using Wayside.Bench.Layouts;
using Wayside.Bench.Layouts.Pins;
using Wayside.Bench.Railway;
using Wayside.Bench.Railway.Trains;

namespace Wayside.Bench.Simulation.Campaigns.Evenings;

/// <summary>
/// Runs trains with no boards, tick for tick as a <see cref="World"/> will, and logs the time of each order.
/// So an order can wait for a train to get somewhere, however the booster delays it, and still be replayed by the clock.
/// </summary>
internal sealed class Rehearsal
{
    // Places are logged to the millimetre.
    private const double RoundingMetres = 0.001;

    private static readonly Stretch Endless = new(double.NegativeInfinity, double.PositiveInfinity);

    private readonly Layout _layout;
    private readonly Interruptions _interruptions;
    private readonly List<Train> _trains = [];
    private long _now;
    private int _named;

    public Rehearsal(Layout layout, Random random)
    {
        _layout = layout;
        _interruptions = new Interruptions(layout, Logbook, random);
    }

    public Logbook Logbook { get; } = new();

    public double Seconds => Time.ToSeconds(_now);

    public IReadOnlyList<Train> Trains => _trains;

    public Train Place(double length, double front, int facing)
    {
        TrainPlan plan = new($"Train {++_named}", Math.Round(length, 3), Math.Round(front, 3), [])
        {
            StartSeconds = Seconds,
            Facing = facing,
            Acceleration = _layout.Line.UsualAcceleration,
        };
        Train train = new(plan, Endless);
        _trains.Add(train);
        Logbook.AddTrain(train);
        return train;
    }

    /// <summary>Orders a move, and does not wait for it.</summary>
    public void Send(Train train, double front, double speed)
    {
        Move move = new(Math.Round(front, 3), speed) { StartSeconds = Seconds };
        train.Add(move);
        Logbook.AddMove(train, move);
    }

    /// <summary>Waits for a train to finish its moves off the line, where a scenario takes it away.</summary>
    public void SeeOff(Train train)
    {
        WaitFor(train);
        _trains.Remove(train);
    }

    public void Couple(Train train, Train other)
    {
        // Or a drop-out of one could run on into a drop-out of the other.
        WaitUntil(() => _interruptions.IsSteady(train, _now) && _interruptions.IsSteady(other, _now));

        // A move still to make keeps a train from being taken away while it waits outside the line.
        Send(other, other.Front, _layout.Line.Speed);
        train.Couple(other);
        _trains.Remove(other);
        Logbook.Add("action", Seconds, ("kind", "couple"), ("train", train.Plan.Name), ("with", other.Plan.Name));
    }

    /// <param name="end">The end that is uncoupled, or null if a coupling breaks.</param>
    public Train Part(Train train, double length, TrainEnd? end)
    {
        // Or one part would be heard while the other was not, which is the block's known hole.
        WaitUntil(() => _interruptions.IsSteady(train, _now));
        Train part = new(train.Plan with { Name = $"Wagons {++_named}", Length = length, StartSeconds = Seconds }, Endless);
        train.Part(end ?? train.TrailingEnd, part);
        _trains.Add(part);
        Logbook.AddPart(train, part, end);
        return part;
    }

    /// <summary>Presses every board's button, and lets the booster trip from a second later.</summary>
    public void Reset()
    {
        foreach (BoardPlan board in _layout.Boards.Where(board => board.Pins.InputIndex(PinNames.Reset) >= 0))
        {
            Logbook.Add("action", Seconds, ("kind", "reset"), ("board", board.Name));
        }

        _interruptions.AllowTrips(_now + Time.Second);
    }

    /// <summary>Leaves a standing train unheard for a time, and waits until it is heard again.</summary>
    public void DropOut(Train train, double seconds)
    {
        WaitUntil(() => _interruptions.IsSteady(train, _now));
        _interruptions.DropOut(train, _now, seconds);
        WaitUntil(() => _interruptions.IsSteady(train, _now));
    }

    public void WaitFor(Train train) => WaitUntil(() => train.State == TrainState.Arrived);

    public void Wait(double seconds)
    {
        long until = _now + Time.FromSeconds(seconds);
        WaitUntil(() => _now >= until);
    }

    /// <summary>Waits, and goes on until the booster has been on for all of that time.</summary>
    public void WaitPowered(double seconds)
    {
        Wait(seconds);
        WaitUntil(() => _now >= _interruptions.TripEndsAt + Time.FromSeconds(seconds));
    }

    public void WaitUntil(Func<bool> done)
    {
        while (!done())
        {
            _interruptions.Tick(_now, _trains);
            foreach (Train train in _trains)
            {
                train.Powered = _now >= _interruptions.TripEndsAt;
                train.Advance(Seconds, Time.ToSeconds(World.Tick));
            }

            RequireNoCollision();
            _now += World.Tick;
        }
    }

    private void RequireNoCollision()
    {
        for (int first = 0; first < _trains.Count; first++)
        {
            for (int second = 0; second < first; second++)
            {
                if (_trains[first].GapTo(_trains[second]) < -RoundingMetres)
                {
                    throw new InvalidOperationException($"{_trains[first].Plan.Name} ran into another at {Seconds} s.");
                }
            }
        }
    }
}
