using Wayside.Bench.Files;
using Wayside.Bench.Layouts.Plans;
using Wayside.Signalling.CabSignal;

namespace Wayside.Bench.Layouts.CabPlans;

/// <summary>Gives the circuits of a layout their spreading codes, so that no two neighbours have the same.</summary>
public sealed class CabCodes
{
    private const int MostTries = 100_000;

    private readonly Dictionary<Section, Section[]> _neighbours;
    private readonly Dictionary<Section, int> _codes = [];
    private int _tries;

    private CabCodes(Line line)
    {
        HashSet<Section> circuits = [.. line.Cab.Circuits(line)];
        _neighbours = circuits.ToDictionary(circuit => circuit, circuit => NeighboursOf(circuit, line.Plan).Where(circuits.Contains).ToArray());
    }

    /// <summary>The sections whose loops leak into this one's: those that it joins, and the other leg of any points that it is a leg of.</summary>
    public static IEnumerable<Section> NeighboursOf(Section section, TrackPlan plan) =>
        Directions.Both
            .SelectMany(direction => plan.Beyond(section, direction), (direction, joined) => plan.Beyond(joined, direction.Opposite()).Append(joined))
            .SelectMany(sections => sections)
            .Where(other => other != section)
            .Distinct();

    internal static IReadOnlyDictionary<Section, int> Of(Line line)
    {
        CabCodes codes = new(line);
        bool inTurnWillDo = codes._neighbours.All(pair => pair.Value.All(neighbour => InTurn(neighbour) != InTurn(pair.Key)));
        return inTurnWillDo ? codes._neighbours.Keys.ToDictionary(circuit => circuit, InTurn) : codes.Search();
    }

    private static int InTurn(Section circuit) => CabTransmitterSettings.CodeOf(CabRules.CircuitOf(circuit));

    private Dictionary<Section, int> Search()
    {
        // A circuit with fewer neighbours than there are codes always finds one, so it can wait until they have theirs.
        List<Section> crowded = [.. _neighbours.Keys.OrderByDescending(circuit => circuit.Index)];
        HashSet<Section> waiting = [];
        Stack<Section> last = [];
        while (crowded.Find(circuit => _neighbours[circuit].Count(other => !waiting.Contains(other)) < CabFormat.Codes) is { } easy)
        {
            crowded.Remove(easy);
            waiting.Add(easy);
            last.Push(easy);
        }

        crowded.Reverse();
        if (!Assign([.. crowded, .. last], 0))
        {
            string names = string.Join(", ", crowded.Take(8).Select(circuit => $"\"{circuit.Name}\""));
            throw new InputException(crowded[0].Source, $"the cab signal has {CabFormat.Codes} codes, too few for sections {names} each to differ from its neighbours. "
                + "The two legs of a set of points are neighbours too. Put a section of plain track between the sets of points.");
        }

        return _codes;
    }

    private bool Assign(Section[] circuits, int done)
    {
        if (done == circuits.Length)
        {
            return true;
        }

        Section circuit = circuits[done];
        for (int turn = 0; turn < CabFormat.Codes && _tries++ < MostTries; turn++)
        {
            int code = (InTurn(circuit) + turn) % CabFormat.Codes;
            _codes[circuit] = code;
            if (_neighbours[circuit].All(other => _codes.GetValueOrDefault(other, -1) != code) && Assign(circuits, done + 1))
            {
                return true;
            }
        }

        _codes.Remove(circuit);
        return false;
    }
}
