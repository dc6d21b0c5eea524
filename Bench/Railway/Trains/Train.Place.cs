namespace Wayside.Bench.Railway.Trains;

// Where a train is. On a track plan it may lie across a place where positions jump, such as the join of an oval.
public sealed partial class Train
{
    private readonly TrainPath _path;

    /// <summary>How far its front has come, as its moves count: on a plain line, that is its position.</summary>
    public double Along { get; private set; }

    public double Length { get; private set; }

    public double Front => _plan.Facing > 0 ? UpEnd : DownEnd;

    public double Rear => _plan.Facing > 0 ? DownEnd : UpEnd;

    /// <summary>All of it, from its down end to its up end. On a plain line that is one part.</summary>
    public IReadOnlyList<Stretch> Parts => _path.Parts;

    /// <summary>The part that has its front.</summary>
    public Stretch Body => _plan.Facing > 0 ? Parts[^1] : Parts[0];

    /// <summary>The position of the end that goes first.</summary>
    public double Lead => RearLeads ? Rear : Front;

    private double UpEnd => Parts[^1].To;

    private double DownEnd => Parts[0].From;

    private double RearAlong => Along - (_plan.Facing * Length);

    public bool Overlaps(Stretch stretch)
    {
        IReadOnlyList<Stretch> parts = Parts;
        for (int index = 0; index < parts.Count; index++)
        {
            if (parts[index].Overlaps(stretch))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>The position of the place so many metres behind its front.</summary>
    public double BehindFront(double metres) => _path.PositionOf(Along - (_plan.Facing * metres));

    private void PutAt(double along)
    {
        Along = along;
        _path.Cover(_plan.Facing > 0 ? new(RearAlong, along) : new(along, RearAlong));
    }
}
