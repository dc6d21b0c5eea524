namespace Wayside.Bench.Railway.Trains;

// How a train gains and loses vehicles. Only its two outer ends send, and only if they have antennas.
public sealed partial class Train
{
    public TrainEnd TrailingEnd => RearLeads ? TrainEnd.Front : TrainEnd.Rear;

    /// <summary>The metres between the nearer ends of two trains; negative if they overlap.</summary>
    public double GapTo(Train other) => IsNearerUpEnd(other) ? other.DownEnd - UpEnd : DownEnd - other.UpEnd;

    /// <summary>Takes on a train that stands against either end. That one is then gone.</summary>
    public void Couple(Train other)
    {
        bool farEndFitted = other.EndTowards(this) == TrainEnd.Front ? other.Antennas.RearFitted : other.Antennas.FrontFitted;
        MoveEnd(EndTowards(other), other.Length, farEndFitted);
        other.LiftOff();
    }

    /// <summary>Leaves one end behind as a train of its own, which rolls to a stand before it makes any move.</summary>
    /// <param name="part">A train that faces the same way and is not on the track yet.</param>
    public void Part(TrainEnd end, Train part)
    {
        _path.CopyTo(part._path);
        part.PutAt(end == TrainEnd.Front ? Along : RearAlong + (_plan.Facing * part.Length));
        part.Antennas.FrontFitted = end == TrainEnd.Front && Antennas.FrontFitted;
        part.Antennas.RearFitted = end == TrainEnd.Rear && Antennas.RearFitted;
        part.RearLeads = RearLeads;
        part.Speed = Speed;
        part.State = Speed > 0 ? TrainState.Moving : TrainState.Standing;
        if (Speed > 0)
        {
            part._moves.Insert(0, new Move(part.StoppingPlace, Speed));
        }

        LiftOff(end, part.Length);
    }

    public void LiftOff()
    {
        Speed = 0;
        State = TrainState.Gone;
    }

    /// <summary>Takes vehicles off one end, and that end's antenna with them.</summary>
    public void LiftOff(TrainEnd end, double metres) => MoveEnd(end, -metres, fitted: false);

    private TrainEnd EndTowards(Train other) => IsNearerUpEnd(other) == (_plan.Facing > 0) ? TrainEnd.Front : TrainEnd.Rear;

    private bool IsNearerUpEnd(Train other) => Math.Abs(other.DownEnd - UpEnd) < Math.Abs(DownEnd - other.UpEnd);

    private void MoveEnd(TrainEnd end, double outwards, bool fitted)
    {
        Length += outwards;
        if (end == TrainEnd.Rear)
        {
            Antennas.RearFitted = fitted;
            PutAt(Along);
            return;
        }

        Antennas.FrontFitted = fitted;
        PutAt(Along + (_plan.Facing * outwards));
        if (Speed > 0)
        {
            // What is left of a running train stops where it would have.
            _moves[_move] = _moves[_move] with { To = _moves[_move].To + (_plan.Facing * outwards) };
        }
    }
}
