namespace Wayside.Bench.Railway.Electrics;

/// <summary>A track circuit that is fed, with all those that failed joints connect it to.</summary>
public sealed class JoinedCircuits
{
    private readonly int[] _members;
    private readonly int _fed;
    private readonly SolvedLadders _ladders;

    /// <param name="failedJoints">Each joins the end of one circuit to the start of another, by their numbers.</param>
    public JoinedCircuits(TrackParameters track, int fed, IReadOnlyList<(int From, int To)> failedJoints)
    {
        _members = [.. Reached(fed, failedJoints).Order()];
        _fed = PlaceOf(fed);
        Lengths = new RailLength[_members.Length];
        (int, int)[] joints = [.. failedJoints.Where(joint => _members.Contains(joint.From)).Select(joint => (PlaceOf(joint.From), PlaceOf(joint.To)))];
        _ladders = new SolvedLadders(track, (lengths, place) => Ladder.OfCircuits(track, lengths, place, joints));
    }

    /// <summary>The circuits' numbers.</summary>
    public IReadOnlyList<int> Members => _members;

    /// <summary>The track of each member, for the caller to bring up to date before it asks for a response.</summary>
    public RailLength[] Lengths { get; }

    /// <summary>A circuit's place among the members and their receivers, or -1.</summary>
    public int PlaceOf(int circuit) => Array.IndexOf(_members, circuit);

    public Response Respond(double hertz, double sourceVolts, bool rusty) => _ladders.Respond(Lengths, _fed, hertz, sourceVolts, rusty);

    private static List<int> Reached(int fed, IReadOnlyList<(int From, int To)> joints)
    {
        List<int> reached = [fed];
        for (int index = 0; index < reached.Count; index++)
        {
            int circuit = reached[index];
            int[] beside = [.. joints.Where(joint => joint.From == circuit || joint.To == circuit).Select(joint => joint.From + joint.To - circuit).Except(reached)];
            reached.AddRange(beside);
        }

        return reached;
    }
}
