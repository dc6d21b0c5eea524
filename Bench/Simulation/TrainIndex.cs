using Wayside.Bench.Layouts;
using Wayside.Bench.Railway;
using Wayside.Bench.Railway.Trains;

namespace Wayside.Bench.Simulation;

/// <summary>Keeps the trains by the part of the line that they are in, so that nothing beside the track has to look at them all.</summary>
internal sealed class TrainIndex
{
    // More than any loop's fringe.
    private const double ReachMetres = 0.25;

    private readonly double _cellsPerMetre;
    private readonly List<Train>[] _cells;
    private readonly List<List<Train>>[] _neighbourhoods;
    private readonly Dictionary<Train, (int First, int Last)[]> _places = [];

    public TrainIndex(Line line)
    {
        _cellsPerMetre = line.Sections.Count == 0 ? 0 : line.Sections.Count / line.Extent.Length;
        _cells = [.. Enumerable.Range(0, Math.Max(1, line.Sections.Count)).Select(_ => new List<Train>())];
        _neighbourhoods = [.. _cells.Select(cell => new List<List<Train>> { cell })];
    }

    /// <summary>A list that from now on holds every train in or beside the stretch, and perhaps others.</summary>
    public IReadOnlyList<Train> Near(Stretch stretch)
    {
        (int first, int last) = CellsOf(new Stretch(stretch.From - ReachMetres, stretch.To + ReachMetres));
        List<Train> trains = [.. _cells[first..(last + 1)].SelectMany(cell => cell).Distinct()];
        Array.ForEach(_neighbourhoods[first..(last + 1)], lists => lists.Add(trains));
        return trains;
    }

    public bool HasTrainIn(Stretch stretch, Train? except)
    {
        for ((int cell, int last) = CellsOf(stretch); cell <= last; cell++)
        {
            foreach (Train train in _cells[cell])
            {
                if (train != except && train.Overlaps(stretch))
                {
                    return true;
                }
            }
        }

        return false;
    }

    /// <summary>Takes a train that is new or may have moved.</summary>
    public void Place(Train train)
    {
        if (!_places.TryGetValue(train, out (int, int)[]? before) || !IsIn(train, before))
        {
            Remove(train);
            _places[train] = [.. train.Parts.Select(CellsOf)];
            ListsOf(_places[train]).ForEach(trains => trains.Add(train));
        }
    }

    public void Remove(Train train)
    {
        if (_places.Remove(train, out (int, int)[]? places))
        {
            ListsOf(places).ForEach(trains => trains.Remove(train));
        }
    }

    private bool IsIn(Train train, (int, int)[] places)
    {
        bool same = places.Length == train.Parts.Count;
        for (int part = 0; same && part < places.Length; part++)
        {
            same = places[part] == CellsOf(train.Parts[part]);
        }

        return same;
    }

    private List<List<Train>> ListsOf((int First, int Last)[] places) =>
        [.. places.SelectMany(place => _neighbourhoods[place.First..(place.Last + 1)]).SelectMany(lists => lists).Distinct()];

    // The first and last cells reach beyond the ends of the line.
    private (int First, int Last) CellsOf(Stretch stretch) =>
        (Math.Clamp((int)(stretch.From * _cellsPerMetre), 0, _cells.Length - 1), Math.Clamp((int)(stretch.To * _cellsPerMetre), 0, _cells.Length - 1));
}
