namespace Wayside.Bench.Railway.Trains;

public enum TrainState
{
    NotYetPlaced,
    Standing,
    Moving,

    /// <summary>It has made all its moves and is standing on the line.</summary>
    Arrived,

    /// <summary>It has made all its moves and run off the line, or been lifted off, or become part of another train.</summary>
    Gone,
}

/// <summary>A train's motion under a driver who follows the plan.</summary>
public sealed partial class Train(TrainPlan plan, Stretch line)
{
    private const double ChangeEndsSeconds = 0.2;
    private const double OffLineMetres = 0.1;

    private List<Move> _moves = [.. plan.Moves];
    private int _move;
    private double _standUntil = plan.StartSeconds;

    public TrainPlan Plan => plan;

    public TrainState State { get; private set; }

    public double Front { get; private set; } = plan.Front;

    public double Length { get; private set; } = plan.Length;

    public double Rear => Front - (plan.Facing * Length);

    public Stretch Body => plan.Facing > 0 ? new(Rear, Front) : new(Front, Rear);

    public double Speed { get; private set; }

    public bool RearLeads { get; private set; }

    public bool OnTrack => State is not (TrainState.NotYetPlaced or TrainState.Gone);

    /// <summary>Dirty wheels or a dead supply: nothing on the train draws current or sends.</summary>
    public bool DroppedOut { get; set; }

    /// <summary>Whether the track gives its motor power. Without any it slows to a stand.</summary>
    public bool Powered { get; set; } = true;

    public TrainAntennas Antennas { get; } = new();

    /// <summary>The speed that the cab equipment holds it to: 0 with the brakes on.</summary>
    public double SpeedLimit { get; set; } = double.PositiveInfinity;

    /// <summary>The metres in which its driver sees that it must stop.</summary>
    public double Room { get; set; } = plan.Careful ? 0 : double.PositiveInfinity;

    /// <summary>The metres that its wheels have turned, in either direction.</summary>
    public double Distance { get; private set; }

    private int Heading => RearLeads ? -plan.Facing : plan.Facing;

    private double StoppingPlace => Front + (Heading * Speed * Speed / (2 * plan.Acceleration));

    /// <summary>Adds a move to the end of the plan.</summary>
    public void Add(Move move)
    {
        _moves.Add(move);
        State = State == TrainState.Arrived ? TrainState.Standing : State;
    }

    /// <summary>Replaces what is left of the plan: stop if need be, and then run to a place at a speed, or with none stand.</summary>
    public void TakeOver(double to, double speed)
    {
        Move stop = new(StoppingPlace, Math.Max(Speed, 0.001), speed == 0 ? double.PositiveInfinity : 0);
        _moves = speed == 0 ? [stop] : (to - Front) * Heading < 0 ? [stop, new Move(to, speed)] : [new Move(to, speed)];
        (_move, _standUntil, State) = (0, 0, State == TrainState.Arrived ? TrainState.Standing : State);
    }

    public void Advance(double now, double seconds)
    {
        if (now < _standUntil || State is TrainState.Arrived or TrainState.Gone)
        {
            return;
        }

        if (_move == _moves.Count)
        {
            State = Body.Overlaps(new(line.From - OffLineMetres, line.To + OffLineMetres)) || _move == 0 ? TrainState.Arrived : TrainState.Gone;
            return;
        }

        Move move = _moves[_move];
        if (now < move.StartSeconds)
        {
            Stand(move.StartSeconds);
            return;
        }

        double ahead = move.To - Front;
        if ((ahead * plan.Facing < 0) != RearLeads && ahead != 0)
        {
            RearLeads = !RearLeads;
            Stand(now + ChangeEndsSeconds);
            return;
        }

        Drive(move, ahead, now, seconds);
    }

    private void Drive(Move move, double ahead, double now, double seconds)
    {
        double step = plan.Acceleration * seconds;
        double wanted = Math.Min(Math.Max(move.Speed, Speed - step), Math.Sqrt(2 * plan.Acceleration * Math.Abs(ahead)));
        Speed = Math.Min(wanted, Math.Clamp(Math.Min(Powered ? SpeedLimit : 0, Math.Sqrt(plan.Acceleration * Room)), Speed - step, Speed + step));
        State = Speed > 0 || ahead == 0 ? TrainState.Moving : TrainState.Standing;
        Distance += Math.Min(Speed * seconds, Math.Abs(ahead));
        if (Speed * seconds < Math.Abs(ahead))
        {
            Front += Math.Sign(ahead) * Speed * seconds;
            return;
        }

        Front = move.To;
        _move++;
        Stand(now + move.WaitSeconds);
    }

    private void Stand(double until)
    {
        Speed = 0;
        State = TrainState.Standing;
        _standUntil = until;
    }
}
