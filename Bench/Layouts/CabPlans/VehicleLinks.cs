using Wayside.Bench.Files;
using Wayside.Bench.Layouts.Plans;
using Wayside.Signalling.CabSignal;
using Wayside.Signalling.Configuration;

namespace Wayside.Bench.Layouts.CabPlans;

/// <summary>Works out what a vehicle must know of a track plan: which circuit may follow which, and how far each clear count reaches.</summary>
internal sealed class VehicleLinks(Line line)
{
    // The rest of a vehicle's configuration needs less than this.
    private const int OtherBytes = 400;

    private readonly HashSet<Section> _circuits = [.. line.Cab.Circuits(line)];
    private readonly CabSteps _steps = new(line);

    // A train that leaves the plan may come back at any open start.
    private readonly Section[] _entrances = [.. line.Sections.Where(section => line.Plan.EndOf(section, Direction.Down) == TrackEnd.Open)];

    public void AddTo(CabReceiverSettings settings, SourceLine source)
    {
        settings.Links = [.. line.Sections.Take(CabReceiverSettings.MostCircuits).Select(section => _circuits.Contains(section) ? Of(section) : new())];
        try
        {
            int room = SettingsFile.LargestBytes - OtherBytes;
            settings.Transfer(new SettingsCodec(new byte[room], 0, room, writing: true));
        }
        catch (ConfigurationException)
        {
            throw new InputException(source, "the plan is too large for a vehicle's configuration. Lower look_ahead in [cab_signal], or send on fewer sections.");
        }
    }

    private static int[] Numbers(IEnumerable<Section> circuits) => [.. circuits.Select(CabRules.CircuitOf)];

    private static int Millimetres(IEnumerable<Section?> way) =>
        way.Contains(null) ? CircuitOrder.Unlimited : way.Sum(section => (int)Math.Round(section!.Stretch.Length * 1000));

    private CircuitLinks Of(Section circuit)
    {
        IReadOnlyList<CabWay> ways = CabWays.From(circuit, line);
        int Shortest(int count) => ways.Where(way => way.Clear.Count >= count).Min(way => Millimetres(way.Clear.Take(count)));
        Section[] next = [.. line.Plan.Beyond(circuit, Direction.Up).Where(_circuits.Contains)];
        return new CircuitLinks
        {
            Next = Numbers(next),
            Later = Numbers(HeardAfter(circuit).Except([circuit, .. next])),
            ClearMillimetres = [.. Enumerable.Range(1, ways.Count == 0 ? 0 : ways[0].Clear.Count).Select(Shortest)],
        };
    }

    // A train that hears nothing in a short circuit rolls through it before it has stopped.
    private IEnumerable<Section> HeardAfter(Section circuit)
    {
        HashSet<Section> reached = [];
        Queue<Section> passed = new([circuit]);
        while (passed.TryDequeue(out Section? section))
        {
            IReadOnlyList<Section> onward = line.Plan.EndOf(section, Direction.Up) == TrackEnd.Open ? _entrances : line.Plan.Beyond(section, Direction.Up);
            foreach (Section next in onward.Where(reached.Add).Where(next => !_circuits.Contains(next) || !_steps.IsStoppingPlace(next)))
            {
                passed.Enqueue(next);
            }
        }

        return reached.Where(_circuits.Contains).OrderBy(section => section.Index);
    }
}
