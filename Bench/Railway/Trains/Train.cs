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
public sealed partial class Train
{
    private const double ChangeEndsSeconds = 0.2;
    private const double OffLineMetres = 0.1;
    private const double JustInsideMetres = 1e-6;

    // A driver stops this far short of a buffer stop.
    private const double BufferGapMetres = 0.01;

    private readonly TrainPlan _plan;
    private readonly IReadOnlyList<Stretch> _line;
    private List<Move> _moves;
    private int _move;
    private double _standUntil;

    /// <summary>A train on a plain line.</summary>
    public Train(TrainPlan plan, Stretch line)
        : this(plan, [line], new EndlessRails())
    {
    }

    /// <param name="line">The positions that are on the layout. A train that ends its moves clear of them has gone.</param>
    public Train(TrainPlan plan, IReadOnlyList<Stretch> line, IRails rails)
    {
        _plan = plan;
        _line = line;
        _moves = [.. plan.Moves];
        _standUntil = plan.StartSeconds;
        _path = new TrainPath(rails, plan.Front - (plan.Facing * Math.Min(plan.Length, JustInsideMetres)));
        Room = plan.Careful ? 0 : double.PositiveInfinity;
        Length = plan.Length;
        PutAt(plan.Front);
    }

    public TrainPlan Plan => _plan;

    public TrainState State { get; private set; }

    public double Speed { get; private set; }

    public bool RearLeads { get; private set; }

    public bool OnTrack => State is not (TrainState.NotYetPlaced or TrainState.Gone);

    /// <summary>Dirty wheels or a dead supply: nothing on the train draws current or sends.</summary>
    public bool DroppedOut { get; set; }

    /// <summary>Whether the track gives its motor power. Without any it slows to a stand.</summary>
    public bool Powered { get; set; } = true;

    /// <summary>Whether its decoder is braking for an asymmetric DCC signal.</summary>
    public bool ToldToStop { get; set; }

    public TrainAntennas Antennas { get; } = new();

    /// <summary>The speed that the cab equipment holds it to: 0 with the brakes on.</summary>
    public double SpeedLimit { get; set; } = double.PositiveInfinity;

    /// <summary>The metres in which its driver sees that it must stop.</summary>
    public double Room { get; set; }

    /// <summary>Whether its driver is willing to stop and wait here. If not, a move that ends in a wait runs on.</summary>
    public bool MayCall { get; set; } = true;

    /// <summary>The metres that its wheels have turned, in either direction.</summary>
    public double Distance { get; private set; }

    /// <summary>+1 if it goes up when it moves, otherwise -1.</summary>
    public int Heading => RearLeads ? -_plan.Facing : _plan.Facing;

    private bool MayRun => (Powered && !ToldToStop) || _plan.Pushed;

    /// <summary>How far ahead its driver looks for a place to stop: twice what it needs, and a little more.</summary>
    public double SightMetres => (2 * BufferGapMetres) + (Speed * Speed / _plan.Acceleration);

    private double StoppingPlace => Along + (Heading * Speed * Speed / (2 * _plan.Acceleration));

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
        _moves = speed == 0 ? [stop] : (to - Along) * Heading < 0 ? [stop, new Move(to, speed)] : [new Move(to, speed)];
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
            bool onLine = _line.Any(stretch => Overlaps(new(stretch.From - OffLineMetres, stretch.To + OffLineMetres)));
            State = onLine || _move == 0 ? TrainState.Arrived : TrainState.Gone;
            return;
        }

        Move move = _moves[_move];
        if (now < move.StartSeconds)
        {
            Stand(move.StartSeconds);
            return;
        }

        if (move.Run is { } metres)
        {
            move = move with { To = Along + (_plan.Facing * metres), Run = null };
            _moves[_move] = move;
        }

        if (!MayCall && move.WaitSeconds > 0 && Math.Abs(move.To - Along) < SightMetres)
        {
            move = move with { To = Along + (Heading * SightMetres) };
            _moves[_move] = move;
        }

        double ahead = move.To - Along;
        if ((ahead * _plan.Facing < 0) != RearLeads && ahead != 0)
        {
            RearLeads = !RearLeads;
            Stand(now + ChangeEndsSeconds);
            return;
        }

        Drive(move, EndOf(move), now, seconds);
    }

    // A buffer stop ends the move early.
    private double EndOf(Move move)
    {
        double rails = _path.RailsAhead(RearLeads ? RearAlong : Along, Heading, SightMetres) - BufferGapMetres;
        return rails < Math.Abs(move.To - Along) ? Along + (Heading * Math.Max(0, rails)) : move.To;
    }

    private void Drive(Move move, double to, double now, double seconds)
    {
        double ahead = to - Along;
        double step = _plan.Acceleration * seconds;
        double wanted = Math.Min(Math.Max(move.Speed, Speed - step), Math.Sqrt(2 * _plan.Acceleration * Math.Abs(ahead)));
        Speed = Math.Min(wanted, Math.Clamp(Math.Min(MayRun ? SpeedLimit : 0, Math.Sqrt(_plan.Acceleration * Room)), Speed - step, Speed + step));
        State = Speed > 0 || ahead == 0 ? TrainState.Moving : TrainState.Standing;
        Distance += Math.Min(Speed * seconds, Math.Abs(ahead));
        if (Speed * seconds < Math.Abs(ahead))
        {
            PutAt(Along + (Math.Sign(ahead) * Speed * seconds));
            return;
        }

        PutAt(to);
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
