using Wayside.Bench.Railway;
using Wayside.Bench.Railway.Trains;
using Wayside.Bench.Simulation.Lineside;

namespace Wayside.Bench.Simulation.Judging.Lineside;

/// <summary>Finds a train that has run into another on the layout. Two trains count once, until they are apart again.</summary>
internal sealed class CollisionJudge(World world, SafetyJudge judge)
{
    // Buffers may touch.
    private const double BufferMetres = 0.02;
    private const double ProbeMetres = 0.001;

    private readonly List<(Train First, Train Second)> _entangled = [];

    public void Tick(long now)
    {
        _entangled.RemoveAll(static pair => !pair.First.OnTrack || !pair.Second.OnTrack || !pair.First.Parts.Any(pair.Second.Overlaps));
        IReadOnlyList<Train> trains = world.TrainsOnTrack;
        for (int index = 0; trains.Count > 1 && index < trains.Count; index++)
        {
            Train train = trains[index];
            Stretch nose = Stretch.Around(train.BehindLead(Math.Min(BufferMetres, train.Length / 2)), ProbeMetres);
            if (train.Speed > 0 && world.HasTrainIn(nose, train))
            {
                Collide(train, nose, now);
            }
        }
    }

    private void Collide(Train train, Stretch nose, long now)
    {
        Train other = world.TrainsOnTrack.First(each => each != train && each.Overlaps(nose));
        bool known = _entangled.Contains((train, other)) || _entangled.Contains((other, train));
        if (!known && world.Scenario.Layout.Line.SectionAt(nose.From) is { } section)
        {
            _entangled.Add((train, other));
            judge.FalseProceed(null, now, Outputs.Collision, section.Name, train);
        }
    }
}
